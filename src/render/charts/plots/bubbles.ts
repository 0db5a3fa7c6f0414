import { readValue } from "../../../charts/format/values.js";
import { ellipse } from "../../scene/paths.js";
import type { Plane } from "../axes/plane.js";
import type { ChartContext } from "../chart-context.js";
import { aroundPoint, DataLabels } from "../data-labels.js";
import { type Drawing, merged } from "../flat-area.js";
import { clamp, largest } from "../geometry.js";
import type { Plot, Series } from "../model.js";
import { seriesLook } from "../series-look.js";
import { amountIn, flagIn } from "../settings.js";
import { guideLook, painted } from "../style.js";
import { errorBars } from "./error-bars.js";
import { trendLines } from "./trend-lines.js";

/** The largest bubble's diameter, as a share of the shorter side of the plot area. */
const LARGEST_BUBBLE = 0.25;

export function drawBubbles(chart: ChartContext, plot: Plot, plane: Plane): Drawing {
  const sizeOf = ({ sizes }: Series, index: number): number => (sizes.length === 0 ? 1 : (sizes[index] ?? 0));
  const most = largest(
    plot.series.flatMap((series) => series.values.map((_, index) => Math.abs(sizeOf(series, index)))),
  );
  const scale = clamp(amountIn(plot.element, "c:bubbleScale") ?? 100, 0, 300) / 100;
  // The diameter approaches the whole side as the scale grows, rather than being in proportion.
  const share = (LARGEST_BUBBLE * scale) / (1 + LARGEST_BUBBLE * (scale - 1));
  const fullRadius = (Math.min(plane.box.width, plane.box.height) * share) / 2;
  const power = readValue(plot.element, "c:sizeRepresents") === "w" ? 1 : 0.5;
  const showsNegative = flagIn(plot.element, "c:showNegBubbles");
  const drawings = plot.series.flatMap((series): Drawing[] => {
    const labels = new DataLabels(chart, series);
    const bubbles = plane.pointsOf(series).flatMap((point, index) => {
      const size = sizeOf(series, index);
      if (!point || size === 0 || (size < 0 && !showsNegative)) return [];
      const radius = fullRadius * (Math.abs(size) / most) ** power;
      const look = size > 0 ? seriesLook(chart, series, index) : guideLook(chart, undefined);
      return {
        marks: painted(chart, ellipse(point, radius), look),
        labels: plane.holds(point) ? labels.nodes(index, aroundPoint(point, radius, "r")) : [],
      };
    });
    return [
      ...bubbles,
      { marks: [...errorBars(chart, series, plane), ...trendLines(chart, series, plane)], labels: [] },
    ];
  });
  return merged(drawings);
}
