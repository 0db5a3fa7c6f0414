import type { EffectivePortionFormat } from "../../effective/text-values.js";
import type { LayoutContext } from "../scene/context.js";
import { breaksOf } from "./breaks.js";
import { clustersOf, fontOf } from "./clusters.js";
import { lineText, wrap } from "./lines.js";
import { heightOf } from "./paragraphs.js";
import { runOf } from "./runs.js";
import type { LaidOutText } from "./text-body.js";
import { clusterNodes } from "./text-nodes.js";

export interface LabelOptions {
  /** The width at which lines wrap, in points. */
  readonly maxWidth?: number | undefined;
  /** How the lines stand to each other. The default is `l`. */
  readonly align?: "l" | "ctr" | "r" | undefined;
}

const SHARES = { l: 0, ctr: 0.5, r: 1 };
const PLAIN = { tabs: [], defaultTabSize: 72, hangingPunctuation: false };
const LONGEST = 200_000;

/** Sets text of one format, with its top left corner at the origin. `lines` holds the text of each line. */
export function layOutLabel(
  context: LayoutContext,
  text: string,
  format: EffectivePortionFormat,
  { maxWidth = Infinity, align = "l" }: LabelOptions = {},
): LaidOutText & { readonly lines: string[] } {
  const run = runOf(text.slice(0, LONGEST).replace(/\r\n?|\v/g, "\n"), format);
  const clusters = clustersOf(context, [run], false);
  const lines = wrap(clusters, breaksOf(context, clusters), { firstStart: 0, start: 0, end: maxWidth }, PLAIN);
  const font = fontOf(context, run);
  const { above, below } = heightOf(font ? [{ run, font }] : []);
  const width = lines.reduce((most, line) => Math.max(most, line.width), 0);
  const area = { x: 0, y: 0, width, height: lines.length * (above + below) };
  const nodes = lines.flatMap((line, index) =>
    clusterNodes(context, line.clusters.slice(0, line.inked), {
      x: (width - line.width) * SHARES[align],
      y: index * (above + below) + above,
      area,
      endsLine: true,
    }),
  );
  return { nodes, width, height: area.height, lines: lines.map(lineText) };
}
