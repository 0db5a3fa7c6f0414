// Paints clusters that have been placed.
import { compose, rotation, translation } from "../../drawing/matrix.js";
import { livePartOf } from "../../opc/part.js";
import type { Box } from "../../shapes/frame.js";
import { withEffects } from "../paint/effects.js";
import { paintOf } from "../paint/fill.js";
import { strokeOf } from "../paint/stroke.js";
import type { LayoutContext } from "../scene/context.js";
import { rectangle } from "../scene/paths.js";
import type { Glyph, SceneNode, TextNode } from "../scene/scene.js";
import type { Cluster } from "./clusters.js";
import { decorationNodes } from "./decorations.js";
import { groupsOf, inVisualOrder, widthOf } from "./lines.js";
import { linkNode } from "./links.js";
import { LINE_HEIGHT } from "./paragraphs.js";

export interface Placement {
  /** The left end of the baseline. */
  readonly x: number;
  readonly y: number;
  /** What gradients and pictures in the letters cover. */
  readonly area: Box;
  readonly endsLine?: boolean;
  /** The part of a line, from its top, at which letters of different sizes line up. The default is the baseline. */
  readonly linedUpAt?: number | undefined;
  /** Which characters are turned back, so that they stand upright in a vertical line. */
  readonly upright?: RegExp | undefined;
}

const IMITATED_SLANT = 0.25;
const IMITATED_WEIGHT = 0.03;
/** In ems above the baseline: the middle of a letter's square. */
const MIDDLE = 0.36;

/** `clusters` are in reading order. */
export function clusterNodes(context: LayoutContext, clusters: readonly Cluster[], place: Placement): SceneNode[] {
  const isUpright = ({ text }: Cluster): boolean => place.upright?.test(text) ?? false;
  const pieces = groupsOf(inVisualOrder(clusters), (a, b) => looksAlike(a, b) && !isUpright(a) && !isUpright(b));
  const largest = clusters.reduce((most, { run }) => Math.max(most, run.size), 0);
  let x = place.x;
  return pieces.flatMap((piece, index) => {
    const first = piece[0]!;
    const { format, link, size } = first.run;
    const { ascentShare } = first.font;
    const y = place.y + (largest - size) * LINE_HEIGHT * ((place.linedUpAt ?? ascentShare) - ascentShare);
    const span = { x, y: y - (format.escapement / 100) * size, width: widthOf(piece) };
    const box = { ...span, y: y - size * LINE_HEIGHT * ascentShare, height: size * LINE_HEIGHT };
    x += span.width;
    const endsLine = place.endsLine === true && index === pieces.length - 1;
    const letters = letterNodes(context, piece, { ...place, ...span, endsLine }, isUpright(first));
    const inked = [...letters, ...decorationNodes(context, first, span, place.area)];
    const nodes = format.effectFormat.isNoEffects ? inked : [...withEffects(context, inked, format.effectFormat, box)];
    const color = format.highlightColor;
    if (color) nodes.unshift({ kind: "path", path: rectangle(box), fill: { kind: "solid", color } });
    const target = link && linkNode(context, link, livePartOf(link) ?? context.slide, box);
    return target ? [...nodes, target] : nodes;
  });
}

function looksAlike(a: Cluster, b: Cluster): boolean {
  if (a.run !== b.run || a.font.face !== b.font.face || a.font.stretch !== b.font.stretch) return false;
  if (a.run.format.fontUnderline === "words" && (a.text === " ") !== (b.text === " ")) return false;
  return a.size === b.size && a.level === b.level;
}

function letterNodes(
  context: LayoutContext,
  piece: readonly Cluster[],
  place: Placement,
  isUpright: boolean,
): SceneNode[] {
  const { font, size, run, level } = piece[0]!;
  const { face, stretch } = font;
  const glyphs: Glyph[] = [];
  let pen = 0;
  for (const cluster of piece) {
    for (const { id, x, y, advance, text } of cluster.text === "\t" ? [face.glyph(" ")] : cluster.glyphs)
      glyphs.push({ id, x: pen + x * size, y: y * size, advance: advance * size, text });
    pen += cluster.advance / stretch;
  }
  if (glyphs.length === 0) return [];

  // A stretched font is drawn in a space of its own, in which paints must still land on the area.
  const area = { ...place.area, x: place.area.x / stretch, width: place.area.width / stretch };
  const { fillFormat, lineFormat, fontBold, fontItalic } = run.format;
  const fill = paintOf(context, fillFormat, area);
  const weight = { width: size * IMITATED_WEIGHT, cap: "butt", join: "round", miterLimit: 4, dashes: [] } as const;
  const texts = piece.map(({ text }) => text);
  const node: TextNode = {
    kind: "text",
    text: (level % 2 === 1 ? texts.reverse() : texts).join(""),
    x: place.x / stretch,
    y: place.y,
    width: pen,
    face,
    size,
    glyphs,
    fill,
    stroke:
      strokeOf(context, lineFormat, area) ?? (fill && fontBold && !face.bold ? { ...weight, paint: fill } : undefined),
    slant: fontItalic && !face.italic ? IMITATED_SLANT : undefined,
    rightToLeft: level % 2 === 1,
    endsLine: place.endsLine,
  };
  const drawn: SceneNode =
    stretch === 1 ? node : { kind: "group", transform: [stretch, 0, 0, 1, 0, 0], children: [node] };
  if (!isUpright) return [drawn];
  const middle = place.y - MIDDLE * size;
  const transform = compose(
    translation(place.x + (pen * stretch) / 2, middle),
    rotation(-90),
    translation(-place.x - (glyphs[0]!.advance * stretch) / 2, -middle),
  );
  return [{ kind: "group", transform, children: [drawn] }];
}
