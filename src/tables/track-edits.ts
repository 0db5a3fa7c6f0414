// Inserting and removing rows and columns. The grid must be regular.
import { invalidArgument, refusal } from "../errors.js";
import { importMarkup } from "../graph/import-markup.js";
import { partOf } from "../opc/part.js";
import { findChild, insertChild } from "../schema/children.js";
import { boolean } from "../schema/codecs.js";
import { EMU_PER_POINT } from "../schema/units.js";
import type { XmlElement } from "../xml/element.js";
import { along, type Area, areaAt, endOf, isCovered, isMerged, placesOf, unmark, writeArea } from "./areas.js";
import { borderName, borderOf, type Direction, opposite, setBorder } from "./borders.js";
import { across, type Axis, cellsOf, type Grid, pair, ROWS } from "./grid.js";
import { emptyCell, moveText } from "./merging.js";
import { EMPTY_CELL } from "./new-table.js";

export const TRACK_NOUNS = ["row", "column"] as const;
/** The size of a track that has no other to take after. */
const USUAL_SIZES = [29.2 * EMU_PER_POINT, 72 * EMU_PER_POINT] as const;

/** Whether the first or last track of an axis is set off, as a header or a total is. */
export function isSetOff(grid: Grid, axis: Axis, end: "first" | "last"): boolean {
  return boolean.read(findChild(grid.table, "a:tblPr")?.attr(end + (axis === ROWS ? "Row" : "Col"))) === true;
}

/** Inserts an empty track that looks like the one before it, or like the one after it where that is a header. */
export function insertBlank(grid: Grid, axis: Axis, index: number, size?: number): void {
  const tracks = grid.tracks(axis);
  const count = grid.count(axis);
  const followsHeader = index === 1 && count > 1 && isSetOff(grid, axis, "first");
  const model = index === 0 || followsHeader ? index : index - 1;
  const copy = copyTrack(grid, axis, model, grid);
  for (const cell of copy.cells) emptyCell(cell);
  insertTrack(grid, axis, index, copy);
  if (size !== undefined) tracks.resize(copy.track, size);
  if (count > 0) joinBorders(grid, axis, index);
}

/** Inserts a copy of a track of any table, with the merges that lie along it. */
export function insertCopy(grid: Grid, axis: Axis, index: number, source: Grid, model: number): void {
  const other = across(axis);
  const length = axis === ROWS ? cellsOf(source.rows.elements[model]!).elements.length : source.count(other);
  if (length > grid.count(other)) {
    throw invalidArgument("The template's length", length, `at most the table's ${grid.count(other)} cells`);
  }
  const copy = copyTrack(source, axis, model, grid);
  const merges = areasAlong(source, axis, model);
  // Text that would only be repeated inside the merged cell that it came from.
  const repeated = source === grid ? merges.filter((area) => isCutAt(area, axis, index)) : [];
  for (const area of repeated) emptyCell(copy.cells[area.start[other]]!);
  insertTrack(grid, axis, index, copy);
  for (const merged of merges) {
    const area = along(merged, axis, index, 1);
    const isFree = placesOf(area).every((place) => grid.cellAt(place) && !isCovered(grid.cellAt(place)));
    if (isFree) writeArea(grid, area);
  }
}

/** Removes a track. A merged cell that reaches beyond it shrinks, and keeps its content. */
export function removeTrack(grid: Grid, axis: Axis, index: number): void {
  if (grid.count(axis) === 1) {
    const message = `A table needs at least one ${TRACK_NOUNS[axis]}. Remove the table instead.`;
    throw refusal(message);
  }
  const shrinking = areasAlong(grid, axis, index).filter(({ size }) => size[axis] > 1);
  const cells = grid.cellsAlong(axis, index);
  for (const { start } of shrinking) {
    if (start[axis] !== index) continue;
    const other = start[across(axis)];
    const heir = grid.cellAt(pair(axis, index + 1, other))!;
    // A stand-in keeps the other cells of the row in their columns.
    const first = cells[other]!;
    cells[other] = first.replaceWith(EMPTY_CELL.stamp());
    heir.replaceWith(first);
  }
  if (axis !== ROWS) for (const cell of cells) cell.remove();
  grid.tracks(axis).elements[index]!.remove();
  for (const area of shrinking) writeArea(grid, along(area, axis, area.start[axis], area.size[axis] - 1));
}

/** Moves a track, so that its index becomes `to`. It may neither leave nor cut a merged cell. */
export function moveTrack(grid: Grid, axis: Axis, from: number, to: number): void {
  const gap = to > from ? to + 1 : to;
  const isTied = areasAlong(grid, axis, from).some(({ size }) => size[axis] > 1);
  if (isTied || areasAlong(grid, axis, gap).some((area) => isCutAt(area, axis, gap))) {
    const message = `Moving this ${TRACK_NOUNS[axis]} would tear a merged cell. Split the cell first.`;
    throw refusal(message);
  }
  const lists = [grid.tracks(axis).list, ...(axis === ROWS ? [] : grid.rows.elements.map(cellsOf))];
  for (const { elements } of lists) {
    const target = elements[to]!;
    target.parent!.insertAt(target.position + gap - to, elements[from]!);
  }
}

interface TrackCopy {
  readonly track: XmlElement;
  readonly cells: readonly XmlElement[];
}

/** Unmerged copies of a track and its cells, as many as `target` needs. */
function copyTrack(source: Grid, axis: Axis, index: number, target: Grid): TrackCopy {
  const part = partOf(target.table);
  const copy = (element: XmlElement): XmlElement => (source === target ? element.clone() : importMarkup(element, part));
  const model = source.tracks(axis).elements[index];
  const track = target.tracks(axis).create(model ? source.tracks(axis).sizeOf(model) : Math.round(USUAL_SIZES[axis]));
  const extensions = model?.child("a:extLst");
  if (extensions) track.append(copy(extensions));
  const cells = target.tracks(across(axis)).elements.map((_, other) => {
    const original = source.cellAt(pair(axis, index, other));
    const cell = original ? copy(original) : EMPTY_CELL.stamp();
    unmark(cell);
    return cell.setAttr("id", undefined);
  });
  return { track, cells };
}

/** Puts a track in. Merged cells that it cuts grow over it, and take over any text that they cover. */
function insertTrack(grid: Grid, axis: Axis, index: number, { track, cells }: TrackCopy): void {
  const growing = areasAlong(grid, axis, index).filter((area) => isCutAt(area, axis, index));
  cells.forEach((cell, other) => {
    const row = axis === ROWS ? track : grid.rows.elements[other]!;
    const next = axis === ROWS ? undefined : grid.cellAt([other, index]);
    if (next) row.insertAt(next.position, cell);
    else insertChild(row, cell);
  });
  grid.tracks(axis).insert(index, track);
  for (const area of growing) {
    for (const place of placesOf(along(area, axis, index, 1))) moveText(grid.cellAt(place)!, grid.cellAt(area.start)!);
    writeArea(grid, along(area, axis, area.start[axis], area.size[axis] + 1));
  }
}

function isCutAt(area: Area, axis: Axis, index: number): boolean {
  return area.start[axis] < index && index < endOf(area, axis);
}

/** The merged cells that a track runs through. */
function areasAlong(grid: Grid, axis: Axis, index: number): Area[] {
  const areas: Area[] = [];
  for (let other = 0; index < grid.count(axis) && other < grid.count(across(axis)); other++) {
    const area = areaAt(grid, pair(axis, index, other));
    if (isMerged(area)) areas.push(area);
    other = endOf(area, across(axis)) - 1;
  }
  return areas;
}

/** Makes a new track agree with its neighbours on the lines between them, and keeps the table's outline outside. */
function joinBorders(grid: Grid, axis: Axis, index: number): void {
  const count = grid.count(axis);
  const hasInnerLine = count > (isSetOff(grid, axis, "first") && index > 0 ? 3 : 2);
  const isAtEnd = index === 0 || index === count - 1;
  grid.cellsAlong(axis, index).forEach((cell, other) => {
    for (const direction of [-1, 1] as Direction[]) {
      const place = pair(axis, index + direction, other);
      const neighbour = grid.cellAt(place);
      if (!neighbour) continue;
      const [near, far] = [borderName(axis, opposite(direction)), borderName(axis, direction)];
      if (isAtEnd && hasInnerLine && !isMerged(areaAt(grid, place)))
        setBorder(neighbour, near, borderOf(neighbour, far));
      setBorder(cell, far, borderOf(neighbour, near));
    }
  });
}
