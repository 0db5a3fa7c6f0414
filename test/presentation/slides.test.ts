import fc from "fast-check";
import { type AutoShape, Presentation, ShapeType, type Slide, SlideLayoutType } from "slidewright";
import { describe, expect, it } from "vitest";
import { failsWith } from "../support/decks.js";
import { png } from "../support/images.js";
import { expectSound, partText, partXml, patchDeck, slidePartNames, slideXml, unzip } from "../support/index.js";

function deckOf(...titles: string[]) {
  const pres = new Presentation();
  pres.slides.clear();
  for (const title of titles)
    pres.slides.addEmptySlide(pres.layoutSlides.getByType(SlideLayoutType.TitleOnly)).title = title;
  return pres;
}

const titlesIn = (slides: Iterable<Slide>) => [...slides].map(({ title }) => title);
const savedTitles = (bytes: Uint8Array) =>
  slidePartNames(bytes).map((_, index) => slideXml(bytes, index).get("a:t").text);
const sectionsOf = (pres: Presentation) =>
  pres.sections.map(({ name, slides }) => `${name}: ${titlesIn(slides).join("")}`);

describe("removing a slide", () => {
  it("leaves no trace in sections, custom shows, links, notes or media", async () => {
    const built = deckOf("A", "Secret", "C");
    const secret = built.slides.get(1);
    built.sections.addSection('R&D <"x">', secret);
    built.slides.get(0).shapes.get(0).hyperlinkClick = { slide: secret };
    secret.shapes.addPictureFrame(ShapeType.Rectangle, 0, 0, 9, 9, built.images.addImage(png()));
    secret.notesSlideManager.addNotesSlide().notesTextFrame.text = "Secret notes";
    built.commentAuthors.addAuthor("A", "A").comments.addComment("Secret comment", secret);
    const original = patchDeck(await built.toBytes(), {
      "ppt/presentation.xml": (text) => {
        const entries = [...text.matchAll(/<p:sldId id="\d+" (r:id="\w+")/g)].map((match) => `<p:sld ${match[1]}/>`);
        const show = `<p:custShowLst><p:custShow name="Show" id="0"><p:sldLst>${entries.join("")}</p:sldLst></p:custShow></p:custShowLst>`;
        return text.replace("<p:defaultTextStyle", `${show}$&`);
      },
    });

    const pres = await Presentation.open(original);
    const slide = pres.slides.get(1);
    const notes = slide.notesSlideManager.notesSlide!;
    slide.remove();
    expect(() => slide.shapes).toThrow(failsWith("OBJECT_REMOVED"));
    expect(() => notes.shapes).toThrow(failsWith("OBJECT_REMOVED"));
    expect(pres.slides.get(0).shapes.get(0).hyperlinkClick).toBeUndefined();
    expect(sectionsOf(pres)).toEqual(["Default Section: A", 'R&D <"x">: C']);
    const parts = unzip(await expectSound(pres));
    expect(
      [...parts.keys()].filter(
        (name) => /media|notesSlides|comments\//.test(name) || partText(parts, name).includes("Secret"),
      ),
    ).toEqual([]);
    expect(partXml(parts, "ppt/presentation.xml").findAll("p:custShow/p:sldLst/p:sld")).toHaveLength(2);
  });
});

describe("sections", () => {
  it("split, follow moved slides, move their own, and leave their slides when removed", async () => {
    const pres = deckOf(..."ABCDE");
    pres.sections.addSection("One", pres.slides.get(0));
    const three = pres.sections.addSection("Three", pres.slides.get(4));
    pres.sections.addSection("Two", pres.slides.get(2));
    pres.slides.reorder(2, pres.slides.get(0));
    expect(sectionsOf(pres)).toEqual(["One: B", "Two: CAD", "Three: E"]);
    pres.sections.reorder(0, three);
    pres.sections.removeAt(2);
    expect(sectionsOf(pres)).toEqual(["Three: E", "One: BCAD"]);
    expect(savedTitles(await expectSound(pres))).toEqual([..."EBCAD"]);
    pres.sections.clear();
    expect(partText(await pres.toBytes(), "ppt/presentation.xml")).not.toContain("section");
  });
});

describe("masters and layouts", () => {
  it("are cloned with ids from one pool, and pruned", async () => {
    const pres = deckOf("A");
    const master = pres.masters.addClone(pres.masters.get(0));
    master.theme.name = "Second";
    const layout = master.layoutSlides.addClone(master.layoutSlides.get(1));
    expect([layout.name, pres.masterTheme.name, pres.layoutSlides.length]).toEqual([
      "1_Title Slide",
      "Slidewright",
      23,
    ]);
    await expectSound(pres);

    expect(() => pres.layoutSlides.remove(pres.slides.get(0).layoutSlide)).toThrow(failsWith("INVALID_OPERATION"));
    pres.slides.get(0).layoutSlide = layout;
    expect([pres.masters.removeUnused(), pres.layoutSlides.removeUnused()]).toEqual([1, 11]);
    const names = [...unzip(await expectSound(pres)).keys()];
    expect(names.filter((name) => /^ppt\/(theme|slideMasters|slideLayouts)\/\w+\.xml/.test(name))).toHaveLength(3);
    expect(pres.masterTheme.name).toBe("Second");
  });
});

it("agrees with a plain list through random edits, saves and reopenings", async () => {
  const other = deckOf("Other");
  other.masterTheme.name = "Another design";
  other.slides.get(0).notesSlideManager.addNotesSlide().notesTextFrame.text = "Notes";
  const step = fc.tuple(
    fc.constantFrom("add", "clone", "import", "move", "remove", "link", "section", "save", "reopen"),
    fc.nat(),
    fc.nat(),
  );
  const property = fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 40 }), async (steps) => {
    let pres = deckOf("0");
    const model = ["0"];
    for (const [number, [action, a, b]] of steps.entries()) {
      const [from, to, gap] = [a % model.length, b % model.length, b % (model.length + 1)];
      const slide = pres.slides.get(from);
      if (action === "add") pres.slides.insertEmptySlide(gap, slide.layoutSlide).title = String(number);
      if (action === "clone") pres.slides.insertClone(gap, slide);
      if (action === "import") pres.slides.insertClone(gap, other.slides.get(0));
      if (/add|clone|import/.test(action))
        model.splice(gap, 0, action === "add" ? String(number) : action === "clone" ? model[from]! : "Other");
      if (action === "move") pres.slides.reorder(to, slide);
      if (action === "move") model.splice(to, 0, ...model.splice(from, 1));
      if (action === "remove" && model.length > 1) pres.slides.removeAt(from);
      if (action === "remove" && model.length > 1) model.splice(from, 1);
      if (action === "link") (slide.shapes.get(0) as AutoShape).hyperlinkClick = { slide: pres.slides.get(to) };
      if (action === "section") pres.sections.addSection(String(number), slide);
      if (action === "save") expect(savedTitles(await pres.toBytes())).toEqual(model);
      if (action === "reopen") pres = await Presentation.open(await pres.toBytes());
      expect(titlesIn(pres.slides)).toEqual(model);
      expect(pres.slides.map(({ slideNumber }) => slideNumber)).toEqual(model.map((_, index) => index + 1));
      if (pres.sections.length > 0) expect(pres.sections.map(({ slides }) => titlesIn(slides)).flat()).toEqual(model);
    }
    expect(pres.masters.length).toBeLessThanOrEqual(2);
    await expectSound(pres);
  });
  await fc.assert(property, { seed: 20_261_220, numRuns: 8, endOnFailure: true });
});
