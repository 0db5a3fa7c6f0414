import { fillElementIn } from "../../drawing/fill/fill-element.js";
import type { GeometryPath, PathFillMode } from "../../drawing/geometry/geometry-path.js";
import { compose, invert } from "../../drawing/matrix.js";
import type { EffectiveFillFormat } from "../../effective/fill-values.js";
import { resolveFill } from "../../effective/fill.js";
import { shapeChild, shapeFill, usesBackgroundFill } from "../../effective/shape.js";
import type { ShapeFrame } from "../../shapes/frame.js";
import { boundsOf, frameMatrix, union } from "../../shapes/spaces.js";
import type { XmlElement } from "../../xml/element.js";
import { veil } from "../paint/colors.js";
import { pathExtent } from "../paint/extent.js";
import { paintInside, paintOf } from "../paint/fill.js";
import type { LayoutContext } from "../scene/context.js";
import { transformPath } from "../scene/paths.js";
import type { Paint, Path, SceneNode } from "../scene/scene.js";
import { slideBox } from "./background.js";
import { localName, ownBox, propertiesOf, type Surroundings } from "./placement.js";

const VEILS: Partial<Record<PathFillMode, number>> = { lighten: 0.4, lightenLess: 0.2, darken: -0.4, darkenLess: -0.2 };

/** The paints of a shape's inside, from back to front and in its own space: its fill, and a picture's image. */
export function paintsOf(
  context: LayoutContext,
  shape: XmlElement,
  frame: ShapeFrame,
  outline: Path,
  around: Surroundings,
): Paint[] {
  const { surface } = context;
  const fill = shapeFill(surface, shape);
  const placement = frameMatrix(frame);
  const paints: (Paint | undefined)[] = [];
  if (usesBackgroundFill(shape) || fill.patternFormat) {
    paints.push(paintInside(paintOf(context, fill, slideBox(context)), placement));
  } else if (around.filledGroup && fillElementIn(propertiesOf(shape))?.name === "a:grpFill") {
    const inGroup = compose(invert(frameMatrix(around.filledGroup)), placement);
    paints.push(paintInside(paintOf(context, fill, ownBox(around.filledGroup)), inGroup));
  } else paints.push(framedPaint(context, fill, frame, outline));
  const image = localName(shape) === "pic" ? shapeChild(shape, "blipFill") : undefined;
  if (image) paints.push(paintOf(context, resolveFill(surface, [{ element: image }]), ownBox(frame)));
  return paints.filter((paint) => paint !== undefined);
}

/** A fill over a shape's outline, which may be smaller than its frame or reach out of it. */
export function framedPaint(
  context: LayoutContext,
  fill: EffectiveFillFormat,
  frame: ShapeFrame,
  outline: Path,
): Paint | undefined {
  if (!fill.gradientFormat && !fill.pictureFillFormat) return paintOf(context, fill, ownBox(frame));
  if (fill.rotateWithShape) {
    const extent = pathExtent(outline);
    return paintOf(context, fill, fill.gradientFormat ? extent : union(extent, ownBox(frame)), outline);
  }
  const placement = frameMatrix(frame);
  const placed = transformPath(placement, outline);
  return paintInside(
    paintOf(context, fill, fill.gradientFormat ? pathExtent(placed) : boundsOf(frame), placed),
    placement,
  );
}

/** One path of a geometry, filled, and lightened or darkened as it asks. */
export function faceNodes({ commands: path, fillMode }: GeometryPath, paints: readonly Paint[]): SceneNode[] {
  if (fillMode === "none" || paints.length === 0) return [];
  const amount = VEILS[fillMode];
  const [first] = paints;
  const opacity = first?.kind === "solid" ? first.color.a / 255 : 1;
  return (amount ? [...paints, veil(amount * opacity)] : paints).map((fill) => ({ kind: "path", path, fill }));
}
