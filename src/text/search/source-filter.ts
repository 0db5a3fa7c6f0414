// Rules out markup from its source text, so that a search makes no nodes for what it will not touch.
import { onePer } from "../../opc/one-per.js";
import type { XmlElement } from "../../xml/element.js";
import { unescapeText } from "../../xml/escape.js";
import type { Pattern } from "./pattern.js";

/**
 * Markup whose text only the nodes can tell: CDATA, comments, instructions, alternatives, equations, and the `uri` of
 * each frame whose text is in another part.
 */
const INTRICATE = /<[!?]|AlternateContent|oMath|\/chart|\/diagram/;
/** The start tag of a paragraph, break or text under any prefix, and the characters after it. */
const TEXT_TAG = /<(?:[^\s<>:/]+:)?(p|br|t)(?:\s[^"'>]*?(?:(?:"[^"]*"|'[^']*')[^"'>]*?)*)?(\/?)>([^<]*)/g;

function paragraphsInSource(element: XmlElement): string[] | undefined {
  const markup = element.toString();
  if (INTRICATE.test(markup)) return undefined;
  const paragraphs: string[] = [];
  for (let tag = TEXT_TAG.exec(markup); tag; tag = TEXT_TAG.exec(markup)) {
    const [, name, isEmpty, text] = tag;
    if (name === "p" || paragraphs.length === 0) paragraphs.push("");
    if (name === "br") paragraphs[paragraphs.length - 1]! += "\v";
    else if (name === "t" && !isEmpty) paragraphs[paragraphs.length - 1]! += unescapeText(text!);
  }
  return paragraphs;
}

// Filling a template searches each slide once for every tag.
const paragraphsOfSlide = onePer(paragraphsInSource);

/** False only where no paragraph inside an element holds a match. */
export function mayMatch(element: XmlElement, pattern: Pattern): boolean {
  if (element.changed) return true;
  const paragraphs = element.name === "p:cSld" ? paragraphsOfSlide(element) : paragraphsInSource(element);
  return paragraphs?.some((text) => pattern.occursIn(text)) ?? true;
}
