// Aligns a line between its margins and paints it with its bullet.
import type { Box } from "../../shapes/frame.js";
import { EAST_ASIAN } from "../fonts/fallbacks.js";
import { imageNodes } from "../pictures/picture.js";
import type { LayoutContext } from "../scene/context.js";
import type { SceneNode } from "../scene/scene.js";
import type { Cluster } from "./clusters.js";
import type { Line } from "./paragraphs.js";
import { clusterNodes, type Placement } from "./text-nodes.js";

/** Where a line goes: `x` and `width` are its column's, and `y` is its baseline. */
export type LinePlace = Placement & Pick<Box, "width">;

const LINED_UP_AT: Readonly<Record<string, number>> = { t: 0, ctr: 0.5, b: 1 };
const SPREAD = new Set(["just", "justLow", "dist", "thaiDist"]);

/** The part of a line's spare room that lies on its left. */
export function leftShare({ format }: Line): number {
  if (format.alignment === "ctr") return 0.5;
  return format.alignment === "r" || (format.rightToLeft && format.alignment !== "l") ? 1 : 0;
}

/** The room that a line needs, with its indents. */
export function lineWidth({ start, width, format }: Line): number {
  return start + width + format.marginRight;
}

export function lineNodes(context: LayoutContext, line: Line, place: LinePlace): SceneNode[] {
  const { format, bullet } = line;
  let clusters = line.clusters.slice(0, line.inked);
  let spare = place.width - lineWidth(line);
  const spread = spare > 0 && SPREAD.has(format.alignment) ? justified(line, clusters, spare) : undefined;
  const width = line.width + (spread ? spare : 0);
  if (spread) [clusters, spare] = [spread, 0];
  const share = leftShare(line);
  const left = (start: number, length: number): number =>
    place.x + (format.rightToLeft ? place.width - start - length - spare * (1 - share) : start + spare * share);

  const linedUpAt = LINED_UP_AT[format.fontAlignment];
  const nodes = clusterNodes(context, clusters, { ...place, x: left(line.start, width), endsLine: true, linedUpAt });
  if (!bullet) return nodes;
  const x = left(bullet.start, bullet.width);
  const image = format.bullet.picture?.image;
  const square = { x, y: place.y - bullet.width, width: bullet.width, height: bullet.width };
  const marker = image
    ? imageNodes(context, image.part, square)
    : clusterNodes(context, bullet.clusters, { ...place, x });
  return [...marker, ...nodes];
}

/** Justified text widens its spaces, except in a last line. Distributed text widens every gap of every line. */
function justified({ format, isLast }: Line, clusters: readonly Cluster[], spare: number): Cluster[] | undefined {
  const isDistributed = !format.alignment.startsWith("just");
  if (isLast && !isDistributed) return undefined;
  const lastTab = clusters.map(({ text }) => text).lastIndexOf("\t");
  const widens = ({ text }: Cluster, index: number): boolean =>
    index > lastTab && index < clusters.length - 1 && (isDistributed || text === " " || EAST_ASIAN.test(text));
  const count = clusters.filter(widens).length;
  if (count === 0) return undefined;
  return clusters.map((each, index) =>
    widens(each, index) ? { ...each, advance: each.advance + spare / count } : each,
  );
}
