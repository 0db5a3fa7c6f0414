import { type AutoShape, Presentation } from "slidewright";
import { expect, test } from "vitest";
import { deckWithShapes, failsWith, rawShape } from "../support/decks.js";
import { changedParts, expectSound, partXml, patchDeck, slideXml } from "../support/index.js";
import { frameOf, savedAll } from "../text/support.js";

const run = (text: string, format = "") => `<a:r><a:rPr${format}/><a:t>${text}</a:t></a:r>`;
const bold = (text: string) => run(text, ' b="1"');
const p = (...content: string[]) => `<a:p>${content.join("")}</a:p>`;
const shape = (id: number, paragraphs: string) => rawShape(id, "Text", `<p:txBody><a:bodyPr/>${paragraphs}</p:txBody>`);

test("a tag split over runs is replaced in a group, a cell and the notes, in the first run's format", async () => {
  const pres = new Presentation();
  const slide = pres.slides.get(0);
  const box = slide.shapes.addTextBox(0, 0, 99, 99);
  const table = slide.shapes.addTable(0, 0, [99], [20]);
  const notes = slide.notesSlideManager.addNotesSlide();
  for (const frame of [box.textFrame, table.cell(0, 0).textFrame, notes.notesTextFrame]) {
    const { portions } = frame.paragraphs.get(0);
    portions.add("Hi {{na").portionFormat.fontBold = true;
    portions.add("me}}!");
  }
  slide.shapes.addGroupShape([box]);
  const found = pres.findText("{{name}}");
  expect(found.map(({ index, text }) => [index, text])).toEqual(Array(3).fill([3, "{{name}}"]));
  expect(found.some((match) => match.shape === box && match.paragraph === box.textFrame.paragraphs[0])).toBe(true);
  expect(found.some((match) => match.shape === table)).toBe(true);
  expect(found[2]!.slide).toBe(notes);

  expect(pres.replaceText("{{name}}", "$& <b>")).toBe(3);
  const bytes = await expectSound(pres);
  const runs = [slideXml(bytes), partXml(bytes, notes.part.name)].flatMap((part) => part.findAll("a:r"));
  const pair = [
    ["Hi $& <b>", "1"],
    ["!", undefined],
  ];
  expect(runs.map((each) => [each.get("a:t").text, each.find("a:rPr")?.attributes.b])).toEqual([
    ...pair,
    ...pair,
    ...pair,
  ]);
});

test("the text comes out as String.replaceAll has it, however the runs are cut", async () => {
  const text = "aab (c) ab.";
  const cuts = [[text], [...text], ["a", "", "ab (", "c) a", "b."]];
  const bytes = await deckWithShapes(shape(2, cuts.map((pieces) => p(...pieces.map(bold))).join("")));
  const searches = [/a/gy, /(a)(x)?(b)/g, /(?<in>\(c\))/g, /x*/g, /^|$/g, /(?<=a)b/g, /.+/g, /A|\B/gi];
  const replacements = [
    "",
    "[$1|$2|$03|$10|$0|$$|$&|$`|$'|$<in>|$<no>]",
    "1\n2\v3",
    (...all: unknown[]) => JSON.stringify(all),
  ];
  for (const search of searches) {
    for (const replacement of replacements) {
      const pres = await Presentation.open(bytes);
      const count = pres.replaceText(new RegExp(search.source, search.flags.replace("g", "")), replacement);
      expect(count).toBe(3 * [...text.matchAll(search)].length);
      const expected = Array(3)
        .fill(text.replaceAll(search, replacement as string))
        .join("\n");
      expect((pres.slides.get(0).shapes.get(0) as AutoShape).textFrame.text, String(search)).toBe(expected);
    }
  }
});

test.each([
  ["entities", run("R&amp;") + run("&#x44;")],
  ["CDATA", run("<![CDATA[R&]]>D")],
  ["a comment", run("R&amp;<!-- <a:p> -->D")],
  ["indentation", `\n  <a:r>\n <a:t xml:space="preserve" >R</a:t>\n</a:r>\n<a:r><a:t/> </a:r>${run("&amp;D")}`],
  ["another prefix", '<r xmlns="http://schemas.openxmlformats.org/drawingml/2006/main"><t>R&amp;D</t></r>'],
])("a match that is spelled with %s is found", async (_, markup) => {
  const { pres } = await frameOf(p(markup));
  expect([pres.findText("R&D").length, pres.findText(/^R&D$/).length]).toEqual([1, 1]);
});

test("breaks can be matched, fields stay fields, and other runs keep their bytes", async () => {
  const field = '<a:fld id="{B6F15528-21DE-4FAA-801E-634DDDAF4B2B}" type="slidenum"><a:t>1</a:t></a:fld>';
  const odd = "<a:r><a:rPr i='1' /><a:t>&#65;</a:t></a:r>";
  const { pres, frame } = await frameOf(
    p(odd, field, bold("1"), '<a:br><a:rPr u="sng"/></a:br>', run("z")) + p(bold("gone")),
  );
  expect([pres.replaceText(/\d/, "x"), pres.replaceText("\vz", "-"), frame.replaceText("gone", "")]).toEqual([1, 1, 1]);
  expect(await savedAll(pres, "a:p")).toEqual([
    p(odd, field, bold("x"), run("-", ' u="sng"')),
    p('<a:endParaRPr b="1"/>'),
  ]);
  frame.replaceText(/^|x/, "\n\v");
  await expectSound(pres);
});

test("both branches of alternate content get the same text, and count once", async () => {
  const twin = shape(2, p(run("# #")));
  const pres = await Presentation.open(
    await deckWithShapes(
      '<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:a14="http://schemas.microsoft.com/office/drawing/2010/main">' +
        `<mc:Choice Requires="a14">${twin}</mc:Choice><mc:Fallback>${twin}</mc:Fallback></mc:AlternateContent>`,
    ),
  );
  let calls = 0;
  expect(pres.replaceText("#", () => String(++calls))).toBe(2);
  expect((pres.slides.get(0).shapes.get(0) as AutoShape).textFrame.replaceText("2", "3")).toBe(1);
  expect(await savedAll(pres, "a:t")).toEqual(Array(2).fill("<a:t>1 3</a:t>"));
});

test("a search that fails or finds nothing changes nothing", async () => {
  const { pres, bytes, frame } = await frameOf(p(run("a")) + p(run("b")));
  const invalid = failsWith("INVALID_ARGUMENT");
  expect(() => pres.replaceText(/./, (text) => (text === "a" ? "x" : (1 as never)))).toThrow(invalid);
  expect(() => pres.replaceText(/./, (text) => (text === "a" ? "x" : JSON.parse("{")))).toThrow(SyntaxError);
  expect(() => pres.replaceText("a", () => (frame.text = "other"))).toThrow(failsWith("INVALID_OPERATION"));
  expect(() => pres.replaceText("a", undefined as never)).toThrow(invalid);
  expect(() => pres.findText("")).toThrow(invalid);
  expect(() => pres.findText("a", { master: true } as never)).toThrow(invalid);
  expect([pres.replaceText("a\nb", "x"), pres.replaceText(".", "x"), pres.replaceText("a", "a")]).toEqual([0, 0, 1]);
  expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
});

test("layouts and masters are searched on request", () => {
  const pres = new Presentation();
  pres.masters.get(0).shapes.addTextBox(0, 0, 9, 9, "{{logo}}");
  pres.layoutSlides.get(3).shapes.addTextBox(0, 0, 9, 9, "{{logo}}");
  expect(pres.findText("{{logo}}")).toEqual([]);
  expect(pres.replaceText("{{logo}}", "Acme", { masters: true })).toBe(2);
});

test.each(["<v:p/>", "<v:t>x</v:t>", "<v:br/>"])("an extension that holds %s hides no text", async (foreign) => {
  const extension = `<a:extLst><a:ext uri="u" xmlns:v="urn:v">${foreign}</a:ext></a:extLst>`;
  const paragraph = p(run("hel"), `<a:r><a:rPr>${extension}</a:rPr><a:t>lo</a:t></a:r>`);
  const pres = await Presentation.open(await deckWithShapes(shape(2, paragraph)));
  expect(pres.findText("hello")).toHaveLength(1);
});

test("a chart is searched whatever its frame's uri", async () => {
  const pres = new Presentation();
  const data = { categories: ["A"], series: [{ name: "S", values: [1] }] };
  pres.slides.get(0).shapes.addChart("ClusteredColumn", 0, 0, 99, 99, data).chartTitle.text = "hello";
  const bytes = patchDeck(await pres.toBytes(), {
    "ppt/slides/slide1.xml": (text) => text.replace(/ uri="http[^"]*chart"/, ""),
  });
  expect((await Presentation.open(bytes)).replaceText("hello", "bye")).toBe(1);
});
