import { boxAround, polyline, rectangle } from "../../scene/paths.js";
import { placeOf } from "../axes/axis.js";
import type { Plane } from "../axes/plane.js";
import type { ChartContext } from "../chart-context.js";
import { alongBar, DataLabels } from "../data-labels.js";
import { type Drawing, merged } from "../flat-area.js";
import { clamp } from "../geometry.js";
import type { Plot } from "../model.js";
import { barLook } from "../series-look.js";
import { amountIn } from "../settings.js";
import { guideLook, painted } from "../style.js";
import { errorBars } from "./error-bars.js";
import { trendLines } from "./trend-lines.js";

/** The width of a plot's bars, and how far the middle of each series' bar is from its category's, in categories. */
export function barSlots(
  { element, isStacked, isDeep }: Plot,
  count: number,
): { width: number; offset: (order: number) => number } {
  const gap = clamp(amountIn(element, "c:gapWidth") ?? 150, 0, 500) / 100;
  const step = 1 - clamp(amountIn(element, "c:overlap") ?? (isStacked && isDeep ? 100 : 0), -100, 100) / 100;
  const width = 1 / (1 + (count - 1) * step + gap);
  return { width, offset: (order) => (order - (count - 1) / 2) * step * width };
}

export function drawBars(chart: ChartContext, plot: Plot, plane: Plane): Drawing {
  const { width, offset } = barSlots(plot, plot.series.length);
  const joins = plot.isStacked ? plot.element.child("c:serLines") : undefined;
  const drawings = plot.series.map((series, order) => {
    const labels = new DataLabels(chart, series);
    const bars = series.ends.flatMap((end, index) => {
      const place = placeOf(plane.base, series, index);
      if (end === null || place === null) return [];
      return { index, end, start: series.starts[index] || plane.floor, middle: place + offset(order) };
    });
    const links = bars
      .slice(1)
      .flatMap((bar, before) =>
        polyline([
          plane.within(bars[before]!.middle + width / 2, bars[before]!.end),
          plane.within(bar.middle - width / 2, bar.end),
        ]),
      );
    return {
      marks: bars.flatMap(({ index, start, end, middle }) => {
        const box = boxAround([plane.within(middle - width / 2, start), plane.within(middle + width / 2, end)]);
        return box.width > 0 && box.height > 0
          ? painted(chart, rectangle(box), barLook(chart, series, index), box)
          : [];
      }),
      overlay: [
        ...(joins ? painted(chart, links, guideLook(chart, joins)) : []),
        ...errorBars(chart, series, plane, offset(order)),
        ...trendLines(chart, series, plane),
      ],
      labels: bars.flatMap(({ index, start, end, middle }) =>
        labels.nodes(
          index,
          alongBar(
            plane.within(middle, start),
            plane.within(middle, end),
            plot.isHorizontal,
            plot.isStacked ? "ctr" : "outEnd",
          ),
        ),
      ),
    };
  });
  return merged(drawings);
}
