import { tokens, type ValueOf } from "../../schema/codecs.js";

/** How a path takes its shape's fill. */
export const PathFillMode = {
  None: "none",
  Normal: "norm",
  Lighten: "lighten",
  LightenLess: "lightenLess",
  Darken: "darken",
  DarkenLess: "darkenLess",
} as const;
/** How a path takes its shape's fill. */
export type PathFillMode = ValueOf<typeof PathFillMode>;

export const pathFillMode = tokens("PathFillMode", PathFillMode);

/** A step of a path, in points from the top left corner of the shape before it is flipped or rotated. */
export type PathCommand =
  | Readonly<{ type: "moveTo" | "lineTo"; x: number; y: number }>
  | Readonly<{ type: "cubicTo"; x1: number; y1: number; x2: number; y2: number; x: number; y: number }>
  | Readonly<{ type: "close" }>;

/**
 * A step that can be assigned. An arc starts at the pen, which is at `startAngle` on an ellipse of these radii in
 * points. Angles are in degrees, clockwise from the right. Arcs and quadratic curves read back as cubic curves.
 */
export type PathCommandInput =
  | PathCommand
  | Readonly<{ type: "quadraticTo"; x1: number; y1: number; x: number; y: number }>
  | Readonly<{ type: "arcTo"; radiusX: number; radiusY: number; startAngle: number; sweepAngle: number }>;

/** One path of an outline. */
export interface GeometryPath {
  /** The steps of the pen, the first of which is a `moveTo`. */
  readonly commands: readonly PathCommand[];
  /** How the path is filled. */
  readonly fillMode: PathFillMode;
  /** Whether the shape's line is drawn along the path. */
  readonly stroke: boolean;
}

/** A path that can be assigned. */
export interface GeometryPathInput {
  /** The steps of the pen, the first of which must be a `moveTo`. */
  readonly commands: readonly PathCommandInput[];
  /** How the path is filled. The default is `Normal`. */
  readonly fillMode?: PathFillMode;
  /** Whether the shape's line is drawn along the path. The default is true. */
  readonly stroke?: boolean;
}
