import { boolean } from "../schema/codecs.js";
import { type Area, endOf } from "../tables/areas.js";
import { type Axis, COLUMNS, type Pair, ROWS } from "../tables/grid.js";
import type { XmlElement } from "../xml/element.js";

/** The parts of a table style. Each overrides those before it. */
export const STYLE_PARTS = [
  "wholeTbl",
  "band1H",
  "band2H",
  "band1V",
  "band2V",
  "lastCol",
  "firstCol",
  "lastRow",
  "seCell",
  "swCell",
  "firstRow",
  "neCell",
  "nwCell",
] as const;
export type StylePart = (typeof STYLE_PARTS)[number];

/** Which parts of its style a table switches on, by axis. */
export interface StyleOptions {
  readonly first: readonly [boolean, boolean];
  readonly last: readonly [boolean, boolean];
  readonly banded: readonly [boolean, boolean];
}

/** A part of the style that applies to a cell, and the cells that it covers there, whose rim has its outer borders. */
export interface Region {
  readonly part: StylePart;
  readonly area: Area;
}

export function styleOptions(properties: XmlElement | undefined): StyleOptions {
  const isOn = (name: string): boolean => boolean.read(properties?.attr(name)) === true;
  const both = (prefix: string): [boolean, boolean] => [isOn(`${prefix}Row`), isOn(`${prefix}Col`)];
  return { first: both("first"), last: both("last"), banded: both("band") };
}

/** The regions that a cell of a table of this size lies in, in no order. */
export function regionsOf(cell: Area, size: Pair, options: StyleOptions): Region[] {
  const isFirst = (axis: Axis): boolean => options.first[axis] && cell.start[axis] === 0;
  const isLast = (axis: Axis): boolean => options.last[axis] && endOf(cell, axis) >= size[axis];
  // Bands are counted from the track after the header.
  const band = (axis: Axis): 1 | 2 => ((cell.start[axis] - Number(options.first[axis])) % 2 === 0 ? 1 : 2);
  const isBanded = (axis: Axis): boolean => options.banded[axis] && !isFirst(axis) && !isLast(axis);
  const row: Area = { start: [cell.start[ROWS], 0], size: [cell.size[ROWS], size[COLUMNS]] };
  const column: Area = { start: [0, cell.start[COLUMNS]], size: [size[ROWS], cell.size[COLUMNS]] };
  const candidates: [boolean, StylePart, Area][] = [
    [true, "wholeTbl", { start: [0, 0], size }],
    [isBanded(ROWS), `band${band(ROWS)}H`, row],
    [isBanded(COLUMNS), `band${band(COLUMNS)}V`, column],
    [isFirst(ROWS), "firstRow", row],
    [isLast(ROWS), "lastRow", row],
    [isFirst(COLUMNS), "firstCol", column],
    [isLast(COLUMNS), "lastCol", column],
    [isFirst(ROWS) && isFirst(COLUMNS), "nwCell", cell],
    [isFirst(ROWS) && isLast(COLUMNS), "neCell", cell],
    [isLast(ROWS) && isFirst(COLUMNS), "swCell", cell],
    [isLast(ROWS) && isLast(COLUMNS), "seCell", cell],
  ];
  return candidates.filter(([applies]) => applies).map(([, part, area]) => ({ part, area }));
}
