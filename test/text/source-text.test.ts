import { type AutoShape, Presentation, type Table } from "slidewright";
import { expect, it } from "vitest";
import { heldText } from "../../src/text/plain-text.js";
import { sourceTextIn } from "../../src/text/source-text.js";
import { deckWithShapes, rawShape } from "../support/decks.js";

const A = "http://schemas.openxmlformats.org/drawingml/2006/main";
const P = "http://schemas.openxmlformats.org/presentationml/2006/main";
const MC = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"';
const run = (text: string) => `<a:r><a:rPr/><a:t>${text}</a:t></a:r>`;
const body = (content: string) => `<p:txBody><a:bodyPr/><a:lstStyle/>${content}</p:txBody>`;
const line = (text: string) => body(`<a:p>${run(text)}</a:p>`);
const wrapped = (markup: string) =>
  `<mc:AlternateContent ${MC}><mc:Fallback>${markup}</mc:Fallback></mc:AlternateContent>`;

async function shapeWith(markup: string) {
  const pres = await Presentation.open(await deckWithShapes(rawShape(2, "Text", markup)));
  return pres.slides.get(0).shapes.get(0) as AutoShape;
}

it.each([
  ["runs and breaks", body(`<a:p><a:pPr/>${run("a")}<a:br/>${run("&lt;")}<a:endParaRPr/></a:p><a:p/>`), "a\v<\n"],
  ["a field", body('<a:p><a:fld id="x"><a:rPr/><a:pPr/><a:t>7</a:t></a:fld></a:p>'), "7"],
  ["a run without text", body("<a:p><a:r><a:rPr/></a:r></a:p>"), ""],
  ["a run with two texts", body("<a:p><a:r><a:t>a</a:t><a:t>b</a:t></a:r></a:p>"), "a"],
  ["a comment that looks like text", body(`<a:p><!-- ${run("no")} -->${run("a")}</a:p>`), "a"],
])("reads %s from the index", async (_, markup, text) => {
  const shape = await shapeWith(markup);
  expect(sourceTextIn(shape.element, "p:txBody")).toBe(text);
  expect(shape.textFrame.paragraphs.map((paragraph) => paragraph.text).join("\n")).toBe(text);
});

it.each([
  ["another prefix for a paragraph", body(`<b:p xmlns:b="${A}">${run("a")}</b:p>`), "a"],
  ["another prefix for the text", body(`<a:p><a:r><b:t xmlns:b="${A}">a</b:t></a:r></a:p>`), "a"],
  ["another meaning for the prefix", body(`<a:p><a:r xmlns:a="urn:x"><a:t>no</a:t></a:r>${run("a")}</a:p>`), "a"],
  ["an element in the text", body("<a:p><a:r><a:t>a<a:x>no</a:x>b</a:t></a:r></a:p>"), "ab"],
  ["a wrapped run", body(`<a:p>${wrapped(run("a"))}</a:p>`), "a"],
  ["a wrapped body before another", wrapped(line("a")) + line("no"), "a"],
  ["a body that declares, before another", line("a").replace(">", ` xmlns:p="${P}">`) + line("no"), "a"],
])("leaves %s to the nodes", async (_, markup, text) => {
  const shape = await shapeWith(markup);
  expect(sourceTextIn(shape.element, "p:txBody")).toBeUndefined();
  expect(shape.textFrame.text).toBe(text);
});

it("reads a new cell's text, and then its edit", () => {
  const table: Table = new Presentation().slides.get(0).shapes.addTable(0, 0, [50], [20]);
  const { textFrame, slot } = table.cell(0, 0);
  textFrame.text = "R&D";
  expect(heldText(slot.anchor)).toBe("R&D");
  textFrame.paragraphs.add("more");
  expect(textFrame.text).toBe("R&D\nmore");
});
