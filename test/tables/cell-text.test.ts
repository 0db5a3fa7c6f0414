import { Presentation, type Table } from "slidewright";
import { expect, it } from "vitest";
import { patchDeck, slideXml } from "../support/index.js";

const SLIDE = "ppt/slides/slide1.xml";

function deckWithTable() {
  const pres = new Presentation();
  return { pres, table: pres.slides.get(0).shapes.addTable(0, 0, [90, 90], [20, 20]) };
}

it("text in one new cell shows in no other, and can be formatted later", async () => {
  const { pres, table } = deckWithTable();
  for (const column of [0, 1]) table.cell(0, column).textFrame.text = "R&D <1>";
  table.cell(0, 1).textFrame.paragraphs.get(0).portions.get(0).portionFormat.fontBold = true;
  table.cell(1, 0).textFrame.text = "two\nlines";
  const cells = slideXml(await pres.toBytes()).findAll("a:tc");
  expect(cells.map((cell) => cell.findAll("a:t").map(({ text }) => text))).toEqual([
    ["R&D <1>"],
    ["R&D <1>"],
    ["two", "lines"],
    [],
  ]);
  expect(cells.map((cell) => cell.findAll("a:rPr").length)).toEqual([0, 1, 0, 0]);
});

it.each([
  ["<a:r><a:t>a&amp;b</a:t></a:r><a:br/><a:r><a:t>c</a:t></a:r></a:p><a:p>", "a&b\vc\n"],
  ['<a:r><a:t xml:space="preserve"> a </a:t></a:r>', " a "],
  ["<a:r><a:t>a<![CDATA[<b>]]>c</a:t></a:r>", "a<b>c"],
  ["<a:r><a:t>a</a:t></a:r><!--</a:txBody>--><a:r><a:t>b</a:t></a:r>", "ab"],
  ["<!--<a:t>a</a:t>--><a:r><a:t>b</a:t></a:r>", "b"],
])("a cell with %s is read and searched as its paragraphs are", async (content, text) => {
  const bytes = patchDeck(await deckWithTable().pres.toBytes(), {
    [SLIDE]: (xml) => xml.replace("<a:p/>", `<a:p>${content}</a:p>`),
  });
  const pres = await Presentation.open(bytes);
  const { textFrame } = (pres.slides.get(0).shapes.get(0) as Table).cell(0, 0);
  expect(textFrame.text).toBe(text);
  expect(textFrame.paragraphs.map((paragraph) => paragraph.text).join("\n")).toBe(text);
  expect((await Presentation.open(bytes)).findText(text.split("\n")[0]!)).toHaveLength(1);
});
