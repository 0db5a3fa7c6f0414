import { polygon } from "../../scene/paths.js";
import { placeOf } from "../axes/axis.js";
import type { Plane } from "../axes/plane.js";
import type { ChartContext } from "../chart-context.js";
import { alongBar, DataLabels } from "../data-labels.js";
import { type Drawing, merged } from "../flat-area.js";
import type { Plot } from "../model.js";
import { seriesLook } from "../series-look.js";
import { painted } from "../style.js";
import { errorBars } from "./error-bars.js";
import { rangeMarks } from "./range-marks.js";
import { trendLines } from "./trend-lines.js";

export function drawAreas(chart: ChartContext, plot: Plot, plane: Plane): Drawing {
  const drawings = plot.series.map((series): Drawing => {
    const columns = series.ends
      .flatMap((end, index) => {
        const place = placeOf(plane.base, series, index);
        return place === null
          ? []
          : {
              index,
              place,
              top: plane.at(place, end ?? 0),
              bottom: plane.at(place, series.starts[index] || plane.floor),
            };
      })
      .sort((a, b) => a.place - b.place);
    const outline = [...columns.map(({ top }) => top), ...columns.map(({ bottom }) => bottom).reverse()];
    const labels = new DataLabels(chart, series);
    return {
      marks: outline.length > 0 ? painted(chart, polygon(outline), seriesLook(chart, series)) : [],
      overlay: [...errorBars(chart, series, plane), ...trendLines(chart, series, plane)],
      labels: columns.flatMap(({ index, top, bottom }) => labels.nodes(index, alongBar(bottom, top, false, "ctr"))),
    };
  });
  return merged([...drawings, { marks: rangeMarks(chart, plot, plane), labels: [] }]);
}
