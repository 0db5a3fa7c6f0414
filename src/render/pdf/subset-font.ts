import type { Face } from "../fonts/face.js";
import type { Subset } from "../fonts/font-program.js";
import type { Glyph } from "../scene/scene.js";
import type { PdfFile } from "./file.js";
import { type Dictionary, hexOfCode, hexOfText, literal, real, type Ref } from "./values.js";

/** How a glyph is written. */
export interface Code {
  readonly value: number;
  readonly hex: string;
  /** In thousandths of an em. */
  readonly width: number;
  /** What readers take the glyph to stand for: the first text that it was used for. */
  text: string;
}

export const GLYPH_UNITS = 1000;
const Flag = { Symbolic: 4, Italic: 64 } as const;
const MOST_MAPPINGS_IN_BLOCK = 100;
const TAG_LENGTH = 6;

/** The glyphs of a face that a PDF uses. */
export class SubsetFont {
  readonly ref: Ref;
  private readonly subset: Subset | undefined;
  private readonly codes = new Map<number, Code>();

  constructor(
    private readonly file: PdfFile,
    private readonly face: Face,
  ) {
    this.subset = face.program.createSubset();
    this.ref = file.reserve();
  }

  /** If not, the font serves only to find text, and the glyphs must be painted as outlines. */
  get isEmbedded(): boolean {
    return this.subset !== undefined;
  }

  codeOf({ id, text, advance }: Glyph, size: number): Code {
    let code = this.codes.get(id);
    if (!code) {
      const value = this.subset?.includeGlyph(id) ?? this.codes.size + 1;
      const { program } = this.face;
      const ems = this.subset ? program.advanceOf(id) / program.metrics.unitsPerEm : advance / size;
      code = { value, hex: hexOfCode(value), width: real(ems * GLYPH_UNITS), text };
      this.codes.set(id, code);
    }
    code.text ||= text;
    return code;
  }

  write(): void {
    const codes = [...this.codes.values()];
    const tag = this.subset ? `${tagOf([...this.codes.keys()])}+` : "";
    const BaseFont = tag + this.face.postScriptName.replace(/[^\w-]/g, "_");
    const isCompact = this.subset?.isCompact ?? false;
    const glyphs = this.file.add({
      Type: "Font",
      Subtype: isCompact ? "CIDFontType0" : "CIDFontType2",
      BaseFont,
      CIDSystemInfo: { Registry: literal("Adobe"), Ordering: literal("Identity"), Supplement: 0 },
      CIDToGIDMap: isCompact ? undefined : "Identity",
      FontDescriptor: this.file.add({ ...this.description(), FontName: BaseFont, ...this.program(isCompact) }),
      W: codes.flatMap(({ value, width }) => [value, [width]]),
    });
    this.file.write(this.ref, {
      Type: "Font",
      Subtype: "Type0",
      BaseFont,
      Encoding: "Identity-H",
      DescendantFonts: [glyphs],
      ToUnicode: this.file.add({}, unicodeMap(codes.filter(({ text }) => text))),
    });
  }

  private description(): Dictionary {
    const { face } = this;
    const { unitsPerEm, bbox, italicAngle, capHeight } = face.program.metrics;
    const scaled = (units: number): number => real((units * GLYPH_UNITS) / unitsPerEm);
    return {
      Type: "FontDescriptor",
      Flags: Flag.Symbolic | (face.italic ? Flag.Italic : 0),
      FontBBox: [bbox.minX, bbox.minY, bbox.maxX, bbox.maxY].map(scaled),
      ItalicAngle: real(italicAngle),
      Ascent: real(face.ascent * GLYPH_UNITS),
      Descent: real(-face.descent * GLYPH_UNITS),
      CapHeight: scaled(capHeight),
      StemV: 0,
    };
  }

  private program(isCompact: boolean): Dictionary {
    const bytes = this.subset?.encode();
    if (!bytes) return {};
    return isCompact
      ? { FontFile3: this.file.add({ Subtype: "CIDFontType0C" }, bytes) }
      : { FontFile2: this.file.add({ Length1: bytes.length }, bytes) };
  }
}

/** Six capitals that tell this subset from others of the font, should files be merged. */
function tagOf(glyphIds: readonly number[]): string {
  const hash = glyphIds.reduce((sum, id) => (Math.imul(sum, 31) + id) >>> 0, 7);
  return String.fromCharCode(...Array.from({ length: TAG_LENGTH }, (_, at) => 65 + (Math.floor(hash / 26 ** at) % 26)));
}

function unicodeMap(codes: readonly Code[]): string {
  const lines = [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000> <ffff> endcodespacerange",
  ];
  for (let at = 0; at < codes.length; at += MOST_MAPPINGS_IN_BLOCK) {
    const block = codes.slice(at, at + MOST_MAPPINGS_IN_BLOCK).map(({ hex, text }) => `<${hex}> <${hexOfText(text)}>`);
    lines.push(`${block.length} beginbfchar`, ...block, "endbfchar");
  }
  return [...lines, "endcmap CMapName currentdict /CMap defineresource pop end end"].join("\n");
}
