import { Outline } from "../../drawing/geometry/outline.js";
import { definitionOf, geometryOf } from "../../drawing/geometry/preset-geometry.js";
import { shapeChild } from "../../effective/shape.js";
import { shapeText } from "../../effective/text-sources.js";
import type { EffectiveTextFrameFormat } from "../../effective/text-values.js";
import type { Box } from "../../shapes/frame.js";
import type { XmlElement } from "../../xml/element.js";
import type { LayoutContext } from "../scene/context.js";
import { type TextBlock, textBlock } from "./text-block.js";

/** A shape's text as it would lie if the shape had this size on the slide, and the room that it would have. */
export function measureShape(
  context: LayoutContext,
  shape: XmlElement,
  size: Pick<Box, "width" | "height">,
  overrides: Partial<EffectiveTextFrameFormat> = {},
): TextBlock & { readonly room: Box; readonly frame: EffectiveTextFrameFormat } {
  const geometry = geometryOf(shape);
  const room = new Outline(definitionOf(geometry), size.width, size.height).textRectangle();
  const look = shapeText(context.surface, shape);
  const frame = { ...look.frame(), ...overrides };
  return { ...textBlock(context, shapeChild(shape, "txBody")!, look, frame, room), room, frame };
}
