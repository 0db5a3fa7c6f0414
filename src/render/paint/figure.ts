import type { EffectiveFillFormat } from "../../effective/fill-values.js";
import type { EffectiveLineFormat } from "../../effective/line.js";
import type { Box } from "../../shapes/frame.js";
import type { LayoutContext } from "../scene/context.js";
import type { Path, SceneNode, Stroke } from "../scene/scene.js";
import { withArrowheads } from "./arrowheads.js";
import { contoursOf, offsetContour, pathOf, signedArea } from "./contours.js";
import { paintOf } from "./fill.js";
import { strokeOf } from "./stroke.js";

/** Where each strand of a line starts and ends, as a share of its width from the outer side. */
const STRANDS = {
  sng: [[0, 1]],
  dbl: [
    [0, 1 / 3],
    [2 / 3, 1],
  ],
  thickThin: [
    [0, 0.6],
    [0.8, 1],
  ],
  thinThick: [
    [0, 0.2],
    [0.4, 1],
  ],
  tri: [
    [0, 1 / 6],
    [1 / 3, 2 / 3],
    [5 / 6, 1],
  ],
} as const;

/** A path with its fill and its line, both laid over `box`. */
export function figureNodes(
  context: LayoutContext,
  path: Path,
  fill: EffectiveFillFormat,
  line: EffectiveLineFormat,
  box: Box,
): SceneNode[] {
  const paint = paintOf(context, fill, box, path);
  const stroke = strokeOf(context, line, box);
  const inside: SceneNode[] = paint ? [{ kind: "path", path, fill: paint }] : [];
  return stroke ? [...inside, ...lineNodes(path, line, stroke)] : inside;
}

/** A line along a path, with its strands and arrowheads. */
export function lineNodes(whole: Path, line: EffectiveLineFormat, stroke: Stroke): SceneNode[] {
  const { path, heads } = withArrowheads(whole, line, stroke);
  const isInset = line.alignment === "in";
  if (line.style === "sng" && !isInset) return [{ kind: "path", path, stroke }, ...heads];
  const contours = contoursOf(path);
  const strands = STRANDS[line.style].map(([from, to]): SceneNode => {
    const parallels = contours.map((contour) => {
      const outward = contour.closed && signedArea(contour) < 0 ? -1 : 1;
      const outerSide = isInset && contour.closed ? 0 : 0.5;
      return offsetContour(contour, outward * stroke.width * (outerSide - (from + to) / 2));
    });
    return { kind: "path", path: parallels.flatMap(pathOf), stroke: { ...stroke, width: stroke.width * (to - from) } };
  });
  return [...strands, ...heads];
}
