import type { Font } from "fontkit";
import type { PathCommand } from "../../drawing/geometry/geometry-path.js";
import { remembered } from "../../effective/surface.js";
import type { Glyph, Path } from "../scene/scene.js";
import type { Face } from "./face.js";
import type { FontProgram } from "./font-program.js";
import type { FontSource } from "./font-source.js";
import type { OpenFont } from "./fontkit.js";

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
  private readonly em: number;
  private readonly glyphs = new Map<string, Glyph>();
  private readonly pairs = new Map<number, number>();
  private readonly outlines = new Map<number, Path>();
  private shaper: Font | undefined;

  constructor(
    readonly program: FontProgram,
    private readonly bytes: Uint8Array,
    private readonly source: FontSource,
  ) {
    const { unitsPerEm, ascent, descent, underlinePosition, underlineThickness } = program.metrics;
    this.family = program.familyName ?? "";
    this.postScriptName = program.postScriptName ?? `${this.family}-${Number(source.bold)}${Number(source.italic)}`;
    this.bold = source.bold;
    this.italic = source.italic;
    this.em = unitsPerEm;
    this.ascent = ascent / unitsPerEm;
    this.descent = Math.abs(descent) / unitsPerEm;
    this.underlineOffset = -underlinePosition / unitsPerEm || 0.1;
    this.underlineThickness = underlineThickness / unitsPerEm || 0.05;
  }

  /** The glyph of one character. Its id is 0 where the font has none. */
  glyph(text: string): Glyph {
    return remembered(this.glyphs, text, () => {
      const id = this.program.glyphOf(text.codePointAt(0)!);
      return { id, x: 0, y: 0, advance: this.program.advanceOf(id) / this.em, text };
    });
  }

  /** What is added to the first glyph's advance. Shaping each pair once is far faster than shaping all text. */
  kerning(first: Glyph, second: Glyph): number {
    if (this.pairs.size > MOST_PAIRS) this.pairs.clear();
    return remembered(this.pairs, first.id * 0x10000 + second.id, () => this.program.kerning(first, second) / this.em);
  }

  /** The glyphs of a word whose letters join, reorder or carry marks, from left to right. */
  shape(text: string, rightToLeft: boolean, open: OpenFont): Glyph[] {
    const { em } = this;
    this.shaper ??= open(this.bytes, this.source.index);
    const { glyphs, positions } = this.shaper.layout(text, { dlig: false }, null, null, rightToLeft ? "rtl" : "ltr");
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
      return this.program.contoursOf(glyphId).map(({ command, args }): PathCommand => {
        if (command === "closePath") return { type: "close" };
        const values = args.map((value, index) => (index % 2 ? -value : value) / this.em);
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
