import { compose, IDENTITY, rotation, transformPoint, translation } from "../../drawing/matrix.js";
import { shapeChild } from "../../effective/shape.js";
import { shapeText } from "../../effective/text-sources.js";
import type { Box, ShapeFrame } from "../../shapes/frame.js";
import { centerOf, frameMatrix } from "../../shapes/spaces.js";
import type { XmlElement } from "../../xml/element.js";
import type { LayoutContext } from "../scene/context.js";
import type { SceneNode } from "../scene/scene.js";
import { layOutText } from "../text/text-body.js";
import { cameraMatrix, transformed } from "./camera.js";
import { onSlide, spaceOfTransform, type Surroundings } from "./placement.js";

/** What holds a shape's text body: the shape, or its `a:txSp` on a locked canvas. */
function textHolderOf(shape: XmlElement): XmlElement {
  return shape.child("a:txSp") ?? shape;
}

export function hasText(shape: XmlElement): boolean {
  const paragraphs = shapeChild(textHolderOf(shape), "txBody")?.childrenNamed("a:p") ?? [];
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
  const holder = textHolderOf(shape);
  const look = shapeText(context.surface, holder);
  const stored = shapeChild(shape, "txXfrm") ?? holder.child("a:xfrm");
  const own = stored && spaceOfTransform(stored).frame;
  const area = own ? onSlide({ ...own, rotation: 0 }, around) : rectangle;
  const center = own ? centerOf(area) : transformPoint(frameMatrix(frame), centerOf(area));
  // Text is never mirrored: a vertical flip turns it over, and a horizontal one leaves it.
  const turn = frame.rotation + (frame.flipV ? 180 : 0) + (own?.rotation ?? 0);
  const { upright } = look.frame();
  const swaps = upright && Math.round(turn / 90) % 2 !== 0;
  const [width, height] = swaps ? [area.height, area.width] : [area.width, area.height];
  const box = { x: center.x - width / 2, y: center.y - height / 2, width, height };
  const flat = layOutText(context, shapeChild(holder, "txBody")!, look, box).nodes;
  const threeD = look.threeD();
  if (threeD.bevelTop || threeD.extrusionHeight > 0)
    context.warn("APPROXIMATED", "Text with a bevel or depth is drawn flat.");
  const nodes = transformed(flat, cameraMatrix(threeD, { ...frame, ...box, rotation: 0 }) ?? IDENTITY);
  if (upright || turn % 360 === 0) return nodes;
  const transform = compose(translation(center.x, center.y), rotation(turn), translation(-center.x, -center.y));
  return [{ kind: "group", transform, children: nodes }];
}
