import { invalidArgument } from "../errors.js";
import { positiveCoordinate } from "../schema/codecs.js";
import { checkIndex, Collection } from "../schema/collection.js";
import { Slot } from "../schema/slot.js";
import { EMU_PER_POINT } from "../schema/units.js";
import { viewOf } from "../schema/view.js";
import type { XmlElement } from "../xml/element.js";
import { type Cell, cellIn, storedCellsIn } from "./cell.js";
import { editGrid } from "./edit-grid.js";
import { type Axis, cellsOf, COLUMNS, Grid, ROWS, tracksIn } from "./grid.js";
import { formatCells, type TableTextFormat } from "./text-format.js";
import { insertBlank, insertCopy, moveTrack, removeTrack, TRACK_NOUNS } from "./track-edits.js";

const SIZE_NAMES = ["height", "width"] as const;

function emuOf(size: number, axis: Axis): number {
  return Number(positiveCoordinate.write(size, SIZE_NAMES[axis]));
}

/** What a row and a column share: each is the collection of its cells, covered ones included. */
export abstract class Track extends Collection<Cell> {
  /** @internal */
  readonly slot: Slot;
  /** @internal */
  readonly axis: Axis;

  /** @internal */
  constructor(element: XmlElement, axis: Axis) {
    super();
    this.slot = Slot.of(element);
    this.axis = axis;
  }

  /** Formats the text of these cells, as `Table.setTextFormat` does for all. */
  setTextFormat(format: TableTextFormat): void {
    formatCells(this, format);
  }

  /** @internal */
  get grid(): Grid {
    return Grid.around(this.slot.ensure());
  }

  /** @internal */
  get trackIndex(): number {
    return this.grid.tracks(this.axis).list.indexOf(this.slot.anchor);
  }

  /** @internal */
  protected readSize(): number {
    return this.grid.tracks(this.axis).sizeOf(this.slot.anchor) / EMU_PER_POINT;
  }

  /** @internal */
  protected writeSize(points: number): void {
    const [size, index] = [emuOf(points, this.axis), this.trackIndex];
    editGrid(this.grid, (grid) => {
      const tracks = grid.tracks(this.axis);
      tracks.resize(tracks.elements[index]!, size);
    });
  }

  /** @internal */
  protected override stillHolds(cell: Cell): boolean {
    return !cell.slot.isRemoved;
  }
}

/** A row of a table, as the collection of its cells. */
export class Row extends Track {
  /** The least height in points: PowerPoint shows a row taller where its text needs that. The table's frame follows. */
  get height(): number {
    return this.readSize();
  }

  set height(height: number) {
    this.writeSize(height);
  }

  /** @internal */
  override toArray(): Cell[] {
    const row = this.slot.ensure();
    const cells = storedCellsIn(row);
    return cells.length < tracksIn(row.parent!, COLUMNS).length ? super.toArray() : cells;
  }

  /** @internal */
  protected count(): number {
    return Math.max(this.grid.count(COLUMNS), cellsOf(this.slot.anchor).elements.length);
  }

  /** @internal */
  protected itemAt(index: number): Cell {
    return cellIn(this.slot.anchor, index);
  }
}

/** A column of a table, as the collection of its cells. */
export class Column extends Track {
  /** The width in points. The table's frame follows. */
  get width(): number {
    return this.readSize();
  }

  set width(width: number) {
    this.writeSize(width);
  }

  /** @internal */
  protected count(): number {
    return this.grid.count(ROWS);
  }

  /** @internal */
  protected itemAt(index: number): Cell {
    return cellIn(this.grid.rows.elements[index]!, this.trackIndex);
  }
}

/** The rows or the columns of a table. The table's frame follows every change. */
export abstract class TrackCollection<T extends Track> extends Collection<T> {
  private readonly table: Slot;
  private readonly axis: Axis;

  /** @internal */
  constructor(table: Slot, axis: Axis) {
    super();
    this.table = table;
    this.axis = axis;
  }

  /** Adds an empty one at the end that looks like the last. `size` is its height or width in points. */
  add(size?: number): T {
    return this.insert(this.length, size);
  }

  /**
   * Inserts an empty one that looks like its neighbour. `size` is its height or width in points. A merged cell that
   * it cuts grows.
   */
  insert(index: number, size?: number): T {
    checkIndex(index, this.length + 1);
    const emu = size === undefined ? undefined : emuOf(size, this.axis);
    editGrid(this.grid, (grid) => {
      insertBlank(grid, this.axis, index, emu);
    });
    return this.itemAt(index);
  }

  /** Adds a copy at the end, text included. The template may be in any table of any deck. */
  addClone(template: T): T {
    return this.insertClone(this.length, template);
  }

  /** Inserts a copy, text included. The template may be in any table of any deck, but may not have more cells. */
  insertClone(index: number, template: T): T {
    checkIndex(index, this.length + 1);
    if (!(template instanceof Track) || template.axis !== this.axis) {
      throw invalidArgument("template", template, `a ${TRACK_NOUNS[this.axis]} of a table`);
    }
    const { grid: source, trackIndex } = template;
    const own = this.grid;
    editGrid(own, (grid) => {
      insertCopy(grid, this.axis, index, source === own ? grid : source, trackIndex);
    });
    return this.itemAt(index);
  }

  /** Removes one, as `removeAt` does. */
  remove(item: T): void {
    this.removeAt(this.requireIndexOf(item));
  }

  /** Removes the one at an index. A merged cell that reaches beyond it keeps its text. The only one cannot go. */
  removeAt(index: number): void {
    checkIndex(index, this.length);
    editGrid(this.grid, (grid) => {
      removeTrack(grid, this.axis, index);
    });
  }

  /** Moves one, with its text and formatting, so that its index becomes `newIndex`. It may not tear a merged cell. */
  reorder(newIndex: number, item: T): void {
    const index = this.requireIndexOf(item);
    if (index === checkIndex(newIndex, this.length, "newIndex")) return;
    editGrid(this.grid, (grid) => {
      moveTrack(grid, this.axis, index, newIndex);
    });
  }

  /** The index of an item, or -1 where it is not in this collection. */
  override indexOf(item: T): number {
    return item instanceof Track ? this.grid.tracks(this.axis).list.indexOf(item.slot.anchor) : -1;
  }

  /** @internal */
  override toArray(): T[] {
    return tracksIn(this.table.ensure(), this.axis).map((element) => this.wrap(element));
  }

  /** @internal */
  protected abstract create(element: XmlElement): T;

  /** @internal */
  protected count(): number {
    return this.grid.count(this.axis);
  }

  /** @internal */
  protected itemAt(index: number): T {
    return this.wrap(this.grid.tracks(this.axis).elements[index]!);
  }

  /** @internal */
  protected override stillHolds(item: T): boolean {
    return !item.slot.isRemoved;
  }

  private wrap(element: XmlElement): T {
    return viewOf(element, () => this.create(element));
  }

  private get grid(): Grid {
    return Grid.of(this.table.ensure());
  }
}

/** The rows of a table, from the top. */
export class RowCollection extends TrackCollection<Row> {
  /** @internal */
  protected create(element: XmlElement): Row {
    return new Row(element, ROWS);
  }
}

/** The columns of a table, from the first. */
export class ColumnCollection extends TrackCollection<Column> {
  /** @internal */
  protected create(element: XmlElement): Column {
    return new Column(element, COLUMNS);
  }
}
