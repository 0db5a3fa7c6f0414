import { numberOf } from "../../../charts/series-data/caches.js";
import { GENERAL } from "../../../charts/workbook/values.js";
import { NO_FILL } from "../../../effective/fill.js";
import { remembered } from "../../../effective/surface.js";
import type { XmlElement } from "../../../xml/element.js";
import { polyline } from "../../scene/paths.js";
import type { Plane } from "../axes/plane.js";
import type { ChartContext } from "../chart-context.js";
import type { Drawing } from "../flat-area.js";
import { clamp, largest, sequence, smallest, sum } from "../geometry.js";
import { deviationOf, shortNumber } from "../plots/regression.js";
import { amountIn } from "../settings.js";
import { automaticColor, lookOf, painted, strokedLook } from "../style.js";
import { categoryArea, drawColumns } from "./columns.js";
import type { ExtendedChart, ExtendedPlot } from "./series.js";

interface Bin {
  readonly name: string;
  count: number;
}

const MOST_BINS = 1000;

/** Columns of counts, or of sums by category. With a Pareto line they are sorted. */
export function histogram(chart: ChartContext, series: ExtendedPlot, pareto: XmlElement | undefined): ExtendedChart {
  const bins = series.options?.child("cx:aggregation") ? byCategory(series) : byValue(series);
  if (pareto) bins.sort((a, b) => b.count - a.count);
  const counts = bins.map(({ count }) => count);
  const columns = bins.map(({ name, count }, index) => ({
    name,
    start: 0,
    end: count,
    look: series.look(0, index),
    label: series.labelText(index, name, count),
  }));
  const draw = ([plane, second]: readonly Plane[]): Drawing => {
    const total = sum(counts) || 1;
    let running = 0;
    const points = second ? counts.map((count, place) => second.at(place, (running += count) / total)) : [];
    const look = lookOf(chart, pareto, strokedLook(chart, automaticColor(chart, 1, 2)));
    return {
      ...drawColumns(chart, series, columns, plane!),
      overlay: painted(chart, polyline(points), { ...look, fill: NO_FILL }),
    };
  };
  const data = [
    { values: [0, ...counts], format: GENERAL },
    ...(pareto ? [{ values: [0, 1], format: GENERAL, isPercent: true }] : []),
  ];
  return {
    entries: [{ text: series.name, look: series.look(0) }],
    draw: (room) =>
      categoryArea(
        chart,
        room,
        bins.map(({ name }) => name),
        data,
        draw,
      ),
  };
}

function byCategory(series: ExtendedPlot): Bin[] {
  const bins = new Map<string, Bin>();
  series.values.forEach((value, index) => {
    const name = series.category(index);
    remembered(bins, name, () => ({ name, count: 0 })).count += value ?? 0;
  });
  return [...bins.values()];
}

function byValue(series: ExtendedPlot): Bin[] {
  const values = series.values.filter((value) => value !== null);
  if (values.length === 0) return [];
  const binning = series.options?.child("cx:binning");
  const [under, over] = ["underflow", "overflow"].map((name) => numberOf(binning?.attr(name) ?? null) ?? undefined);
  const setting = (name: string): number => amountIn(binning, name) ?? Number(binning?.child(name)?.text);
  const [low, high] = [under ?? smallest(values), over ?? largest(values, -Infinity)];
  // Scott's normal reference rule.
  const automatic = Number(((3.5 * deviationOf(values)) / Math.cbrt(values.length)).toPrecision(2));
  const width =
    Math.max(setting("cx:binSize") || (high - low) / setting("cx:binCount") || automatic, (high - low) / MOST_BINS) ||
    1;
  const count = clamp(Math.ceil((high - low) / width - 1e-9), 1, MOST_BINS);
  const isLeft = binning?.attr("intervalClosed") === "l";
  const edge = (step: number): string => shortNumber(Math.min(low + step * width, over ?? Infinity));
  const bins = sequence(count).map((step) => ({
    name: `${isLeft || (step === 0 && under === undefined) ? "[" : "("}${edge(step)}, ${edge(step + 1)}${isLeft && step < count - 1 ? ")" : "]"}`,
    count: 0,
  }));
  const [below, above] = [
    { name: `≤ ${edge(0)}`, count: 0 },
    { name: `> ${edge(count)}`, count: 0 },
  ];
  for (const value of values) {
    const step = isLeft ? Math.floor((value - low) / width) : Math.ceil((value - low) / width) - 1;
    (value <= (under ?? -Infinity) ? below : value > high ? above : bins[clamp(step, 0, count - 1)]!).count++;
  }
  return [...(under === undefined ? [] : [below]), ...bins, ...(over === undefined ? [] : [above])];
}
