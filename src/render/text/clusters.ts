// Turns runs into measured clusters: the smallest pieces that lines are made of.
import type { Bidi } from "bidi-js";
import { EAST_ASIAN } from "../fonts/fallbacks.js";
import type { FontChoice } from "../fonts/font-library.js";
import { loadFontkit } from "../fonts/fontkit.js";
import { isSymbolCode, isSymbolFont, symbolToUnicode } from "../fonts/symbols.js";
import { loadOptional } from "../host/optional.js";
import type { LayoutContext } from "../scene/context.js";
import type { Glyph } from "../scene/scene.js";
import type { Run } from "./runs.js";

/** A character, or a word whose letters are shaped together. */
export interface Cluster {
  readonly text: string;
  readonly run: Run;
  readonly font: FontChoice;
  /** In points. Raised, lowered and small capital letters are smaller than their run. */
  readonly size: number;
  /** In ems, before the font's stretch. */
  readonly glyphs: readonly Glyph[];
  /** Odd for text that runs from right to left. */
  readonly level: number;
  /** In points. Tabs and justification change it. */
  advance: number;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]/;
const COMPLEX = /[\u0590-\u109f\u1780-\u18af\ufb1d-\ufdff\ufe70-\ufefc]/;
/** Thai and its neighbours have no spaces, so they are cut at each letter. */
const CLUSTER =
  /[\u0620-\u065f\u066e-\u06d3\u06d5-\u06ef\u06fa-\u08ff\u0900-\u0dff][\u0620-\u065f\u066e-\u06d3\u06d5-\u06ef\u06fa-\u08ff\u0900-\u0dff\u200c\u200d]{0,63}|[^\s](?:[\u1039\u17d2].|[\p{M}\u0e33\u0eb3]){0,16}|\s/gu;
const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/u;
const VARIATION = /[\ufe00-\ufe0f]/g;
const SCRIPT_SIZE = 2 / 3;
const SMALL_CAPITAL_SIZE = 0.8;
let loadedBidi: Bidi | undefined;

export function clustersOf(context: LayoutContext, runs: readonly Run[], rightToLeft: boolean): Cluster[] {
  const whole = runs.map(({ text }) => text).join("");
  const bidi = rightToLeft || RIGHT_TO_LEFT.test(whole) ? context.resources.get(loadBidi, loadBidi) : undefined;
  const levels = bidi?.getEmbeddingLevels(whole, rightToLeft ? "rtl" : "ltr").levels;
  const clusters: Cluster[] = [];
  let offset = 0;
  for (const run of runs) {
    const measured = new Map<string, Cluster | undefined>();
    for (const text of run.text.match(CLUSTER) ?? []) {
      const level = levels?.[offset] ?? 0;
      offset += text.length;
      const key = level === 0 ? text : `${level} ${text}`;
      if (!measured.has(key)) {
        const found = findFont(context, run, (level % 2 === 1 && bidi?.getMirroredCharacter(text)) || text);
        measured.set(key, found && measure(context, run, found, level));
      }
      const model = measured.get(key);
      if (!model) continue;
      const cluster = { ...model };
      kern(clusters.at(-1), cluster);
      clusters.push(cluster);
    }
  }
  return clusters;
}

function loadBidi(): Bidi | Promise<Bidi> {
  // The package's types take its CommonJS export for a module with a default of its own.
  const load = async (): Promise<Bidi> => ((await import("bidi-js")).default as unknown as () => Bidi)();
  return loadedBidi ?? loadOptional("bidi-js", load).then((bidi) => (loadedBidi = bidi));
}

/** The font of a run's Latin text, which also gives empty lines their height. */
export function fontOf(context: LayoutContext, { format }: Run, family = format.latinFont): FontChoice | undefined {
  return context.fonts.choose({ family, bold: format.fontBold, italic: format.fontItalic });
}

interface Found {
  readonly text: string;
  readonly font: FontChoice;
  readonly isSmall: boolean;
  readonly isBlank: boolean;
}

function findFont(context: LayoutContext, run: Run, typed: string): Found | undefined {
  const { format } = run;
  const code = typed.codePointAt(0)!;
  let family = format.latinFont;
  if (isSymbolCode(code))
    family = isSymbolFont(format.symbolFont) || !isSymbolFont(family) ? format.symbolFont : family;
  else if (EAST_ASIAN.test(typed)) family = format.eastAsianFont;
  else if (COMPLEX.test(typed)) family = format.complexScriptFont;
  const own = fontOf(context, run, family);
  if (!own) return undefined;
  let text = typed.length > 1 ? typed.replace(VARIATION, "").normalize() : typed;
  if (!text || INVISIBLE.test(text[0]!)) return { text: typed, font: own, isSmall: false, isBlank: true };

  const isSymbol = isSymbolCode(code) || isSymbolFont(family);
  const isMapped = isSymbol && (own.isSubstitute || !own.face.glyph(text).id);
  if (isMapped) text = symbolToUnicode(family, text);
  const capital = format.textCapType === "none" || isSymbol ? text : text.toUpperCase();
  const isSmall = format.textCapType === "small" && capital !== text;
  const first = String.fromCodePoint(capital.codePointAt(0)!);
  const request = { family, bold: format.fontBold, italic: format.fontItalic };
  const other = own.face.glyph(first).id ? own : context.fonts.covering(first, request, format.languageId);
  if (other === undefined) return undefined;
  if (!other) context.warn("NOT_DRAWN", `No font has some of the characters set in ${family}. Pass one in fonts.`);
  else if (other.isSubstitute && other.face.family !== family) {
    const subject = other === own || isMapped ? "The font" : "Text that is missing from";
    context.warn("FONT_SUBSTITUTED", `${subject} ${family} is drawn with ${other.face.family}.`);
  }
  const font = other && other !== own ? { ...other, ascentShare: own.ascentShare } : own;
  return { text: capital, font, isSmall, isBlank: false };
}

function measure(context: LayoutContext, run: Run, { text, font, isSmall, isBlank }: Found, level: number): Cluster {
  const size = run.size * (run.format.escapement ? SCRIPT_SIZE : 1) * (isSmall ? SMALL_CAPITAL_SIZE : 1);
  if (isBlank) return { text, run, font, size, glyphs: [], level, advance: 0 };
  const isSingle = text.length === (text.codePointAt(0)! > 0xffff ? 2 : 1);
  const glyphs = isSingle ? [font.face.glyph(text)] : shaped(context, font, text, level);
  // East Asian characters are square, also where no font has them.
  const ems = !glyphs[0]?.id && EAST_ASIAN.test(text) ? 1 : glyphs.reduce((sum, { advance }) => sum + advance, 0);
  return { text, run, font, size, glyphs, level, advance: ems * size * font.stretch + run.format.spacing };
}

/** None while the shaper loads. */
function shaped({ resources }: LayoutContext, { face }: FontChoice, text: string, level: number): Glyph[] {
  const open = resources.get(loadFontkit, loadFontkit);
  return open ? face.shape(text, level % 2 === 1, open) : [];
}

function kern(before: Cluster | undefined, cluster: Cluster): void {
  const { font, size, glyphs, run, level, text } = cluster;
  const least = run.format.kerningMinimalSize;
  if (!least || run.size < least || level % 2 === 1 || (text >= "\u0590" && !/^[\u1e00-\u206f]/.test(text))) return;
  if (before?.font.face !== font.face || before.size !== size) return;
  if (before.glyphs.length !== 1 || glyphs.length !== 1 || text === " " || before.text === " ") return;
  before.advance += font.face.kerning(before.glyphs[0]!, glyphs[0]!) * size * font.stretch;
}
