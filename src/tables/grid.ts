// Rows and columns behave alike, so both are "tracks" along an axis, and the code for them is written once.
import { readEmu } from "../schema/codecs.js";
import { findChild, insertChild } from "../schema/children.js";
import { IdCounter } from "../schema/id-counter.js";
import { viewOf } from "../schema/view.js";
import { ChildList, named } from "../xml/child-list.js";
import type { ChildWatcher, XmlElement } from "../xml/element.js";
import { onRollback } from "../xml/transaction.js";

export const ROWS = 0;
export const COLUMNS = 1;
export type Axis = typeof ROWS | typeof COLUMNS;
export const AXES = [ROWS, COLUMNS] as const;
export const across = (axis: Axis): Axis => (axis === ROWS ? COLUMNS : ROWS);

/** A value for each axis: that of the rows, then that of the columns. */
export type Pair = readonly [number, number];

/** The pair that has `along` on an axis and `other` across it. */
export function pair(axis: Axis, along: number, other: number): Pair {
  return axis === ROWS ? [along, other] : [other, along];
}

const ROW_NAMES = { track: "a:tr", isTrack: named("a:tr"), size: "h", id: "a16:rowId" };
const COLUMN_NAMES = { track: "a:gridCol", isTrack: named("a:gridCol"), size: "w", id: "a16:colId" };
export const isCell = named("a:tc");

export function cellsOf(row: XmlElement): ChildList {
  return ChildList.of(row, isCell);
}

/** The rows or the columns of an `a:tbl`, for one pass over them, which is not worth the lists of a `Grid`. */
export function tracksIn(table: XmlElement, axis: Axis): XmlElement[] {
  if (axis === ROWS) return table.childrenWhere(ROW_NAMES.isTrack);
  return findChild(table, "a:tblGrid")?.childrenWhere(COLUMN_NAMES.isTrack) ?? [];
}

/** The rows or the columns of a table, with a running total of their sizes in EMU. */
export class Tracks implements ChildWatcher {
  readonly list: ChildList;
  private sum: number | undefined;
  private ids: IdCounter | undefined;

  constructor(
    private readonly parent: XmlElement,
    private readonly names: typeof ROW_NAMES,
  ) {
    this.list = ChildList.of(parent, names.isTrack);
    parent.watchers!.push(this);
  }

  get elements(): readonly XmlElement[] {
    return this.list.elements;
  }

  get total(): number {
    if (this.sum !== undefined) return this.sum;
    onRollback(() => (this.sum = undefined));
    return (this.sum = this.elements.reduce((sum, track) => sum + this.sizeOf(track), 0));
  }

  sizeOf(track: XmlElement): number {
    return Math.max(0, readEmu(track.attr(this.names.size)) ?? 0);
  }

  resize(track: XmlElement, size: number): void {
    if (this.sum !== undefined) this.sum += size - this.sizeOf(track);
    onRollback(() => (this.sum = undefined));
    track.setAttr(this.names.size, size);
  }

  /** Scales the tracks so that they add up to exactly `total`. Tracks that have no size at all share it equally. */
  scaleTo(total: number): void {
    const old = this.total;
    let share = 0;
    let edge = 0;
    for (const track of this.elements) {
      share += old === 0 ? 1 : this.sizeOf(track);
      const next = Math.round((total * share) / (old || this.elements.length));
      this.resize(track, next - edge);
      edge = next;
    }
  }

  /** A track without cells that is not yet inserted. */
  create(size: number): XmlElement {
    return this.parent.create(this.names.track).setAttr(this.names.size, size);
  }

  /** Inserts a track. PowerPoint tells tracks apart by an id, so a copied one is renewed. */
  insert(index: number, track: XmlElement): void {
    const idsIn = (each: XmlElement): XmlElement[] => each.child("a:extLst")?.descendants(this.names.id) ?? [];
    for (const id of idsIn(track)) {
      this.ids ??= new IdCounter(
        1,
        2 ** 32 - 1,
        this.elements.flatMap(idsIn).map((each) => each.attr("val")),
      );
      id.setAttr("val", this.ids.next());
    }
    const next = this.elements[index];
    if (next) this.parent.insertAt(next.position, track);
    else insertChild(this.parent, track);
  }

  childAdded(child: XmlElement): void {
    if (this.sum !== undefined && this.names.isTrack(child)) this.sum += this.sizeOf(child);
  }

  childRemoved(child: XmlElement): void {
    if (this.sum !== undefined && this.names.isTrack(child)) this.sum -= this.sizeOf(child);
  }
}

/** The rows, columns and cells of an `a:tbl`. */
export class Grid {
  /** Whether the grid is known to be a full rectangle with consistent merges. */
  isRegular = false;
  readonly rows: Tracks;

  private constructor(readonly table: XmlElement) {
    this.rows = new Tracks(table, ROW_NAMES);
  }

  static of(table: XmlElement): Grid {
    return viewOf(table, () => new Grid(table));
  }

  /** The grid around a row, column or cell. */
  static around(element: XmlElement): Grid {
    return Grid.of(element.closest("a:tbl")!);
  }

  get columns(): Tracks {
    const list = findChild(this.table, "a:tblGrid") ?? this.table.create("a:tblGrid");
    return viewOf(list, () => new Tracks(list, COLUMN_NAMES));
  }

  tracks(axis: Axis): Tracks {
    return axis === ROWS ? this.rows : this.columns;
  }

  count(axis: Axis): number {
    return this.tracks(axis).elements.length;
  }

  /** The `a:tc` at a place, if there is one. */
  cellAt([row, column]: Pair): XmlElement | undefined {
    const element = this.rows.elements[row];
    return element && cellsOf(element).elements[column];
  }

  /** The cells of a row or column of a regular grid. */
  cellsAlong(axis: Axis, index: number): XmlElement[] {
    return this.tracks(across(axis)).elements.map((_, other) => this.cellAt(pair(axis, index, other))!);
  }
}
