import { type ChartType, traitsOf, typeOfSeries } from "../chart-type.js";
import { checkedChartData } from "../check-data.js";
import type { ChartData, ChartSeriesData } from "../data.js";
import type { XmlElement } from "../../xml/element.js";
import type { Destination } from "./arrange.js";
import { isRound } from "./looks.js";
import { plotsOf } from "./plots.js";
import type { CachedSeries } from "./read.js";

/** A series as it is to be, with the one that it refreshes or, where it is new, the one that it takes after. */
export interface Match extends Destination {
  readonly data: ChartSeriesData;
  readonly old: CachedSeries | undefined;
  readonly model: CachedSeries | undefined;
}

/** Series that are only added, removed or reordered are known by their names, and any others by their places. */
function pairUp(oldNames: readonly string[], names: readonly string[]): number[] {
  const byName = names.map((name) => oldNames.indexOf(name));
  const found = byName.filter((index) => index >= 0);
  const isClear = found.length === Math.min(oldNames.length, names.length) && new Set(found).size === found.length;
  return isClear ? byName : names.map((_, index) => index);
}

/** Settles what becomes of each series, and throws where the outcome could not be drawn. */
export function matchSeries(
  area: XmlElement,
  all: readonly CachedSeries[],
  before: ChartData,
  data: ChartData,
): Match[] {
  const [plot] = plotsOf(area);
  const chartType: ChartType = all[0]?.type ?? (plot ? typeOfSeries(plot) : "ClusteredColumn");
  const pairs = pairUp(
    before.series.map(({ name }) => name),
    data.series.map(({ name }) => name),
  );
  let neighbour = all[pairs.find((index) => index >= 0) ?? 0];
  let matches = data.series.map((series, index): Match => {
    const old = all[pairs[index]!];
    neighbour = old ?? neighbour;
    const type = series.type ?? neighbour?.type ?? chartType;
    const kin = neighbour?.type === type ? neighbour : all.findLast((each) => each.type === type);
    const isSecond = !isRound(type) && (series.plotOnSecondAxis ?? (old ?? kin)?.isSecond ?? false);
    const format = series.numberFormat ?? (old ?? kin)?.sources.values?.format;
    return { data: series, old, model: old ?? kin, type, isSecond, format };
  });
  if (matches.every(({ isSecond }) => isSecond)) matches = matches.map((match) => ({ ...match, isSecond: false }));
  const lead = matches[0]!;
  const isRedrawn = matches.some(({ model, type, isSecond }) => model?.type !== type || model.isSecond !== isSecond);
  if (isRedrawn || traitsOf(lead.type)?.family === "stock") {
    const series = matches.map((match) => ({ ...match.data, type: match.type, plotOnSecondAxis: match.isSecond }));
    checkedChartData(lead.type, { ...data, series });
  }
  if (!traitsOf(lead.type)?.volume || lead.old?.type === lead.type) return matches;
  return matches.map((match, index) =>
    index === 0 ? { ...match, type: "ClusteredColumn", isSecond: false } : { ...match, isSecond: true },
  );
}
