import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { findChild } from "../../schema/children.js";
import { deckOf } from "../../schema/deck.js";
import type { Box } from "../../shapes/frame.js";
import type { XmlElement } from "../../xml/element.js";
import type { LayoutContext } from "../scene/context.js";
import type { LinkNode } from "../scene/scene.js";

const SAFE_SCHEMES = new Set(["http:", "https:", "mailto:", "tel:"]);
const JUMP = "ppaction://hlinkshowjump?jump=";
const slideOrders = new WeakMap<object, Map<Part | undefined, number>>();

/** The link of an `a:hlinkClick` stored in `part`, unless it leads to a file, a program or an unsafe address. */
export function linkNode(
  context: LayoutContext,
  link: XmlElement | undefined,
  part: Part,
  box: Box,
): LinkNode | undefined {
  const target = link && targetOf(context, link, part);
  return target && { kind: "link", box, target };
}

function targetOf(context: LayoutContext, link: XmlElement, part: Part): LinkNode["target"] | undefined {
  const action = link.attr("action")?.toLowerCase() ?? "";
  const relationship = part.rels.get(link.attr("r:id"));
  if (relationship?.external) {
    const url = !action && URL.canParse(relationship.target) ? new URL(relationship.target) : undefined;
    return url && SAFE_SCHEMES.has(url.protocol) ? { url: url.href } : undefined;
  }
  const order = slideOrder(context);
  const here = order.get(context.slide) ?? NaN;
  const jumps = new Map([
    [`${JUMP}nextslide`, here + 1],
    [`${JUMP}previousslide`, here - 1],
    [`${JUMP}firstslide`, 0],
    [`${JUMP}lastslide`, order.size - 1],
  ]);
  const slideIndex = relationship?.type === RelationshipType.slide ? order.get(relationship.part) : jumps.get(action);
  return slideIndex !== undefined && slideIndex >= 0 && slideIndex < order.size ? { slideIndex } : undefined;
}

/** The index of each slide, worked out once for a rendering. */
export function slideOrder({ slide, resources }: LayoutContext): ReadonlyMap<Part | undefined, number> {
  if (!slideOrders.has(resources)) {
    const { main } = deckOf(slide);
    const ids = findChild(main.root, "p:sldIdLst")?.children ?? [];
    slideOrders.set(resources, new Map(ids.map((id, index) => [main.rels.get(id.attr("r:id"))?.part, index])));
  }
  return slideOrders.get(resources)!;
}
