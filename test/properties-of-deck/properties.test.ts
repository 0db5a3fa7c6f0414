import { type AutoShape, Presentation } from "slidewright";
import { expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import { changedParts, expectSound, partText, partXml, patchDeck } from "../support/index.js";

const APP = "docProps/app.xml";
const CUSTOM = "docProps/custom.xml";
const time = new Date("2024-02-03T04:05:06Z");
const texts = (bytes: Uint8Array, part: string) =>
  partXml(bytes, part)
    .descendants()
    .filter((node) => node.children.length === 0)
    .map((node) => node.text);

test("a deck without properties reads as empty, and gets its parts on assignment", async () => {
  const bytes = patchDeck(await new Presentation().toBytes(), {
    "docProps/core.xml": null,
    [APP]: null,
    "_rels/.rels": (text) => text.replace(/<Relationship [^>]*docProps[^>]*>/g, ""),
    "[Content_Types].xml": (text) => text.replace(/<Override [^>]*docProps[^>]*>/g, ""),
  });
  const pres = await Presentation.open(bytes);
  const properties = pres.documentProperties;
  expect([properties.title, properties.createdTime, properties.countOfCustomProperties]).toEqual(["", undefined, 0]);
  expect(() => properties.set({ title: "x", createdTime: new Date(NaN) })).toThrow(failsWith("INVALID_ARGUMENT"));
  expect(() => properties.setCustomPropertyValue("n", NaN)).toThrow(failsWith("INVALID_ARGUMENT"));
  expect(changedParts(bytes, await pres.toBytes())).toEqual([]);

  properties.set({ title: "<Q1>", createdTime: time, lastPrinted: time, company: "Acme", totalEditingTime: 420_000 });
  const values = Object.entries({ text: "a & b", whole: -3, large: 2 ** 40, flag: true, time });
  properties.setCustomPropertyValue("TEXT", 1);
  for (const [name, value] of values) properties.setCustomPropertyValue(name, value);
  for (const [name, value] of values) expect(properties.getCustomPropertyValue(name)).toEqual(value);
  expect([properties.createdTime, properties.totalEditingTime]).toEqual([time, 420_000]);
  const saved = await expectSound(pres);
  expect(texts(saved, "docProps/core.xml")).toEqual(["<Q1>", "2024-02-03T04:05:06Z", "2024-02-03T04:05:06Z"]);
  expect(texts(saved, APP)).toEqual(["Acme", "7"]);
  expect(
    partXml(saved, CUSTOM).children.map(({ attributes, children }) => `${attributes.pid} ${children[0]!.xml}`),
  ).toEqual([
    "2 <vt:lpwstr>a &amp; b</vt:lpwstr>",
    "3 <vt:i4>-3</vt:i4>",
    "4 <vt:r8>1099511627776</vt:r8>",
    "5 <vt:bool>true</vt:bool>",
    "6 <vt:filetime>2024-02-03T04:05:06Z</vt:filetime>",
  ]);

  expect([properties.removeCustomProperty("Flag"), properties.removeCustomProperty("flag")]).toEqual([true, false]);
  expect(properties.getCustomPropertyName(3)).toBe("time");
  properties.clearCustomProperties();
  properties.clearBuiltInProperties();
  const cleared = await pres.toBytes();
  expect(["docProps/core.xml", APP, CUSTOM].flatMap((part) => texts(cleared, part))).toEqual([]);
});

async function titledDeck() {
  const pres = new Presentation();
  for (const title of ["One", "Secret", "Three"]) {
    const slide = pres.slides.addEmptySlide(pres.layoutSlides.get(1));
    (slide.shapes.get(0) as AutoShape).textFrame.text = title;
    slide.shapes.addTextBox(0, 0, 9, 9, "two words");
  }
  return patchDeck(await pres.toBytes(), { [APP]: (text) => text.replace("Slide Titles", "Diaotsikot") });
}

test("counts and titles follow the edits, under a heading in any language", async () => {
  const pres = await Presentation.open(await titledDeck());
  pres.slides.get(2).remove();
  pres.slides.get(1).hidden = true;
  pres.slides.get(0).notesSlideManager.addNotesSlide();
  pres.replaceText("Three", "3\v& more");
  const saved = await expectSound(pres);
  expect(texts(saved, APP)).toEqual([
    "Slidewright",
    "3",
    "1",
    "1",
    "Diaotsikot",
    "3",
    "PowerPoint Presentation",
    "One",
    "3 & more",
  ]);
  const { slides, hiddenSlides, notes, words, paragraphs } = pres.documentProperties;
  expect([slides, hiddenSlides, notes, words, paragraphs]).toEqual([3, 1, 1, 8, 4]);
});

test("saving reads no untouched slide, and other edits leave the statistics alone", async () => {
  const bytes = await titledDeck();
  const pres = await Presentation.open(bytes);
  pres.slides.get(1).replaceText("two", "2");
  expect(changedParts(bytes, await pres.toBytes())).toEqual(["ppt/slides/slide2.xml"]);
  pres.slides.get(1).replaceText("One", "First");
  pres.slides.addEmptySlide();
  expect(partText(await pres.toBytes(), APP)).toContain("<vt:lpstr>First</vt:lpstr><vt:lpstr>Secret</vt:lpstr>");
  expect([0, 2, 3].filter((index) => pres.slides.get(index).part.parsed)).toEqual([]);
});
