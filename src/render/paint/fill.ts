import { compose, invert, type Matrix, transformPoint } from "../../drawing/matrix.js";
import type { EffectiveFillFormat } from "../../effective/fill-values.js";
import type { Box } from "../../shapes/frame.js";
import { picturePaint } from "../pictures/picture.js";
import type { LayoutContext } from "../scene/context.js";
import type { Paint, Path } from "../scene/scene.js";
import { solid } from "./colors.js";
import { gradientPaint } from "./gradient.js";
import { patternPaint } from "./pattern.js";

/** A fill laid over a box, or `undefined` where nothing shows. `outline` is what a gradient may follow. */
export function paintOf(
  context: LayoutContext,
  fill: EffectiveFillFormat,
  box: Box,
  outline?: Path,
): Paint | undefined {
  if (fill.solidFillColor) return fill.solidFillColor.a === 0 ? undefined : solid(fill.solidFillColor);
  if (fill.gradientFormat) return gradientPaint(fill.gradientFormat, box, outline);
  if (fill.patternFormat) return patternPaint(fill.patternFormat);
  return fill.pictureFillFormat && picturePaint(context, fill.pictureFillFormat, box);
}

/** A paint of the outer space, for a node that `placement` turns, mirrors or moves into that space. */
export function paintInside(paint: Paint | undefined, placement: Matrix): Paint | undefined {
  if (!paint || paint.kind === "solid") return paint;
  const inward = invert(placement);
  if (paint.kind !== "linear") return { ...paint, transform: compose(inward, paint.transform) };
  return { ...paint, from: transformPoint(inward, paint.from), to: transformPoint(inward, paint.to) };
}
