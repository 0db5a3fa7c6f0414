// Paths as straight segments, for what is measured along them or drawn beside them.
import type { Point } from "../../drawing/matrix.js";
import { polygon, polyline } from "../scene/paths.js";
import type { Path } from "../scene/scene.js";

/** No two neighbouring points are the same. */
export interface Contour {
  readonly points: readonly Point[];
  readonly closed: boolean;
}

const MOST_CURVE_STEPS = 24;
const TOUCHING = 1e-4;
/** Keeps the offset of a sharp corner within four times the distance. */
const SHARPEST = 1 / 8;

export function distance(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function contoursOf(path: Path): Contour[] {
  const contours: Contour[] = [];
  let points: Point[] = [];
  const add = ({ x, y }: Point): void => {
    if (points.length === 0 || distance(points.at(-1)!, { x, y }) > TOUCHING) points.push({ x, y });
  };
  const finish = (closed: boolean): void => {
    if (closed && points.length > 1 && distance(points[0]!, points.at(-1)!) <= TOUCHING) points.pop();
    if (points.length > 1) contours.push({ points, closed });
    points = closed ? points.slice(0, 1) : [];
  };
  for (const command of path) {
    if (command.type === "close" || command.type === "moveTo") finish(command.type === "close");
    if (command.type === "cubicTo") {
      const [first, second] = [
        { x: command.x1, y: command.y1 },
        { x: command.x2, y: command.y2 },
      ];
      curvePoints(points.at(-1) ?? first, first, second, command).forEach(add);
    } else if (command.type !== "close") add(command);
  }
  finish(false);
  return contours;
}

function curvePoints(from: Point, first: Point, second: Point, to: Point): Point[] {
  const length = distance(from, first) + distance(first, second) + distance(second, to);
  const steps = Math.min(MOST_CURVE_STEPS, Math.ceil(1.5 * Math.sqrt(length)));
  return Array.from({ length: steps }, (_, index) => {
    const share = (index + 1) / steps;
    const middle = between(first, second, share);
    const near = between(between(from, first, share), middle, share);
    return between(near, between(middle, between(second, to, share), share), share);
  });
}

export function pathOf({ points, closed }: Contour): Path {
  return closed ? polygon(points) : polyline(points);
}

/** Twice the enclosed area, which is positive where the contour runs clockwise. */
export function signedArea({ points }: Contour): number {
  return points.reduce((sum, { x, y }, index) => {
    const next = points[(index + 1) % points.length]!;
    return sum + x * next.y - next.x * y;
  }, 0);
}

/** The unit vector to the left of a segment, which points out of a clockwise contour. */
export function normalOf(from: Point, to: Point): Point {
  const length = distance(from, to) || 1;
  return { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
}

/** The parallel contour at a distance to the left. */
export function offsetContour({ points, closed }: Contour, by: number): Contour {
  const moved = points.map((point, index) => {
    const before = index > 0 || closed ? points.at(index - 1) : undefined;
    const after = points[index + 1] ?? (closed ? points[0] : undefined);
    const incoming = before ? normalOf(before, point) : normalOf(point, after!);
    const outgoing = after ? normalOf(point, after) : incoming;
    const reach = by / Math.max(SHARPEST, 1 + incoming.x * outgoing.x + incoming.y * outgoing.y);
    return { x: point.x + (incoming.x + outgoing.x) * reach, y: point.y + (incoming.y + outgoing.y) * reach };
  });
  return { points: moved, closed };
}
