import type { Point } from "../../../drawing/matrix.js";
import { arc } from "../../scene/paths.js";
import type { Path, SceneNode } from "../../scene/scene.js";
import type { ChartContext } from "../chart-context.js";
import { type DataLabels, LABEL_GAP, type LabelPlacer } from "../data-labels.js";
import { centered, outward, polar, RADIANS, sum } from "../geometry.js";
import type { Values } from "../model.js";
import { type Look, painted } from "../style.js";

/** A circle, or in 3D an ellipse that is `squash` times as high as it is wide. */
export interface Disc {
  readonly center: Point;
  readonly radius: number;
  readonly squash: number;
}

/** Angles are in degrees, clockwise from the top. */
export interface Slice extends Disc {
  readonly index: number;
  readonly start: number;
  readonly sweep: number;
}

/** Divides a disc. `explosion` moves a slice outwards by a share of the radius. */
export function slicesOf(
  disc: Disc,
  values: Values,
  firstAngle: number,
  explosion: (index: number) => number = () => 0,
): Slice[] {
  const total = sum(values.map((value) => Math.abs(value ?? 0))) || 1;
  let end = firstAngle;
  return values.map((value, index) => {
    const sweep = (Math.abs(value ?? 0) / total) * 360;
    const start = (end += sweep) - sweep;
    return {
      ...disc,
      center: polar(disc.center, disc.radius * explosion(index), start + sweep / 2, disc.squash),
      index,
      start,
      sweep,
    };
  });
}

export function rimPoint({ center, radius, squash }: Disc, angle: number, share = 1): Point {
  return polar(center, radius * share, angle, squash);
}

export function rimArc({ center, radius, squash }: Disc, start: number, sweep: number, share = 1): Path {
  return arc(center, radius * share, radius * share * squash, start - 90, sweep);
}

/** `hole` is a share of the radius. */
export function slicePath(slice: Slice, hole = 0): Path {
  const { start, sweep } = slice;
  if (sweep === 0) return [];
  const isWhole = sweep > 359.999;
  const inner: Path = [
    { type: isWhole ? "moveTo" : "lineTo", ...rimPoint(slice, start + sweep, hole) },
    ...(hole > 0 ? rimArc(slice, start + sweep, -sweep, hole) : []),
  ];
  return [
    { type: "moveTo", ...rimPoint(slice, start) },
    ...rimArc(slice, start, sweep),
    ...(isWhole && hole === 0 ? [] : inner),
    { type: "close" },
  ];
}

export function inSlice(slice: Slice, hole = 0): LabelPlacer {
  const angle = slice.start + slice.sweep / 2;
  return (size, position = "bestFit") => {
    if (hole > 0 || position === "ctr") return centered(rimPoint(slice, angle, (1 + hole) / 2), size);
    const [sin, cos] = [Math.abs(Math.sin(angle * RADIANS)), Math.abs(Math.cos(angle * RADIANS))];
    const share = 1 - ((size.width * sin + (size.height * cos) / slice.squash) / 2 + 2 * LABEL_GAP) / slice.radius;
    const fits =
      share > 0.3 && slice.sweep * RADIANS * share * slice.radius >= (size.width * cos + size.height * sin) * 0.8;
    if (position === "inEnd" || (position === "bestFit" && fits)) return centered(rimPoint(slice, angle, share), size);
    return outward(rimPoint(slice, angle, 1 + LABEL_GAP / slice.radius), size, angle);
  };
}

export function sliceLabels(labels: DataLabels, slices: readonly Slice[], hole = 0): SceneNode[] {
  return slices.flatMap((slice) =>
    labels.nodes(slice.index, inSlice(slice, hole), rimPoint(slice, slice.start + slice.sweep / 2)),
  );
}

export function sliceNodes(chart: ChartContext, slice: Slice, look: Look, hole = 0): SceneNode[] {
  return painted(chart, slicePath(slice, hole), look);
}
