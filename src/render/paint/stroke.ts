import type { EffectiveLineFormat } from "../../effective/line.js";
import type { Box } from "../../shapes/frame.js";
import type { LayoutContext } from "../scene/context.js";
import type { Stroke } from "../scene/scene.js";
import { grown } from "./extent.js";
import { paintOf } from "./fill.js";

const CAPS = { flat: "butt", rnd: "round", sq: "square" } as const;
/** The dashes of a thinner line are as long as those of one this wide, in points. */
const THINNEST_DASHED = 0.75;

/** Dashes and gaps in line widths. */
const DASHES: Readonly<Record<string, readonly number[]>> = {
  dot: [1, 3],
  dash: [4, 3],
  lgDash: [8, 3],
  dashDot: [4, 3, 1, 3],
  lgDashDot: [8, 3, 1, 3],
  lgDashDotDot: [8, 3, 1, 3, 1, 3],
  sysDash: [3, 1],
  sysDot: [1, 1],
  sysDashDot: [3, 1, 1, 1],
  sysDashDotDot: [3, 1, 1, 1, 1, 1],
};

/** A line around or across a box as one plain stroke, or `undefined` where nothing shows. */
export function strokeOf(context: LayoutContext, line: EffectiveLineFormat, box: Box): Stroke | undefined {
  const paint = paintOf(context, line.fillFormat, grown(box, line.width / 2));
  if (!paint) return undefined;
  const dashes = dashesOf(line);
  return {
    paint,
    width: line.width,
    cap: dashes.length > 0 && line.capStyle === "sq" ? "butt" : CAPS[line.capStyle],
    join: line.joinStyle,
    miterLimit: Math.max(1, line.miterLimit / 100),
    dashes,
  };
}

function dashesOf({ dashStyle, customDashPattern, capStyle, width }: EffectiveLineFormat): number[] {
  const lengths = DASHES[dashStyle] ?? customDashPattern.map((percent) => percent / 100);
  if (lengths.reduce((sum, length) => sum + length, 0) < 0.1) return [];
  // Round caps are part of a dash's length in PowerPoint, and are added to it in the scene.
  const caps = capStyle === "rnd" ? 1 : 0;
  const unit = Math.max(width, THINNEST_DASHED);
  return lengths.map((length, index) => unit * Math.max(0.001, index % 2 === 0 ? length - caps : length + caps));
}
