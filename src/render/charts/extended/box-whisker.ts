import type { Point } from "../../../drawing/matrix.js";
import { NO_FILL } from "../../../effective/fill.js";
import { NO_LINE } from "../../../effective/line.js";
import { remembered } from "../../../effective/surface.js";
import { boxAround, ellipse, polyline, rectangle } from "../../scene/paths.js";
import type { SceneNode } from "../../scene/scene.js";
import type { Plane } from "../axes/plane.js";
import type { ChartContext } from "../chart-context.js";
import { shaded } from "../depth/solids.js";
import type { Drawing } from "../flat-area.js";
import { clamp, sum } from "../geometry.js";
import { isOn } from "../settings.js";
import { painted } from "../style.js";
import { categoryArea, columnWidth } from "./columns.js";
import type { ExtendedChart, ExtendedPlot } from "./series.js";

/** Points further than this many box lengths from the box are outliers. */
const FENCE = 1.5;
const DOT = 1.5;
const CROSS = 3;

export function boxAndWhisker(chart: ChartContext, all: readonly ExtendedPlot[]): ExtendedChart {
  const samples = all.map((series) => {
    const groups = new Map<string, number[]>();
    series.values.forEach(
      (value, index) =>
        value !== null &&
        remembered(groups, series.levels.length > 0 ? series.category(index) : "1", () => []).push(value),
    );
    return groups;
  });
  const names = [...new Set(samples.flatMap((groups) => [...groups.keys()]))];
  const slot = columnWidth(chart) / all.length;
  const draw = ([plane]: readonly Plane[]): Drawing => ({
    labels: [],
    marks: all.flatMap((series, order) =>
      names.flatMap((name, place) => {
        const sample = samples[order]!.get(name)?.sort((a, b) => a - b);
        const at = (across: number, value: number): Point =>
          plane!.at(place + (order - (all.length - 1) / 2 + across * 0.45) * slot, value);
        return sample ? boxNodes(chart, series, order, sample, at) : [];
      }),
    ),
  });
  const data = { values: samples.flatMap((groups) => [...groups.values()].flat()), format: all[0]!.format };
  return {
    entries: all.map((series, order) => ({ text: series.name, look: series.look(order) })),
    draw: (room) => categoryArea(chart, room, names, [data], draw),
  };
}

function boxNodes(
  chart: ChartContext,
  series: ExtendedPlot,
  order: number,
  sorted: readonly number[],
  at: (across: number, value: number) => Point,
): SceneNode[] {
  const isInclusive = series.options?.child("cx:statistics")?.attr("quartileMethod") === "inclusive";
  const shows = (name: string, usual: string): boolean =>
    isOn(series.options?.child("cx:visibility")?.attr(name) ?? usual);
  const quantile = (share: number): number => {
    const rank = clamp(
      isInclusive ? share * (sorted.length - 1) : share * (sorted.length + 1) - 1,
      0,
      sorted.length - 1,
    );
    return sorted[Math.floor(rank)]! + (rank % 1) * (sorted[Math.ceil(rank)]! - sorted[Math.floor(rank)]!);
  };
  const [lower, median, upper] = [quantile(0.25), quantile(0.5), quantile(0.75)];
  const isInner = (value: number): boolean =>
    value >= lower - FENCE * (upper - lower) && value <= upper + FENCE * (upper - lower);
  const [least = lower, most = upper] = [sorted.find(isInner), sorted.filter(isInner).at(-1)];
  const look = series.look(order, -1, { ...NO_LINE, fillFormat: shaded(series.look(order), 0.8).fill });
  const mean = at(0, sum(sorted) / sorted.length);
  const cross = [1, -1].map((sign) => [
    { x: mean.x - CROSS, y: mean.y - sign * CROSS },
    { x: mean.x + CROSS, y: mean.y + sign * CROSS },
  ]);
  const lines = [
    [at(-1, median), at(1, median)],
    [at(0, lower), at(0, least)],
    [at(0, upper), at(0, most)],
    ...[least, most].map((end) => [at(-0.25, end), at(0.25, end)]),
    ...(shows("meanMarker", "1") ? cross : []),
  ];
  const [showsInner, showsOuter] = [shows("nonoutliers", "0"), shows("outliers", "1")];
  return [
    ...painted(chart, rectangle(boxAround([at(-1, lower), at(1, upper)])), look),
    ...painted(
      chart,
      lines.flatMap((points) => polyline(points)),
      { ...look, fill: NO_FILL },
    ),
    ...sorted
      .filter((value) => (isInner(value) ? showsInner : showsOuter))
      .flatMap((value) => painted(chart, ellipse(at(0, value), DOT), look)),
  ];
}
