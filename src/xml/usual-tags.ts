// The scanner's quick path, for tags that are written as Office writes them. It refuses nothing: at anything else it
// stops, and the careful path takes that one tag.
import { platform } from "#platform";
import { COLON, DOUBLE_QUOTE, EQUALS, GREATER, LESS, LETTER_M, LETTER_X, SLASH, SPACE } from "./characters.js";
import { DECLARATION_WEIGHT, MOST_ATTRIBUTES } from "./limits.js";
import { NAME_END, NONE, RECORD, START } from "./records.js";
import { recordEndTag, recordStartTag, type ScanState } from "./scan-state.js";

const NAME_PART = 1;
export const NAME_START = 2;
/** What each character of ASCII may be in a name. It is 0 for any other. */
export const NAME_CLASS = new Uint8Array(1 << 16);
for (let code = 0; code < 128; code++) {
  const character = String.fromCharCode(code);
  NAME_CLASS[code] = /[A-Za-z_:]/.test(character) ? NAME_START : /[0-9.-]/.test(character) ? NAME_PART : 0;
}

const XMLNS = Array.from("xmlns", (character) => character.charCodeAt(0));

export const WINDOW_SIZE = 1 << 15;
/** A stretch of the text, as an array is quicker to read than a string. A `<` follows it, at which every loop stops. */
const WINDOW = new Uint16Array(WINDOW_SIZE + 1);

/** Records the usual tags from one position up to another or to the end of the root, and returns where it got to. */
export function scanUsualTags(text: string, from: number, stop: number, state: ScanState): number {
  if (from >= state.windowEnd) {
    state.windowStart = from;
    state.windowEnd = Math.min(from + WINDOW_SIZE, text.length);
    platform.copyCodeUnits(text.slice(from, state.windowEnd), WINDOW);
    WINDOW[state.windowEnd - from] = LESS;
  }
  const offset = state.windowStart;
  return offset + scanWindow(WINDOW, NAME_CLASS, from - offset, Math.min(stop, state.windowEnd) - offset, state);
}

function scanWindow(codes: Uint16Array, classes: Uint8Array, from: number, stop: number, state: ScanState): number {
  const { records, windowStart: offset } = state;
  let start = from;
  while (start < stop && (state.open !== NONE || state.count === 0)) {
    let at = start + 1;
    if (codes[start] !== LESS) {
      while (at < stop && codes[at] !== LESS) at++;
    } else if (codes[at] === SLASH) {
      if (state.open === NONE) return start;
      const nameEnd = Math.abs(records[state.open + NAME_END]!) - offset;
      let expected = records[state.open + START]! + 1 - offset;
      if (expected < 0) return start;
      while (codes[++at] === codes[expected] && expected < nameEnd) expected++;
      if (expected !== nameEnd || codes[at++] !== GREATER) return start;
      recordEndTag(state, offset + at);
    } else {
      if (state.depthLeft <= 0 || state.count + RECORD > records.length) return start;
      if (classes[codes[at]!] !== NAME_START) return start;
      while (classes[codes[++at]!] !== 0);
      const nameEnd = at;
      let declarations = 0;
      for (let count = 0; codes[at] === SPACE && classes[codes[++at]!] === NAME_START; count++) {
        if (count === MOST_ATTRIBUTES) return start;
        if (codes[at] === LETTER_X && codes[at + 1] === LETTER_M) {
          if (!isDeclaration(codes, at)) return start;
          declarations++;
        }
        while (classes[codes[++at]!] !== 0);
        if (codes[at] !== EQUALS || codes[++at] !== DOUBLE_QUOTE) return start;
        do at++;
        while (codes[at] !== DOUBLE_QUOTE && codes[at] !== LESS);
        if (codes[at++] === LESS) return start;
      }
      const isEmpty = codes[at] === SLASH;
      if (isEmpty) at++;
      if (codes[at++] !== GREATER) return start;
      if (state.elementsLeft <= declarations * DECLARATION_WEIGHT) return start;
      recordStartTag(state, offset + start, offset + nameEnd, offset + at, isEmpty, declarations);
    }
    start = at;
  }
  return start;
}

function isDeclaration(codes: Uint16Array, start: number): boolean {
  let at = 0;
  while (at < XMLNS.length && codes[start + at] === XMLNS[at]) at++;
  return at === XMLNS.length && (codes[start + at] === COLON || codes[start + at] === EQUALS);
}
