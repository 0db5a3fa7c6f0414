// The formatting that added text takes over from the text beside it.
import { removeChildren } from "../schema/children.js";
import type { XmlElement } from "../xml/element.js";
import { copyFormat, isPortion } from "./plain-text.js";

const FONT_ATTRIBUTES = ["lang", "altLang", "sz"];
const FONT_ELEMENTS = ["a:latin", "a:ea", "a:cs", "a:sym"];

/** An empty paragraph, not yet inserted, that is formatted like another and its first portion, but has no link. */
export function paragraphLike(model: XmlElement): XmlElement {
  const paragraph = model.create("a:p");
  const properties = model.child("a:pPr");
  if (properties) paragraph.append(properties.clone());
  const portion = model.children.find(isPortion);
  const format = portion ? portion.child("a:rPr") : model.child("a:endParaRPr");
  if (format) paragraph.append(withoutLinks(format, "a:endParaRPr"));
  return paragraph;
}

/** The `a:rPr` for a new portion: its neighbour's font, size and language, or all that an empty paragraph kept. */
export function formatBeside(paragraph: XmlElement, neighbour: XmlElement | undefined): XmlElement | undefined {
  const model = neighbour ? neighbour.child("a:rPr") : paragraph.child("a:endParaRPr");
  if (!model) return undefined;
  if (!neighbour) return withoutLinks(model, "a:rPr");
  const format = model.create("a:rPr");
  for (const name of FONT_ATTRIBUTES) format.setAttr(name, model.attr(name));
  for (const child of model.children) if (FONT_ELEMENTS.includes(child.name)) format.append(child.clone());
  return format.children.length > 0 || format.attributes().length > 0 ? format : undefined;
}

function withoutLinks(format: XmlElement, name: string): XmlElement {
  const copy = copyFormat(format, name);
  removeChildren(copy, "a:hlinkClick", "a:hlinkMouseOver");
  return copy.setAttr("err", undefined).setAttr("bmk", undefined);
}
