// Most text is read once and never edited, so it is taken from the index, without making nodes. Each function here
// gives `undefined` for markup that is changed or unusual, which only the nodes can tell.
import type { XmlElement } from "../xml/element.js";
import { unescapeText } from "../xml/escape.js";
import { CONTENT_START, contentEndAt, isSpelled, NEXT, RECORD, START, type XmlIndex } from "../xml/records.js";

/** The text of a body. */
export function sourceTextOf(body: XmlElement): string | undefined {
  const { origin } = body;
  return origin && isUsualIn(body, "a:p") ? bodyTextAt(origin.index, origin.record) : undefined;
}

/** The text of the body that a shape or a cell holds. */
export function sourceTextIn(holder: XmlElement, bodyName: string): string | undefined {
  const { origin } = holder;
  if (!origin || !isUsualIn(holder, "a:p") || !isUsualIn(holder, bodyName)) return undefined;
  const { index, record } = origin;
  const { text, records } = index;
  const prefix = bodyName.slice(0, "a:".length);
  for (let child = record + RECORD; child < records[record + NEXT]!; child = records[child + NEXT]!) {
    if (isSpelled(index, child, bodyName)) return bodyTextAt(index, child);
    const nameStart = records[child + START]! + 1;
    if (!text.startsWith(prefix, nameStart) || text.startsWith(bodyName, nameStart)) return undefined;
  }
  return undefined;
}

/** Whether a name is written in an element as it is in the code. */
export function isUsualIn({ scope }: XmlElement, name: string): boolean {
  return scope.spell(name) === name;
}

function bodyTextAt(index: XmlIndex, body: number): string | undefined {
  const { records } = index;
  let text: string | undefined;
  for (let child = body + RECORD; child < records[body + NEXT]!; child = records[child + NEXT]!) {
    if (isSpelled(index, child, "a:p")) {
      const line = paragraphTextAt(index, child);
      if (line === undefined) return undefined;
      text = text === undefined ? line : `${text}\n${line}`;
    } else if (!isSpelled(index, child, "a:bodyPr") && !isSpelled(index, child, "a:lstStyle")) return undefined;
  }
  return text ?? "";
}

function paragraphTextAt(index: XmlIndex, paragraph: number): string | undefined {
  const { records } = index;
  let text = "";
  for (let child = paragraph + RECORD; child < records[paragraph + NEXT]!; child = records[child + NEXT]!) {
    if (isSpelled(index, child, "a:r") || isSpelled(index, child, "a:fld")) {
      const piece = runTextAt(index, child);
      if (piece === undefined) return undefined;
      text += piece;
    } else if (isSpelled(index, child, "a:br")) text += "\v";
    else if (!isSpelled(index, child, "a:pPr") && !isSpelled(index, child, "a:endParaRPr")) return undefined;
  }
  return text;
}

function runTextAt(index: XmlIndex, run: number): string | undefined {
  const { text, records } = index;
  for (let child = run + RECORD; child < records[run + NEXT]!; child = records[child + NEXT]!) {
    if (isSpelled(index, child, "a:t") && records[child + NEXT] === child + RECORD)
      return unescapeText(text.slice(records[child + CONTENT_START], contentEndAt(index, child)));
    if (!isSpelled(index, child, "a:rPr") && !isSpelled(index, child, "a:pPr")) return undefined;
  }
  return "";
}
