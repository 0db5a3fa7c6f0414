import { readValue } from "../../charts/format/values.js";
import type { Color } from "../../drawing/color/color.js";
import { fillIn, NO_FILL, solidFill } from "../../effective/fill.js";
import type { ChartContext } from "./chart-context.js";
import type { Plot, Series } from "./model.js";
import { flagIn } from "./settings.js";
import { automaticColor, filledLook, guideLook, isStroked, type Look, lookOf, strokedLook } from "./style.js";

const looks = new WeakMap<Series, Look>();

/** Whether a series is a line with markers, rather than an area. */
export function isLinear({ kind, isDeep, element }: Plot): boolean {
  return !isDeep && /^(line|scatter|stock|radar)$/.test(kind) && readValue(element, "c:radarStyle") !== "filled";
}

export function pointColor(chart: ChartContext, series: Series, index: number | undefined): Color {
  return index !== undefined && series.plot.isVaried
    ? automaticColor(chart, index, series.values.length)
    : series.color;
}

/** The look of a series, or of one of its points. */
export function seriesLook(chart: ChartContext, series: Series, index?: number): Look {
  const make = (): Look => {
    const color = pointColor(chart, series, index);
    if (!isLinear(series.plot)) return lookOf(chart, series.element, filledLook(chart, color));
    return { ...lookOf(chart, series.element, strokedLook(chart, color)), fill: NO_FILL };
  };
  if (!looks.has(series) && !series.plot.isVaried) looks.set(series, make());
  const look = looks.get(series) ?? make();
  const point = index === undefined ? undefined : series.points.get(index);
  if (!point) return look;
  const own = lookOf(chart, point, look);
  return isLinear(series.plot) ? { ...own, fill: NO_FILL } : own;
}

/** The look of a bar, which may be inverted below zero. */
export function barLook(chart: ChartContext, series: Series, index: number): Look {
  const look = seriesLook(chart, series, index);
  if ((series.values[index] ?? 0) >= 0 || look.fill.fillType !== "solidFill") return look;
  if (!(flagIn(series.points.get(index), "c:invertIfNegative") ?? flagIn(series.element, "c:invertIfNegative")))
    return look;
  const inverted = series.element.child("c:extLst")?.descendants("c14:spPr")[0];
  const fill = fillIn(chart.surface, inverted, solidFill(chart.surface.schemeColor("lt1")));
  return { ...look, fill, line: inverted || isStroked(look) ? look.line : guideLook(chart, undefined).line };
}
