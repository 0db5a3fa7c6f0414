import { effectiveBackground } from "../../effective/background.js";
import { readSize } from "../../presentation/size.js";
import { Color } from "../../drawing/color/color.js";
import { deckOf } from "../../schema/deck.js";
import type { Box } from "../../shapes/frame.js";
import { solid } from "../paint/colors.js";
import { paintOf } from "../paint/fill.js";
import type { LayoutContext } from "../scene/context.js";
import { rectangle } from "../scene/paths.js";
import type { SceneNode } from "../scene/scene.js";

const PAPER = Color.fromRgb(255, 255, 255);
const DEFAULT_SIZE = { width: 720, height: 540 };

export function slideBox({ slide }: LayoutContext): Box {
  const size = readSize(deckOf(slide).main.root.child("p:sldSz"), DEFAULT_SIZE);
  return { x: 0, y: 0, ...(size.width > 0 && size.height > 0 ? size : DEFAULT_SIZE) };
}

/** The background, on white where it may let something through. */
export function backgroundNodes(context: LayoutContext): SceneNode[] {
  const box = slideBox(context);
  const path = rectangle(box);
  const fill = paintOf(context, effectiveBackground(context.slide).fillFormat, box);
  const paints = fill?.kind === "solid" && fill.color.a === PAPER.a ? [fill] : [solid(PAPER), ...(fill ? [fill] : [])];
  return paints.map((paint) => ({ kind: "path", path, fill: paint }));
}
