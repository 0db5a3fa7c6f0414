/* eslint-disable no-control-regex -- finding control characters is this file's job */

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#x9;",
  "\n": "&#xA;",
  "\r": "&#xD;",
};

// With the `u` flag, a surrogate range matches only the halves that stand alone.
const FORBIDDEN = /[\0-\x08\x0B\x0C\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/gu;
const NEEDS_CARE = /[\0-\x1F&<>"\uD800-\uDFFF\uFFFE\uFFFF]/;
const ESCAPED_TEXT = /[&<\r]/;
const ESCAPED_VALUE = /[&\t\n\r]/;
const REFERENCE = /&(?:amp|lt|gt|quot|apos|#\d+|#x[\dA-Fa-f]+);/y;
const LARGEST_CODE_POINT = 0x10ffff;

/** Drops the characters that XML cannot hold. */
export function dropForbidden(text: string): string {
  return NEEDS_CARE.test(text) ? text.replace(FORBIDDEN, "") : text;
}

/** Spells text as element content. */
export function escapeText(text: string): string {
  return NEEDS_CARE.test(text) ? text.replace(FORBIDDEN, "").replace(/[&<>\r]/g, escapeOne) : text;
}

/** Spells text so that it is safe both in a double-quoted attribute and as element content. */
export function escapeAttribute(text: string): string {
  return NEEDS_CARE.test(text) ? text.replace(FORBIDDEN, "").replace(/[&<>"\t\n\r]/g, escapeOne) : text;
}

function escapeOne(character: string): string {
  return ESCAPES[character]!;
}

/** The text that raw element content stands for. */
export function unescapeText(raw: string): string {
  if (!ESCAPED_TEXT.test(raw)) return raw;
  return raw
    .replace(/\r\n?/g, "\n")
    .replace(/&([^;]+);|<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?.*?\?>/gs, (_, name?: string, data?: string) =>
      name === undefined ? (data ?? "") : expand(name),
    );
}

/** The text that a raw attribute value stands for. */
export function unescapeAttribute(raw: string): string {
  if (!ESCAPED_VALUE.test(raw)) return raw;
  return raw.replace(/\r\n?|[\t\n]/g, " ").replace(/&([^;]+);/g, (_, name: string) => expand(name));
}

function expand(name: string): string {
  if (!name.startsWith("#")) return ENTITIES[name]!;
  const codePoint = name[1] === "x" ? parseInt(name.slice(2), 16) : Number(name.slice(1));
  return codePoint > LARGEST_CODE_POINT ? "\uFFFD" : String.fromCodePoint(codePoint);
}

/** The position of the first `&` from `first` to `end` that starts no built-in reference, or -1. */
export function findBadReference(text: string, first: number, end: number): number {
  for (let position = first; position >= 0 && position < end; position = text.indexOf("&", position + 1)) {
    REFERENCE.lastIndex = position;
    if (!REFERENCE.test(text)) return position;
  }
  return -1;
}
