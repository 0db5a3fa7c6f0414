import { readValue } from "../../../charts/format/values.js";
import type { Point } from "../../../drawing/matrix.js";
import { crossingOf, placeOf } from "../axes/axis.js";
import type { AxisPair } from "../axes/plane.js";
import type { ChartContext } from "../chart-context.js";
import { alongBar, DataLabels } from "../data-labels.js";
import { type Drawing, merged } from "../flat-area.js";
import { clamp, sequence } from "../geometry.js";
import type { Plot, Series } from "../model.js";
import { barSlots } from "../plots/bars.js";
import { barLook, seriesLook } from "../series-look.js";
import { amountIn } from "../settings.js";
import type { Camera, Spot } from "./camera.js";
import { solidNodes } from "./solids.js";

/** Finds the spot of a place among the categories, a value, and a row of the depth, whose middles are whole numbers. */
export type Locator = (place: number, value: number, row: number) => Spot;

export interface Stage {
  readonly pair: AxisPair;
  readonly camera: Camera;
  readonly locate: Locator;
}

interface Piece extends Drawing {
  readonly distance: number;
}

const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
] as const;
const ROUND_SIDES = 20;
/** A ribbon's thickness, as a share of the value axis. */
const RIBBON = 0.012;

/** Whether each series has a row of its own. */
export function hasRows({ element, kind, isStacked }: Plot): boolean {
  return kind === "bar" ? readValue(element, "c:grouping") === "standard" : !isStacked;
}

export function gapDepthOf({ element }: Plot): number {
  return clamp(amountIn(element, "c:gapDepth") ?? 150, 0, 500) / 100;
}

/** The bars, areas or ribbons of a 3D plot, from the back to the front. */
export function drawDeepSeries(chart: ChartContext, plot: Plot, stage: Stage): Drawing {
  const pieces = plot.series.flatMap((series, order) =>
    (plot.kind === "bar" ? bars : strips)(chart, series, order, stage),
  );
  return merged(pieces.sort((a, b) => b.distance - a.distance));
}

function bars(chart: ChartContext, series: Series, order: number, { pair, camera, locate }: Stage): Piece[] {
  const { plot } = series;
  const row = hasRows(plot) ? order : 0;
  const { width, offset } = barSlots(plot, hasRows(plot) ? 1 : plot.series.length);
  const thickness = 1 / (1 + gapDepthOf(plot));
  const shape = readValue(series.element, "c:shape") ?? readValue(plot.element, "c:shape") ?? "box";
  const outline = /^(cone|cylinder)/.test(shape)
    ? sequence(ROUND_SIDES).map(
        (side) => [Math.cos((2 * Math.PI * side) / ROUND_SIDES), Math.sin((2 * Math.PI * side) / ROUND_SIDES)] as const,
      )
    : SQUARE;
  const floor = crossingOf(pair.base, pair.value);
  const labels = new DataLabels(chart, series);
  return series.ends.flatMap((end, index) => {
    const place = placeOf(pair.base, series, index);
    if (end === null || place === null) return [];
    const start = series.starts[index] || floor;
    const middle = place + (hasRows(plot) ? 0 : offset(order));
    const tip = (): number =>
      shape.endsWith("ToMax") ? pair.value.scale.max : plot.isStacked ? (plot.series.at(-1)!.ends[index] ?? end) : end;
    const ring = (value: number): Spot[] => {
      const taper = /^(cone|pyramid)/.test(shape) ? clamp((tip() - value) / (tip() - floor || 1), 0, 1) : 1;
      return outline.map(([across, back]) =>
        locate(middle + (across * taper * width) / 2, value, row + (back * taper * thickness) / 2),
      );
    };
    const [base, top] = [camera(locate(middle, start, row)), camera(locate(middle, end, row))];
    const pile = camera(locate(middle, floor, row)).distance;
    return {
      distance: pile + (base.distance + top.distance) * 1e-6,
      marks: solidNodes(chart, camera, ring(start), ring(end), barLook(chart, series, index)),
      labels: labels.nodes(index, alongBar(base, top, plot.isHorizontal, plot.isStacked ? "ctr" : "outEnd")),
    };
  });
}

function strips(chart: ChartContext, series: Series, order: number, { pair, camera, locate }: Stage): Piece[] {
  const { plot } = series;
  const row = hasRows(plot) ? order : 0;
  const half = 0.5 / (1 + gapDepthOf(plot));
  const { min, max } = pair.value.scale;
  const floor = crossingOf(pair.base, pair.value);
  const columns = series.ends.flatMap((end, index) => {
    const place = placeOf(pair.base, series, index);
    if (end === null || place === null) return [];
    return {
      index,
      place,
      end,
      start: plot.kind === "line" ? end - (max - min) * RIBBON : series.starts[index] || floor,
    };
  });
  if (columns.length < 2) return [];
  const ring = (depth: number): Spot[] => [
    ...columns.map(({ place, end }) => locate(place, end, depth)),
    ...columns.map(({ place, start }) => locate(place, start, depth)).reverse(),
  ];
  const labels = new DataLabels(chart, series);
  const front = (place: number, value: number): Point => camera(locate(place, value, row - half));
  return [
    {
      distance: camera(locate(0, floor, row)).distance,
      marks: solidNodes(chart, camera, ring(row - half), ring(row + half), seriesLook(chart, series)),
      labels: columns.flatMap(({ index, place, start, end }) =>
        labels.nodes(index, alongBar(front(place, start), front(place, end), false, "ctr")),
      ),
    },
  ];
}
