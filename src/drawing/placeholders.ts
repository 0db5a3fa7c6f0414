import type { Part } from "../opc/part.js";
import { unwrap } from "../schema/alternate-content.js";
import { tokens } from "../schema/codecs.js";
import type { XmlElement } from "../xml/element.js";
import { PlaceholderType } from "./placeholder-type.js";
import { inheritanceChain } from "./theme/lookup.js";

/** What ties a shape to its counterpart on the layout. */
export interface Placeholder {
  /** What the placeholder is meant to hold. */
  readonly type: PlaceholderType;
  /** The number that pairs it with a placeholder of the layout. */
  readonly index: number;
}

export const placeholderType = tokens("PlaceholderType", PlaceholderType);

/** The index that PowerPoint gives a placeholder which its layout lacks. */
export const ORPHAN_INDEX = 4_294_967_295;

/** The types that a master has a placeholder for. Every other type follows its body. */
const MASTER_TYPES: readonly PlaceholderType[] = ["title", "dt", "ftr", "sldNum", "hdr", "sldImg"];

/** The `p:ph` of a shape element. */
export function placeholderElement(shape: XmlElement): XmlElement | undefined {
  return shape.children[0]?.find("p:nvPr", "p:ph");
}

export function placeholderOf(shape: XmlElement): Placeholder | undefined {
  const element = placeholderElement(shape);
  return (
    element && { type: placeholderType.read(element.attr("type")) ?? "obj", index: Number(element.attr("idx")) || 0 }
  );
}

/** The type of the master's placeholder that a type follows. */
export function masterTypeOf(type: PlaceholderType): PlaceholderType {
  return type === "ctrTitle" ? "title" : MASTER_TYPES.includes(type) ? type : "body";
}

/** The placeholder shapes at the top of a part's shape tree. */
export function placeholderShapes(part: Part): XmlElement[] {
  return part.root.find("p:cSld", "p:spTree")?.children.map(unwrap).filter(placeholderElement) ?? [];
}

/** The first placeholder of a part that follows the master's placeholder of a type. */
export function placeholderOfFamily(part: Part, family: PlaceholderType): XmlElement | undefined {
  return placeholderShapes(part).find((shape) => familyOf(shape) === family);
}

/** The type of the master's placeholder that a placeholder shape follows. */
export function familyOf(shape: XmlElement): PlaceholderType {
  return masterTypeOf(placeholderOf(shape)!.type);
}

/** The shapes that a shape of a part inherits from, nearest first: the layout's placeholder, then the master's. */
export function inheritedShapes(shape: XmlElement, part: Part): XmlElement[] {
  let placeholder = placeholderOf(shape);
  if (!placeholder) return [];
  const found: XmlElement[] = [];
  for (const parent of inheritanceChain(part).slice(1)) {
    const match = matchPlaceholder(placeholder, parent);
    if (!match) continue;
    found.push(match);
    placeholder = placeholderOf(match)!;
  }
  return found;
}

/** The counterpart of a placeholder: on a layout by index and else by type, on a master by type. */
export function matchPlaceholder({ type, index }: Placeholder, parent: Part): XmlElement | undefined {
  const candidates = placeholderShapes(parent).map((shape) => ({ shape, ...placeholderOf(shape)! }));
  const ofFamily = candidates.filter((candidate) => masterTypeOf(candidate.type) === masterTypeOf(type));
  if (parent.root.name !== "p:sldLayout") return ofFamily[0]?.shape;
  const match =
    ofFamily.find((candidate) => candidate.index === index) ??
    candidates.find((candidate) => candidate.index === index) ??
    (masterTypeOf(type) === "body"
      ? ofFamily.find((candidate) => candidate.type === type && index !== ORPHAN_INDEX)
      : ofFamily[0]);
  return match?.shape;
}
