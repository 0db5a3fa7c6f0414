// Where each kind of shape keeps what all shapes have.
import type { Part } from "../opc/part.js";
import { onePer } from "../opc/one-per.js";
import { alternativesOf, unwrap, wrapperOf } from "../schema/alternate-content.js";
import { IdCounter } from "../schema/id-counter.js";
import { ChildList } from "../xml/child-list.js";
import type { XmlElement } from "../xml/element.js";

const SHAPE_ELEMENTS: ReadonlySet<string> = new Set([
  "p:sp",
  "p:pic",
  "p:cxnSp",
  "p:grpSp",
  "p:graphicFrame",
  "p:contentPart",
]);
const LARGEST_SHAPE_ID = 2 ** 31 - 1;

/** Whether a child of a shape tree or group is a shape, or the `mc:AlternateContent` around one. */
export function isShapeMember(child: XmlElement): boolean {
  return SHAPE_ELEMENTS.has(unwrap(child).name);
}

/** The same shape in the other branches of its `mc:AlternateContent`. */
export function twinsOf(shape: XmlElement): XmlElement[] {
  const wrapper = wrapperOf(shape);
  return wrapper === shape ? [] : alternativesOf(wrapper).filter((other) => other !== shape && isShapeMember(other));
}

/** The names that lead from a shape to its `cNvPr`, which holds its id and name. */
export function identityPath(shape: XmlElement): readonly [string, string] {
  if (shape.name === "p:contentPart") return ["p14:nvContentPartPr", "p14:cNvPr"];
  return [`p:nv${shape.name[2]!.toUpperCase()}${shape.name.slice(3)}Pr`, "p:cNvPr"];
}

export function shapeIdOf(shape: XmlElement): number {
  return Number(shape.find(...identityPath(shape))?.attr("id")) || 0;
}

/** The names that lead from a shape to its transform. */
export function transformPath(shape: XmlElement): readonly string[] {
  if (shape.name === "p:graphicFrame") return ["p:xfrm"];
  if (shape.name === "p:contentPart") return ["p14:xfrm"];
  return [shape.name === "p:grpSp" ? "p:grpSpPr" : "p:spPr", "a:xfrm"];
}

/** The group that directly holds a shape, if one does. */
export function groupOf(shape: XmlElement): XmlElement | undefined {
  const { parent } = wrapperOf(shape);
  return parent?.name === "p:grpSp" ? parent : undefined;
}

const shapeIds = onePer((root: XmlElement) => {
  const inUse = root.descendants("p:cNvPr", "p14:cNvPr").map((identity) => identity.attr("id"));
  return new IdCounter(2, LARGEST_SHAPE_ID, inUse);
});

/** An id that no shape of a part has or has had. */
export function nextShapeId(part: Part): number {
  return shapeIds(part.root).next();
}

/** The shapes of a group or shape tree, from back to front. */
export function membersOf(tree: XmlElement): XmlElement[] {
  return ChildList.of(tree, isShapeMember).elements.map(unwrap);
}

/** A shape and, for a group, all the shapes inside it. */
export function withDescendants(shape: XmlElement): XmlElement[] {
  return shape.name === "p:grpSp" ? [shape, ...membersOf(shape).flatMap(withDescendants)] : [shape];
}

/** Whether a `cNvPr` is that of an embedded object's preview picture, which repeats its frame's id or has 0. */
export function isPreview(identity: XmlElement): boolean {
  return /^p:(oleObj|control)$/.test(identity.closest("p:pic")?.parent?.name ?? "");
}
