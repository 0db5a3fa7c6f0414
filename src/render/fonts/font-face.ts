import type { Font } from "fontkit";
import type { PathCommand } from "../../drawing/geometry/geometry-path.js";
import { remembered } from "../../effective/surface.js";
import type { Glyph, Path } from "../scene/scene.js";
import type { Face } from "./face.js";

/** PowerPoint joins no letters that the script does not require, and a font's other tables are slow to read. */
const KERNING_ONLY = Object.fromEntries(
  "liga clig dlig calt rlig rclt ccmp locl rvrn ltra ltrm mark mkmk curs frac numr dnom"
    .split(" ")
    .map((tag) => [tag, false]),
);
const MOST_PAIRS = 100_000;

/** A parsed font, which remembers what it has measured. Lengths are in ems. */
export class FontFace implements Face {
  readonly family: string;
  readonly postScriptName: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly ascent: number;
  readonly descent: number;
  readonly underlineOffset: number;
  readonly underlineThickness: number;
  private readonly glyphs = new Map<string, Glyph>();
  private readonly pairs = new Map<number, number>();
  private readonly outlines = new Map<number, Path>();

  constructor(
    private readonly font: Font,
    readonly bytes: Uint8Array,
    style: { bold: boolean; italic: boolean },
  ) {
    this.family = font.familyName ?? "";
    this.postScriptName = font.postscriptName ?? `${this.family}-${Number(style.bold)}${Number(style.italic)}`;
    this.bold = style.bold;
    this.italic = style.italic;
    this.ascent = font.ascent / font.unitsPerEm;
    this.descent = Math.abs(font.descent) / font.unitsPerEm;
    this.underlineOffset = -font.underlinePosition / font.unitsPerEm || 0.1;
    this.underlineThickness = font.underlineThickness / font.unitsPerEm || 0.05;
  }

  /** The glyph of one character. Its id is 0 where the font has none. */
  glyph(text: string): Glyph {
    return remembered(this.glyphs, text, () => {
      const { id, advanceWidth } = this.font.glyphForCodePoint(text.codePointAt(0)!);
      return { id, x: 0, y: 0, advance: advanceWidth / this.font.unitsPerEm, text };
    });
  }

  /** What is added to the first glyph's advance. Shaping each pair once is far faster than shaping all text. */
  kerning(first: Glyph, second: Glyph): number {
    if (this.pairs.size > MOST_PAIRS) this.pairs.clear();
    return remembered(this.pairs, first.id * 0x10000 + second.id, () => {
      const { glyphs, advanceWidth } = this.font.layout(first.text + second.text, { ...KERNING_ONLY });
      return glyphs.length === 2 ? advanceWidth / this.font.unitsPerEm - first.advance - second.advance : 0;
    });
  }

  /** The glyphs of a word whose letters join, reorder or carry marks, from left to right. */
  shape(text: string, rightToLeft: boolean): Glyph[] {
    const em = this.font.unitsPerEm;
    const { glyphs, positions } = this.font.layout(text, { dlig: false }, null, null, rightToLeft ? "rtl" : "ltr");
    let pen = 0;
    return glyphs.map(({ id, codePoints }, index) => {
      const { xAdvance, xOffset, yOffset } = positions[index]!;
      const x = (pen + xOffset) / em;
      pen += xAdvance;
      return { id, x, y: -yOffset / em, advance: xAdvance / em, text: String.fromCodePoint(...codePoints) };
    });
  }

  outline(glyphId: number): Path {
    return remembered(this.outlines, glyphId, () => {
      let pen = { x: 0, y: 0 };
      return this.font.getGlyph(glyphId).path.commands.map(({ command, args }): PathCommand => {
        if (command === "closePath") return { type: "close" };
        const values = args.map((value, index) => (index % 2 ? -value : value) / this.font.unitsPerEm);
        const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = values;
        const from = pen;
        pen = { x: values.at(-2)!, y: values.at(-1)! };
        if (command === "bezierCurveTo") return { type: "cubicTo", x1, y1, x2, y2, ...pen };
        if (command !== "quadraticCurveTo") return { type: command, ...pen };
        const near = (end: number, control: number): number => (end + 2 * control) / 3;
        return {
          type: "cubicTo",
          x1: near(from.x, x1),
          y1: near(from.y, y1),
          x2: near(x2, x1),
          y2: near(y2, y1),
          ...pen,
        };
      });
    });
  }
}
