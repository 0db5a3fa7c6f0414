import { type AutoShape, Presentation, ShapeType, SlideLayoutType } from "slidewright";
import { describe, expect, it } from "vitest";
import { deckWithShapes, rawShape } from "../support/decks.js";
import { png } from "../support/images.js";
import {
  changedParts,
  expectSound,
  partBytes,
  partText,
  relationshipsOf,
  slidePartNames,
  slideXml,
  unzip,
} from "../support/index.js";

const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const namesIn = (bytes: Uint8Array, pattern: RegExp) =>
  [...unzip(bytes).keys()].filter((name) => pattern.test(name) && !name.endsWith(".rels"));
const before = (end: string, markup: string) => (text: string) => text.replace(end, () => markup + end);

function target(options = {}) {
  const warnings: string[] = [];
  return { warnings, pres: new Presentation({ ...options, onWarning: ({ code }) => warnings.push(code) }) };
}

function branded(options = {}) {
  const pres = new Presentation(options);
  pres.masterTheme.colorScheme.accent1.color = "#AA0000";
  return pres;
}

describe("cloning a slide", () => {
  it("brings a design once, reuses an equal one, and leaves the source as it was", async () => {
    const source = branded();
    source.slides.addEmptySlide(source.layoutSlides.get(1));
    const sourceBytes = await source.toBytes();
    const { pres } = target();
    pres.slides.addClone(new Presentation().slides.get(0));
    expect(pres.masters.length).toBe(1);
    for (const slide of source.slides) pres.slides.addClone(slide);
    const reopened = await Presentation.open(await pres.toBytes());
    const copy = reopened.slides.addClone((await Presentation.open(sourceBytes)).slides.get(1));
    expect(copy.layoutSlide.masterSlide.theme.colorScheme.accent1.color?.toHex()).toBe("#AA0000");
    expect(namesIn(await expectSound(reopened), /slideMasters|theme/)).toHaveLength(4);
    expect(reopened.layoutSlides.length).toBe(22);
    expect(changedParts(sourceBytes, await source.toBytes())).toEqual([]);
  });

  it("gives each copy notes of its own, with their picture", async () => {
    const source = new Presentation();
    const notes = source.slides.get(0).notesSlideManager.addNotesSlide();
    notes.notesTextFrame.text = "Original";
    notes.shapes.addPictureFrame(ShapeType.Rectangle, 0, 0, 9, 9, source.images.addImage(png()));
    for (const pres of [target().pres, source]) {
      const copy = pres.slides.addClone(source.slides.get(0));
      copy.notesSlideManager.notesSlide!.notesTextFrame.text = "Copy";
      expect(copy.notesSlideManager.notesSlide!.parentSlide).toBe(copy);
      const bytes = await expectSound(pres);
      expect(namesIn(bytes, /media/)).toHaveLength(1);
      expect(partText(bytes, namesIn(bytes, /notesSlides/).at(-1)!)).toMatch(/Copy.*r:embed/);
    }
    expect(notes.notesTextFrame.text).toBe("Original");
  });

  it("shares a video through both its relationships, and copies parts of unknown kinds", async () => {
    const video =
      '<p:pic><p:nvPicPr><p:cNvPr id="2" name="Film"/><p:cNvPicPr/><p:nvPr><a:videoFile r:link="rId7"/><p:extLst><p:ext uri="{DAA4B4D4-6D71-4841-9C94-3DE7FCFB9230}">' +
      '<p14:media xmlns:p14="http://schemas.microsoft.com/office/powerpoint/2010/main" r:embed="rId8"/></p:ext></p:extLst></p:nvPr></p:nvPicPr><p:blipFill/><p:spPr/></p:pic>';
    const film = new Uint8Array([0, 0, 0, 8, 102, 116, 121, 112]);
    const source = await Presentation.open(
      await deckWithShapes(video, {
        "ppt/media/media1.mp4": film,
        "ppt/odd/thing.dat": "odd",
        "[Content_Types].xml": before(
          "</Types>",
          '<Default Extension="mp4" ContentType="video/mp4"/><Default Extension="dat" ContentType="application/x-odd"/>',
        ),
        "ppt/slides/_rels/slide1.xml.rels": before(
          "</Relationships>",
          `<Relationship Id="rId7" Type="${RELATIONSHIPS}/video" Target="../media/media1.mp4"/>` +
            '<Relationship Id="rId8" Type="http://schemas.microsoft.com/office/2007/relationships/media" Target="../media/media1.mp4"/>' +
            '<Relationship Id="rId9" Type="urn:odd" Target="../odd/thing.dat"/>',
        ),
      }),
    );
    const { pres } = target();
    for (let copies = 0; copies < 2; copies++)
      expect(pres.slides.addClone(source.slides.get(0)).shapes.get(0).kind).toBe("video");
    const bytes = await expectSound(pres);
    expect(namesIn(bytes, /media|odd/).sort()).toEqual([
      "ppt/media/media1.mp4",
      "ppt/odd/thing1.dat",
      "ppt/odd/thing2.dat",
    ]);
    expect([...partBytes(bytes, "ppt/media/media1.mp4")]).toEqual([...film]);
    expect(partText(bytes, "[Content_Types].xml")).toContain('Extension="mp4" ContentType="video/mp4"');
    expect(relationshipsOf(bytes, slidePartNames(bytes)[2]!)).toHaveLength(4);
  });

  it("keeps links among the slides that come along, in each round, and drags no slide in", async () => {
    const source = new Presentation();
    const [first, second] = [source.slides.get(0), source.slides.addEmptySlide()];
    first.shapes.addTextBox(0, 0, 9, 9).hyperlinkClick = { slide: second, tooltip: "On" };
    second.shapes.addTextBox(0, 0, 9, 9).hyperlinkClick = { slide: first };

    const all = target();
    for (const slide of [first, second, first, second]) all.pres.slides.addClone(slide);
    const links = all.pres.slides.map((slide) => slide.shapes.at(0)?.hyperlinkClick?.slide?.slideNumber);
    expect(links).toEqual([undefined, 3, 2, 5, 4]);
    await expectSound(all.pres);
    expect(all.warnings).toEqual([]);

    const one = target();
    one.pres.slides.addClone(first);
    const bytes = await expectSound(one.pres);
    expect([slidePartNames(bytes).length, slideXml(bytes, 1).find("a:hlinkClick"), one.warnings]).toEqual([
      2,
      undefined,
      ["LINK_DROPPED"],
    ]);
  });

  it("mends duplicate ids and dangling relationships, with warnings", async () => {
    const linked = rawShape(2, "b").replace('name="b"/>', 'name="b"><a:hlinkClick r:id="rId9"/></p:cNvPr>');
    const source = await Presentation.open(await deckWithShapes(rawShape(2, "a") + linked));
    const { pres, warnings } = target();
    expect(pres.slides.addClone(source.slides.get(0)).shapes.map(({ id }) => id)).toEqual([2, 3]);
    expect(warnings).toEqual(["MISSING_RELATIONSHIP", "DUPLICATE_SHAPE_ID"]);
    await expectSound(pres);
  });

  it("fits a slide of another size only when asked", async () => {
    const source = branded({ slideSize: { width: 360, height: 270 } });
    const slide = source.slides.addEmptySlide(source.layoutSlides.getByType(SlideLayoutType.TitleOnly));
    slide.shapes.addTextBox(10, 20, 100, 50, "Text");
    const { pres, warnings } = target();
    expect(pres.slides.addClone(slide).shapes.get(1).x).toBe(10);
    const [title, box] = pres.slides.addClone(slide, { scale: true }).shapes.toArray() as [AutoShape, AutoShape];
    expect(warnings).toEqual(["SLIDE_SIZE_DIFFERS"]);
    expect(box.frame).toMatchObject({ x: 140, y: 40, width: 200, height: 100 });
    expect(box.textFrame.paragraphs.get(0).portions.get(0).portionFormat.getEffective().fontHeight).toBe(36);
    expect(title.x).toBeCloseTo(slide.shapes.get(0).x * 2 + 120);
    pres.slides.addClone(slide, { scale: true });
    expect(pres.masters.length).toBe(3);
    await expectSound(pres);
  });

  it("takes on this deck's design with a layout", async () => {
    const source = branded();
    const slide = source.slides.addEmptySlide(source.layoutSlides.getByType(SlideLayoutType.Title));
    slide.title = "Hello";
    const { pres } = target();
    const layout = pres.layoutSlides.getByType(SlideLayoutType.TitleOnly)!;
    const copy = pres.slides.addClone(slide, { layout });
    expect([copy.title, copy.layoutSlide === layout, pres.masters.length]).toEqual(["Hello", true, 1]);
    await expectSound(pres);
  });
});
