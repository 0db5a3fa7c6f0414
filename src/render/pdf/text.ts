import type { TextNode } from "../scene/scene.js";
import { type Content, hexOfText, matrixOf, real } from "./content.js";
import { GLYPH_UNITS, type SubsetFont } from "./subset-font.js";

export const TextMode = { Fill: 0, FillAndStroke: 2, Invisible: 3 } as const;
export type TextMode = (typeof TextMode)[keyof typeof TextMode];

/** Shows a node's glyphs, each exactly where layout put it. The mode stays set afterwards. */
export function showText(content: Content, node: TextNode, font: SubsetFont, mode: TextMode): void {
  const { size, slant = 0 } = node;
  let text = `BT ${content.name("Font", font.ref)} ${real(size)} Tf ${mode} Tr [`;
  let [pen, baseline] = [0, NaN];
  for (const glyph of node.glyphs) {
    const code = font.codeOf(glyph, size);
    const x = (glyph.x / size) * GLYPH_UNITS;
    if (glyph.y !== baseline) {
      [pen, baseline] = [x, glyph.y];
      text += `]TJ ${matrixOf([1, 0, slant, -1, node.x + glyph.x, node.y + glyph.y]).join(" ")} Tm [`;
    }
    const shift = real(pen - x, 10);
    pen += code.width - shift;
    if (shift !== 0) text += shift;
    // One glyph can stand for several texts, such as a space and a no-break space, or for none.
    if (glyph.text && glyph.text === code.text) text += `<${code.hex}>`;
    else text += `]TJ /Span<</ActualText<feff${hexOfText(glyph.text)}>>>BDC <${code.hex}>Tj EMC [`;
  }
  content.add(`${text.replaceAll("><", "")}]TJ ET`.replaceAll("[]TJ ", ""));
}
