// A line between two cells is stored in both, and readers differ in which one they believe.
import { ensureChild, findChild, insertChild } from "../schema/children.js";
import { type Route, Slot } from "../schema/slot.js";
import type { XmlElement } from "../xml/element.js";
import { along, type Area, areaAt, contains, endOf, placesOf } from "./areas.js";
import type { Axis, Grid, Pair } from "./grid.js";

/** Which of a cell's two sides along an axis: towards the first track or towards the last. */
export type Direction = -1 | 1;

export const opposite = (direction: Direction): Direction => (direction < 0 ? 1 : -1);

export function borderName(axis: Axis, direction: Direction): string {
  return (direction < 0 ? (["a:lnT", "a:lnL"] as const) : (["a:lnB", "a:lnR"] as const))[axis];
}

export function borderOf(cell: XmlElement | undefined, name: string): XmlElement | undefined {
  return findChild(findChild(cell, "a:tcPr"), name);
}

/** Gives a cell a copy of a line as one of its borders or, for `undefined`, takes that border away. */
export function setBorder(cell: XmlElement, name: string, line: XmlElement | undefined): void {
  const old = borderOf(cell, name);
  if (old === line) return;
  if (line) insertChild(ensureChild(cell, "a:tcPr"), line.name === name ? line.clone() : line.cloneAs(name));
  else old?.remove();
}

/** The cells of an area that lie on one of its sides. */
export function edgeOf(area: Area, axis: Axis, direction: Direction): Area {
  return along(area, axis, direction < 0 ? area.start[axis] : endOf(area, axis) - 1, 1);
}

/** Every place that stores a side of an area, as a cell's place and the name of its border. The area's own is first. */
export function borderPlaces(grid: Grid, area: Area, axis: Axis, direction: Direction): [Pair, string][] {
  const edge = edgeOf(area, axis, direction);
  const outside = along(edge, axis, edge.start[axis] + direction, 1);
  const isInTable = outside.start[axis] >= 0 && outside.start[axis] < grid.count(axis);
  const neighbours = (isInTable ? placesOf(outside) : []).flatMap((place) => {
    const neighbour = areaAt(grid, place);
    // A merged cell's first cell speaks for its whole side.
    return contains(outside, edgeOf(neighbour, axis, opposite(direction))) ? [place, neighbour.start] : [place];
  });
  const named = (places: Pair[], name: string): [Pair, string][] =>
    Array.from(new Map(places.map((place) => [place.join(), place])).values(), (place) => [place, name]);
  return [
    ...named([area.start, ...placesOf(edge)], borderName(axis, direction)),
    ...named(neighbours, borderName(axis, opposite(direction))),
  ];
}

/** A slot whose places are found at each use, since rows, columns and merges come and go. */
export class MovingSlot extends Slot {
  constructor(
    private readonly owner: Slot,
    private readonly main: () => Slot,
    private readonly others: () => readonly Slot[] = () => [],
  ) {
    super();
  }

  find(): XmlElement | undefined {
    return this.main().find();
  }

  ensure(): XmlElement {
    return this.main().ensure();
  }

  get anchor(): XmlElement {
    return this.owner.anchor;
  }

  override get route(): Route {
    return this.main().route;
  }

  override get twins(): readonly Slot[] {
    return this.others();
  }
}
