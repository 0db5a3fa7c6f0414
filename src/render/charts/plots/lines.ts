import { readValue } from "../../../charts/format/values.js";
import type { Point } from "../../../drawing/matrix.js";
import { rectangle } from "../../scene/paths.js";
import type { Path, SceneNode } from "../../scene/scene.js";
import type { Plane } from "../axes/plane.js";
import type { ChartContext } from "../chart-context.js";
import { aroundPoint, DataLabels } from "../data-labels.js";
import { type Drawing, merged } from "../flat-area.js";
import { clamp } from "../geometry.js";
import { blockAt } from "../lettering.js";
import type { Plot, Series } from "../model.js";
import { seriesLook } from "../series-look.js";
import { flagIn } from "../settings.js";
import { type Look, painted } from "../style.js";
import { errorBars } from "./error-bars.js";
import { markerOf } from "./markers.js";
import { rangeMarks } from "./range-marks.js";
import { trendLines } from "./trend-lines.js";

type Points = readonly (Point | undefined)[];

/** Line, stock and scatter plots. */
export function drawLines(chart: ChartContext, plot: Plot, plane: Plane): Drawing {
  const drawings = plot.series.map((series): Drawing => {
    const points = plane.pointsOf(series);
    const line = seriesLine(chart, series, points);
    const isInside = points.every((point) => !point || plane.holds(point));
    const { marks, labels } = seriesMarkers(
      chart,
      series,
      points.map((point) => (point && plane.holds(point) ? point : undefined)),
    );
    const clipped: SceneNode[] = isInside ? line : [{ kind: "group", clip: rectangle(plane.box), children: line }];
    return {
      marks: [],
      overlay: [...clipped, ...errorBars(chart, series, plane), ...marks, ...trendLines(chart, series, plane)],
      labels,
    };
  });
  return merged([{ marks: [], overlay: rangeMarks(chart, plot, plane), labels: [] }, ...drawings]);
}

/** The line through the points of a series. Each point formats the piece that leads to it. */
export function seriesLine(chart: ChartContext, series: Series, points: Points): SceneNode[] {
  const spansGaps = readValue(chart.root.child("c:chart"), "c:dispBlanksAs") === "span";
  const isSmooth = flagIn(series.element, "c:smooth") ?? false;
  const runs: number[][] = [[]];
  points.forEach((point, index) => (point ? runs.at(-1)!.push(index) : spansGaps || runs.push([])));
  const pieces: { look: Look; path: Path[number][] }[] = [];
  for (const run of runs) {
    const at = (step: number): Point => points[run[clamp(step, 0, run.length - 1)]!]!;
    for (let step = 1; step < run.length; step++) {
      const look = seriesLook(chart, series, run[step]);
      const [before, from, to, after] = [at(step - 2), at(step - 1), at(step), at(step + 1)];
      if (step === 1 || pieces.at(-1)!.look !== look) pieces.push({ look, path: [{ type: "moveTo", ...from }] });
      const controls = {
        x1: from.x + (to.x - before.x) / 6,
        y1: from.y + (to.y - before.y) / 6,
        x2: to.x - (after.x - from.x) / 6,
        y2: to.y - (after.y - from.y) / 6,
      };
      pieces.at(-1)!.path.push(isSmooth ? { type: "cubicTo", ...controls, ...to } : { type: "lineTo", ...to });
    }
  }
  return pieces.flatMap(({ look, path }) => painted(chart, path, look));
}

export function seriesMarkers(chart: ChartContext, series: Series, points: Points, usual = "r"): Drawing {
  const shared = markerOf(chart, series);
  const labels = new DataLabels(chart, series);
  return merged(
    points.flatMap((point, index) => {
      if (!point) return [];
      const marker = series.plot.isVaried || series.points.has(index) ? markerOf(chart, series, index) : shared;
      return {
        marks: marker ? [blockAt(marker, point)] : [],
        labels: labels.nodes(index, aroundPoint(point, (marker?.size ?? 4) / 2 + 1, usual)),
      };
    }),
  );
}
