// Rules out markup from its source text, so that a search makes no nodes for what it will not touch.
import { onePer } from "../../opc/one-per.js";
import type { XmlElement } from "../../xml/element.js";
import { unescapeText } from "../../xml/escape.js";
import { LocalNames } from "../../xml/local-names.js";
import { CONTENT_START, contentEndAt, NAME_END, NEXT, RECORD, START, type XmlIndex } from "../../xml/records.js";
import type { Pattern } from "./pattern.js";

/** The elements that give text, those that stand for text in another part, and those that only the nodes can tell. */
const OF_INTEREST = new LocalNames("p", "br", "t", "chart", "relIds", "AlternateContent", "oMath");

/** A paragraph with its text or, without, an element whose text only the nodes can tell. */
interface SourceText {
  readonly record: number;
  text: string | undefined;
}

function textsIn(index: XmlIndex): SourceText[] {
  const { text, records } = index;
  const texts: SourceText[] = [];
  let paragraph: SourceText | undefined;
  let paragraphEnd = 0;
  /** How the paragraph's tag starts, up to its local name. */
  let opening = "";
  for (let record = 0; record < records.length; record += RECORD) {
    const name = OF_INTEREST.at(index, record);
    if (name === undefined) continue;
    const start = records[record + START]!;
    const isText = name === "br" || (name === "t" && records[record + NEXT] === record + RECORD);
    if (name === "p" && record >= paragraphEnd) {
      texts.push((paragraph = { record, text: "" }));
      paragraphEnd = records[record + NEXT]!;
      opening = text.slice(start, Math.abs(records[record + NAME_END]!) - name.length);
    } else if (isText && record < paragraphEnd && text.startsWith(opening, start)) {
      const raw = text.slice(records[record + CONTENT_START], contentEndAt(index, record));
      paragraph!.text! += name === "br" ? "\v" : unescapeText(raw);
    } else texts.push({ record, text: undefined });
  }
  return texts;
}

// Filling a template searches each slide once for every tag.
const textsOf = onePer(textsIn);

/** False only where no paragraph inside an element holds a match. */
export function mayMatch({ origin }: XmlElement, pattern: Pattern): boolean {
  if (!origin) return true;
  const texts = textsOf(origin.index);
  const end = origin.index.records[origin.record + NEXT]!;
  for (let at = firstFrom(texts, origin.record); at < texts.length && texts[at]!.record < end; at++) {
    const { text } = texts[at]!;
    if (text === undefined || pattern.occursIn(text)) return true;
  }
  return false;
}

function firstFrom(texts: readonly SourceText[], record: number): number {
  let low = 0;
  let high = texts.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (texts[middle]!.record < record) low = middle + 1;
    else high = middle;
  }
  return low;
}
