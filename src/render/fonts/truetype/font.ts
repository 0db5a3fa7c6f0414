// Most fonts are plain TrueType. Reading just the numbers that are asked for takes a fraction of fontkit's time.
import { viewOf } from "../../../zip/bytes.js";
import { allowsSubset, type FontProgram, type Metrics, type PenStep, type Subset } from "../font-program.js";
import { characterMap } from "./character-map.js";
import { penSteps } from "./glyphs.js";
import { pairKerning } from "./kerning.js";
import { TrueTypeSubset } from "./subset.js";
import { Table } from "./table.js";

const NEEDED = ["cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name", "OS/2", "post"];
/** The tables of variable and colour fonts, and of Apple's own shaping. */
const UNSUPPORTED = ["fvar", "COLR", "sbix", "morx"];
const Name = { Family: 1, PostScript: 6 } as const;
const [WINDOWS, US_ENGLISH] = [3, 0x409];
const USES_TYPO_METRICS = 128;

/** A member of a font file, or `undefined` if it is of another kind than plain TrueType, or is damaged. */
export function readTrueType(bytes: Uint8Array, index: number): FontProgram | undefined {
  try {
    const file = new Table(viewOf(bytes));
    const start = file.tag(0) === "ttcf" ? file.u32(12 + 4 * index) : 0;
    const records = file.records(start + 4, 16, start + 12);
    const tables = new Map(records.map((at) => [file.tag(at), file.from(file.u32(at + 8), file.u32(at + 12))]));
    if (records.some((at) => file.u32(at + 8) + file.u32(at + 12) > file.length)) return undefined;
    if (!NEEDED.every((tag) => tables.has(tag)) || UNSUPPORTED.some((tag) => tables.has(tag))) return undefined;
    const glyphOf = characterMap(tables.get("cmap")!);
    const kerning = pairKerning(tables.get("GPOS"), tables.get("kern"));
    const font = glyphOf && kerning && new TrueTypeFont(tables, glyphOf, kerning);
    return font?.familyName && font.postScriptName ? font : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export class TrueTypeFont implements FontProgram {
  readonly familyName: string | undefined;
  readonly postScriptName: string | undefined;
  readonly metrics: Metrics;
  /** How many glyphs have an advance of their own. The rest have that of the last. */
  private readonly advanceCount: number;

  constructor(
    readonly tables: ReadonlyMap<string, Table>,
    readonly glyphOf: FontProgram["glyphOf"],
    readonly kerning: FontProgram["kerning"],
  ) {
    const [head, hhea, os2, post] = [this.table("head"), this.table("hhea"), this.table("OS/2"), this.table("post")];
    const heights = os2.u16(0) > 0 && os2.u16(62) & USES_TYPO_METRICS ? os2.from(68) : hhea.from(4);
    this.familyName = englishName(this.table("name"), Name.Family);
    this.postScriptName = englishName(this.table("name"), Name.PostScript);
    this.advanceCount = hhea.u16(34);
    this.metrics = {
      unitsPerEm: head.u16(18),
      ascent: Math.abs(heights.i16(0)),
      descent: -Math.abs(heights.i16(2)),
      capHeight: os2.u16(0) >= 2 ? os2.i16(88) : 0,
      underlinePosition: post.i16(8),
      underlineThickness: post.i16(10),
      italicAngle: post.i16(4) + post.u16(6) / 0x10000,
      bbox: { minX: head.i16(36), minY: head.i16(38), maxX: head.i16(40), maxY: head.i16(42) },
    };
  }

  /** One of the tables that the font is known to have. */
  table(tag: string): Table {
    return this.tables.get(tag)!;
  }

  advanceOf(glyphId: number): number {
    return this.table("hmtx").u16(4 * Math.min(glyphId, this.advanceCount - 1));
  }

  bearingOf(glyphId: number): number {
    const hmtx = this.table("hmtx");
    const at = glyphId < this.advanceCount ? 4 * glyphId + 2 : 2 * (this.advanceCount + glyphId);
    return at < hmtx.length ? hmtx.i16(at) : 0;
  }

  /** Empty for a blank glyph, and for one that lies outside its tables. */
  dataOf(glyphId: number): Table {
    const [loca, glyf] = [this.table("loca"), this.table("glyf")];
    const size = this.table("head").u16(50) ? 4 : 2;
    if ((glyphId + 2) * size > loca.length) return glyf.from(0, 0);
    const offsetOf = (id: number): number => (size === 4 ? loca.u32(4 * id) : 2 * loca.u16(2 * id));
    const [start, end] = [offsetOf(glyphId), offsetOf(glyphId + 1)];
    return start < end && end <= glyf.length ? glyf.from(start, end - start) : glyf.from(0, 0);
  }

  contoursOf(glyphId: number): PenStep[] {
    return penSteps((id) => this.dataOf(id), glyphId);
  }

  createSubset(): Subset | undefined {
    const has = (flag: number): boolean => (this.table("OS/2").u16(8) & flag) !== 0;
    const rights = { noEmbedding: has(2), viewOnly: has(4), editable: has(8) };
    const isAllowed = allowsSubset({ ...rights, noSubsetting: has(0x100), bitmapOnly: has(0x200) });
    return isAllowed ? new TrueTypeSubset(this) : undefined;
  }
}

function englishName(names: Table, kind: number): string | undefined {
  const record = names
    .records(2, 12, 6)
    .find((at) => names.u16(at) === WINDOWS && names.u16(at + 4) === US_ENGLISH && names.u16(at + 6) === kind);
  if (record === undefined) return undefined;
  const text = names.follow(4).from(names.u16(record + 10));
  return Array.from({ length: names.u16(record + 8) / 2 }, (_, at) => String.fromCharCode(text.u16(2 * at))).join("");
}
