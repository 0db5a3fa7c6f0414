import {
  type LineFormat,
  type Presentation,
  type ShapeCollection,
  type Table,
  TableStylePreset,
  TextAlignment,
  TextAnchorType,
  TextVerticalType,
  LineDashStyle,
} from "slidewright";
import { addTitledSlide } from "./titled-slide.js";

const STYLES_PER_PAGE = 25;
const SALES = [
  ["Region", "Q1", "Q2", "Q3"],
  ["North", 120, 135, 150],
  ["South", 90, 80, 110],
  ["West", 60, 75, 70],
  ["Total", 270, 290, 330],
];

/** Adds pages that show every built-in table style, merged cells and borders. */
export function addTablePages(pres: Presentation): void {
  const styles = Object.entries(TableStylePreset).filter(([name]) => name !== "None" && name !== "Custom");
  for (let first = 0; first < styles.length; first += STYLES_PER_PAGE) {
    const page = styles.slice(first, first + STYLES_PER_PAGE);
    const shapes = addTitledSlide(pres, `Table styles ${first + 1} to ${first + page.length}`).shapes;
    page.forEach(([name, stylePreset], index) => {
      const table = shapes.addTable(
        40 + (index % 5) * 178,
        125 + Math.floor(index / 5) * 80,
        [128, 20, 20],
        [17, 17, 17, 17],
      );
      table.set({ stylePreset, lastRow: true });
      table.setTextFormat({ fontHeight: 8, textFrameFormat: { marginTop: 2, marginBottom: 2, marginRight: 0 } });
      table.setData([
        [name, "A", "B"],
        ["One", 1, 2],
        ["Two", 3, 4],
        ["Total", 4, 6],
      ]);
    });
  }
  addMerges(addTitledSlide(pres, "Merged cells").shapes);
  addBorders(addTitledSlide(pres, "Borders and fills").shapes);
}

function addSales(shapes: ShapeCollection, x: number): Table {
  const table = shapes.addTable(x, 150, [100, 100, 100, 100], [44]);
  table.setData(SALES);
  table.setTextFormat({
    paragraphFormat: { alignment: TextAlignment.Center },
    textFrameFormat: { anchoringType: TextAnchorType.Center },
  });
  return table;
}

function addMerges(shapes: ShapeCollection): void {
  const headed = addSales(shapes, 60);
  headed.rows.insert(0);
  headed.mergeCells(headed.cell(0, 0), headed.cell(1, 0));
  headed.mergeCells(headed.cell(0, 1), headed.cell(0, 3)).textFrame.text = "Sales";
  headed.columns.insert(0, 40);
  headed
    .mergeCells(headed.cell(2, 0), headed.cell(4, 0))
    .set({ textVerticalType: TextVerticalType.Vertical270, textFrame: { text: "Europe" } });
  headed.width = 400;

  const grown = addSales(shapes, 500);
  grown.mergeCells(grown.cell(1, 1), grown.cell(2, 2)).textFrame.text = "A row was inserted through this cell";
  grown.rows.insert(2).get(0).textFrame.text = "East";
}

function addBorders(shapes: ShapeCollection): void {
  const draw = (line: LineFormat, width: number, color: string): LineFormat =>
    line.set({ width, fillFormat: { solidFillColor: { color } } });

  const ruled = addSales(shapes, 60).set({ stylePreset: TableStylePreset.NoStyleNoGrid });
  // LibreOffice repeats a cell's top or left border on the opposite side unless that has its own, so all are drawn.
  for (const row of ruled.rows) for (const cell of row) draw(cell.cellFormat.borderBottom, 0.5, "silver");
  for (const cell of ruled.rows.get(0)) draw(cell.cellFormat.borderBottom, 3, "navy");
  for (const cell of ruled.rows.get(4)) draw(cell.cellFormat.borderTop, 1, "navy").dashStyle = LineDashStyle.Dash;
  draw(ruled.cell(2, 2).cellFormat.borderDiagonalDown, 1, "crimson");
  draw(ruled.cell(2, 2).cellFormat.borderDiagonalUp, 1, "crimson");

  const boxed = addSales(shapes, 500).set({ stylePreset: TableStylePreset.NoStyleTableGrid });
  for (const { cellFormat } of boxed.rows.toArray().flatMap((row) => row.toArray())) {
    for (const line of [cellFormat.borderRight, cellFormat.borderBottom]) draw(line, 1, "black");
  }
  const merged = boxed.mergeCells(boxed.cell(1, 1), boxed.cell(2, 2));
  merged.set({
    textFrame: { text: "Merged" },
    cellFormat: { fillFormat: { solidFillColor: { color: "lightyellow" } } },
  });
  const { borderLeft, borderTop, borderRight, borderBottom } = merged.cellFormat;
  for (const line of [borderLeft, borderTop, borderRight, borderBottom]) draw(line, 4, "crimson");
}
