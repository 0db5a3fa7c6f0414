import { FillFormat } from "../drawing/fill/fill-format.js";
import { LineFormat } from "../drawing/line/line-format.js";
import { coordinate, tokens } from "../schema/codecs.js";
import { attribute, nested } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { View, viewOf } from "../schema/view.js";
import { textAnchor, type TextAnchorType, TextVerticalType } from "../text/enums.js";
import { TextFrame } from "../text/text-frame.js";
import type { XmlElement } from "../xml/element.js";
import { type Area, areaAt, isMerged } from "./areas.js";
import { borderName, borderPlaces, type Direction, MovingSlot } from "./borders.js";
import { editGrid } from "./edit-grid.js";
import { type Axis, cellsOf, COLUMNS, Grid, isCell, type Pair, ROWS } from "./grid.js";
import { split } from "./merging.js";
import { MissingCell } from "./regular-grid.js";

/** The fill and borders of a cell. Those of any cell in a merged cell are the merged cell's. */
export class CellFormat extends View {
  /** The cell's own fill, which hides that of the table's style. */
  @nested((slot) => new FillFormat(shownProperties(slot))) declare readonly fillFormat: FillFormat;

  /** The left border. Changing it also changes the right border of the cells beside it. */
  @nested((slot) => border(slot, COLUMNS, -1)) declare readonly borderLeft: LineFormat;

  /** The top border. Changing it also changes the bottom border of the cells above. */
  @nested((slot) => border(slot, ROWS, -1)) declare readonly borderTop: LineFormat;

  /** The right border. Changing it also changes the left border of the cells beside it. */
  @nested((slot) => border(slot, COLUMNS, 1)) declare readonly borderRight: LineFormat;

  /** The bottom border. Changing it also changes the top border of the cells below. */
  @nested((slot) => border(slot, ROWS, 1)) declare readonly borderBottom: LineFormat;

  /** The line from the top left corner to the bottom right. */
  @nested((slot) => new LineFormat(shownProperties(slot).child("a:lnTlToBr")))
  declare readonly borderDiagonalDown: LineFormat;

  /** The line from the bottom left corner to the top right. */
  @nested((slot) => new LineFormat(shownProperties(slot).child("a:lnBlToTr")))
  declare readonly borderDiagonalUp: LineFormat;
}

/** A cell of a table. A merged cell shows the text of its first cell, and covers the others. */
export class Cell extends View {
  /** The cell's text. */
  @nested((slot) => new TextFrame(slot.child("a:txBody"))) declare readonly textFrame: TextFrame;

  /** The fill and borders. */
  @nested((slot) => new CellFormat(slot)) declare readonly cellFormat: CellFormat;

  /** The space left of the text in points, or `undefined` for the usual 7.2. */
  @attribute("a:tcPr/marL", coordinate) declare marginLeft: number | undefined;

  /** The space above the text in points, or `undefined` for the usual 3.6. */
  @attribute("a:tcPr/marT", coordinate) declare marginTop: number | undefined;

  /** The space right of the text in points, or `undefined` for the usual 7.2. */
  @attribute("a:tcPr/marR", coordinate) declare marginRight: number | undefined;

  /** The space below the text in points, or `undefined` for the usual 3.6. */
  @attribute("a:tcPr/marB", coordinate) declare marginBottom: number | undefined;

  /** Where the text sits between top and bottom, or `undefined` for the top. */
  @attribute("a:tcPr/anchor", textAnchor)
  declare textAnchorType: TextAnchorType | undefined;

  /** The direction of the text, or `undefined` for horizontal. */
  @attribute("a:tcPr/vert", tokens("TextVerticalType", TextVerticalType))
  declare textVerticalType: TextVerticalType | undefined;

  /** The number of columns of the merged cell that this cell is in, or else 1. */
  get colSpan(): number {
    return locate(this.slot).area.size[COLUMNS];
  }

  /** The number of rows of the merged cell that this cell is in, or else 1. */
  get rowSpan(): number {
    return locate(this.slot).area.size[ROWS];
  }

  /** Whether this cell is in a merged cell, as its first cell or a covered one. */
  get isMergedCell(): boolean {
    return isMerged(locate(this.slot).area);
  }

  /** The row, counted from 0, of this cell or of the start of the merged cell that it is in. */
  get firstRowIndex(): number {
    return locate(this.slot).area.start[ROWS];
  }

  /** The column, counted from 0, of this cell or of the start of the merged cell that it is in. */
  get firstColumnIndex(): number {
    return locate(this.slot).area.start[COLUMNS];
  }

  /** Splits the merged cell that this cell is in, if any. The text stays in the first cell. */
  split(): void {
    const { grid, area } = locate(this.slot);
    if (!isMerged(area)) return;
    editGrid(grid, (each) => {
      split(each, areaAt(each, area.start));
    });
  }

  /** @internal */
  protected override summary(): object {
    return { text: this.textFrame.text };
  }
}

/** The cell in a column of a row, also where the row is too short to hold it. */
export function cellIn(row: XmlElement, column: number): Cell {
  const element = cellsOf(row).elements[column];
  if (element) return viewOf(element, newCell);
  const missing = MissingCell.at(row, column);
  return (missing.view ??= new Cell(missing)) as Cell;
}

/** The cells that a row holds, which in a ragged table may be fewer than its columns. */
export function storedCellsIn(row: XmlElement): Cell[] {
  return row.childrenWhere(isCell).map((element) => viewOf(element, newCell));
}

function newCell(element: XmlElement): Cell {
  return new Cell(Slot.of(element));
}

/** Where the cell of a slot is now, and the merged cell that it is in. */
export function locate(slot: Slot): { grid: Grid; place: Pair; area: Area } {
  const cell = slot.find();
  const row = cell?.parent ?? slot.anchor;
  const grid = Grid.around(row);
  const place = [
    grid.rows.list.indexOf(row),
    cell ? cellsOf(row).indexOf(cell) : (slot as MissingCell).column,
  ] as const;
  return { grid, place, area: areaAt(grid, place) };
}

function propertiesAt(grid: Grid, [row, column]: Pair): Slot {
  return cellIn(grid.rows.elements[row]!, column).slot.child("a:tcPr");
}

function shownProperties(cell: Slot): Slot {
  return new MovingSlot(cell, () => {
    const { grid, area } = locate(cell);
    return propertiesAt(grid, area.start);
  });
}

function border(cell: Slot, axis: Axis, direction: Direction): LineFormat {
  const own = shownProperties(cell).child(borderName(axis, direction));
  const others = (): Slot[] => {
    const { grid, area } = locate(cell);
    return borderPlaces(grid, area, axis, direction)
      .slice(1)
      .filter(([place]) => place[COLUMNS] < grid.count(COLUMNS) || grid.cellAt(place))
      .map(([place, name]) => propertiesAt(grid, place).child(name));
  };
  return new LineFormat(new MovingSlot(cell, () => own, others));
}
