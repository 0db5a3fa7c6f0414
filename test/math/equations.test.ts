import { type AutoShape, Presentation } from "slidewright";
import { addEquation, readEquations } from "slidewright/math";
import { expect, it } from "vitest";
import { failsWith } from "../support/decks.js";
import { expectSound, slideXml } from "../support/index.js";

const MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}";
const inner = (mathml: string) => mathml.replace(/^<math[^>]*>|<\/math>$/g, "");

/** LaTeX, the Office Math structure that it must become, and the MathML that it reads as. */
const CASES = [
  [String.raw`\frac{a}{2}`, "f", "<mfrac><mi>a</mi><mn>2</mn></mfrac>"],
  [String.raw`\sqrt{x}`, "rad", "<msqrt><mi>x</mi></msqrt>"],
  [String.raw`\sqrt[3]{x}`, "rad", "<mroot><mi>x</mi><mn>3</mn></mroot>"],
  ["x_i^2", "sSubSup", "<msubsup><mi>x</mi><mi>i</mi><mn>2</mn></msubsup>"],
  [String.raw`\sum_{i}^n x`, "nary", "<mrow><munderover><mo>∑</mo><mi>i</mi><mi>n</mi></munderover><mi>x</mi></mrow>"],
  [String.raw`\int_0 x`, "nary", "<mrow><msub><mo>∫</mo><mn>0</mn></msub><mi>x</mi></mrow>"],
  [String.raw`\left[ a \right)`, "d", '<mrow><mo fence="true">[</mo><mi>a</mi><mo fence="true">)</mo></mrow>'],
  [String.raw`\hat{a}`, "acc", '<mover accent="true"><mi>a</mi><mo>^</mo></mover>'],
  [String.raw`\overline{a}`, "bar", '<mover><mi>a</mi><mo stretchy="true">‾</mo></mover>'],
  [String.raw`\underbrace{a}`, "groupChr", '<munder><mi>a</mi><mo stretchy="true">⏟</mo></munder>'],
  [String.raw`\lim_{n}`, "limLow", "<munder><mi>lim</mi><mi>n</mi></munder>"],
  [
    String.raw`\begin{matrix}1&2\end{matrix}`,
    "m",
    "<mtable><mtr><mtd><mn>1</mn></mtd><mtd><mn>2</mn></mtd></mtr></mtable>",
  ],
  [String.raw`\text{R\&D <x>}`, "r", "<mtext>R&amp;D\u00A0&lt;x&gt;</mtext>"],
] as const;

it("stores LaTeX as Office Math, and reads it as MathML that can be added again", async () => {
  const pres = new Presentation();
  for (const [latex] of CASES) addEquation(pres.slides.get(0).shapes.addTextBox(0, 0, 200, 50), { latex });
  const bytes = await expectSound(pres);
  expect(
    slideXml(bytes)
      .findAll(`${MATH}oMath`)
      .map(({ childNames }) => childNames[0]),
  ).toEqual(CASES.map(([, name]) => MATH + name));
  const { shapes } = (await Presentation.open(bytes)).slides.get(0);
  const read = shapes.map((shape) => readEquations(shape as AutoShape)[0]!);
  expect(read.map(inner)).toEqual(CASES.map(([, , mathml]) => mathml));
  for (const mathml of read)
    expect(readEquations(addEquation(shapes.addTextBox(0, 0, 1, 1), { mathml }))).toEqual([mathml]);
});

it("keeps the shape, its place and its text, with a plain fallback, in cells too", async () => {
  const pres = new Presentation();
  const { shapes } = pres.slides.get(0);
  const [box, table] = [shapes.addTextBox(0, 0, 200, 50, "Area: "), shapes.addTable(0, 90, [90], [30])];
  addEquation(box.textFrame.paragraphs.get(0), { latex: String.raw`\pi r^2` });
  addEquation(box, {
    mathml:
      "<math><menclose><mmultiscripts><mi>C</mi><mprescripts/><mn>6</mn><none/></mmultiscripts></menclose></math>",
  });
  addEquation(table.cell(0, 0).textFrame, { latex: "x=1" });
  box.x = 10;
  expect([shapes.indexOf(box), shapes.length, box.textFrame.text, table.getData()]).toEqual([
    0,
    2,
    "Area: πr2\n6C",
    [["x=1"]],
  ]);
  const fallbacks = slideXml(await expectSound(pres)).findAll("mc:Fallback");
  expect(fallbacks.map(({ text }) => text.replace(/\{.*\}/, ""))).toEqual(["Area: πr26C", "x=1"]);
  expect([fallbacks[0]!.find("a14:m"), fallbacks[0]!.get("a:off").attributes.x]).toEqual([undefined, "127000"]);
});

it.each([
  { latex: String.raw`\frac{` },
  { latex: "" },
  { mathml: "<math>" },
  { mathml: "<p/>" },
  { mathml: "<math><script/></math>" },
  {},
])("refuses %j and changes nothing", async (source) => {
  const pres = new Presentation();
  const box = pres.slides.get(0).shapes.addTextBox(0, 0, 200, 50, "Text");
  const before = await pres.toBytes();
  expect(() => addEquation(box, source as never)).toThrow(failsWith("INVALID_ARGUMENT"));
  expect(await pres.toBytes()).toEqual(before);
});
