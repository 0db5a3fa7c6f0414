// Rules out markup from its source text, so that a search makes no nodes for what it will not touch.
import { onePer } from "../../opc/one-per.js";
import type { XmlElement } from "../../xml/element.js";
import { unescapeText } from "../../xml/escape.js";
import { LocalNames } from "../../xml/local-names.js";
import { CONTENT_START, contentEndAt, NAME_END, NEXT, RECORD, START, type XmlIndex } from "../../xml/records.js";
import type { Pattern } from "./pattern.js";

/** The elements that give text, those that stand for text in another part, and those that only the nodes can tell. */
const OF_INTEREST = new LocalNames("p", "br", "t", "chart", "relIds", "AlternateContent", "oMath");

/** Paragraphs with their text and, without any, the elements whose text only the nodes can tell. */
class SourceTexts {
  readonly records: number[] = [];
  readonly texts: (string | undefined)[] = [];

  /** Returns its position. */
  add(record: number, text: string | undefined): number {
    this.texts.push(text);
    return this.records.push(record) - 1;
  }
}

function textsIn(index: XmlIndex): SourceTexts {
  const { text, records } = index;
  const found = new SourceTexts();
  let paragraph = 0;
  let paragraphEnd = 0;
  /** How the paragraph's tag starts, up to its local name. */
  let opening = "";
  for (let record = 0; record < records.length; record += RECORD) {
    const name = OF_INTEREST.at(index, record);
    if (name === undefined) continue;
    const start = records[record + START]!;
    const isText = name === "br" || (name === "t" && records[record + NEXT] === record + RECORD);
    if (name === "p" && record >= paragraphEnd) {
      paragraph = found.add(record, "");
      paragraphEnd = records[record + NEXT]!;
      opening = text.slice(start, Math.abs(records[record + NAME_END]!) - name.length);
    } else if (isText && record < paragraphEnd && text.startsWith(opening, start)) {
      const raw = text.slice(records[record + CONTENT_START], contentEndAt(index, record));
      found.texts[paragraph]! += name === "br" ? "\v" : unescapeText(raw);
    } else found.add(record, undefined);
  }
  return found;
}

// Filling a template searches each slide once for every tag.
const textsOf = onePer(textsIn);

/** False only where no paragraph inside an element holds a match. */
export function mayMatch({ origin }: XmlElement, pattern: Pattern): boolean {
  if (!origin) return true;
  const { records, texts } = textsOf(origin.index);
  const end = origin.index.records[origin.record + NEXT]!;
  for (let at = firstFrom(records, origin.record); at < records.length && records[at]! < end; at++) {
    const text = texts[at];
    if (text === undefined || pattern.occursIn(text)) return true;
  }
  return false;
}

function firstFrom(records: readonly number[], record: number): number {
  let low = 0;
  let high = records.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (records[middle]! < record) low = middle + 1;
    else high = middle;
  }
  return low;
}
