// Other producers write short rows, long rows and spans that do not add up. They are read as they are, and mended
// before the first edit of the grid.
import { partOf } from "../opc/part.js";
import { ensureChild, insertChild } from "../schema/children.js";
import { Slot } from "../schema/slot.js";
import { EMU_PER_POINT } from "../schema/units.js";
import type { XmlElement } from "../xml/element.js";
import { onRollback } from "../xml/transaction.js";
import { along, type Area, claimedArea, endOf, isCovered, placesOf, spanOf, writeArea } from "./areas.js";
import { AXES, cellsOf, COLUMNS, Grid, ROWS } from "./grid.js";
import { EMPTY_CELL } from "./new-table.js";

const SPARE_COLUMN_WIDTH = 72 * EMU_PER_POINT;
const missingCells = new WeakMap<XmlElement, Map<number, MissingCell>>();

/** The place of a cell that a short row lacks. Writing to it fills the row up. */
export class MissingCell extends Slot {
  /** The public object for this place, which the element takes over. */
  view: unknown;
  element: XmlElement | undefined;

  private constructor(
    private readonly row: XmlElement,
    readonly column: number,
  ) {
    super();
  }

  static at(row: XmlElement, column: number): MissingCell {
    const cells = missingCells.get(row) ?? new Map<number, MissingCell>();
    const cell = cells.get(column) ?? new MissingCell(row, column);
    missingCells.set(row, cells.set(column, cell));
    return cell;
  }

  find(): XmlElement | undefined {
    partOf(this.anchor);
    return this.element;
  }

  ensure(): XmlElement {
    if (!this.find()) fillRow(this.row, Grid.around(this.row).count(COLUMNS));
    return this.element!;
  }

  get anchor(): XmlElement {
    return this.element ?? this.row;
  }
}

function fillRow(row: XmlElement, length: number): void {
  for (let column = cellsOf(row).elements.length; column < length; column++) {
    const element = insertChild(row, EMPTY_CELL.stamp());
    const missing = missingCells.get(row)?.get(column);
    if (!missing) continue;
    element.view = missing.view;
    missing.element = element;
    onRollback(() => (missing.element = undefined));
  }
}

/** Gives every row one cell for each column, and makes spans and covered cells agree. No text is dropped. */
export function makeRegular(grid: Grid): void {
  if (grid.isRegular) return;
  ensureChild(grid.table, "a:tblGrid");
  const { rows, columns } = grid;
  const length = rows.elements.reduce((most, row) => Math.max(most, cellsOf(row).elements.length), grid.count(COLUMNS));
  while (columns.elements.length < length) {
    const last = columns.elements.at(-1);
    columns.insert(length, columns.create(last ? columns.sizeOf(last) : SPARE_COLUMN_WIDTH));
  }
  for (const row of rows.elements) fillRow(row, length);
  mendMerges(grid);
  grid.isRegular = true;
  onRollback(() => (grid.isRegular = false));
}

function mendMerges(grid: Grid): void {
  // For each column, the first row that no merged cell above has taken.
  const freeFrom = grid.columns.elements.map(() => 0);
  for (const place of placesOf({ start: [0, 0], size: [grid.count(ROWS), freeFrom.length] })) {
    const [row, column] = place;
    if (freeFrom[column]! > row) continue;
    const claimed = claimedArea(grid, place);
    let width = 1;
    while (width < claimed.size[COLUMNS] && freeFrom[column + width]! <= row) width++;
    const area = along(claimed, COLUMNS, column, width);
    freeFrom.fill(endOf(area, ROWS), column, column + width);
    if (!isMarked(grid, area)) writeArea(grid, area);
  }
}

function isMarked(grid: Grid, area: Area): boolean {
  const first = grid.cellAt(area.start);
  return AXES.every(
    (axis) =>
      spanOf(first, axis) === area.size[axis] &&
      placesOf(area).every((place) => isCovered(grid.cellAt(place), axis) === place[axis] > area.start[axis]),
  );
}
