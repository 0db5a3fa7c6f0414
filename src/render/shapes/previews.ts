// The stored pictures of OLE objects and controls. `forms` are the alternatives that the file has for one of them.
import { Color } from "../../drawing/color/color.js";
import { BLACK } from "../../effective/fill.js";
import { type Part, partOf } from "../../opc/part.js";
import type { Box, ShapeFrame } from "../../shapes/frame.js";
import { legacyPreviewOf, legacyShapeOf, valueIn } from "../../shapes/ole/legacy-shapes.js";
import type { XmlElement } from "../../xml/element.js";
import { imageNodes } from "../pictures/picture.js";
import type { LayoutContext } from "../scene/context.js";
import { rectangle } from "../scene/paths.js";
import type { SceneNode } from "../scene/scene.js";
import { drawnShapeNodes } from "./drawn-shape.js";
import { frameOf, ON_SLIDE } from "./placement.js";
import { plainStroke } from "./solid.js";

/** In points. */
const LEGACY_LINE_WIDTH = 0.75;

export function objectNodes(
  context: LayoutContext,
  forms: readonly XmlElement[],
  frame: ShapeFrame,
): SceneNode[] | undefined {
  const picture = pictureIn(forms);
  if (picture) return drawnShapeNodes(context, picture, frame, ON_SLIDE);
  const legacy = legacyShapeIn(forms);
  return legacy && [...imageNodes(context, legacy.image, frame), ...borderNodes(legacy.markup, frame)];
}

/** An older control has no frame of its own: the slide's VML drawing holds its place as well as its picture. */
export function controlNodes(context: LayoutContext, forms: readonly XmlElement[]): SceneNode[] | undefined {
  const picture = pictureIn(forms);
  if (picture) return drawnShapeNodes(context, picture, frameOf(picture), ON_SLIDE);
  const legacy = legacyShapeIn(forms);
  return legacy && imageNodes(context, legacy.image, boxOfStyle(valueIn(legacy.markup, "style") ?? ""));
}

function legacyShapeIn(forms: readonly XmlElement[]): { image: Part; markup: string } | undefined {
  const shape = forms.map((form) => legacyShapeOf(form, partOf(form))).find(Boolean);
  const image = shape && legacyPreviewOf(shape)?.part;
  return image && { image, markup: shape.markup };
}

/** An older object has its line only in VML. A colour that is not given in digits is drawn black. */
function borderNodes(markup: string, box: Box): SceneNode[] {
  const [tag = ""] = markup.split(">", 1);
  if (!/^t(rue)?$/.test(valueIn(tag, "stroked") ?? "")) return [];
  const digits = /^#([\da-f]{3}){1,2}\b/i.exec(valueIn(tag, "strokecolor") ?? "")?.[0];
  const width = Number(/^([\d.]{1,8})pt$/.exec(valueIn(tag, "strokeweight") ?? "")?.[1]) || LEGACY_LINE_WIDTH;
  return [{ kind: "path", path: rectangle(box), stroke: plainStroke(digits ? Color.parse(digits) : BLACK, width) }];
}

function pictureIn(forms: readonly XmlElement[]): XmlElement | undefined {
  return forms.map((form) => form.child("p:pic")).find(Boolean);
}

function boxOfStyle(style: string): Box {
  const length = (name: string): number => {
    const [, value = 0, unit] = new RegExp(`(?:^|[;\\s-])${name}:\\s*(-?[\\d.]+)(pt|in)?`).exec(style) ?? [];
    return Number(value) * (unit === "in" ? 72 : 1) || 0;
  };
  return { x: length("left"), y: length("top"), width: length("width"), height: length("height") };
}
