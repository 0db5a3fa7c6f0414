// The stored pictures of OLE objects and controls. `forms` are the alternatives that the file has for one of them.
import { unlessDamaged } from "../../opc/damage.js";
import { partOf } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { legacyPreviewOf } from "../../shapes/companions.js";
import type { Box, ShapeFrame } from "../../shapes/frame.js";
import type { XmlElement } from "../../xml/element.js";
import { imageNodes } from "../pictures/picture.js";
import type { LayoutContext } from "../scene/context.js";
import type { SceneNode } from "../scene/scene.js";
import { drawnShapeNodes } from "./drawn-shape.js";
import { frameOf, ON_SLIDE } from "./placement.js";

export function objectNodes(
  context: LayoutContext,
  forms: readonly XmlElement[],
  frame: ShapeFrame,
): SceneNode[] | undefined {
  const picture = pictureIn(forms);
  if (picture) return drawnShapeNodes(context, picture, frame, ON_SLIDE);
  const image = forms.map((form) => legacyPreviewOf(form, partOf(form))?.image.part).find(Boolean);
  return image && imageNodes(context, image, frame);
}

/** An older control has no frame of its own: the slide's VML drawing holds its place as well as its picture. */
export function controlNodes(context: LayoutContext, forms: readonly XmlElement[]): SceneNode[] | undefined {
  const picture = pictureIn(forms);
  if (picture) return drawnShapeNodes(context, picture, frameOf(picture), ON_SLIDE);
  const control = forms.find((form) => form.attr("spid"));
  const drawing = control && partOf(control).rels.related(RelationshipType.vmlDrawing);
  if (!drawing) return undefined;
  const id = control.attr("spid")!;
  const shape = unlessDamaged(() => drawing.root.descendants("v:shape"))?.find((each) =>
    [each.attr("id"), each.attr("o:spid")].some((name) => name === id || name === `_x0000_s${id}`),
  );
  const data = shape?.descendants("v:imagedata")[0];
  const image = drawing.rels.get(data?.attr("o:relid") ?? data?.attr("r:id"))?.part;
  return image && imageNodes(context, image, boxOfStyle(shape?.attr("style") ?? ""));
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
