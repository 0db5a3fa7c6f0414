import { readValue } from "../../charts/format/values.js";
import type { Box } from "../../shapes/frame.js";
import { centerOf } from "../../shapes/spaces.js";
import type { XmlElement } from "../../xml/element.js";
import { rectangle } from "../scene/paths.js";
import type { SceneNode } from "../scene/scene.js";
import type { ChartContext } from "./chart-context.js";
import { centered, clamp, inset, largest, type Side, type Size, sum } from "./geometry.js";
import { keyNodes, type LegendEntry } from "./legend-entries.js";
import { type Block, blockAt, Lettering } from "./lettering.js";
import { manualBox, manualLayoutOf } from "./manual-layout.js";
import { amountIn, byIndex, flagIn, isOn } from "./settings.js";
import { isStroked, lookOf, painted } from "./style.js";
import { EDGE_GAP } from "./title.js";

export interface Legend {
  readonly nodes: SceneNode[];
  /** What is left for the plot area. */
  readonly free: Box;
}

/** In font sizes. */
export const KEY_SIZE = 0.55;
const KEY_GAP = 0.26;
const KEY_INDENT = 0.3;
const TRAIL = 0.1;
const ROW_SPREAD = 0.1;
/** In points. */
export const LINE_KEY_WIDTH = 19.2;
const ROW_GAP = 4.75;
const PADDING = 3;

interface Item {
  readonly entry: LegendEntry;
  readonly block: Block;
}

/** Lays the legend out at one side of `free`. `isReversed` lists the entries as their series are piled, where it is a column. */
export function layOutLegend(
  chart: ChartContext,
  legend: XmlElement,
  entries: readonly LegendEntry[],
  free: Box,
  isReversed = false,
): Legend {
  const position = readValue(legend, "c:legendPos") ?? legend.attr("pos") ?? "r";
  const side: Side = position === "t" || position === "b" || position === "l" ? position : "r";
  const isRow = side === "t" || side === "b";
  const font = new Lettering(chart, legend);
  const hasLines = entries.some(({ isLine, look }) => isLine && isStroked(look));
  const keyWidth = hasLines ? LINE_KEY_WIDTH : font.size * KEY_SIZE;
  const lead = font.size * ((hasLines ? 0 : KEY_INDENT) + KEY_GAP) + keyWidth + PADDING / 2;
  const room = {
    ...free,
    width: free.width * (isRow ? 0.9 : 1 / 3),
    height: free.height * (isRow ? 0.5 : 1) - 2 * EDGE_GAP,
  };
  const most = manualBox(chart, legend, room);
  const overrides = byIndex(legend, "c:legendEntry");
  const items = entries.flatMap((entry, index): Item[] => {
    const own = overrides.get(index);
    if (flagIn(own, "c:delete")) return [];
    return [
      {
        entry,
        block: (own ? new Lettering(chart, own, legend) : font).set(
          entry.text,
          Math.max(most.width - lead, 4 * font.size),
          "l",
        ),
      },
    ];
  });
  if (items.length === 0) return { nodes: [], free };
  if (isReversed && !isRow) items.reverse();

  const widths = items.map(({ block }) => lead + block.width + PADDING + font.size * TRAIL);
  const widest = largest(widths);
  const textHeight = largest(items.map(({ block }) => block.height));
  const rowHeight = textHeight + font.lineHeight * 0.1 + ROW_GAP;
  const arrange = (limit: Size, isSized: boolean): Size & { isOneRow: boolean; columns: number; rows: number } => {
    // In a box of a given size, entries give up the room between them before they break or are left out.
    const spare = isSized ? items.length * (PADDING + font.size * (TRAIL + KEY_INDENT)) : 0;
    const mayRun = isRow || isSized;
    const isOneRow = mayRun && sum(widths) - spare <= limit.width;
    const fitting = isOneRow ? items.length : clamp(Math.floor(limit.width / widest), 1, mayRun ? items.length : 1);
    const columns = Math.ceil(items.length / Math.ceil(items.length / fitting));
    const rows = clamp(
      Math.floor(limit.height / (isSized ? textHeight : rowHeight)),
      1,
      Math.ceil(items.length / columns),
    );
    const spread = isOneRow ? sum(widths) + items.length * font.size * ROW_SPREAD : columns * widest;
    return { isOneRow, columns, rows, width: spread + PADDING, height: rows * rowHeight };
  };
  // The plot area makes room for the automatic legend, wherever the legend has been put.
  const size = arrange(room, false);
  const { isOneRow, columns, rows } =
    amountIn(manualLayoutOf(legend), "c:w") === undefined ? size : arrange(most, true);
  const box = manualBox(chart, legend, automaticBox(free, size, side, position === "tr"));

  const slack = (box.width - (isOneRow ? sum(widths) : columns * widest)) / (columns + 1);
  let x = 0;
  const nodes = items.slice(0, rows * columns).flatMap(({ entry, block }, index) => {
    if (index % columns === 0) x = box.x + slack;
    const middle = box.y + ((Math.floor(index / columns) + 0.5) * box.height) / rows;
    const top = middle - textHeight / 2;
    const keyHeight = font.size * KEY_SIZE;
    const key = {
      x: x + lead - font.size * KEY_GAP - keyWidth,
      y: top + (font.lineHeight - keyHeight) / 2,
      width: keyWidth,
      height: keyHeight,
    };
    const text = blockAt(block, { x: x + lead, y: top });
    x += (isOneRow ? widths[index]! : widest) + slack;
    return [...keyNodes(chart, entry, key), text];
  });
  const overlays = flagIn(legend, "c:overlay") ?? isOn(legend.attr("overlay"));
  return {
    nodes: [...painted(chart, rectangle(box), lookOf(chart, legend)), ...nodes],
    free: overlays ? free : inset(free, { [side]: (isRow ? size.height : size.width) + EDGE_GAP }),
  };
}

function automaticBox(free: Box, size: Size, side: Side, isAtTop: boolean): Box {
  const room = inset(free, EDGE_GAP);
  const box = centered(centerOf(room), size);
  return {
    ...size,
    x: side === "l" ? room.x : side === "r" ? room.x + room.width - size.width : box.x,
    y: side === "t" || isAtTop ? room.y : side === "b" ? room.y + room.height - size.height : box.y,
  };
}
