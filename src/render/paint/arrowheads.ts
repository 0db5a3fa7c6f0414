import type { Point } from "../../drawing/matrix.js";
import type { EffectiveLineFormat } from "../../effective/line.js";
import { ellipse, polygon, polyline, transformPath } from "../scene/paths.js";
import type { Path, PathNode, Stroke } from "../scene/scene.js";
import { between, contoursOf, distance, pathOf } from "./contours.js";

/** In line widths. */
const SIZES = { sm: 2, med: 3, lg: 5 } as const;
/** The heads of a thinner line are as large as those of one this wide, in points. */
const THINNEST = 2;

/** A head that points right, with the line's end at the origin. */
interface Head {
  readonly path: Path;
  readonly length: number;
  /** How far short of its end the line stops. */
  readonly setback: number;
  readonly isOpen?: boolean;
}

/** The heads at the open ends of a path, and the path cut back so that it does not show past their tips. */
export function withArrowheads(
  path: Path,
  line: EffectiveLineFormat,
  stroke: Stroke,
): { path: Path; heads: PathNode[] } {
  const ends = [headOf(line, "begin"), headOf(line, "end")];
  const heads: PathNode[] = [];
  if (!ends.some(Boolean)) return { path, heads };
  const contours = contoursOf(path);
  ends.forEach((head, end) => {
    const index = end === 0 ? 0 : contours.length - 1;
    const contour = contours[index];
    if (!head || !contour || contour.closed) return;
    const fromTip = (points: readonly Point[]): Point[] => (end === 0 ? [...points] : [...points].reverse());
    const points = fromTip(contour.points);
    heads.push(headNode(head, points, stroke));
    contours[index] = { points: fromTip(shortened(points, head.setback)), closed: false };
  });
  return { path: heads.length > 0 ? contours.flatMap(pathOf) : path, heads };
}

function headOf(line: EffectiveLineFormat, end: "begin" | "end"): Head | undefined {
  const unit = Math.max(line.width, THINNEST);
  const length = unit * SIZES[line[`${end}ArrowheadLength`]];
  const half = (unit * SIZES[line[`${end}ArrowheadWidth`]]) / 2;
  const barbs = (tip: number): Point[] => [
    { x: tip - length, y: -half },
    { x: tip, y: 0 },
    { x: tip - length, y: half },
  ];
  switch (line[`${end}ArrowheadStyle`]) {
    case "triangle":
      return { path: polygon(barbs(0)), length, setback: length - unit / 4 };
    case "stealth":
      return { path: polygon([...barbs(0), { x: (-2 * length) / 3, y: 0 }]), length, setback: length * 0.6 };
    case "diamond": {
      const corners = [
        { x: length / 2, y: 0 },
        { x: 0, y: half },
        { x: -length / 2, y: 0 },
        { x: 0, y: -half },
      ];
      return { path: polygon(corners), length, setback: 0 };
    }
    case "oval":
      return { path: ellipse({ x: 0, y: 0 }, length / 2, half), length, setback: 0 };
    case "arrow": {
      const miter = ((line.width / 2) * Math.hypot(length, half)) / half;
      return { path: polyline(barbs(-miter)), length, setback: miter, isOpen: true };
    }
    case "none":
      return undefined;
  }
}

function headNode(head: Head, points: readonly Point[], stroke: Stroke): PathNode {
  const tip = points[0]!;
  // On a curve the head lies along the chord that it covers, so that the line enters the middle of its base.
  const base = distance(tip, points[1]!) > head.length / 2 ? points[1]! : shortened(points, head.length)[0]!;
  const angle = Math.atan2(tip.y - base.y, tip.x - base.x);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const path = transformPath([cos, sin, -sin, cos, tip.x, tip.y], head.path);
  return head.isOpen
    ? { kind: "path", path, stroke: { ...stroke, cap: "round", join: "miter", miterLimit: 10, dashes: [] } }
    : { kind: "path", path, fill: stroke.paint };
}

/** Points without the first stretch of their length. A little of the last segment always stays, to keep its direction. */
function shortened(points: readonly Point[], by: number): Point[] {
  let left = by;
  for (let index = 1; ; index++) {
    const [from, to] = [points[index - 1]!, points[index]!];
    const length = distance(from, to);
    if (length > left || index === points.length - 1) {
      return [between(from, to, Math.min(0.99, left / length)), ...points.slice(index)];
    }
    left -= length;
  }
}
