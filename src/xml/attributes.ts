import { EQUALS, SPACE } from "./characters.js";
import { escapeAttribute, unescapeAttribute } from "./escape.js";

// An element keeps its attributes as the text of its start tag, so that changing one leaves the spelling of the
// others alone. The scanner has checked that text, so these functions trust its syntax.

// Not `\s`, which takes in characters that a name may hold.
const ATTRIBUTE = /[ \t\r\n]*([^ \t\r\n=]+)[ \t\r\n]*=[ \t\r\n]*(?:"([^"]*)"|'([^']*)')/gy;

/** The value of the attribute that is spelled `name`. */
export function readAttribute(tag: string, name: string): string | undefined {
  const start = findName(tag, name);
  if (start < 0) return undefined;
  const opening = openingQuote(tag, start + name.length);
  return unescapeAttribute(tag.slice(opening + 1, closingQuote(tag, opening)));
}

/** The tag's text with one attribute set or, for `undefined`, removed. */
export function writeAttribute(tag: string, name: string, value: string | undefined): string {
  const start = findName(tag, name);
  const attribute = value === undefined ? "" : ` ${name}="${escapeAttribute(value)}"`;
  if (start < 0) return attribute ? tag.trimEnd() + attribute : tag;
  const end = closingQuote(tag, openingQuote(tag, start + name.length)) + 1;
  // A second attribute of the same name would otherwise take the place of a removed one.
  return tag.slice(0, start - 1) + attribute + writeAttribute(tag.slice(end), name, undefined);
}

/** Every attribute as it is spelled, with its value. */
export function listAttributes(tag: string): [name: string, value: string][] {
  const attributes: [string, string][] = [];
  for (let match = ATTRIBUTE.exec(tag); match; match = ATTRIBUTE.exec(tag)) {
    attributes.push([match[1]!, unescapeAttribute(match[2] ?? match[3]!)]);
  }
  return attributes;
}

function findName(tag: string, name: string): number {
  // A name can come from a damaged file, and a blank one would be searched for without end.
  if (name === "" || name.charCodeAt(0) <= SPACE) return -1;
  let passed = 0;
  for (let start = tag.indexOf(name); start >= 0; start = tag.indexOf(name, Math.max(start + 1, passed))) {
    const after = tag.charCodeAt(start + name.length);
    if (tag.charCodeAt(start - 1) > SPACE || !(after === EQUALS || after <= SPACE)) continue;
    // It stands as a name would, but it may be in a value.
    while (passed < start) {
      const opening = openingQuote(tag, passed);
      if (opening > start) return start;
      passed = closingQuote(tag, opening) + 1;
    }
  }
  return -1;
}

function openingQuote(tag: string, from: number): number {
  let position = tag.indexOf("=", from) + 1;
  while (tag.charCodeAt(position) <= SPACE) position++;
  return position;
}

function closingQuote(tag: string, opening: number): number {
  return tag.indexOf(tag[opening]!, opening + 1);
}
