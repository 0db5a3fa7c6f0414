// The plots and series of a classic chart, read from its caches.
import { readValue } from "../../charts/format/values.js";
import { holderOf, numberOf, sourceIn } from "../../charts/series-data/caches.js";
import { numberIn, plotAreaOf, plotsOf } from "../../charts/series-data/plots.js";
import type { Source } from "../../charts/series-data/sources.js";
import { type CellValue, GENERAL } from "../../charts/workbook/values.js";
import type { Color } from "../../drawing/color/color.js";
import { findChild } from "../../schema/children.js";
import type { XmlElement } from "../../xml/element.js";
import type { ChartContext } from "./chart-context.js";
import { clamp, largest } from "./geometry.js";
import { amountIn, byIndex, flagIn, isOn } from "./settings.js";
import { automaticColor } from "./style.js";

export type Values = readonly (number | null)[];

export interface Plot {
  readonly element: XmlElement;
  /** The name of the element without `Chart` and `3D`: `bar`, `line`, `ofPie` ... */
  readonly kind: string;
  readonly isDeep: boolean;
  readonly isHorizontal: boolean;
  readonly isStacked: boolean;
  readonly isPercent: boolean;
  /** Whether each point has its own colour and legend entry. */
  readonly isVaried: boolean;
  readonly series: readonly Series[];
}

export interface Series {
  readonly element: XmlElement;
  readonly plot: Plot;
  readonly name: string;
  readonly color: Color;
  readonly categories: Source | undefined;
  readonly values: Values;
  readonly format: string;
  /** Of scatter and bubble plots alone. */
  readonly xValues: Values | undefined;
  readonly sizes: Values;
  /** Where each point starts and ends on the value axis. Only stacked points have a start. */
  readonly starts: Values;
  readonly ends: Values;
  /** The points that have formatting of their own. */
  readonly points: ReadonlyMap<number, XmlElement>;
}

export const MOST_POINTS = 100_000;
const LARGEST_VALUE = 1e100;
const ROUND = /^(pie|doughnut|ofPie)$/;

export function isRound({ kind }: Plot): boolean {
  return ROUND.test(kind);
}

/** A cell's number, kept small enough that sums and squares stay finite. */
export function plottable(cell: CellValue | undefined): number | null {
  const number = numberOf(cell ?? null);
  return number && clamp(number, -LARGEST_VALUE, LARGEST_VALUE);
}

export function numbersIn(source: Source | undefined): Values {
  return source?.levels[0]?.slice(0, MOST_POINTS).map(plottable) ?? [];
}

export function readPlots(chart: ChartContext): Plot[] {
  const elements = plotsOf(plotAreaOf(chart.root));
  const all = elements.flatMap((element) => element.childrenNamed("c:ser"));
  const colorCount = largest(all.map(colorIndex)) + 1;
  const blanks = readValue(chart.root.child("c:chart"), "c:dispBlanksAs");
  let budget = MOST_POINTS;
  return elements.map((element) => {
    const kind = element.name.slice(2).replace(/(3D)?Chart$/, "");
    const grouping = readValue(element, "c:grouping") ?? "";
    const series: Series[] = [];
    const varies = flagIn(element, "c:varyColors");
    const plot: Plot = {
      element,
      kind,
      series,
      isDeep: element.name.includes("3D"),
      isHorizontal: readValue(element, "c:barDir") === "bar",
      isStacked: /stacked/i.test(grouping),
      isPercent: grouping === "percentStacked",
      isVaried: ROUND.test(kind) ? (varies ?? true) : varies === true && all.length === 1 && !/area|surface/.test(kind),
    };
    for (const ser of element.childrenNamed("c:ser").sort((a, b) => numberIn(a, "c:order") - numberIn(b, "c:order"))) {
      if (budget <= 0) {
        chart.warn("NOT_DRAWN", `The series of a chart after its first ${MOST_POINTS} points are not drawn.`);
        break;
      }
      series.push(readSeries(plot, ser, automaticColor(chart, colorIndex(ser), colorCount), blanks === "zero"));
      budget -= Math.max(series.at(-1)!.values.length, series.at(-1)!.categories?.levels[0]?.length ?? 1);
    }
    if (plot.isStacked) series.splice(0, series.length, ...stacked(plot));
    return plot;
  });
}

function colorIndex(ser: XmlElement): number {
  return Math.abs(Math.trunc(amountIn(ser, "c:idx") ?? 0));
}

function readSeries(plot: Plot, element: XmlElement, color: Color, blanksAreZero: boolean): Series {
  const source = sourceIn(holderOf(element, "values"));
  const categories = sourceIn(holderOf(element, "categories"));
  const values = numbersIn(source);
  const hasX = plot.kind === "scatter" || plot.kind === "bubble";
  const name = sourceIn(holderOf(element, "name"))
    ?.levels[0]?.filter((part) => part !== null)
    .join(" ");
  const fillsBlanks = plot.kind === "area" || (blanksAreZero && /line|radar/.test(plot.kind));
  return {
    element,
    plot,
    name: name ?? `Series${colorIndex(element) + 1}`,
    color,
    categories,
    values,
    format: source?.format ?? GENERAL,
    xValues: !hasX
      ? undefined
      : categories?.kind === "number"
        ? numbersIn(categories)
        : values.map((_, index) => index + 1),
    sizes: numbersIn(sourceIn(holderOf(element, "sizes"))),
    starts: [],
    ends: fillsBlanks ? values.map((value) => value ?? 0) : values,
    points: byIndex(element, "c:dPt"),
  };
}

/** Bars stack up and down from zero separately, where lines and areas add up whatever the sign. */
function stacked({ series, kind, isPercent }: Plot): Series[] {
  const totals: number[] = [];
  for (const { values } of series)
    values.forEach((value, index) => (totals[index] = (totals[index] ?? 0) + Math.abs(value ?? 0)));
  const [above, below]: [number[], number[]] = [[], []];
  return series.map((each) => {
    const starts: number[] = [];
    const ends = each.values.map((value, index) => {
      const pile = kind === "bar" && (value ?? 0) < 0 ? below : above;
      starts.push(pile[index] ?? 0);
      if (value === null && kind === "bar") return null;
      return (pile[index] = starts[index]! + (value ?? 0) / (isPercent ? totals[index]! || 1 : 1));
    });
    return { ...each, starts, ends };
  });
}

export function pointCount(series: readonly Series[]): number {
  const counts = series.map(({ values, categories }) => Math.max(values.length, categories?.levels[0]?.length ?? 0));
  return Math.min(MOST_POINTS, largest(counts));
}

/** The innermost name of a category. */
export function categoryText(chart: ChartContext, source: Source | undefined, index: number, code?: string): string {
  const value = source ? source.levels.at(-1)?.[index] : index + 1;
  return typeof value === "number" ? chart.formatNumber(value, code ?? source?.format ?? GENERAL) : String(value ?? "");
}

/** An element's own number format, unless it follows the data's. */
export function ownFormat(owner: XmlElement | undefined): string | undefined {
  const format = findChild(owner, "c:numFmt") ?? findChild(owner, "cx:numFmt");
  return isOn(format?.attr("sourceLinked")) ? undefined : format?.attr("formatCode");
}
