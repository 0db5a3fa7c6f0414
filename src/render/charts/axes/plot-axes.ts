import { axesOfPlot } from "../../../charts/series-data/plots.js";
import type { Point } from "../../../drawing/matrix.js";
import { remembered } from "../../../effective/surface.js";
import type { Box } from "../../../shapes/frame.js";
import type { XmlElement } from "../../../xml/element.js";
import type { ChartContext } from "../chart-context.js";
import { clamp, largest, type Size, smallest } from "../geometry.js";
import { Lettering } from "../lettering.js";
import type { Plot, Series, Values } from "../model.js";
import { errorExtremes } from "../plots/error-bars.js";
import { wordIn } from "../settings.js";
import { along, type Axis, categoryAxis, crossingOf, placeOf, type Span, valueAxis } from "./axis.js";
import { dateAxis } from "./date-axis.js";

/** The two axes of a plot: of its categories or x values, and of its values. */
export interface AxisPair {
  readonly base: Axis;
  readonly value: Axis;
  /** Whether the values run across. */
  readonly isHorizontal: boolean;
}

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
  const between = wordIn(valueElement, "c:crossBetween") ?? (/area|surface/.test(first.kind) ? "midCat" : "between");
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

/** Where a pair of axes puts things in a plot area. */
export class Plane {
  readonly base: Axis;
  readonly value: Axis;
  readonly isHorizontal: boolean;
  /** The value from which bars and areas rise. */
  readonly floor: number;

  constructor(
    pair: AxisPair,
    readonly box: Box,
  ) {
    ({ base: this.base, value: this.value, isHorizontal: this.isHorizontal } = pair);
    this.floor = crossingOf(pair.base, pair.value);
  }

  at(place: number, value: number): Point {
    const [first, second] = [along(this.base, place), along(this.value, value)];
    const [across, up] = this.isHorizontal ? [second, first] : [first, second];
    return { x: this.box.x + across * this.box.width, y: this.box.y + (1 - up) * this.box.height };
  }

  /** Like `at`, for a value that stops at the edge. */
  within(place: number, value: number): Point {
    return this.at(place, clamp(value, this.value.scale.min, this.value.scale.max));
  }

  pointsOf(series: Series): (Point | undefined)[] {
    return series.ends.map((value, index) => {
      // Among categories, x values count from 1.
      const place = placeOf(this.base, series, index);
      const shift = series.xValues && this.base.kind === "category" ? 1 : 0;
      return value === null || place === null ? undefined : this.at(place - shift, value);
    });
  }

  holds({ x, y }: Point): boolean {
    const { box } = this;
    return x > box.x - 0.01 && x < box.x + box.width + 0.01 && y > box.y - 0.01 && y < box.y + box.height + 0.01;
  }
}
