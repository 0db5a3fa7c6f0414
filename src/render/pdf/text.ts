import type { Glyph, TextNode } from "../scene/scene.js";
import { type Content, matrixOf } from "./content.js";
import { GLYPH_UNITS, type SubsetFont } from "./subset-font.js";
import { hexOfText, real } from "./values.js";

export const TextMode = { Fill: 0, FillAndStroke: 2, Invisible: 3 } as const;
export type TextMode = (typeof TextMode)[keyof typeof TextMode];

/** In thousandths of an em. Readers take a wider gap for the end of a word. */
const WIDEST_GAP = 80;

/** Shows a node's glyphs, each exactly where layout put it. The mode stays set afterwards. */
export function showText(content: Content, node: TextNode, font: SubsetFont, mode: TextMode): void {
  const { size, slant = 0 } = node;
  const words = wordsOf(node.glyphs);
  const written = node.rightToLeft ? [] : (node.text.match(/\s|\S+/g) ?? []);
  let operators = `BT ${content.name("Font", font.ref)} ${real(size)} Tf ${mode} Tr [`;
  let [pen, baseline] = [0, NaN];
  for (const [index, word] of words.entries()) {
    let shown = "";
    let text = "";
    let isMisread = false;
    for (const glyph of word) {
      const code = font.codeOf(glyph, size);
      const x = (glyph.x / size) * GLYPH_UNITS;
      if (glyph.y !== baseline) {
        [pen, baseline] = [x, glyph.y];
        shown += `]TJ ${matrixOf([1, 0, slant, -1, node.x + glyph.x, node.y + glyph.y]).join(" ")} Tm [`;
      }
      const shift = real(pen - x, 10);
      pen += code.width - shift;
      shown += `${shift || ""}<${code.hex}>`;
      // One glyph can stand for several texts, such as a space and a no-break space, or for none.
      isMisread ||= !glyph.text || glyph.text !== code.text || (text !== "" && -shift > WIDEST_GAP);
      text += glyph.text;
    }
    // Indic scripts show letters in another order than they are written in.
    const actual = written.length === words.length && written[index]!.length === text.length ? written[index]! : text;
    if (!isMisread && actual === text) operators += shown;
    else operators += `]TJ /Span<</ActualText<feff${hexOfText(actual)}>>>BDC [${shown}]TJ EMC [`;
  }
  content.add(`${operators.replaceAll("><", "")}]TJ ET`.replaceAll("[]TJ ", ""));
}

/** Glyphs in words, with each space as a word of its own. */
function wordsOf(glyphs: readonly Glyph[]): Glyph[][] {
  const words: Glyph[][] = [];
  let followsSpace = true;
  for (const glyph of glyphs) {
    const isSpace = /^\s/.test(glyph.text);
    if (isSpace || followsSpace) words.push([glyph]);
    else words.at(-1)!.push(glyph);
    followsSpace = isSpace;
  }
  return words;
}
