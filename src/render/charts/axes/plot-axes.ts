import { readValue } from "../../../charts/format/values.js";
import { axesOfPlot } from "../../../charts/series-data/plots.js";
import { remembered } from "../../../effective/surface.js";
import type { XmlElement } from "../../../xml/element.js";
import type { ChartContext } from "../chart-context.js";
import { largest, type Size, smallest } from "../geometry.js";
import { Lettering } from "../lettering.js";
import type { Plot, Series, Values } from "../model.js";
import { errorExtremes } from "../plots/error-bars.js";
import { type Axis, categoryAxis, type Span, valueAxis } from "./axis.js";
import { dateAxis } from "./date-axis.js";
import type { AxisPair } from "./plane.js";

/** Scales the axes of plots for a plot area of some size. Plots that name the same axes get the same pair. */
export function axisMaker(chart: ChartContext, plots: readonly Plot[]): (size: Size) => Map<Plot, AxisPair> {
  const sharing = new Map<XmlElement | undefined, Plot[]>();
  for (const plot of plots) remembered(sharing, axesOfPlot(plot.element)[1], () => []).push(plot);
  const makers = Array.from(sharing.values(), (group) => ({ group, make: pairMaker(chart, group) }));
  return (size) => {
    const pairs = new Map<Plot, AxisPair>();
    for (const { group, make } of makers) {
      const pair = make(size);
      for (const plot of group) pairs.set(plot, pair);
    }
    return pairs;
  };
}

const present = (values: Values): number[] => values.filter((value) => value !== null);

function pairMaker(chart: ChartContext, plots: readonly Plot[]): (size: Size) => AxisPair {
  const first = plots.find(({ kind }) => kind !== "scatter") ?? plots[0]!;
  const [baseElement, valueElement] = axesOfPlot(first.element);
  const [baseFont, valueFont] = [new Lettering(chart, baseElement), new Lettering(chart, valueElement)];
  const series = plots.flatMap((plot) => plot.series);
  const named = series.filter(({ xValues }) => !xValues);
  const { isHorizontal } = first;
  const between = readValue(valueElement, "c:crossBetween") ?? (/area|surface/.test(first.kind) ? "midCat" : "between");
  const isBetween = between === "between" || plots.some(({ kind }) => kind === "bar");
  const data = {
    values: series.flatMap((each) => [
      ...present(each.ends),
      ...errorExtremes(each, "y"),
      ...bubbleExtremes(each, each.ends),
    ]),
    format: series[0]?.format,
    isPercent: plots.every(({ isPercent }) => isPercent),
    isTight: first.isDeep || first.kind === "radar",
  };
  if (first.isStacked) data.values.push(0);
  const xData = {
    values: series.flatMap((each) => [
      ...present(each.xValues ?? []),
      ...errorExtremes(each, "x"),
      ...bubbleExtremes(each, each.xValues ?? []),
    ]),
    format: series[0]?.categories?.format,
  };
  let categories: Axis | undefined;
  const baseAxis = (span: Span): Axis => {
    if (first.kind === "scatter" || first.kind === "bubble")
      return valueAxis(chart, baseElement, baseFont, xData, span);
    const dates =
      baseElement?.name === "c:dateAx" &&
      first.kind !== "radar" &&
      dateAxis(chart, baseElement, baseFont, named, isBetween, span);
    return dates || (categories ??= categoryAxis(chart, baseElement, baseFont, named, isBetween));
  };
  return ({ width, height }) => {
    const [across, up] = [
      { length: width, isVertical: false },
      { length: height, isVertical: true },
    ];
    return {
      base: baseAxis(isHorizontal ? up : across),
      value: valueAxis(chart, valueElement, valueFont, data, isHorizontal ? across : up),
      isHorizontal,
    };
  };
}

/** Axes leave room for bubbles of about an eighth of the data's range. */
function bubbleExtremes({ plot }: Series, values: Values): number[] {
  const numbers = plot.kind === "bubble" ? present(values) : [];
  if (numbers.length === 0) return [];
  const [low, high] = [smallest(numbers), largest(numbers, -Infinity)];
  return [low - (high - low) / 8, high + (high - low) / 8];
}
