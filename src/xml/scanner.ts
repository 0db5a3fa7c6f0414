import { SlidewrightError } from "../errors.js";
import { BANG, COLON, DOUBLE_QUOTE, EQUALS, GREATER, LETTER_X, QUESTION, SINGLE_QUOTE, SLASH } from "./characters.js";
import { findBadReference } from "./escape.js";
import { beyondLimit, GREATEST_DEPTH, MOST_ATTRIBUTES } from "./limits.js";
import { NAME_END, NONE, RECORD, START, type XmlIndex } from "./records.js";
import { recordEndTag, recordStartTag, ScanState } from "./scan-state.js";
import { NAME_CLASS, NAME_START, scanUsualTags } from "./usual-tags.js";

const IN_DOUBLE_QUOTES = /[^"<]*/y;
const IN_SINGLE_QUOTES = /[^'<]*/y;
const LONGEST_QUOTED_NAME = 60;
const SCRATCH_SIZE = 1 << 16;
const scratch = new Int32Array(SCRATCH_SIZE);
const POOL_SIZE = 1 << 13;
let pool = new Int16Array(0);
let pooled = 0;
const UNLIMITED = 2 ** 30 - 1;

/** Indexes a document in one pass, checking that it is well-formed. `origin` names it in errors. */
export function scan(text: string, origin: string, maxDepth: number, maxElements = Infinity): XmlIndex {
  const state = new ScanState(scratch, Math.min(maxDepth, UNLIMITED), Math.min(maxElements, UNLIMITED));
  let position = 0;
  let ampersand = indexOrEnd(text, "&", 0);

  for (;;) {
    const start = indexOrEnd(text, "<", position);
    if (state.open === NONE && start > position) checkOutsideRoot(text, position, start, origin);
    if (ampersand < start) {
      const bad = findBadReference(text, ampersand, start);
      if (bad >= 0) throw malformed(text, bad, origin, 'a bare "&" or an unknown entity');
      ampersand = indexOrEnd(text, "&", start);
    }
    if (start === text.length) break;
    position = scanUsualTags(text, start, ampersand, state);
    if (position > start) continue;
    const marker = text.charCodeAt(start + 1);

    if (marker === SLASH) {
      const { records, open } = state;
      if (open === NONE) throw malformed(text, start, origin, "an end tag that closes nothing");
      position = endTagEnd(text, start, records[open + START]!, Math.abs(records[open + NAME_END]!), origin);
      recordEndTag(state, position);
    } else if (marker === BANG || marker === QUESTION) {
      position = specialEnd(text, start, state.open !== NONE, origin);
      if (ampersand < position) ampersand = indexOrEnd(text, "&", position);
    } else {
      if (state.open === NONE && state.count > 0) throw malformed(text, start, origin, "a second root element");
      if (state.depthLeft <= 0)
        throw beyondLimit(
          origin,
          `nests elements more than ${maxDepth} deep`,
          `maxXmlDepth, to ${GREATEST_DEPTH} at most`,
        );
      if (state.count + RECORD > state.records.length) state.records = doubled(state.records);
      position = scanStartTag(text, start, state, origin);
      if (state.elementsLeft < 0) throw beyondLimit(origin, `has more than ${maxElements} elements`, "maxXmlElements");
    }
  }

  if (state.open !== NONE) throw malformed(text, text.length, origin, "the text ends before its elements are closed");
  if (state.count === 0) throw malformed(text, text.length, origin, "there is no root element");
  return { text, records: keep(state.records.subarray(0, state.count), text), copies: 0, models: undefined };
}

/**
 * A copy that lasts, in 16 bits where every position fits. Small ones share a buffer, as making one each costs more
 * than scanning a shape's markup.
 */
function keep(records: Int32Array, text: string): Int16Array | Int32Array {
  if (Math.max(text.length, records.length) >= 2 ** 15) return records.slice();
  if (records.length > POOL_SIZE / 8) return new Int16Array(records);
  if (pooled + records.length > pool.length) [pool, pooled] = [new Int16Array(POOL_SIZE), 0];
  pool.set(records, pooled);
  return pool.subarray(pooled, (pooled += records.length));
}

function scanStartTag(text: string, start: number, state: ScanState, origin: string): number {
  const nameEnd = skipName(text, start + 1, origin);
  let position = nameEnd;
  let declarations = 0;
  for (let attributes = 0; ; attributes++) {
    const afterLast = position;
    position = skipSpace(text, position);
    const code = text.charCodeAt(position);
    const isEmpty = code === SLASH && text.charCodeAt(position + 1) === GREATER;
    if (isEmpty || code === GREATER) {
      const end = position + (isEmpty ? 2 : 1);
      recordStartTag(state, start, nameEnd, end, isEmpty, declarations);
      return end;
    }
    if (position === afterLast) throw malformed(text, position, origin, "a tag that is not closed");
    if (attributes === MOST_ATTRIBUTES) throw beyondLimit(origin, `has a tag with more than ${attributes} attributes`);
    if (code === LETTER_X && isNamespaceDeclaration(text, position)) declarations++;
    position = skipValue(text, skipName(text, position, origin), origin);
  }
}

function isNamespaceDeclaration(text: string, position: number): boolean {
  const next = text.charCodeAt(position + 5);
  return (next === COLON || next === EQUALS || next <= 32) && text.startsWith("xmlns", position);
}

function skipName(text: string, start: number, origin: string): number {
  let position = start;
  let code = text.charCodeAt(position);
  if (!(code > 127 || NAME_CLASS[code] === NAME_START)) throw malformed(text, start, origin, "a name is missing");
  do code = text.charCodeAt(++position);
  while (code < 128 ? NAME_CLASS[code] !== 0 : code > 127);
  return position;
}

function skipSpace(text: string, start: number): number {
  let position = start;
  let code = text.charCodeAt(position);
  while (code <= 32 && (code === 32 || code === 10 || code === 13 || code === 9)) code = text.charCodeAt(++position);
  return position;
}

function skipValue(text: string, nameEnd: number, origin: string): number {
  let position = skipSpace(text, nameEnd);
  if (text.charCodeAt(position) !== EQUALS) throw malformed(text, position, origin, "an attribute without a value");
  position = skipSpace(text, position + 1);
  const quote = text.charCodeAt(position);
  if (quote !== DOUBLE_QUOTE && quote !== SINGLE_QUOTE)
    throw malformed(text, position, origin, "a value without quotes");
  const rest = quote === DOUBLE_QUOTE ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES;
  rest.lastIndex = position + 1;
  rest.test(text);
  if (text.charCodeAt(rest.lastIndex) === quote) return rest.lastIndex + 1;
  throw malformed(text, rest.lastIndex, origin, "a value that is not closed");
}

function endTagEnd(text: string, start: number, openStart: number, openNameEnd: number, origin: string): number {
  let position = start + 2;
  let expected = openStart + 1;
  while (expected < openNameEnd && text.charCodeAt(expected) === text.charCodeAt(position)) {
    expected++;
    position++;
  }
  position = skipSpace(text, position);
  if (expected === openNameEnd && text.charCodeAt(position) === GREATER) return position + 1;
  throw malformed(
    text,
    start,
    origin,
    `the end tag of <${text.slice(openStart + 1, openNameEnd).slice(0, LONGEST_QUOTED_NAME)}> is missing`,
  );
}

/** The end of a comment, CDATA section or processing instruction. */
function specialEnd(text: string, start: number, insideRoot: boolean, origin: string): number {
  const endOf = (opener: string, closer: string): number => {
    const end = text.indexOf(closer, start + opener.length);
    if (end < 0) throw malformed(text, start, origin, `"${opener}" is not closed`);
    return end + closer.length;
  };
  if (text.startsWith("<?", start)) return endOf("<?", "?>");
  if (text.startsWith("<!--", start)) {
    const end = endOf("<!--", "--");
    if (text.charCodeAt(end) === GREATER) return end + 1;
    throw malformed(text, end - 2, origin, '"--" inside a comment');
  }
  if (insideRoot && text.startsWith("<![CDATA[", start)) return endOf("<![CDATA[", "]]>");
  const isDoctype = text.startsWith("<!DOCTYPE", start);
  throw malformed(text, start, origin, isDoctype ? "a DTD, which a package may not have" : "unknown markup");
}

/** Some producers pad a part with NULs, and a byte-order mark stays in the text. */
function checkOutsideRoot(text: string, start: number, end: number, origin: string): void {
  const stray = text.slice(start, end).search(/[^ \t\r\n\0\uFEFF]/);
  if (stray >= 0) throw malformed(text, start + stray, origin, "text outside the root element");
}

function indexOrEnd(text: string, search: string, from: number): number {
  const index = text.indexOf(search, from);
  return index < 0 ? text.length : index;
}

function doubled(records: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(records.length * 2);
  larger.set(records);
  return larger;
}

function malformed(text: string, position: number, origin: string, fault: string): SlidewrightError {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf("\n"); end >= 0 && end < position; end = text.indexOf("\n", lineStart)) {
    line++;
    lineStart = end + 1;
  }
  const place = `line ${line}, column ${position - lineStart + 1}`;
  return new SlidewrightError("MALFORMED_XML", `${origin} is not well-formed XML at ${place}: ${fault}.`, {
    part: origin,
  });
}
