import type { Box } from "../../index.js";

/** Boxes that overlap by no more than this many points count as apart. */
const OVERLAP = 4;
/** Gaps that are at least this share of the widest count as equally wide. */
const SIMILAR = 0.8;
const DEEPEST = 24;

/** Orders boxes as the eye does: cuts them apart at the widest gaps, into rows or else columns, and so on in each. */
export function inReadingOrder<Item extends Box>(items: readonly Item[], depth = 0): Item[] {
  const rows = gapsAlong(items, "y", "height");
  const columns = gapsAlong(items, "x", "width");
  const { sorted, gaps, widest } = rows.widest >= columns.widest * SIMILAR ? rows : columns;
  if (widest <= 0 || depth === DEEPEST) return rows.sorted;
  const bands: Item[][] = [];
  for (const [index, item] of sorted.entries()) {
    if (index === 0 || gaps[index]! >= widest * SIMILAR) bands.push([]);
    bands.at(-1)!.push(item);
  }
  return bands.flatMap((band) => inReadingOrder(band, depth + 1));
}

function gapsAlong<Item extends Box>(
  items: readonly Item[],
  start: "x" | "y",
  size: "width" | "height",
): { sorted: Item[]; gaps: number[]; widest: number } {
  const sorted = items.toSorted((a, b) => a[start] - b[start] || a.x - b.x);
  let reach = -Infinity;
  const gaps = sorted.map((item, index) => {
    const gap = index === 0 ? 0 : item[start] - reach + OVERLAP;
    reach = Math.max(reach, item[start] + item[size]);
    return gap;
  });
  return { sorted, gaps, widest: gaps.reduce((a, b) => Math.max(a, b), 0) };
}
