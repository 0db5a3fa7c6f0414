// Rules out markup from its source text, so that a search makes no nodes for what it will not touch.
import { onePer } from "../../opc/one-per.js";
import type { XmlElement } from "../../xml/element.js";
import { unescapeText } from "../../xml/escape.js";
import { LocalNames } from "../../xml/local-names.js";
import { CONTENT_START, contentEndAt, NEXT, RECORD, tagAt } from "../../xml/records.js";
import type { Pattern } from "./pattern.js";

/** The elements that give text, the frames, and those whose text only the nodes can tell. */
const OF_INTEREST = new LocalNames("p", "br", "t", "graphicData", "AlternateContent", "oMath");
/** The `uri` of each frame whose text is in another part. */
const TEXT_ELSEWHERE = /\/chart|\/diagram/;

/** The text of each paragraph in an unchanged element, or `undefined` where the source does not show it. */
function paragraphsInSource(element: XmlElement): string[] | undefined {
  const { index, record: first } = element.origin!;
  const { text, records } = index;
  const paragraphs: string[] = [];
  for (let record = first, end = records[first + NEXT]!; record < end; record += RECORD) {
    const name = OF_INTEREST.at(index, record);
    if (name === undefined || (name === "graphicData" && !TEXT_ELSEWHERE.test(tagAt(index, record)))) continue;
    if (name === "p" || paragraphs.length === 0) paragraphs.push("");
    if (name === "br") paragraphs[paragraphs.length - 1]! += "\v";
    else if (name === "t" && records[record + NEXT] === record + RECORD) {
      const raw = text.slice(records[record + CONTENT_START], contentEndAt(index, record));
      paragraphs[paragraphs.length - 1]! += unescapeText(raw);
    } else if (name !== "p") return undefined;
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
