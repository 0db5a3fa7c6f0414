import { placeholderElement } from "../drawing/placeholders.js";
import { inheritanceChain } from "../drawing/theme/lookup.js";
import type { Part } from "../opc/part.js";
import { alternativesOf, unwrap } from "../schema/alternate-content.js";
import { boolean } from "../schema/codecs.js";
import type { LayoutContext } from "./scene/context.js";
import type { Scene, SceneNode } from "./scene/scene.js";
import { backgroundNodes, slideBox } from "./shapes/background.js";
import { guarded } from "./shapes/guarded.js";
import { controlNodes } from "./shapes/previews.js";
import { shapeNodes } from "./shapes/shape.js";

/** A slide without its animations: its background, the shapes of its master and layout, and its own. */
export function layOutSlide(context: LayoutContext): Scene {
  const { width, height } = slideBox(context);
  const chain = inheritanceChain(context.slide);
  const last = chain.findIndex(({ root }) => boolean.read(root.attr("showMasterSp")) === false);
  const shown = last < 0 ? chain : chain.slice(0, last + 1);
  const background = guarded(context, "The background", () => backgroundNodes(context));
  return { width, height, nodes: [...background, ...shown.reverse().flatMap((part) => partNodes(context, part))] };
}

function partNodes(context: LayoutContext, part: Part): SceneNode[] {
  const content = part.root.child("p:cSld");
  const members = content?.child("p:spTree")?.children ?? [];
  const shapes = part === context.slide ? members : members.filter((member) => !placeholderElement(unwrap(member)));
  const controls = (content?.child("p:controls")?.children ?? []).flatMap((control) =>
    guarded(context, "A control", () => {
      const nodes = controlNodes(context, alternativesOf(control));
      if (!nodes) context.warn("NOT_DRAWN", "A control is not drawn: it has no preview picture.");
      return nodes ?? [];
    }),
  );
  return [...shapes.flatMap((shape) => shapeNodes(context, shape)), ...controls];
}
