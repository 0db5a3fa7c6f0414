import { compose, type Point, rotation, translation } from "../../drawing/matrix.js";
import { remembered } from "../../effective/surface.js";
import type { TextBody } from "../../effective/text-body.js";
import { chartText } from "../../effective/text-sources.js";
import type { EffectivePortionFormat } from "../../effective/text-values.js";
import { findChild } from "../../schema/children.js";
import type { Box } from "../../shapes/frame.js";
import type { XmlElement } from "../../xml/element.js";
import { rectangle } from "../scene/paths.js";
import type { SceneNode } from "../scene/scene.js";
import { type LabelOptions, layOutLabel } from "../text/label.js";
import type { ChartContext } from "./chart-context.js";
import { largest, RADIANS, type Size, sum } from "./geometry.js";
import { type Look, painted } from "./style.js";

/** Laid out content whose top left is the origin. */
export interface Block extends Size {
  readonly nodes: readonly SceneNode[];
}

/** A block and the upright box that it takes. */
export interface Placed {
  readonly block: Block;
  readonly box: Box;
}

/** Sets plain text in the font of a chart element, each text once. */
export class Lettering {
  readonly size: number;
  /** In degrees clockwise, or `undefined` where Office chooses. */
  readonly angle: number | undefined;
  private readonly format: EffectivePortionFormat;
  private readonly blocks = new Map<string, Block>();

  /** `owners` have a `txPr` or not, nearest first. */
  constructor(
    private readonly chart: ChartContext,
    ...owners: readonly (XmlElement | undefined)[]
  ) {
    const bodies = owners.map(textPropertiesOf);
    this.format = chartText(chart.surface, [...bodies, chart.textProperties]).portion();
    this.size = this.format.fontHeight;
    this.angle = angleOf(bodies);
  }

  get lineHeight(): number {
    return this.set("0").height;
  }

  set(text: string, maxWidth = Infinity, align: "l" | "ctr" | "r" = "ctr"): Block {
    const whole = remembered(this.blocks, ` ${text}`, () => textBlock(this.chart, text, this.format, { align }));
    if (whole.width <= maxWidth) return whole;
    return remembered(this.blocks, `${maxWidth} ${text}`, () =>
      textBlock(this.chart, text, this.format, { maxWidth, align }),
    );
  }

  /** One line, cut short with an ellipsis where it is too long. */
  shorten(text: string, maxWidth: number): Block {
    const whole = this.set(text);
    if (whole.width <= maxWidth) return whole;
    const characters = Array.from(text);
    const kept = Math.max(1, Math.floor((characters.length * (maxWidth - this.size)) / whole.width));
    return this.set(`${characters.slice(0, kept).join("")}…`);
  }
}

export function textPropertiesOf(owner: XmlElement | undefined): XmlElement | undefined {
  return findChild(owner, "c:txPr") ?? findChild(owner, "cx:txPr");
}

/** Office writes an angle far out of range for "automatic". */
export function angleOf(bodies: readonly (XmlElement | undefined)[]): number | undefined {
  const angle = Number(bodies.map((body) => findChild(body, "a:bodyPr")?.attr("rot")).find(Boolean)) / 60_000;
  return Math.abs(angle) <= 90 ? angle : undefined;
}

/** A block turned clockwise, in the upright box around it. */
export function turned(block: Block, angle: number): Block {
  if (angle === 0) return block;
  const [cos, sin] = [Math.abs(Math.cos(angle * RADIANS)), Math.abs(Math.sin(angle * RADIANS))];
  const [width, height] = [block.width * cos + block.height * sin, block.width * sin + block.height * cos];
  const transform = compose(
    translation(width / 2, height / 2),
    rotation(angle),
    translation(-block.width / 2, -block.height / 2),
  );
  return { width, height, nodes: [{ kind: "group", transform, children: block.nodes }] };
}

/** A block with room around it, on the fill and in the outline of a look. */
export function framed(chart: ChartContext, block: Block, look: Look, across: number, down: number): Block {
  const box = { x: 0, y: 0, width: block.width + 2 * across, height: block.height + 2 * down };
  return { ...box, nodes: [...painted(chart, rectangle(box), look), blockAt(block, { x: across, y: down })] };
}

export function blockAt({ nodes }: Pick<Block, "nodes">, { x, y }: Point): SceneNode {
  return { kind: "group", transform: translation(x, y), children: nodes };
}

export function placedNodes(items: readonly Placed[]): SceneNode[] {
  return items.map(({ block, box }) => blockAt(block, box));
}

/** Formatted paragraphs, as wide as they need up to a limit. */
export function richBlock(chart: ChartContext, body: XmlElement, look: TextBody, maxWidth: number): Block {
  const lines = body.childrenNamed("a:p").map((paragraph) => {
    const runs = paragraph.children.filter(({ name }) => /^a:(r|fld|br)$/.test(name));
    const formats = runs.map((run) => look.portion(paragraph, run.child("a:rPr")));
    const texts = runs.map((run) => (run.name === "a:br" ? "\n" : (run.child("a:t")?.text ?? "")));
    const pieces = texts.map((text, index) => textBlock(chart, text, formats[index]!));
    const fits = !texts.join("").includes("\n") && sum(pieces.map(({ width }) => width)) <= maxWidth;
    if (
      fits &&
      new Set(formats.map((format) => JSON.stringify({ ...format, languageId: "", alternativeLanguageId: "" }))).size >
        1
    )
      return inRow(pieces);
    return textBlock(chart, texts.join(""), formats[0] ?? look.portion(paragraph), { maxWidth, align: "ctr" });
  });
  const width = largest(lines.map((line) => line.width));
  let height = 0;
  const nodes = lines.map((line) =>
    blockAt(line, { x: (width - line.width) / 2, y: (height += line.height) - line.height }),
  );
  return { nodes, width, height };
}

/** The share of a line's height that lies above its baseline. */
const ASCENT = 0.78;

function inRow(pieces: readonly Block[]): Block {
  const height = largest(pieces.map((piece) => piece.height));
  let width = 0;
  const nodes = pieces.map((piece) =>
    blockAt(piece, { x: (width += piece.width) - piece.width, y: (height - piece.height) * ASCENT }),
  );
  return { nodes, width, height };
}

/** Lines are a little further apart in charts than in shapes. */
const LEADING = 1.0173;

export function textBlock(
  chart: ChartContext,
  text: string,
  format: EffectivePortionFormat,
  options?: LabelOptions,
): Block {
  const { nodes, width, height } = layOutLabel(chart, text, format, options);
  return { nodes, width, height: height * LEADING };
}
