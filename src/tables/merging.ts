import { ensureChild, findChild, insertChild, removeChildren } from "../schema/children.js";
import { bodyText, writeBodyText } from "../text/plain-text.js";
import type { XmlElement } from "../xml/element.js";
import { type Area, areaAt, contains, placesOf, union, unmark, writeArea } from "./areas.js";
import { borderName, borderOf, edgeOf, setBorder } from "./borders.js";
import { across, AXES, type Grid, pair } from "./grid.js";

export function cellText(cell: XmlElement | undefined): string {
  return bodyText(findChild(cell, "a:txBody"));
}

/** Empties a cell. Its next text looks like the old one, but is no link. */
export function emptyCell(cell: XmlElement): void {
  const body = findChild(cell, "a:txBody");
  if (!body) return;
  writeBodyText(body, "");
  removeChildren(body.find("a:p", "a:endParaRPr"), "a:hlinkClick", "a:hlinkMouseOver");
}

/** Moves a cell's paragraphs, if it has text, to the end of another cell. */
export function moveText(from: XmlElement, to: XmlElement): void {
  if (cellText(from) === "") return;
  const body = ensureChild(to, "a:txBody");
  if (bodyText(body) === "") removeChildren(body, "a:p");
  for (const paragraph of findChild(from, "a:txBody")!.childrenNamed("a:p")) insertChild(body, paragraph.clone());
  emptyCell(from);
}

/** Merges a range, grown as a selection in PowerPoint is until it cuts no merged cell. It returns the area. */
export function merge(grid: Grid, range: Area): Area {
  let area = range;
  for (let before: Area | undefined; !before || !contains(before, area);) {
    before = area;
    const rim = AXES.flatMap((axis) => [edgeOf(area, axis, -1), edgeOf(area, axis, 1)]).flatMap(placesOf);
    area = rim.reduce((grown, place) => union(grown, areaAt(grid, place)), area);
  }
  const [first, ...covered] = placesOf(area).map((place) => grid.cellAt(place)!);
  for (const cell of covered) moveText(cell, first!);
  for (const axis of AXES) {
    const name = borderName(axis, 1);
    const far = areaAt(grid, edgeOf(area, axis, 1).start);
    setBorder(first!, name, borderOf(grid.cellAt(far.start), name));
  }
  writeArea(grid, area);
  return area;
}

/** Makes the cells of a merged area separate again. Its borders stay on its outline. */
export function split(grid: Grid, area: Area): void {
  const first = grid.cellAt(area.start)!;
  for (const axis of AXES) {
    for (const direction of [-1, 1] as const) {
      const name = borderName(axis, direction);
      const line = borderOf(first, name);
      if (line) for (const place of placesOf(edgeOf(area, axis, direction))) setBorder(grid.cellAt(place)!, name, line);
    }
    if (area.size[axis] === 1) continue;
    const next = grid.cellAt(pair(axis, area.start[axis] + 1, area.start[across(axis)]));
    setBorder(first, borderName(axis, 1), borderOf(next, borderName(axis, -1)));
  }
  for (const place of placesOf(area)) unmark(grid.cellAt(place)!);
}
