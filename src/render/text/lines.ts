// Wraps a paragraph's clusters into lines. Positions are from the side on which the paragraph starts.
import type { EffectiveParagraphFormat } from "../../effective/text-values.js";
import type { Cluster } from "./clusters.js";

export interface WrappedLine {
  /** In reading order, with the spaces and the break at the end. */
  readonly clusters: readonly Cluster[];
  /** How many clusters are left without those. */
  readonly inked: number;
  readonly start: number;
  readonly width: number;
  /** Whether the paragraph or a line break ends it, and not the margin. */
  readonly isLast: boolean;
}

export interface Measure {
  readonly firstStart: number;
  readonly start: number;
  readonly end: number;
}

export type TabStops = Pick<EffectiveParagraphFormat, "tabs" | "defaultTabSize">;

/** Forgives the rounding in a box that was sized to its text. */
const SLACK = 0.05;
const HANGING = /^[、。，．]/;

export function isSpace({ text }: Cluster): boolean {
  return text === " " || text === "\n" || text === "\u3000";
}

export function widthOf(clusters: readonly Cluster[]): number {
  return clusters.reduce((sum, { advance }) => sum + advance, 0);
}

/** `breaks` tells at which clusters a line may start. A word that is longer than a line is cut. */
export function wrap(
  clusters: readonly Cluster[],
  breaks: readonly boolean[],
  measure: Measure,
  format: TabStops & { readonly hangingPunctuation: boolean },
): WrappedLine[] {
  const lines: WrappedLine[] = [];
  let from = 0;
  do {
    const start = lines.length === 0 ? measure.firstStart : measure.start;
    let [to, lastBreak, pen] = [from, from, start];
    let isFull = false;
    while (to < clusters.length && !isFull) {
      const cluster = clusters[to]!;
      if (breaks[to]) lastBreak = to;
      if (cluster.text === "\t") cluster.advance = tabAdvance(clusters, to, pen, measure.start, format);
      pen += cluster.advance;
      const hangs = isSpace(cluster) || (format.hangingPunctuation && HANGING.test(cluster.text));
      isFull = pen > measure.end + SLACK && to > from && !hangs;
      if (!isFull) to++;
      else if (lastBreak > from) to = lastBreak;
      if (cluster.text === "\n") break;
    }
    let inked = to;
    while (inked > from && isSpace(clusters[inked - 1]!)) inked--;
    const width = widthOf(clusters.slice(from, inked));
    lines.push({ clusters: clusters.slice(from, to), inked: inked - from, start, width, isLast: !isFull });
    from = to;
  } while (from < clusters.length || lines.at(-1)!.clusters.at(-1)?.text === "\n");
  return lines;
}

function tabAdvance(
  clusters: readonly Cluster[],
  index: number,
  pen: number,
  margin: number,
  format: TabStops,
): number {
  const stop = format.tabs.find(({ position }) => position > pen + SLACK);
  // A hanging indent is a tab stop too.
  if (margin > pen + SLACK && (!stop || margin < stop.position)) return margin - pen;
  const step = format.defaultTabSize;
  if (!stop) return step > 0 ? (Math.floor((pen + SLACK) / step) + 1) * step - pen : 0;
  let following = 0;
  for (let next = index + 1; stop.alignment !== "l" && next < clusters.length; next++) {
    const { text, advance } = clusters[next]!;
    if (text === "\t" || text === "\n" || (stop.alignment === "dec" && text === ".")) break;
    following += advance;
  }
  return Math.max(0, stop.position - pen - (stop.alignment === "ctr" ? following / 2 : following));
}

/** Clusters from left to right, by rule L2 of the Unicode bidirectional algorithm. */
export function inVisualOrder(clusters: readonly Cluster[]): readonly Cluster[] {
  let order = clusters;
  for (let level = clusters.reduce((most, each) => Math.max(most, each.level), 0); level > 0; level--) {
    const stretches = groupsOf(order, (first, second) => first.level >= level === second.level >= level);
    order = stretches.flatMap((stretch) => (stretch[0]!.level >= level ? stretch.reverse() : stretch));
  }
  return order;
}

/** Cuts a list between the neighbours that do not belong together. */
export function groupsOf<Item>(items: readonly Item[], together: (first: Item, second: Item) => boolean): Item[][] {
  const groups: Item[][] = [];
  for (const item of items) {
    const group = groups.at(-1);
    if (group && together(group.at(-1)!, item)) group.push(item);
    else groups.push([item]);
  }
  return groups;
}

export function lineText({ clusters, inked }: WrappedLine): string {
  return clusters
    .slice(0, inked)
    .map(({ text }) => text)
    .join("");
}
