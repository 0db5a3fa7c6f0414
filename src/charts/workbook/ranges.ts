/** A rectangle of cells. Rows and columns count from 0, and the last of each is included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** An area of a named sheet. */
export interface Range extends Area {
  readonly sheet: string;
}

export const ROW_COUNT = 1_048_576;
export const COLUMN_COUNT = 16_384;

const AREA = /^\$?([A-Z]{1,3})\$?([1-9]\d*)(?::\$?([A-Z]{1,3})\$?([1-9]\d*))?$/i;
const RANGE = /(?:'((?:[^']|'')+)'|([^'!,()]+))!([^,()]+)(?:,|$)/gy;
const PLAIN_NAME = /^[A-Z_]\w*$/i;
const LIKE_A_CELL = /^(?:[A-Z]{1,3}\d+|(?:R\d*)?(?:C\d*)?|TRUE|FALSE)$/i;

function columnName(column: number): string {
  return (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

function columnOf(name: string): number {
  let column = 0;
  for (const letter of name.toUpperCase()) column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}

/** A name such as `B7`, or `$B$7` with the mark `$`. */
export function cellName(row: number, column: number, mark = ""): string {
  return `${mark}${columnName(column)}${mark}${row + 1}`;
}

/** A name such as `A1:C4`. */
export function areaName({ top, left, bottom, right }: Area, mark = ""): string {
  const first = cellName(top, left, mark);
  return top === bottom && left === right ? first : `${first}:${cellName(bottom, right, mark)}`;
}

/** A formula such as `'My data'!$B$2:$B$5`. */
export function formulaOf(range: Range): string {
  const { sheet } = range;
  const isPlain = PLAIN_NAME.test(sheet) && !LIKE_A_CELL.test(sheet);
  return `${isPlain ? sheet : `'${sheet.replaceAll("'", "''")}'`}!${areaName(range, "$")}`;
}

export function parseArea(name: string | undefined): Area | undefined {
  const match = AREA.exec(name?.trim() ?? "");
  if (!match) return undefined;
  const rows = [Number(match[2]) - 1, Number(match[4] ?? match[2]) - 1];
  const columns = [columnOf(match[1]!), columnOf(match[3] ?? match[1]!)];
  const [bottom, right] = [Math.max(...rows), Math.max(...columns)];
  if (bottom >= ROW_COUNT || right >= COLUMN_COUNT) return undefined;
  return { top: Math.min(...rows), left: Math.min(...columns), bottom, right };
}

/** The ranges of a reference, which may be a union. There are none for a name, an error or any other formula. */
export function parseRanges(formula: string | undefined): Range[] {
  const text = (formula ?? "").trim().replace(/^=?\((.*)\)$|^=/s, "$1");
  const ranges: Range[] = [];
  let length = 0;
  for (const [whole, quoted, plain, name] of text.matchAll(RANGE)) {
    const area = parseArea(name);
    if (!area) return [];
    ranges.push({ ...area, sheet: (quoted?.replaceAll("''", "'") ?? plain!.trim()).replace(/^.*\]/, "") });
    length += whole.length;
  }
  return length === text.length ? ranges : [];
}

export function overlaps(a: Area, b: Area): boolean {
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}

export function contains(area: Area, row: number, column: number): boolean {
  return area.top <= row && row <= area.bottom && area.left <= column && column <= area.right;
}

/** The smallest area around one or more others. */
export function boundsOf(areas: readonly Area[]): Area {
  return areas.reduce((a, b) => ({
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  }));
}
