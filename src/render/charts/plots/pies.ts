import type { Point } from "../../../drawing/matrix.js";
import type { Box } from "../../../shapes/frame.js";
import { centerOf } from "../../../shapes/spaces.js";
import { polygon } from "../../scene/paths.js";
import type { Path, SceneNode } from "../../scene/scene.js";
import type { ChartContext } from "../chart-context.js";
import { DataLabels } from "../data-labels.js";
import { seamless, shaded } from "../depth/solids.js";
import { type Drawing, merged } from "../flat-area.js";
import { clamp, inset, largest, RADIANS, sequence } from "../geometry.js";
import { PLOT_MARGIN, type Room } from "../manual-layout.js";
import type { Plot, Series } from "../model.js";
import { seriesLook } from "../series-look.js";
import { amountIn } from "../settings.js";
import { painted } from "../style.js";
import { rimArc, rimPoint, type Slice, sliceLabels, sliceNodes, slicesOf } from "./slices.js";
import { drawSplitPie } from "./split-pie.js";

/** The thickness of a 3D pie, as a share of its radius. */
const THICKNESS = 0.24;

/** Pies, doughnuts, and pies with a second pie or bar. */
export function roundPlots(chart: ChartContext, plots: readonly Plot[], room: Room): SceneNode[] {
  const drawings = plots.flatMap((plot) => {
    const [first] = plot.series;
    if (!first) return [];
    const box = boxFor(chart, first, room);
    if (plot.kind === "ofPie") return drawSplitPie(chart, first, box);
    return plot.isDeep ? drawDeepPie(chart, first, box) : drawRings(chart, plot, box);
  });
  const { marks, labels } = merged(drawings);
  return [...marks, ...labels];
}

/** An automatic pie makes room for labels that may lie outside it. */
function boxFor(chart: ChartContext, series: Series, room: Room): Box {
  if (room.target !== "automatic") return room.box;
  const labels = new DataLabels(chart, series);
  const outside = series.values.flatMap((_, index) =>
    series.plot.kind !== "doughnut" && /outEnd|bestFit/.test(labels.positionOf(index) ?? "bestFit")
      ? (labels.block(index) ?? [])
      : [],
  );
  const down = Math.min(largest(outside.map(({ height }) => height)) * 0.75, room.box.height / 6);
  const across = Math.min(largest(outside.map(({ width }) => width)) * 0.75, room.box.width / 6);
  return inset(inset(room.box, PLOT_MARGIN), { l: across, r: across, t: down, b: down });
}

function explosionOf(series: Series): (index: number) => number {
  return (index) =>
    clamp(amountIn(series.points.get(index), "c:explosion") ?? amountIn(series.element, "c:explosion") ?? 0, 0, 400) /
    100;
}

function spreadOf(series: Series): number {
  return 1 + largest(sequence(series.values.length).map(explosionOf(series)));
}

function drawRings(chart: ChartContext, plot: Plot, box: Box): Drawing {
  const isDoughnut = plot.kind === "doughnut";
  const rings = isDoughnut ? plot.series : plot.series.slice(0, 1);
  const radius = Math.min(box.width, box.height) / 2 / spreadOf(rings.at(-1)!);
  const hole = isDoughnut ? (radius * clamp(amountIn(plot.element, "c:holeSize") ?? 50, 0, 90)) / 100 : 0;
  const thickness = (radius - hole) / rings.length;
  return merged(
    rings.map((series, ring) => {
      const disc = { center: centerOf(box), radius: hole + (ring + 1) * thickness, squash: 1 };
      const slices = slicesOf(
        disc,
        series.values,
        amountIn(plot.element, "c:firstSliceAng") ?? 0,
        ring === rings.length - 1 ? explosionOf(series) : undefined,
      );
      const inner = 1 - thickness / disc.radius;
      return {
        marks: slices.flatMap((slice) => sliceNodes(chart, slice, seriesLook(chart, series, slice.index), inner)),
        labels: sliceLabels(new DataLabels(chart, series), slices, inner),
      };
    }),
  );
}

function drawDeepPie(chart: ChartContext, series: Series, box: Box): Drawing {
  const view = chart.root.find("c:chart", "c:view3D");
  const tilt = clamp(amountIn(view, "c:rotX") ?? 30, 10, 90) * RADIANS;
  const [squash, rise] = [Math.sin(tilt), THICKNESS * Math.cos(tilt)];
  const radius = (0.94 * Math.min(box.width / 2, box.height / (2 * squash + rise))) / spreadOf(series);
  const drop = radius * rise;
  const lowered = ({ x, y }: Point): Point => ({ x, y: y + drop });
  const disc = { center: centerOf(inset(box, { b: drop })), radius, squash };
  const slices = slicesOf(disc, series.values, clamp(amountIn(view, "c:rotY") ?? 0, 0, 360), explosionOf(series));
  const nearness = ({ start, sweep }: Slice): number => -Math.cos((start + sweep / 2) * RADIANS);
  const ordered = slices.filter(({ sweep }) => sweep > 0).sort((a, b) => nearness(a) - nearness(b));
  const sides = (paths: (slice: Slice) => Path[]): SceneNode[] =>
    ordered.flatMap((slice) =>
      paths(slice).flatMap((path) =>
        painted(chart, path, seamless(shaded(seriesLook(chart, series, slice.index), 0.65))),
      ),
    );
  const cuts = sides((slice) =>
    [slice.start, slice.start + slice.sweep].map((angle) =>
      polygon([slice.center, rimPoint(slice, angle), lowered(rimPoint(slice, angle)), lowered(slice.center)]),
    ),
  );
  // The rim shows where it faces the viewer, in this turn or the next.
  const rims = sides((slice) =>
    [90, 450].map((front): Path => {
      const [from, to] = [Math.max(front, slice.start), Math.min(front + 180, slice.start + slice.sweep)];
      if (to <= from) return [];
      const bottom = { ...slice, center: lowered(slice.center) };
      return [
        { type: "moveTo", ...rimPoint(slice, from) },
        ...rimArc(slice, from, to - from),
        { type: "lineTo", ...rimPoint(bottom, to) },
        ...rimArc(bottom, to, from - to),
        { type: "close" },
      ];
    }),
  );
  const tops = ordered.flatMap((slice) => sliceNodes(chart, slice, shaded(seriesLook(chart, series, slice.index), 1)));
  return { marks: [...cuts, ...rims, ...tops], labels: sliceLabels(new DataLabels(chart, series), slices) };
}
