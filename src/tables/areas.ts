// A merged cell is a rectangle of `a:tc`s: the first holds the content and the spans, and the others are covered.
import { boolean } from "../schema/codecs.js";
import type { XmlElement } from "../xml/element.js";
import { type Axis, COLUMNS, type Grid, type Pair, ROWS } from "./grid.js";

/** A rectangle of cells. */
export interface Area {
  readonly start: Pair;
  readonly size: Pair;
}

const SPAN = ["rowSpan", "gridSpan"] as const;
const COVERED = ["vMerge", "hMerge"] as const;

export const single = (start: Pair): Area => ({ start, size: [1, 1] });
export const isMerged = ({ size }: Area): boolean => size[ROWS] > 1 || size[COLUMNS] > 1;
/** The index just past an area. */
export const endOf = ({ start, size }: Area, axis: Axis): number => start[axis] + size[axis];

/** The places of an area, in reading order. */
export function placesOf(area: Area): Pair[] {
  const places: Pair[] = [];
  for (let row = area.start[ROWS]; row < endOf(area, ROWS); row++) {
    for (let column = area.start[COLUMNS]; column < endOf(area, COLUMNS); column++) places.push([row, column]);
  }
  return places;
}

/** An area with another start and size along one axis. */
export function along(area: Area, axis: Axis, start: number, size: number): Area {
  return axis === ROWS
    ? { start: [start, area.start[COLUMNS]], size: [size, area.size[COLUMNS]] }
    : { start: [area.start[ROWS], start], size: [area.size[ROWS], size] };
}

/** The smallest area that holds two others. */
export function union(a: Area, b: Area): Area {
  const start = (axis: Axis): number => Math.min(a.start[axis], b.start[axis]);
  const size = (axis: Axis): number => Math.max(endOf(a, axis), endOf(b, axis)) - start(axis);
  return { start: [start(ROWS), start(COLUMNS)], size: [size(ROWS), size(COLUMNS)] };
}

export function contains(outer: Area, inner: Area): boolean {
  const holds = (axis: Axis): boolean =>
    outer.start[axis] <= inner.start[axis] && endOf(inner, axis) <= endOf(outer, axis);
  return holds(ROWS) && holds(COLUMNS);
}

export function isCovered(cell: XmlElement | undefined, axis?: Axis): boolean {
  if (axis === undefined) return isCovered(cell, ROWS) || isCovered(cell, COLUMNS);
  return boolean.read(cell?.attr(COVERED[axis])) === true;
}

/** The span that a cell claims, which may leave the table. */
export function spanOf(cell: XmlElement | undefined, axis: Axis): number {
  return Math.max(1, Math.trunc(Number(cell?.attr(SPAN[axis]))) || 1);
}

/** The area that the cell at a place claims, cut to the table. */
export function claimedArea(grid: Grid, start: Pair): Area {
  const cell = grid.cellAt(start);
  const size = (axis: Axis): number => Math.max(1, Math.min(spanOf(cell, axis), grid.count(axis) - start[axis]));
  return { start, size: [size(ROWS), size(COLUMNS)] };
}

/** The merged cell that holds a place, or else the place alone. */
export function areaAt(grid: Grid, place: Pair): Area {
  let [row, column] = place;
  for (;;) {
    const cell = grid.cellAt([row, column]);
    if (column > 0 && isCovered(cell, COLUMNS)) column--;
    else if (row > 0 && isCovered(cell, ROWS)) row--;
    else break;
  }
  const area = claimedArea(grid, [row, column]);
  return contains(area, single(place)) ? area : single(place);
}

/** Marks the cells of an area as one, the way PowerPoint does: its first row and column repeat the spans. */
export function writeArea(grid: Grid, area: Area): void {
  for (const place of placesOf(area)) {
    const cell = grid.cellAt(place)!;
    const isFirst = (axis: Axis): boolean => place[axis] === area.start[axis];
    for (const axis of [ROWS, COLUMNS] as const) {
      cell.setAttr(SPAN[axis], isFirst(axis) && area.size[axis] > 1 ? area.size[axis] : undefined);
      cell.setAttr(COVERED[axis], isFirst(axis) ? undefined : 1);
    }
  }
}

/** Takes a cell's marks of merging away. */
export function unmark(cell: XmlElement): void {
  for (const name of [...SPAN, ...COVERED]) cell.setAttr(name, undefined);
}
