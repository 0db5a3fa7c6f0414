import type { TextNode } from "../scene/scene.js";
import { type Attributes, escape, tag } from "./markup.js";

/** Nodes that touch, such as the runs of a sentence. */
interface Stretch {
  text: string;
  left: number;
  right: number;
}

/** In ems: nodes farther apart than this, as across a tab or after a bullet, have a space between them. */
const WORD_GAP = 0.15;

/**
 * Invisible text over the glyphs of sibling nodes, to be selected, searched and read out. A line is one element, so a
 * word stays whole however it is formatted.
 */
export function selectableText(nodes: readonly TextNode[]): string {
  let markup = "";
  let start = 0;
  nodes.forEach((node, index) => {
    const next = nodes[index + 1];
    if (next && !node.endsLine && Math.abs(next.y - node.y) < Math.max(next.size, node.size) * 0.8) return;
    markup += lineText(nodes.slice(start, index + 1));
    start = index + 1;
  });
  return markup;
}

function lineText(line: readonly TextNode[]): string {
  if (line.every(({ text }) => text.trim() === "")) return "";
  const { y, size } = line.reduce((largest, node) => (node.size > largest.size ? node : largest));
  const attributes = { y, "font-size": size, "font-family": "sans-serif", "fill-opacity": 0, "xml:space": "preserve" };
  const place = ({ left, right }: Stretch): Attributes => ({
    x: left,
    textLength: Math.max(right - left, 0),
    lengthAdjust: "spacingAndGlyphs",
  });
  const stretches = stretchesOf(line);
  // Some viewers fit the length of a whole text only.
  if (stretches.length === 1)
    return tag("text", { ...place(stretches[0]!), ...attributes }, escape(stretches[0]!.text));
  return tag("text", attributes, stretches.map((each) => tag("tspan", place(each), escape(each.text))).join(""));
}

function stretchesOf(line: readonly TextNode[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { text, x, width, size } of line) {
    const last = stretches.at(-1);
    if (last && Math.max(x - last.right, last.left - x - width) < size * WORD_GAP) {
      last.text += text;
      [last.left, last.right] = [Math.min(last.left, x), Math.max(last.right, x + width)];
      continue;
    }
    if (last && !/\s/.test(last.text.slice(-1) + text.slice(0, 1))) last.text += " ";
    stretches.push({ text, left: x, right: x + width });
  }
  return stretches;
}
