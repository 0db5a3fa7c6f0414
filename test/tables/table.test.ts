import { Presentation, ShapeType, TableStylePreset, TextAlignment, TextAnchorType, type LineFormat } from "slidewright";
import { describe, expect, it } from "vitest";
import { deckWithShapes, failsWith } from "../support/decks.js";
import {
  changedParts,
  expectSound,
  partXml,
  patchDeck,
  relationshipsOf,
  slideXml,
  type XmlNode,
} from "../support/index.js";
import { cellsOf, firstTable, labelledTable, sizesOf, textOf } from "./saved-table.js";

const saved = async (pres: Presentation) => slideXml(await pres.toBytes());
const paint = (line: LineFormat) => line.set({ width: 3, fillFormat: { solidFillColor: { color: "red" } } });
/** For each cell, the letters of its red three-point borders. */
const redSides = (slide: XmlNode) =>
  cellsOf(slide).map((row) =>
    row.map((cell) =>
      ["L", "R", "T", "B"].filter((side) => /w="38100".*FF0000/.test(cell.find(`a:ln${side}`)?.xml ?? "")).join(""),
    ),
  );

const rawCell = (text: string, attributes = "") =>
  `<a:tc${attributes}><a:txBody><a:bodyPr/><a:p><a:r><a:t>${text}</a:t></a:r></a:p></a:txBody></a:tc>`;
const rawTable = (columns: string, rows: string[], properties = "") =>
  '<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="2" name="T"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>' +
  '<p:xfrm><a:off x="0" y="0"/><a:ext cx="254000" cy="254000"/></p:xfrm><a:graphic>' +
  `<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/table"><a:tbl>${properties}<a:tblGrid>${columns}</a:tblGrid>` +
  `${rows.map((row) => `<a:tr h="127000">${row}</a:tr>`).join("")}</a:tbl></a:graphicData></a:graphic></p:graphicFrame>`;
const COLUMN = '<a:gridCol w="127000"/>';

describe("the grid", () => {
  it("moves the frame, and is scaled by it", async () => {
    const { pres, table } = labelledTable(2, 2);
    table.columns.get(0).width = 150;
    table.rows.add(40);
    expect(sizesOf(await saved(pres))).toEqual({ widths: [150, 50], heights: [20, 20, 40], frame: [200, 80] });
    expect(() => table.set({ width: 999, rotation: 10 })).toThrow(failsWith("INVALID_ARGUMENT"));
    table.columns.add(200);
    table.frame = { x: 0, y: 0, width: 100, height: 160 };
    expect(sizesOf(await saved(pres))).toEqual({ widths: [37.5, 12.5, 50], heights: [40, 40, 80], frame: [100, 160] });
  });

  it("refuses bad input and stays as it was", async () => {
    const { pres, table } = labelledTable(1, 2);
    const other = labelledTable(1, 3).table;
    const before = await pres.toBytes();
    for (const edit of [
      () => table.rows.add(-1),
      () => (table.columns.get(0).width = NaN),
      () => table.rows.addClone(other.rows.get(0)),
      () => table.rows.addClone(table.columns.get(0) as never),
      () => table.mergeCells(table.cell(0, 0), other.cell(0, 1)),
      () => table.setData([]),
      () => table.setData([["a"], [NaN]]),
      () => table.setTextFormat({ fontBold: true, fontHeight: -1 }),
      () => table.setTextFormat({ bold: true } as never),
      () => (table.stylePreset = TableStylePreset.Custom),
      () => (table.frame = { ...table.frame, width: 5, flipH: true }),
    ]) {
      expect(edit, String(edit)).toThrow(failsWith("INVALID_ARGUMENT"));
    }
    expect(() => table.rows.removeAt(0)).toThrow(failsWith("INVALID_OPERATION"));
    expect(() => table.cell(0, 2)).toThrow(failsWith("INDEX_OUT_OF_RANGE"));
    expect(changedParts(before, await pres.toBytes())).toEqual([]);
  });

  it("stays upright when it leaves a turned group", async () => {
    const { pres, table } = labelledTable(2, 2);
    pres.slides.get(0).shapes.addGroupShape([table]).set({ rotation: 30, width: 200 }).ungroup();
    const slide = await saved(pres);
    expect(slide.get("p:xfrm").attributes).toEqual({});
    expect(sizesOf(slide)).toMatchObject({ widths: [100, 100], frame: [200, 40] });
  });

  it("keeps identities, and disowns what is removed", () => {
    const { table } = labelledTable(2, 2);
    const [kept, gone, column] = [table.cell(1, 1), table.cell(1, 0), table.columns.get(0)];
    table.columns.remove(column);
    expect(table.columns[0]![1]).toBe(kept);
    expect(() => gone.textFrame).toThrow(failsWith("OBJECT_REMOVED"));
    expect(() => column.width).toThrow(failsWith("OBJECT_REMOVED"));
  });

  it("renews the ids of copies, and brings the links of a row from another deck", async () => {
    const id = (name: string, uri: string) =>
      `<a:extLst><a:ext uri="${uri}"><a16:${name} xmlns:a16="http://schemas.microsoft.com/office/drawing/2014/main" val="4294967295"/></a:ext></a:extLst>`;
    const column = `<a:gridCol w="127000">${id("colId", "{9D8B030D-6E8A-4147-A177-3AD203B41FA5}")}</a:gridCol>`;
    const row = rawCell("a") + id("rowId", "{0D108BD9-81ED-4DB2-BD59-A6C34878D82A}");
    const pres = await Presentation.open(await deckWithShapes(rawTable(column, [row])));
    const table = firstTable(pres);
    table.rows.addClone(table.rows.get(0));
    table.rows.insert(0);
    table.columns.add();
    const source = labelledTable(1, 1).table;
    source.cell(0, 0).textFrame.paragraphs.get(0).portions.get(0).portionFormat.hyperlinkClick = "https://example.com/";
    table.rows.addClone(source.rows.get(0));
    table.rows.add();
    const bytes = await expectSound(pres);
    const ids = (name: string) =>
      new Set(
        slideXml(bytes)
          .findAll(name)
          .map((each) => each.attributes.val),
      );
    expect([ids("a16:rowId").size, ids("a16:colId").size]).toEqual([3, 2]);
    const link = relationshipsOf(bytes, "ppt/slides/slide1.xml").find(
      ({ target }) => target === "https://example.com/",
    );
    expect(
      slideXml(bytes)
        .findAll("a:hlinkClick")
        .map((each) => each.attributes["r:id"]),
    ).toEqual([link!.id]);
  });

  it("reads a ragged table without writing, and mends it on an edit", async () => {
    const rows = [
      "<a:tc/>",
      rawCell("a") + rawCell("b") + rawCell("c"),
      rawCell("d", ' rowSpan="9"') + rawCell("e", ' vMerge="1"'),
    ];
    const bytes = await deckWithShapes(rawTable(COLUMN + COLUMN, rows));
    const pres = await Presentation.open(bytes);
    const table = firstTable(pres);
    const missing = table.cell(0, 1);
    expect([missing.textFrame.text, missing.firstColumnIndex, missing.cellFormat.borderTop.width]).toEqual([
      "",
      1,
      undefined,
    ]);
    expect(table.getData()).toEqual([
      ["", "", ""],
      ["a", "b", "c"],
      ["d", "e", ""],
    ]);
    expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
    table.cell(0, 0).textFrame.text = "x";
    missing.textFrame.text = "y";
    table.rows.add();
    expect(table.cell(0, 1)).toBe(missing);
    const cells = cellsOf(slideXml(await expectSound(pres)));
    expect(cells.map((row) => row.map(textOf).join())).toEqual(["x,y,", "a,b,c", "d,e,", ",,"]);
    expect(cells.flat().flatMap((cell) => Object.keys(cell.attributes))).toEqual([]);
  });
});

describe("borders", () => {
  it("show on both neighbours and round a merged cell, also after a split", async () => {
    const { pres, table } = labelledTable(4, 4);
    const merged = table.mergeCells(table.cell(1, 1), table.cell(2, 2));
    const { borderLeft, borderRight, borderTop, borderBottom } = table.cell(2, 2).cellFormat;
    [borderLeft, borderRight, borderTop, borderBottom].forEach(paint);
    const outline = (first: string) => [
      ["", "B", "B", ""],
      ["R", first, "RT", "L"],
      ["R", "LB", "RB", "L"],
      ["", "T", "T", ""],
    ];
    expect(redSides(slideXml(await expectSound(pres)))).toEqual(outline("LRTB"));
    merged.split();
    expect(redSides(await saved(pres))).toEqual(outline("LT"));
  });

  it("keep the outline outside as the table grows and shrinks", async () => {
    const { pres, table } = labelledTable(3, 1);
    paint(table.cell(2, 0).cellFormat.borderBottom);
    table.rows.add();
    expect(redSides(await saved(pres)).flat()).toEqual(["", "", "", "B"]);
    table.setData([[1], [2]]);
    expect(redSides(await saved(pres)).flat()).toEqual(["", "B"]);
  });
});

describe("text", () => {
  it("setData keeps the look of header, body and total, and the width", async () => {
    const { pres, table } = labelledTable(3, 2);
    table.lastRow = true;
    table.rows.forEach((row, index) => row.setTextFormat({ fontHeight: 10 + index }));
    table.setData([["<a>", "b", "c", "d"], [1.5, null], [0], ["sum"]]);
    const slide = await saved(pres);
    expect(cellsOf(slide).map((row) => row.map(textOf).join())).toEqual(["<a>,b,c,d", "1.5,,,", "0,,,", "sum,,,"]);
    const sizes = cellsOf(slide).map((row) => [...new Set(row.map((cell) => /sz="(\d+)"/.exec(cell.xml)?.[1]))]);
    expect(sizes).toEqual([["1000"], ["1100"], ["1100"], ["1200"]]);
    expect(sizesOf(slide)).toMatchObject({ widths: [25, 25, 25, 25], frame: [100, 80] });
  });

  it("setData warns of text that a merged cell hides", () => {
    const codes: string[] = [];
    const { table } = labelledTable(1, 2, new Presentation({ onWarning: ({ code }) => codes.push(code) }));
    table.mergeCells(table.cell(0, 0), table.cell(0, 1));
    table.setData([["a", "b"]]);
    expect(codes).toEqual(["HIDDEN_CELL_TEXT"]);
  });

  it("setTextFormat takes settings and formats, and holds for later text", async () => {
    const pres = new Presentation();
    const { shapes } = pres.slides.get(0);
    const table = shapes.addTable(0, 0, [50], [20]);
    const model = shapes.addAutoShape(ShapeType.Rectangle, 0, 0, 9, 9).textFrame;
    model.text = "model";
    table.cell(0, 0).marginTop = 2;
    table.setTextFormat(
      model.paragraphs.get(0).portions.get(0).portionFormat.set({ fontBold: true, latinFont: "Georgia" }),
    );
    table.setTextFormat({
      fontHeight: 9,
      paragraphFormat: { alignment: TextAlignment.Right },
      textFrameFormat: { marginLeft: 1, anchoringType: TextAnchorType.Bottom },
    });
    table.cell(0, 0).textFrame.text = "later";
    const cell = slideXml(await expectSound(pres)).get("a:tc");
    expect(cell.get("a:r/a:rPr").attributes).toEqual({ b: "1", sz: "900" });
    expect(cell.get("a:rPr/a:latin").attributes.typeface).toBe("Georgia");
    expect(cell.get("a:pPr").attributes).toEqual({ algn: "r" });
    expect(cell.get("a:tcPr").attributes).toEqual({ marT: "25400", marL: "12700", anchor: "b" });
  });
});

describe("styles", () => {
  const styles = (bytes: Uint8Array) => partXml(bytes, "ppt/tableStyles.xml").children;

  it("embeds each of the 74 once, in a part that is made where it is missing", async () => {
    const without = (text: string) => text.replace(/<[^<]*tableStyles[^>]*>/, "");
    const bare = patchDeck(await new Presentation().toBytes(), {
      "ppt/tableStyles.xml": null,
      "[Content_Types].xml": without,
      "ppt/_rels/presentation.xml.rels": without,
    });
    const { pres, table } = labelledTable(1, 1, await Presentation.open(bare));
    const ids = Object.values(TableStylePreset).filter((id) => id.startsWith("{"));
    for (const id of ids) expect(table.set({ stylePreset: id }).stylePreset).toBe(id);
    table.stylePreset = TableStylePreset.None;
    const bytes = await expectSound(pres);
    expect(
      styles(bytes)
        .map((style) => style.attributes.styleId)
        .sort(),
    ).toEqual(ids.sort());
    expect(ids).toHaveLength(74);
    expect(styles(bytes).at(-1)!.attributes.styleName).toBe("Dark Style 2 - Accent 5/Accent 6");
    expect(slideXml(bytes).find("a:tableStyleId")).toBeUndefined();
  });

  it("carries a custom style to another deck, under a new id where its own means something else there", async () => {
    const id = "{11111111-2222-3333-4444-555555555555}";
    const open = async (part: string) =>
      Presentation.open(
        await deckWithShapes(
          rawTable(COLUMN, [rawCell("a")], `<a:tblPr><a:tableStyleId>${id}</a:tableStyleId></a:tblPr>`),
          {
            "ppt/tableStyles.xml": `<a:tblStyleLst xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" def="${id}"><a:tblStyle styleId="${id}" styleName="Own"><a:${part}/></a:tblStyle></a:tblStyleLst>`,
          },
        ),
      );
    const [pres, source] = [await open("band1H"), firstTable(await open("band2H"))];
    expect(source.stylePreset).toBe(TableStylePreset.Custom);
    pres.slides.get(0).shapes.addClone(source);
    pres.slides.get(0).shapes.addClone(source);
    const bytes = await pres.toBytes();
    const used = slideXml(bytes)
      .findAll("a:tableStyleId")
      .map(({ text }) => styles(bytes).find((style) => style.attributes.styleId === text)?.childNames);
    expect(used).toEqual([["a:band1H"], ["a:band2H"], ["a:band2H"]]);
    expect(styles(bytes)).toHaveLength(2);
  });
});
