import { invalidArgument } from "../errors.js";
import { partOf } from "../opc/part.js";
import { ensureChild } from "../schema/children.js";
import { writeBodyText } from "../text/plain-text.js";
import { areaAt, isCovered } from "./areas.js";
import { borderName, borderOf, setBorder } from "./borders.js";
import { AXES, type Axis, cellsOf, COLUMNS, type Grid, pair } from "./grid.js";
import { cellText } from "./merging.js";
import { insertBlank, isSetOff, removeTrack } from "./track-edits.js";

/** What `setData` puts in a cell. `null` and `undefined` leave it empty. */
export type CellValue = string | number | null | undefined;

export function readData(grid: Grid): string[][] {
  const rows = grid.rows.elements.map((row) => cellsOf(row).elements);
  const length = rows.reduce((most, cells) => Math.max(most, cells.length), grid.count(COLUMNS));
  return rows.map((cells) => Array.from({ length }, (_, column) => cellText(cells[column])));
}

/** A caller's data as a full rectangle of text. */
export function checkedData(data: unknown): string[][] {
  if (!Array.isArray(data)) throw invalidArgument("rows", data, "an array of rows");
  const rows = Array.from(data, (row: unknown, index) => {
    if (!Array.isArray(row)) throw invalidArgument(`rows[${index}]`, row, "an array of values");
    return row as unknown[];
  });
  const length = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (length === 0) throw invalidArgument("rows", data, "at least one row with at least one value");
  return rows.map((row, index) =>
    Array.from({ length }, (_, column) => {
      const value = row[column] ?? "";
      if (typeof value === "string") return value;
      if (typeof value === "number" && Number.isFinite(value)) return String(value);
      throw invalidArgument(`rows[${index}][${column}]`, value, "a string, a finite number or null");
    }),
  );
}

/** Fits a regular grid to the data and fills it. The table keeps its width. */
export function writeData(grid: Grid, data: readonly (readonly string[])[]): void {
  const size = [data.length, data[0]!.length] as const;
  const width = grid.count(COLUMNS) === size[COLUMNS] ? 0 : grid.columns.total;
  for (const axis of AXES) fitTracks(grid, axis, size[axis]);
  if (width > 0) grid.columns.scaleTo(width);
  data.forEach((texts, row) => {
    texts.forEach((text, column) => {
      const cell = grid.cellAt([row, column])!;
      if (cellText(cell) === text) return;
      writeBodyText(ensureChild(cell, "a:txBody"), text);
      if (text === "" || !isCovered(cell)) return;
      const part = partOf(cell);
      const message = `The text in row ${row}, column ${column} is hidden by a merged cell until that is split.`;
      part.pkg.warn("HIDDEN_CELL_TEXT", message, part.name);
    });
  });
}

/** Adds or removes tracks at the end of the body, so that a total stays last and the outline stays closed. */
function fitTracks(grid: Grid, axis: Axis, count: number): void {
  const bodyStart = isSetOff(grid, axis, "first") ? 1 : 0;
  const totals = isSetOff(grid, axis, "last") && Math.min(count, grid.count(axis)) > bodyStart ? 1 : 0;
  while (grid.count(axis) < count) insertBlank(grid, axis, grid.count(axis) - totals);
  if (grid.count(axis) === count) return;

  const name = borderName(axis, 1);
  const outline = grid.cellsAlong(axis, grid.count(axis) - 1).map((cell) => borderOf(cell, name));
  while (grid.count(axis) > count) removeTrack(grid, axis, grid.count(axis) - 1 - totals);
  outline.forEach((line, other) => {
    const place = pair(axis, count - 1, other);
    if (line) for (const each of [place, areaAt(grid, place).start]) setBorder(grid.cellAt(each)!, name, line);
  });
}
