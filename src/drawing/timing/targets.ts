import type { Part } from "../../opc/part.js";
import { ALTERNATE_CONTENT, alternativesOf } from "../../schema/alternate-content.js";
import type { XmlElement } from "../../xml/element.js";

export const TARGETS = ["p:spTgt", "p:inkTgt", "p14:bmkTgt"];

/** The `p:timing` of a part: one, or one for each branch of `mc:AlternateContent`. */
export function timingsOf(part: Part): XmlElement[] {
  const { root } = part;
  // Every edit of text asks, and most slides have none.
  if (!root.outline.some(({ name }) => name === "p:timing" || name === ALTERNATE_CONTENT)) return [];
  return root.children.flatMap(alternativesOf).filter((child) => child.name === "p:timing");
}

/** The element that names the shape which an effect acts on. */
export function targetOf(effect: XmlElement): XmlElement | undefined {
  return (effect.find("p:cTn", "p:childTnLst") ?? effect).descendants(...TARGETS)[0];
}

const shapesById = new WeakMap<XmlElement, Map<string | undefined, XmlElement>>();

/** The shape that a target names. An older embedded object goes by the id of its VML shape. */
export function shapeNamedBy(target: XmlElement | undefined): XmlElement | undefined {
  let root = target;
  while (root?.parent) root = root.parent;
  const id = target?.attr("spid");
  if (!root || id === undefined) return undefined;
  const idOf = (holder: XmlElement): string | undefined => holder.attr("spid") ?? holder.attr("id");
  let holder = shapesById.get(root)?.get(id);
  if (!holder?.ownerDocument || idOf(holder) !== id) {
    const holders = root.child("p:cSld")?.descendants("p:cNvPr", "p14:cNvPr", "p:oleObj") ?? [];
    const index = new Map(holders.reverse().map((each) => [idOf(each), each]));
    shapesById.set(root, index);
    holder = index.get(id);
  }
  const shape = holder?.closest("p:graphicFrame") ?? holder?.parent?.parent;
  return shape?.name === "p:spTree" ? undefined : shape;
}
