import { readValue } from "../../../charts/format/values.js";
import { numberOf } from "../../../charts/series-data/caches.js";
import { GENERAL } from "../../../charts/workbook/values.js";
import { findChild } from "../../../schema/children.js";
import type { XmlElement } from "../../../xml/element.js";
import type { ChartContext } from "../chart-context.js";
import { clamp, largest, sequence, smallest } from "../geometry.js";
import type { Lettering } from "../lettering.js";
import { categoryText, ownFormat, pointCount, type Series, type Values } from "../model.js";
import { amountIn, flagIn, isOn } from "../settings.js";
import { minorTicksOf, type Scale, scaleFor, shareOf, ticksOf } from "./scale.js";

export interface TickLabel {
  readonly value: number;
  readonly text: string;
}

/** The categories that share a name at an outer level. */
export interface CategoryGroup {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** An axis of any kind as a scale of numbers, on which categories are one apart. */
export interface Axis {
  readonly element: XmlElement | undefined;
  readonly kind: "value" | "category" | "date";
  readonly font: Lettering;
  readonly scale: Scale;
  readonly ticks: readonly number[];
  readonly minorTicks: readonly number[];
  readonly labels: readonly TickLabel[];
  /** The outer levels of categories, from the innermost. */
  readonly groups?: readonly (readonly CategoryGroup[])[];
  /** Where each category lies, if not at its index. */
  readonly places?: Values;
}

/** The room that an axis has. */
export interface Span {
  readonly length: number;
  readonly isVertical: boolean;
}

const UNITS: Readonly<Record<string, number>> = {
  hundreds: 1e2,
  thousands: 1e3,
  tenThousands: 1e4,
  hundredThousands: 1e5,
  millions: 1e6,
  tenMillions: 1e7,
  hundredMillions: 1e8,
  billions: 1e9,
  trillions: 1e12,
};

export function isReversed({ element }: Axis): boolean {
  return readValue(findChild(element, "c:scaling"), "c:orientation") === "maxMin";
}

export function isShown({ element }: Axis): boolean {
  return element !== undefined && !flagIn(element, "c:delete") && !isOn(element.attr("hidden"));
}

/** How far from the left or the bottom a value is, from 0 to 1. */
export function along(axis: Axis, value: number): number {
  const share = shareOf(axis.scale, value);
  return isReversed(axis) ? 1 - share : share;
}

export function placeOf(axis: Axis, series: Series, index: number): number | null {
  const places = series.xValues ?? axis.places;
  return places ? (places[index] ?? null) : index;
}

/** The value of `crossed` at which an axis crosses it. */
export function crossingOf({ element }: Axis, crossed: Axis): number {
  const { min, max } = crossed.scale;
  const rule = readValue(element, "c:crosses") ?? (element?.name === "cx:axis" ? "min" : undefined);
  const at = amountIn(element, "c:crossesAt");
  if (at !== undefined) return clamp(crossed.kind === "category" ? min + at - 1 : at, min, max);
  return rule === "max" ? max : rule === "min" || crossed.kind !== "value" ? min : clamp(0, min, max);
}

export interface ValueData {
  readonly values: readonly number[];
  readonly format: string | undefined;
  readonly isPercent?: boolean;
  readonly isTight?: boolean;
}

export function valueAxis(
  chart: ChartContext,
  element: XmlElement | undefined,
  font: Lettering,
  data: ValueData,
  span: Span,
): Axis {
  const scaling = findChild(element, "c:scaling");
  const fixed = (name: string): number | undefined =>
    numberOf(findChild(element, "cx:valScaling")?.attr(name) ?? null) ?? undefined;
  const logBase = amountIn(scaling, "c:logBase");
  const values = logBase ? data.values.filter((value) => value > 0) : data.values;
  const units = findChild(element, "c:dispUnits");
  const divisor = Number(amountIn(units, "c:custUnit") ?? UNITS[readValue(units, "c:builtInUnit") ?? ""]) || 1;
  const code = ownFormat(element) ?? (data.isPercent ? "0%" : (data.format ?? GENERAL));
  const textOf = (value: number): string => chart.formatNumber(value / divisor, code);
  const scale = scaleFor({
    low: smallest(values),
    high: largest(values, -Infinity),
    min: amountIn(scaling, "c:min") ?? fixed("min"),
    max: amountIn(scaling, "c:max") ?? fixed("max"),
    major: amountIn(element, "c:majorUnit") ?? fixed("majorUnit"),
    logBase,
    isTight: data.isTight === true || data.isPercent === true,
    capacity: ({ min, max, major }) => {
      // Office publishes no rule for this: the figures are measured on its pictures.
      const lines = span.length / font.lineHeight;
      if (span.isVertical) return Math.max(lines * 0.6, lines * 1.1 - 2.35);
      const widest = largest([min, max, max - major].map((value) => font.set(textOf(value)).width));
      return span.length / Math.max(widest + font.size * 0.75, Math.min(2.5 * widest, 3 * font.size));
    },
  });
  const ticks = ticksOf(scale);
  const minorTicks = minorTicksOf(scale, amountIn(element, "c:minorUnit"));
  return {
    element,
    kind: "value",
    font,
    scale,
    ticks,
    minorTicks,
    labels: ticks.map((value) => ({ value, text: textOf(value) })),
  };
}

/** `isBetween` gives each category a band, where otherwise the first and the last lie on the ends. */
export function namedAxis(
  element: XmlElement | undefined,
  font: Lettering,
  names: readonly string[],
  isBetween: boolean,
): Axis {
  const half = isBetween || names.length < 2 ? 0.5 : 0;
  const scale = {
    min: -half,
    max: Math.max(1, names.length) - 1 + half,
    major: Math.max(1, amountIn(element, "c:tickMarkSkip") ?? 1),
  };
  const labels = names.map((text, value) => ({ value, text }));
  return {
    element,
    kind: "category",
    font,
    scale,
    ticks: ticksOf(scale),
    minorTicks: ticksOf(scale, scale.major / 2),
    labels,
  };
}

export function categoryAxis(
  chart: ChartContext,
  element: XmlElement | undefined,
  font: Lettering,
  series: readonly Series[],
  isBetween: boolean,
): Axis {
  const source = series.find(({ categories }) => categories)?.categories;
  const count = pointCount(series);
  const code = ownFormat(element);
  const axis = namedAxis(
    element,
    font,
    sequence(count).map((index) => categoryText(chart, source, index, code)),
    isBetween,
  );
  if (source?.kind !== "levels" || flagIn(element, "c:noMultiLvlLbl")) return axis;
  const groups = source.levels
    .slice(0, -1)
    .reverse()
    .map((level) => {
      const starts = sequence(count).filter((index) => (level[index] ?? null) !== null);
      return starts.map((start, index) => ({
        from: Math.max(axis.scale.min, start - 0.5),
        to: Math.min(axis.scale.max, (starts[index + 1] ?? count) - 0.5),
        text: String(level[start]),
      }));
    });
  return { ...axis, groups };
}
