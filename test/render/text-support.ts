import { Presentation } from "../../src/index.js";
import { Job } from "../../src/render/job.js";
import type { RenderOptions } from "../../src/render/options.js";
import type { SceneNode, TextNode } from "../../src/render/scene/scene.js";

/** A text box of 200 by 100 points at the origin, without margins, in 20-point Courier New: 12 points a letter. */
export function textBox(text: string, latinFont = "Courier New") {
  const deck = new Presentation();
  const slide = deck.slides.get(0);
  const shape = slide.shapes.addAutoShape("rect", 0, 0, 200, 100);
  shape.fillFormat.fillType = "noFill";
  shape.lineFormat.fillFormat.fillType = "noFill";
  const frame = shape.textFrame!;
  frame.text = text;
  const format = frame.textFrameFormat;
  Object.assign(format, { marginLeft: 0, marginTop: 0, marginRight: 0, marginBottom: 0, anchoringType: "t" });
  const paragraphs = [...frame.paragraphs];
  for (const paragraph of paragraphs) paragraph.paragraphFormat.alignment = "l";
  const portions = paragraphs.flatMap((paragraph) => [...paragraph.portions]);
  for (const portion of portions) Object.assign(portion.portionFormat, { latinFont, fontHeight: 20 });

  async function draw(options: RenderOptions = {}) {
    const warnings: string[] = [];
    const job = new Job({ systemFonts: false, onWarning: ({ message }) => warnings.push(message), ...options });
    const nodes = (await job.sceneOf(slide)).nodes.flatMap(flatten);
    return { nodes, texts: nodes.filter((node): node is TextNode => node.kind === "text"), warnings };
  }
  const placed = async () =>
    (await draw()).texts.map(({ text, x, y }) => [text, Math.round(x), Math.round(y)] as const);
  return { deck, shape, format, paragraphs, portions, draw, placed };
}

function flatten(node: SceneNode): SceneNode[] {
  return node.kind === "group" ? [node, ...node.children.flatMap(flatten)] : [node];
}
