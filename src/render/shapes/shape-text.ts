import { compose, rotation, transformPoint, translation } from "../../drawing/matrix.js";
import { shapeChild } from "../../effective/shape.js";
import { shapeText } from "../../effective/text-sources.js";
import type { Box, ShapeFrame } from "../../shapes/frame.js";
import { centerOf, frameMatrix } from "../../shapes/spaces.js";
import type { XmlElement } from "../../xml/element.js";
import type { LayoutContext } from "../scene/context.js";
import type { SceneNode } from "../scene/scene.js";
import { layOutText } from "../text/text-body.js";
import { onSlide, spaceOfTransform, type Surroundings } from "./placement.js";

export function hasText(shape: XmlElement): boolean {
  const paragraphs = shapeChild(shape, "txBody")?.childrenNamed("a:p") ?? [];
  return paragraphs.some(({ children }) => children.some((child) => !/^a:(pPr|endParaRPr)$/.test(child.name)));
}

/** A shape's text on the slide. `rectangle` is where its geometry puts text, in the shape's own space. */
export function textNodes(
  context: LayoutContext,
  shape: XmlElement,
  frame: ShapeFrame,
  rectangle: Box,
  around: Surroundings,
): SceneNode[] {
  if (!hasText(shape)) return [];
  const look = shapeText(context.surface, shape);
  const stored = shapeChild(shape, "txXfrm");
  const own = stored && spaceOfTransform(stored).frame;
  const area = own ? onSlide({ ...own, rotation: 0 }, around) : rectangle;
  const center = own ? centerOf(area) : transformPoint(frameMatrix(frame), centerOf(area));
  // Text is never mirrored: a vertical flip turns it over, and a horizontal one leaves it.
  const turn = frame.rotation + (frame.flipV ? 180 : 0) + (own?.rotation ?? 0);
  const { upright } = look.frame();
  const swaps = upright && Math.round(turn / 90) % 2 !== 0;
  const [width, height] = swaps ? [area.height, area.width] : [area.width, area.height];
  const box = { x: center.x - width / 2, y: center.y - height / 2, width, height };
  const { nodes } = layOutText(context, shapeChild(shape, "txBody")!, look, box);
  if (upright || turn % 360 === 0) return nodes;
  const transform = compose(translation(center.x, center.y), rotation(turn), translation(-center.x, -center.y));
  return [{ kind: "group", transform, children: nodes }];
}
