import { invalidArgument } from "../../errors.js";
import { checked, coordinate } from "../../schema/codecs.js";
import type { EffectType } from "./enums.js";

/** A place on a motion path, in points to the right of and below where the shape stands. */
export interface MotionPoint {
  readonly x: number;
  readonly y: number;
  /** Two control points, which make the way here a Bézier curve instead of a line. */
  readonly controls?: readonly [MotionPoint, MotionPoint];
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** In fractions of the slide. A closed figure has both axes in fractions of the width, to keep its proportions. */
const PRESETS: Readonly<Partial<Record<EffectType, string>>> = {
  pathLeft: "L -0.25 0 E",
  pathRight: "L 0.25 0 E",
  pathUp: "L 0 -0.25 E",
  pathDown: "L 0 0.25 E",
  pathSquare: "L 0.25 0 L 0.25 0.25 L 0 0.25 L 0 0 Z",
  pathDiamond: "L 0.125 -0.084 L 0.25 0 L 0.125 0.084 L 0 0 Z",
  pathEqualTriangle: "L 0.125 0.216 L -0.125 0.216 L 0 0 Z",
  pathCircle:
    "C 0.069 0 0.125 0.056 0.125 0.125 C 0.125 0.194 0.069 0.25 0 0.25 C -0.069 0.25 -0.125 0.194 -0.125 0.125 C -0.125 0.056 -0.069 0 0 0 Z",
};

const rounded = (value: number): number => Number(value.toFixed(5));

/** The path of a preset, in the file's syntax. */
export function presetPath(type: EffectType, { width, height }: Size): string | undefined {
  const path = PRESETS[type];
  if (!path?.endsWith("Z")) return path && `M 0 0 ${path}`;
  return `M 0 0 ${path.replace(/([-\d.]+) ([-\d.]+)/g, (_, x: string, y: string) => `${x} ${rounded((Number(y) * width) / height)}`)}`;
}

/** A caller's path, in the file's syntax. */
export function userPath(points: readonly MotionPoint[] | undefined, { width, height }: Size): string {
  const isList: boolean = Array.isArray(points);
  if (!isList || !points?.length) throw invalidArgument("path", points, "an array of points");
  const place = (point: MotionPoint | undefined): string =>
    `${rounded(checked(coordinate, point?.x ?? NaN, "x") / width)} ${rounded(checked(coordinate, point?.y ?? NaN, "y") / height)}`;
  const segments = Array.from(points, (point) => {
    const end = place(point);
    return point.controls ? `C ${place(point.controls[0])} ${place(point.controls[1])} ${end}` : `L ${end}`;
  });
  return `M 0 0 ${segments.join(" ")} E`;
}
