// The text of a paragraph, as stretches of one format.
import type { TextBody } from "../../effective/text-body.js";
import type { EffectivePortionFormat } from "../../effective/text-values.js";
import { unwrap } from "../../schema/alternate-content.js";
import { findChild } from "../../schema/children.js";
import { deckOf } from "../../schema/deck.js";
import type { XmlElement } from "../../xml/element.js";
import type { LayoutContext } from "../scene/context.js";
import { slideOrder } from "./links.js";

export interface Run {
  /** A line break is `\n`. */
  readonly text: string;
  readonly format: EffectivePortionFormat;
  /** The size in points, after autofit. */
  readonly size: number;
  readonly link?: XmlElement | undefined;
}

const LARGEST_SIZE = 4000;

/** PowerPoint shows shrunk text at whole sizes. `fontScale` is in percent. */
export function runOf(text: string, format: EffectivePortionFormat, fontScale = 100, link?: XmlElement): Run {
  const size = fontScale === 100 ? format.fontHeight : Math.round((format.fontHeight * fontScale) / 100);
  return { text, format, size: Math.min(LARGEST_SIZE, Math.max(1, size)), link };
}

export function runsOf(context: LayoutContext, paragraph: XmlElement, look: TextBody, fontScale: number): Run[] {
  return paragraph.children.map(unwrap).flatMap((element) => {
    const text = textOf(context, element);
    if (!text) return [];
    const properties = element.name === "a14:m" ? element.descendants("a:rPr")[0] : findChild(element, "a:rPr");
    return [runOf(text, look.portion(paragraph, properties), fontScale, findChild(properties, "a:hlinkClick"))];
  });
}

function textOf(context: LayoutContext, element: XmlElement): string | undefined {
  if (element.name === "a:br") return "\n";
  if (element.name === "a14:m") {
    context.warn("APPROXIMATED", "An equation is drawn as plain text.");
    // Mathematical italic letters are in few fonts.
    return element
      .descendants("m:t")
      .map(({ text }) => text.normalize("NFKC"))
      .join("");
  }
  if (element.name === "a:fld" && element.attr("type") === "slidenum") {
    const index = slideOrder(context).get(context.slide);
    const first = Number(deckOf(context.slide).main.root.attr("firstSlideNum") ?? 1);
    if (index !== undefined) return String(index + (Number.isInteger(first) ? first : 1));
  }
  return findChild(element, "a:t")?.text.replace(/\r\n?|[\v\u2028\u2029]|_x000[ABD]_/g, "\n");
}
