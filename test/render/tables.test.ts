import { describe, expect, test } from "vitest";
import { Presentation, type Table } from "../../src/index.js";
import { splitTable } from "../../src/render/index.js";
import { Job } from "../../src/render/job.js";
import type { SceneNode } from "../../src/render/scene/scene.js";
import { tableNodes } from "../../src/render/tables/table.js";
import { failsWith } from "../support/decks.js";
import { expectSound, partText, slidePartNames } from "../support/index.js";

/** Two columns of 100 points at y = 100, with rows of 40 that are named r0, r1 ... */
function newTable(rows: number) {
  const deck = new Presentation();
  const slide = deck.slides.addEmptySlide(deck.layoutSlides.getByType("titleOnly")!);
  slide.title = "Sales";
  const table = slide.shapes.addTable(50, 100, [100, 100], Array(rows).fill(40));
  for (let row = 0; row < rows; row++) table.cell(row, 0).textFrame.text = `r${row}`;
  return { deck, slide, table };
}

/** The scene's texts and paths, in the table's space. */
async function laidOut(table: Table) {
  const element = table.element.descendants("a:tbl")[0]!;
  const nodes = await new Job({}).layOut(table.slide.part, (context) =>
    tableNodes(context, element, { x: 0, y: 0, width: 1, height: 1 }),
  );
  const texts: Record<string, { x: number; y: number }> = {};
  const lines: { color: string; ends: number[] }[] = [];
  const walk = (node: SceneNode, x: number, y: number) => {
    if (node.kind === "text") texts[node.text] = { x: x + node.x, y: y + node.y };
    if (node.kind === "path" && node.stroke?.paint.kind === "solid") {
      lines.push({
        color: node.stroke.paint.color.toHex(),
        ends: node.path.flatMap((to) => ("x" in to ? [to.x, to.y] : [])),
      });
    }
    if (node.kind !== "group") return;
    for (const child of node.children) walk(child, x + (node.transform?.[4] ?? 0), y + (node.transform?.[5] ?? 0));
  };
  for (const node of nodes) walk(node, 0, 0);
  const rowEdges = lines.filter(({ ends }) => ends[1] === ends[3]).map(({ ends }) => ends[1]!);
  return { texts, lines, rowEdges: [...new Set(rowEdges)].sort((one, other) => one - other) };
}

const near = (values: number[]) => values.map((value) => expect.closeTo(value, -0.5));

describe("drawing", () => {
  test("rows grow to fit their text, and an empty row holds one line", async () => {
    const { table } = newTable(3);
    table.cell(0, 1).textFrame.text = "a\nb\nc";
    table.cell(1, 0).textFrame.text = "";
    table.rows.get(1).height = 1;
    expect((await laidOut(table)).rowEdges).toEqual(near([0, 72, 100.8, 140.8]));
  });

  test("a row of no height keeps its margins", async () => {
    const { table } = newTable(1);
    const before = await laidOut(table);
    table.rows.get(0).height = 0;
    expect((await laidOut(table)).texts).toEqual(before.texts);
  });

  test("a row grows until its vertical text fits the column", async () => {
    const { table } = newTable(1);
    table.cell(0, 1).textFrame.text = "one two three four five six seven eight";
    table.cell(0, 1).textVerticalType = "vert270";
    const { texts } = await laidOut(table);
    // The cell is three lines wide, and the first cell has one.
    expect(Object.keys(texts)).toHaveLength(4);
  });

  test("a merged cell grows its last row and has no border inside", async () => {
    const { table } = newTable(2);
    table.mergeCells(table.cell(0, 1), table.cell(1, 1)).textFrame.text = "a\nb\nc\nd\ne";
    const { rowEdges, lines } = await laidOut(table);
    expect(rowEdges).toEqual(near([0, 40, 115.2]));
    expect(lines.filter(({ ends }) => ends[1] === 40 && ends[3] === 40).map(({ ends }) => ends)).toEqual([
      near([0, 40, 100, 40]),
    ]);
  });

  test("text is anchored in the grown row, and right to left puts the first column last", async () => {
    const { table } = newTable(1);
    table.cell(0, 1).textFrame.text = "a\nb\nc";
    table.cell(0, 0).textAnchorType = "b";
    table.rightToLeft = true;
    const { texts } = await laidOut(table);
    expect([texts.r0!.x, texts.c!.x, texts.r0!.y]).toEqual(near([107.2, 7.2, texts.c!.y]));
  });
});

describe("splitTable", () => {
  const names = (tables: Table[]) =>
    tables.map((table) =>
      table
        .getData()
        .map(([name]) => name)
        .join(" "),
    );

  test("repeats the header and title, keeps merges whole, and leaves the total last", async () => {
    const { deck, slide, table } = newTable(10);
    slide.shapes.addTextBox(400, 100, 100, 30, "Aside");
    table.mergeCells(table.cell(3, 1), table.cell(4, 1));
    table.cell(6, 1).textFrame.text = "a\nb\nc";
    table.lastRow = true;
    const tables = await splitTable(table, { bottom: 260 });
    expect(tables[0]).toBe(table);
    expect(tables.map((part) => part.height)).toEqual([120, 160, 120, 120]);
    const saved = await deck.toBytes();
    const slides = slidePartNames(saved)
      .slice(-4)
      .map((name) => partText(saved, name));
    expect(slides.map((text) => text.match(/(?<=<a:t>)(r\d|Sales|Aside)/g)!.join(" "))).toEqual([
      "Sales r0 r1 r2 Aside",
      "Sales r0 r3 r4 r5",
      "Sales r0 r6 r7",
      "Sales r0 r8 r9",
    ]);
    expect(slides.map((text) => text.includes('lastRow="1"'))).toEqual([false, false, false, true]);
    expect(slides[1]).toContain('rowSpan="2"');
    await expectSound(saved);
  });

  test("stops above the footer by default, and leaves a short table alone", async () => {
    expect((await splitTable(newTable(12).table)).map((part) => part.rows.length)).toEqual([9, 4]);
    const { table } = newTable(3);
    const before = table.slide.part.root.toString();
    expect(await splitTable(table)).toHaveLength(1);
    expect(table.slide.part.root.toString()).toBe(before);
  });

  test("gives a row that is too tall a slide to itself", async () => {
    const tables = await splitTable(newTable(3).table, { bottom: 110, headerRows: 0 });
    expect(names(tables)).toEqual(["r0", "r1", "r2"]);
    expect(tables.map((part) => part.firstRow)).toEqual([true, false, false]);
  });

  test.each([{ bottom: 50 }, { bottom: NaN }, { headerRows: 4 }, { headerRows: 0.5 }, { botom: 1 }])(
    "refuses %o",
    async (options) => {
      await expect(splitTable(newTable(3).table, options as never)).rejects.toEqual(failsWith("INVALID_ARGUMENT"));
    },
  );
});
