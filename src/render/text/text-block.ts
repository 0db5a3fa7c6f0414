// Stacks a body's lines in columns. Vertical text is set as if it were horizontal, and turned afterwards.
import type { TextBody } from "../../effective/text-body.js";
import type { EffectiveTextFrameFormat } from "../../effective/text-values.js";
import type { Box } from "../../shapes/frame.js";
import type { XmlElement } from "../../xml/element.js";
import type { LayoutContext } from "../scene/context.js";
import { lineWidth } from "./line-nodes.js";
import { type Line, linesOf } from "./paragraphs.js";

export interface TextBlock {
  readonly lines: readonly { readonly line: Line; readonly column: number; readonly baseline: number }[];
  /** The box inside the margins, turned about its centre so that lines run across it. */
  readonly inner: Box;
  /** How far the block is to be turned, in degrees. */
  readonly turn: number;
  readonly columnWidth: number;
  /** The longest line and the tallest column. */
  readonly length: number;
  readonly depth: number;
  /** What the text needs as it shows, with the margins. */
  readonly width: number;
  readonly height: number;
}

const MOST_COLUMNS = 16;

export function textBlock(
  context: LayoutContext,
  body: XmlElement,
  look: TextBody,
  frame: EffectiveTextFrameFormat,
  box: Box,
): TextBlock {
  const turn = frame.textVerticalType === "horz" ? 0 : frame.textVerticalType === "vert270" ? -90 : 90;
  const [across, down] = [frame.marginLeft + frame.marginRight, frame.marginTop + frame.marginBottom];
  const shown = { width: Math.max(0, box.width - across), height: Math.max(0, box.height - down) };
  const [width, height] = turn ? [shown.height, shown.width] : [shown.width, shown.height];
  const inner = {
    x: box.x + (box.width + frame.marginLeft - frame.marginRight - width) / 2,
    y: box.y + (box.height + frame.marginTop - frame.marginBottom - height) / 2,
    width,
    height,
  };
  const columns = frame.wrapText ? Math.min(MOST_COLUMNS, Math.max(1, frame.columnCount)) : 1;
  const columnWidth = Math.max(0, (width - frame.columnSpacing * (columns - 1)) / columns);
  const all = linesOf(context, body, look, frame, frame.wrapText ? columnWidth : Infinity);

  // Text that overflows makes all the columns longer.
  let stacked = stack(all, columns > 1 ? height : Infinity);
  if (stacked.columns > columns) {
    let [short, long] = [height, stack(all, Infinity).depth + 1];
    for (let step = 0; step < 16; step++) {
      const middle = (short + long) / 2;
      if (stack(all, middle).columns > columns) short = middle;
      else long = middle;
    }
    stacked = stack(all, long);
  }
  const { lines, depth } = stacked;
  const length = all.reduce((most, line) => Math.max(most, lineWidth(line)), 0);
  const reach = length + (stacked.columns - 1) * (columnWidth + frame.columnSpacing);
  const needs = { width: (turn ? depth : reach) + across, height: (turn ? reach : depth) + down };
  return { lines, inner, turn, columnWidth, length, depth, ...needs };
}

function stack(all: readonly Line[], height: number): Pick<TextBlock, "lines" | "depth"> & { columns: number } {
  let [column, top, depth] = [0, 0, 0];
  const lines = all.map((line) => {
    let baseline = top + line.gap + line.above;
    if (top > 0 && baseline + line.below > height) [column, baseline] = [column + 1, line.above];
    top = baseline + line.below;
    depth = Math.max(depth, top);
    return { line, column, baseline };
  });
  return { lines, depth, columns: column + 1 };
}
