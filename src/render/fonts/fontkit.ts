// fontkit reads every kind of font and shapes every script, but is slow to load and to run. So it is loaded on demand.
import type { create, Font } from "fontkit";
import { loadOptional } from "../host/optional.js";
import { allowsSubset, type FontProgram, type Subset } from "./font-program.js";

export type OpenFont = (bytes: Uint8Array, index: number) => Font;

/** PowerPoint joins no letters that the script does not require, and a font's other tables are slow to read. */
const KERNING_ONLY = Object.fromEntries(
  "liga clig dlig calt rlig rclt ccmp locl rvrn ltra ltrm mark mkmk curs frac numr dnom"
    .split(" ")
    .map((tag) => [tag, false]),
);
/** PDF readers take a compact font to have this many units to an em. */
const COMPACT_UNITS = 1000;
let loaded: OpenFont | undefined;

export function loadFontkit(): OpenFont | Promise<OpenFont> {
  return loaded ?? loadOptional("fontkit", () => import("fontkit")).then(({ create }) => (loaded = opener(create)));
}

function opener(open: typeof create): OpenFont {
  return (bytes, index) => {
    const file = open(bytes);
    return "fonts" in file ? file.fonts[index]! : file;
  };
}

export function programOf(font: Font): FontProgram {
  const { unitsPerEm, ascent, descent, capHeight, underlinePosition, underlineThickness, bbox } = font;
  const italicAngle = "post" in tablesOf(font) ? font.italicAngle : 0;
  return {
    familyName: font.familyName ?? undefined,
    postScriptName: font.postscriptName ?? undefined,
    metrics: { unitsPerEm, ascent, descent, capHeight, underlinePosition, underlineThickness, italicAngle, bbox },
    glyphOf: (codePoint) => font.glyphForCodePoint(codePoint).id,
    advanceOf: (glyphId) => font.getGlyph(glyphId).advanceWidth,
    kerning(first, second) {
      const { glyphs, advanceWidth } = font.layout(first.text + second.text, { ...KERNING_ONLY });
      return glyphs.length === 2 ? advanceWidth - this.advanceOf(first.id) - this.advanceOf(second.id) : 0;
    },
    contoursOf: (glyphId) => font.getGlyph(glyphId).path.commands,
    createSubset: () => (canEmbed(font) ? subsetOf(font) : undefined),
  };
}

function tablesOf(font: Font): object {
  return (font as Font & { directory: { tables: object } }).directory.tables;
}

function canEmbed(font: Font): boolean {
  const tables = tablesOf(font);
  if ("OS/2" in tables && !allowsSubset(font["OS/2"].fsType)) return false;
  if (font.type === "WOFF2" || "fvar" in tables || "COLR" in tables || "sbix" in tables) return false;
  return "CFF " in tables ? font.unitsPerEm === COMPACT_UNITS : "glyf" in tables;
}

function subsetOf(font: Font): Subset {
  const subset = font.createSubset();
  return {
    isCompact: "CFF " in tablesOf(font),
    includeGlyph: (glyphId) => subset.includeGlyph(glyphId),
    encode: () => subset.encode(),
  };
}
