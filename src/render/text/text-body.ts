import { compose, rotation, translation } from "../../drawing/matrix.js";
import type { TextBody } from "../../effective/text-body.js";
import type { EffectiveTextFrameFormat } from "../../effective/text-values.js";
import type { Box } from "../../shapes/frame.js";
import type { XmlElement } from "../../xml/element.js";
import type { LayoutContext } from "../scene/context.js";
import type { SceneNode } from "../scene/scene.js";
import { leftShare, lineNodes } from "./line-nodes.js";
import { isStacked } from "./paragraphs.js";
import { type TextBlock, textBlock } from "./text-block.js";
import { warped } from "./warp.js";

export interface LaidOutText {
  readonly nodes: SceneNode[];
  /** What the text needs, in points. */
  readonly width: number;
  readonly height: number;
}

/** East Asian characters, but for the brackets and dashes, which turn with the line. */
const UPRIGHT =
  /^(?![ー〜～（）［］｛｝])[\u2e80-\u2fff\u3001-\u3007\u3040-\ua4cf\uac00-\ud7af\uf900-\ufaff\uff01-\uff5e]/;
const ANCHOR_SHARES: Readonly<Record<string, number>> = { t: 0, b: 1 };

/**
 * Sets a text body in a box, with its margins, anchor, columns, direction and own rotation. `overrides` replace values
 * of its frame.
 */
export function layOutText(
  context: LayoutContext,
  body: XmlElement,
  look: TextBody,
  box: Box,
  overrides: Partial<EffectiveTextFrameFormat> = {},
): LaidOutText {
  const frame = { ...look.frame(), ...overrides };
  const isWarped = frame.transform !== "textNoShape";
  const block = textBlock(context, body, look, frame, box);
  const { inner, width, height } = block;
  const area = areaOf(block, frame);
  let nodes = blockNodes(context, block, frame, area);
  if (isWarped && nodes.length > 0) nodes = warped(context, nodes, frame.transform, inner);
  const angle = block.turn + frame.rotationAngle;
  if (angle === 0 || nodes.length === 0) return { nodes, width, height };
  const [x, y] = [inner.x + inner.width / 2, inner.y + inner.height / 2];
  const transform = compose(translation(x, y), rotation(angle), translation(-x, -y));
  return { nodes: [{ kind: "group", transform, children: nodes }], width, height };
}

/** Where the block lies once it is anchored. */
function areaOf({ inner, lines, length, depth }: TextBlock, frame: EffectiveTextFrameFormat): Box {
  const y = inner.y + (inner.height - depth) * anchorShare(frame);
  const share = frame.centerText ? 0.5 : lines[0] ? leftShare(lines[0].line) : 0;
  return { x: inner.x + (inner.width - length) * share, y, width: length, height: depth };
}

/** Whether vertical lines follow each other from left to right. */
function advancesBackwards({ textVerticalType }: EffectiveTextFrameFormat): boolean {
  return textVerticalType === "mongolianVert" || textVerticalType === "wordArtVert";
}

function blockNodes(context: LayoutContext, block: TextBlock, frame: EffectiveTextFrameFormat, area: Box): SceneNode[] {
  const { inner, columnWidth } = block;
  const isAsian = frame.textVerticalType === "eaVert" || frame.textVerticalType === "mongolianVert";
  const upright = isStacked(frame) ? /./ : isAsian ? UPRIGHT : undefined;
  const isTight = frame.centerText && columnWidth === inner.width;
  return block.lines.flatMap(({ line, column, baseline }) => {
    const offset = column * (columnWidth + frame.columnSpacing);
    const x = inner.x + (frame.rightToLeftColumns ? inner.width - columnWidth - offset : offset);
    const y = area.y + (advancesBackwards(frame) ? area.height - baseline + line.above - line.below : baseline);
    return lineNodes(context, line, {
      x: isTight ? area.x : x,
      y,
      width: isTight ? area.width : columnWidth,
      area,
      upright,
    });
  });
}

/** The part of the spare room that lies above the block, before it is turned. */
export function anchorShare(frame: EffectiveTextFrameFormat): number {
  const share = ANCHOR_SHARES[frame.anchoringType] ?? 0.5;
  return advancesBackwards(frame) ? 1 - share : share;
}
