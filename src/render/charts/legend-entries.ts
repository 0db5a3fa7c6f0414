import type { Box } from "../../shapes/frame.js";
import { centerOf } from "../../shapes/spaces.js";
import { polyline, rectangle } from "../scene/paths.js";
import type { SceneNode } from "../scene/scene.js";
import type { ChartContext } from "./chart-context.js";
import { surfaceBands } from "./depth/surface.js";
import { sequence } from "./geometry.js";
import { blockAt } from "./lettering.js";
import { categoryText, isRound, type Plot, pointCount, type Series } from "./model.js";
import { type Marker, markerOf } from "./plots/markers.js";
import { trendName } from "./plots/trend-lines.js";
import { isLinear, seriesLook } from "./series-look.js";
import { guideLook, type Look, painted } from "./style.js";

export interface LegendEntry {
  readonly text: string;
  readonly look: Look;
  /** Whether the key is a piece of line rather than a square. */
  readonly isLine?: boolean;
  readonly marker?: (largestSize: number) => Marker | undefined;
}

const MOST_ENTRIES = 500;

export function seriesEntry(chart: ChartContext, series: Series, index?: number): LegendEntry {
  return {
    text: index === undefined ? series.name : categoryText(chart, series.categories, index),
    look: seriesLook(chart, series, index),
    isLine: isLinear(series.plot),
    marker: (largestSize) => markerOf(chart, series, index, largestSize),
  };
}

export function legendEntries(chart: ChartContext, plots: readonly Plot[]): LegendEntry[] {
  const all = plots.flatMap(({ series }) => series);
  const [first] = all;
  if (first?.plot.kind === "surface") return surfaceBands(chart, first.plot);
  if (first && (first.plot.isVaried || isRound(first.plot)))
    return sequence(Math.min(MOST_ENTRIES, pointCount([first]))).map((index) => seriesEntry(chart, first, index));
  const trends = all.flatMap((series) =>
    series.element
      .childrenNamed("c:trendline")
      .map((trend) => ({ text: trendName(series, trend), look: guideLook(chart, trend), isLine: true })),
  );
  return [...all.map((series) => seriesEntry(chart, series)), ...trends].slice(0, MOST_ENTRIES);
}

/** The key of an entry in a box that is as high as a square key. */
export function keyNodes(chart: ChartContext, { look, isLine, marker }: LegendEntry, box: Box): SceneNode[] {
  if (!isLine) return painted(chart, rectangle(box), look);
  const center = centerOf(box);
  const line = { ...look.line, width: Math.min(look.line.width, box.height) };
  const symbol = marker?.(box.height * 1.25);
  return [
    ...painted(
      chart,
      polyline([
        { x: box.x, y: center.y },
        { x: box.x + box.width, y: center.y },
      ]),
      { ...look, line },
    ),
    ...(symbol ? [blockAt(symbol, center)] : []),
  ];
}
