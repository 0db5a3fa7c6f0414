// The lines under and through text.
import type { Box } from "../../shapes/frame.js";
import { paintOf } from "../paint/fill.js";
import type { LayoutContext } from "../scene/context.js";
import { polyline } from "../scene/paths.js";
import type { Paint, PathNode } from "../scene/scene.js";
import type { Cluster } from "./clusters.js";

/** In thicknesses of the line, by the start of the style's name. */
const DASHES: readonly (readonly [string, readonly number[]])[] = [
  ["dotted", [1, 1]],
  ["dashLong", [8, 4]],
  ["dash", [4, 3]],
  ["dotDash", [4, 2, 1, 2]],
  ["dotDotDash", [4, 2, 1, 2, 1, 2]],
];
const STRIKE_HEIGHT = 0.26;
const MOST_WAVES = 2000;

/** The underline and strike of text that looks like `cluster`. `span` is its baseline, and `area` what fills cover. */
export function decorationNodes(
  context: LayoutContext,
  cluster: Cluster,
  span: Omit<Box, "height">,
  area: Box,
): PathNode[] {
  const { fontUnderline, strikethroughType, underlineFillFormat, underlineLineFormat, fillFormat } = cluster.run.format;
  const { size, font } = cluster;
  const thickness = Math.min(0.075, Math.max(0.05, font.face.underlineThickness)) * size;
  const nodes: PathNode[] = [];
  if (fontUnderline !== "none" && !(fontUnderline === "words" && cluster.text === " ")) {
    const width = underlineLineFormat?.width || thickness * (/heavy/i.test(fontUnderline) ? 1.8 : 1);
    const y = span.y + Math.max(0.1, font.face.underlineOffset) * size + thickness / 2;
    nodes.push(...rules({ ...span, y }, width, fontUnderline, paintOf(context, underlineFillFormat, area)));
  }
  if (strikethroughType !== "noStrike") {
    const y = span.y - STRIKE_HEIGHT * size;
    nodes.push(...rules({ ...span, y }, thickness, strikethroughType, paintOf(context, fillFormat, area)));
  }
  return nodes;
}

function rules(span: Omit<Box, "height">, thickness: number, style: string, paint: Paint | undefined): PathNode[] {
  if (!paint || span.width <= 0) return [];
  const isDouble = /dbl/i.test(style);
  const width = isDouble ? thickness * 0.6 : thickness;
  const dashes = (DASHES.find(([start]) => style.startsWith(start))?.[1] ?? []).map((length) => length * width);
  const isWavy = style.startsWith("wavy");
  const steps = isWavy ? Math.min(MOST_WAVES, Math.ceil(span.width / (2.5 * thickness))) : 1;
  return (isDouble ? [-width, width] : [0]).map((shift) => {
    const points = Array.from({ length: steps + 1 }, (_, step) => ({
      x: span.x + (span.width * step) / steps,
      y: span.y + shift + (isWavy ? (step % 2 ? 0.7 : -0.7) * thickness : 0),
    }));
    const stroke = { paint, width, cap: "butt", join: "round", miterLimit: 4, dashes } as const;
    return { kind: "path", path: polyline(points), stroke };
  });
}
