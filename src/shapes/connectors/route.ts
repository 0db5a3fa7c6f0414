// Finds the legs of an elbow connector. The work is done in a space where it starts at 0 and heads right.
import { compose, type Point, rotation, transformPoint, translation } from "../../drawing/matrix.js";
import type { Box } from "../frame.js";
import { distance, transformBox } from "./sites.js";

/** Where a connector ends. An end that is not glued has only a point. */
export interface Terminal {
  readonly point: Point;
  /** The way out of the shape, in clockwise quarter turns from the right. */
  readonly heading?: number;
  /** The bounds of the shape. */
  readonly box?: Box;
}

export interface Route {
  /** The way that the first leg heads, in clockwise quarter turns from the right. */
  readonly heading: number;
  /** The end, in the route's space. */
  readonly end: Point;
  /** Where the inner legs lie in the route's space: an x, a y and an x, as far as there are any. */
  readonly rails: readonly number[];
  readonly cost: number;
}

/** The room in points that PowerPoint leaves between a shape and a leg that goes round it. */
const CLEARANCE = 18;
const TOLERANCE = 0.01;
// Each fault outweighs all those below it. Lengths in points come last.
const WRONG_WAY = 1e10;
const CROSSING = 1e8;
const EXTRA_LEG = 1e6;
const HEADINGS = [0, 1, 2, 3];
const ORIGIN: Point = { x: 0, y: 0 };

/** The simplest route that leaves and enters along the headings and stays out of both shapes. */
export function findRoute(start: Terminal, end: Terminal, usualLegs: number): Route {
  let best: Route | undefined;
  for (const heading of start.heading === undefined ? HEADINGS : [start.heading]) {
    const space = compose(rotation(-90 * heading), translation(-start.point.x, -start.point.y));
    const target = transformPoint(space, end.point);
    const [from, to] = [start, end].map(({ box }) => box && transformBox(space, box));
    for (const exit of end.heading === undefined ? HEADINGS : [(end.heading - heading + 4) % 4]) {
      for (const rails of candidates(target, exit, from, to)) {
        const legs = rails.length + 2;
        const extraLegs = legs < usualLegs ? 0.5 : legs - usualLegs;
        if (best && best.cost < extraLegs * EXTRA_LEG) break;
        const cost = extraLegs * EXTRA_LEG + costOf(cornersOf(rails, target), exit, from, to);
        if (!best || cost < best.cost - TOLERANCE) best = { heading, end: target, rails, cost };
      }
    }
  }
  return best!;
}

/** The rails worth trying: fewer legs first, and the better looking first among equals. */
function* candidates(end: Point, exit: number, from: Box = boxAt(ORIGIN), to: Box = boxAt(end)): Generator<number[]> {
  const xs = lanes(end.x, from.x, from.x + from.width, to.x, to.x + to.width);
  const ys = lanes(end.y, from.y, from.y + from.height, to.y, to.y + to.height);
  if (exit % 2 === 1) {
    yield [];
    for (const x of xs) for (const y of ys) yield [x, y];
  } else {
    for (const x of [end.x / 2, ...xs]) yield [x];
    for (const x of xs) for (const y of ys) for (const lastX of xs) yield [x, y, lastX];
  }
}

function boxAt(point: Point): Box {
  return { ...point, width: 0, height: 0 };
}

/** The places for a leg on one axis: midway between the two shapes, and clear of each side of either. */
function lanes(end: number, fromLow: number, fromHigh: number, toLow: number, toHigh: number): number[] {
  const around = [Math.max(fromHigh, 0), Math.max(toHigh, end)].map((side) => side + CLEARANCE);
  around.push(Math.min(fromLow, 0) - CLEARANCE, Math.min(toLow, end) - CLEARANCE);
  const [gapLow, gapHigh] = [Math.min(fromHigh, toHigh), Math.max(fromLow, toLow)];
  return gapHigh > gapLow ? [(gapLow + gapHigh) / 2, ...around] : around;
}

function cornersOf(rails: readonly number[], end: Point): Point[] {
  const stops = rails.length % 2 === 0 ? [...rails, end.x, end.y] : [...rails, end.y, end.x];
  const corners = [ORIGIN];
  for (const [leg, stop] of stops.entries()) {
    const { x, y } = corners[leg]!;
    corners.push(leg % 2 === 0 ? { x: stop, y } : { x, y: stop });
  }
  return corners;
}

function costOf(corners: readonly Point[], exit: number, from: Box | undefined, to: Box | undefined): number {
  const last = corners.length - 1;
  const [end, beforeEnd] = [corners[last]!, corners[last - 1]!];
  const approach = (exit % 2 === 0 ? beforeEnd.x - end.x : beforeEnd.y - end.y) * (exit < 2 ? 1 : -1);
  let cost = (Number(corners[1]!.x < TOLERANCE) + Number(approach < TOLERANCE)) * WRONG_WAY;
  // A shape that holds the other end cannot be avoided, and a site may lie inside its own shape's bounds.
  const avoidsFrom = from && !crosses(end, end, from);
  const avoidsTo = to && !crosses(ORIGIN, ORIGIN, to);
  for (let leg = 1; leg <= last; leg++) {
    const [a, b] = [corners[leg - 1]!, corners[leg]!];
    cost += distance(a, b);
    if (avoidsFrom && leg > 1 && crosses(a, b, from)) cost += CROSSING;
    if (avoidsTo && leg < last && crosses(a, b, to)) cost += CROSSING;
    if (leg > 1 && leg < last && doublesBack(corners[leg - 2]!, a, b, corners[leg + 1]!)) cost += CROSSING;
  }
  return cost;
}

/** Whether the leg from `a` to `b` has no length and those on either side of it lie on top of each other. */
function doublesBack(before: Point, a: Point, b: Point, after: Point): boolean {
  return distance(a, b) < TOLERANCE && (a.x - before.x) * (after.x - b.x) + (a.y - before.y) * (after.y - b.y) < 0;
}

function crosses(a: Point, b: Point, { x, y, width, height }: Box): boolean {
  return (
    Math.max(a.x, b.x) > x + TOLERANCE &&
    Math.min(a.x, b.x) < x + width - TOLERANCE &&
    Math.max(a.y, b.y) > y + TOLERANCE &&
    Math.min(a.y, b.y) < y + height - TOLERANCE
  );
}
