// Which placeholder of a new layout each placeholder of a slide moves to.
import type { PlaceholderType } from "../../drawing/placeholder-type.js";
import { familyOf, placeholderOf } from "../../drawing/placeholders.js";
import { bodyText } from "../../text/plain-text.js";
import type { XmlElement } from "../../xml/element.js";

type Rule = (shape: XmlElement, model: XmlElement) => boolean;

const sameIndex: Rule = (shape, model) => placeholderOf(shape)!.index === placeholderOf(model)!.index;
const sameType: Rule = (shape, model) => placeholderOf(shape)!.type === placeholderOf(model)!.type;

/** From the best reason for a pair to the weakest. */
const RULES: readonly Rule[] = [
  (shape, model) => sameType(shape, model) && sameIndex(shape, model),
  sameType,
  (shape, model) => sameIndex(shape, model) && canHold(shape, model),
  canHold,
];

const GRAPHICS: Readonly<Record<string, PlaceholderType>> = {
  "a:tbl": "tbl",
  "c:chart": "chart",
  "cx:chart": "chart",
  "dgm:relIds": "dgm",
};

/** The layout's placeholder for each of a slide's that has one. Those with content choose first. */
export function pairPlaceholders(
  shapes: readonly XmlElement[],
  models: readonly XmlElement[],
): Map<XmlElement, XmlElement> {
  const pairs = new Map<XmlElement, XmlElement>();
  const free = [...models];
  for (const group of [shapes.filter(isFilled), shapes.filter((shape) => !isFilled(shape))]) {
    for (const rule of RULES) {
      for (const shape of group) {
        const index = pairs.has(shape) ? -1 : free.findIndex((model) => rule(shape, model));
        if (index >= 0) pairs.set(shape, free.splice(index, 1)[0]!);
      }
    }
  }
  return pairs;
}

/** Whether a placeholder shows anything in a slide show. */
export function isFilled(shape: XmlElement): boolean {
  return shape.name !== "p:sp" || hasText(shape) || shape.find("p:spPr", "a:blipFill") !== undefined;
}

function hasText(shape: XmlElement): boolean {
  return bodyText(shape.child("p:txBody")) !== "";
}

function canHold(shape: XmlElement, model: XmlElement): boolean {
  const family = familyOf(shape);
  if (family !== familyOf(model)) return false;
  const { type } = placeholderOf(model)!;
  if (family !== "body" || type === "obj" || !isFilled(shape)) return true;
  if (hasText(shape)) return type === "body" || type === "subTitle";
  if (shape.name !== "p:graphicFrame") return type === "pic" || type === "clipArt" || type === "media";
  return type === GRAPHICS[shape.find("a:graphic", "a:graphicData")?.children[0]?.name ?? ""];
}
