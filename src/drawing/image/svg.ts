// The size that the root element of an SVG file states.
import type { Header } from "./metafile.js";

const LONGEST_PROLOG = 65_536;
const PROLOG_ITEM = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^\]]*\]\s*)?>)/y;
const ATTRIBUTE = /\s+([^\s=<>]+)\s*=\s*(["'])([^]*?)\2/gy;
const PIXELS_PER_UNIT = new Map(
  Object.entries({ "": 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, pc: 16, em: 16, ex: 8 }),
);
/** The size that CSS gives an image that states none. */
const UNSIZED: Header = { type: "svg", width: 300, height: 150 };

export function readSvgHeader(bytes: Uint8Array): Header | undefined {
  const attributes = rootAttributes(new TextDecoder().decode(bytes.subarray(0, LONGEST_PROLOG)));
  if (!attributes) return undefined;
  let width = pixels(attributes.get("width"));
  let height = pixels(attributes.get("height"));
  if (!width || !height) {
    const [, , boxWidth, boxHeight] = (attributes.get("viewbox") ?? "")
      .trim()
      .split(/[\s,]+/, 4)
      .map(pixels);
    if (!boxWidth || !boxHeight) return UNSIZED;
    const scale = width / boxWidth || height / boxHeight || 1;
    [width, height] = [boxWidth * scale, boxHeight * scale];
  }
  const header = { type: "svg", width: Math.round(width) || 1, height: Math.round(height) || 1 };
  return Number.isSafeInteger(header.width + header.height) ? header : UNSIZED;
}

/** By lower-case name, or undefined if the root is not `svg`. */
function rootAttributes(text: string): Map<string, string> | undefined {
  let start = (PROLOG_ITEM.lastIndex = 0);
  while (PROLOG_ITEM.test(text)) start = PROLOG_ITEM.lastIndex;
  const root = /^\s*<(?:\w+:)?svg(?=[\s/>])/.exec(text.slice(start));
  if (!root) return undefined;
  const attributes = [...text.slice(start + root[0].length).matchAll(ATTRIBUTE)];
  return new Map(attributes.map(([, name, , value]) => [name!.toLowerCase(), value!]));
}

/** 0 for a percentage, or whatever else is not a length. */
function pixels(length = ""): number {
  const [, amount, unit = ""] = /^\+?([\d.]+(?:e[+-]?\d+)?)([a-z]*)$/.exec(length.trim().toLowerCase()) ?? [];
  return Number(amount) * (PIXELS_PER_UNIT.get(unit) ?? 0) || 0;
}
