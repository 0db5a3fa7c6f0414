import type { AnyShape, Cell, Table, TextFrame } from "../../index.js";

/** Whether a cell is shown, and not covered by a merged one. */
export function isShown(cell: Cell, row: number, column: number): boolean {
  return cell.firstRowIndex === row && cell.firstColumnIndex === column;
}

export function shownCells(table: Table): { cell: Cell; row: number; column: number }[] {
  return table.rows
    .map((cells, row) => cells.map((cell, column) => ({ cell, row, column })))
    .flat()
    .filter(({ cell, row, column }) => isShown(cell, row, column));
}

/** The text frames of a shape itself, not of a group's members. */
export function textFramesOf(shape: AnyShape): TextFrame[] {
  if (shape.kind === "table") return shownCells(shape).map(({ cell }) => cell.textFrame);
  return shape.kind === "autoShape" ? [shape.textFrame] : [];
}
