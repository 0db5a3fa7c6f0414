import { Presentation } from "slidewright";
import { describe, expect, it } from "vitest";
import { open, rgb } from "./fixtures.js";

const side = (name: string, points: number) =>
  `<a:${name}><a:ln w="${points * 12_700}">${rgb("000000")}</a:ln></a:${name}>`;
const part = (name: string, fill: number, borders = "", text = "") =>
  `<a:${name}>${text}<a:tcStyle><a:tcBdr>${borders}</a:tcBdr><a:fill>${rgb(`00000${fill}`)}</a:fill></a:tcStyle></a:${name}>`;
const STYLE =
  part(
    "wholeTbl",
    1,
    side("left", 2) + side("bottom", 3) + side("insideH", 4) + side("insideV", 5),
    '<a:tcTxStyle i="on"><a:srgbClr val="00FF00"/></a:tcTxStyle>',
  ) +
  part("band1H", 2) +
  part("firstCol", 3) +
  part("firstRow", 4, side("bottom", 6), '<a:tcTxStyle b="on" i="def"/>') +
  part("nwCell", 5);

async function table(flags: string) {
  const row = `<a:tr h="9">${"<a:tc/>".repeat(3)}</a:tr>`;
  const { tables } = await open(
    '<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="2" name="T"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr><p:xfrm/><a:graphic>' +
      `<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/table"><a:tbl><a:tblPr ${flags}><a:tableStyle>${STYLE}</a:tableStyle></a:tblPr>` +
      `<a:tblGrid>${'<a:gridCol w="9"/>'.repeat(3)}</a:tblGrid>${row.repeat(4)}</a:tbl></a:graphicData></a:graphic></p:graphicFrame>`,
  );
  const at = (row: number, column: number) => tables[0]!.rows.get(row).get(column);
  const fills = () =>
    [0, 1, 2, 3].map((row) =>
      [0, 1, 2].map((column) => at(row, column).cellFormat.fillFormat.getEffective().solidFillColor!.b).join(""),
    );
  return { table: tables[0]!, at, fills };
}

describe("effective cells", () => {
  it("rank the parts of the style, and count bands after the header", async () => {
    expect((await table('firstRow="1" firstCol="1" bandRow="1"')).fills()).toEqual(["544", "322", "311", "322"]);
    expect((await table('bandRow="1"')).fills()).toEqual(["222", "111", "222", "111"]);
  });

  it("agree with their neighbours about borders, and are one with their merged cell", async () => {
    const { table: frame, at, fills } = await table('firstRow="1" bandRow="1"');
    const { borderLeft, borderTop, borderRight, borderBottom } = at(1, 0).cellFormat;
    expect([borderLeft, borderTop, borderRight, borderBottom].map((line) => line.getEffective().width)).toEqual([
      2, 6, 5, 4,
    ]);
    expect(at(1, 2).cellFormat.borderRight.fillFormat.getEffective().fillType).toBe("noFill");
    frame.mergeCells(at(1, 0), at(3, 1));
    expect(fills()).toEqual(["444", "222", "221", "222"]);
    expect(borderBottom.getEffective().width).toBe(3);
    borderTop.width = 9;
    expect(at(0, 1).cellFormat.borderBottom.getEffective().width).toBe(9);
  });

  it("take their text from the style and their margins from the cell", async () => {
    const { at } = await table('firstRow="1"');
    const { textFrame } = at(0, 0).set({ marginLeft: 1 });
    expect(textFrame.paragraphs.get(0).endParagraphPortionFormat.getEffective()).toMatchObject({
      fontBold: true,
      fontItalic: true,
      fillFormat: { solidFillColor: { g: 255 } },
    });
    expect(textFrame.textFrameFormat.getEffective()).toMatchObject({ marginLeft: 1, marginRight: 7.2 });
  });

  it("show the default style's white, bold header", () => {
    const { textFrame } = new Presentation().slides.get(0).shapes.addTable(0, 0, [50], [20, 20]).rows.get(0).get(0);
    textFrame.text = "Head";
    const { fontBold, fillFormat } = textFrame.paragraphs.get(0).portions.get(0).portionFormat.getEffective();
    expect([fontBold, fillFormat.solidFillColor?.toHex()]).toEqual([true, "#FFFFFF"]);
  });
});
