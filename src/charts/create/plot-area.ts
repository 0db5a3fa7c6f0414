// Sorts a new chart's series into plots, and the plots onto their axes.
import type { Markup } from "../../opc/markup.js";
import { type ChartTraits, ChartType, traitsOf } from "../chart-type.js";
import { drawnAs } from "../check-data.js";
import type { ChartData, ChartSeriesData } from "../data.js";
import type { DataLayout } from "../series-data/layout.js";
import type { Source } from "../series-data/sources.js";
import { type AxesOptions, newAxes } from "./axes.js";
import { axisCountOf, newPlot } from "./plot.js";
import { newSeries } from "./series.js";

interface Member {
  readonly data: ChartSeriesData;
  readonly type: ChartType;
  readonly traits: ChartTraits;
  readonly isSecondary: boolean;
  readonly markup: Markup;
}

const AXIS_IDS = [
  [500_000_001, 500_000_002, 500_000_003],
  [500_000_004, 500_000_005],
] as const;
/** Filled plots go behind the others, so that they hide nothing. */
const BACK_TO_FRONT = ["area", "bar"];
const DAY = 86_400_000;

/** The plots and then the axes of a chart of checked data. */
export function plotsAndAxes(chartType: ChartType, data: ChartData, layout: DataLayout): Markup[] {
  const members = membersOf(chartType, data, layout);
  const groups = [false, true].map((second) => members.filter(({ isSecondary }) => isSecondary === second));
  const plots: Markup[] = [];
  const axes: Markup[] = [];
  for (const [index, group] of groups.filter(({ length }) => length > 0).entries()) {
    const ids = AXIS_IDS[index]!;
    const names = new Set(group.toSorted((a, b) => depthOf(a) - depthOf(b)).map(({ traits }) => traits.plot));
    for (const name of names) {
      const own = group.filter(({ traits }) => traits.plot === name);
      plots.push(
        newPlot(
          own[0]!.type,
          ids,
          own.map(({ markup }) => markup),
        ),
      );
    }
    // Scatter series share the category axis of any others.
    const measured = group.filter(({ traits }) => axisCountOf(traits) > 0);
    const lead = measured.find(({ traits }) => !traits.isXY) ?? measured[0];
    if (!lead) continue;
    axes.push(
      ...newAxes(lead.type, ids, {
        isSecondary: axes.length > 0,
        isShared: members.some(({ traits }) => traits.family !== "area"),
        timeUnit: timeUnitOf(layout.categories),
        categoryFormat: lead.data.xValues ? undefined : layout.categories?.format,
        valueFormat: measured[0]!.data.numberFormat,
      }),
    );
  }
  return [...plots, ...axes];
}

function membersOf(chartType: ChartType, { series }: ChartData, layout: DataLayout): Member[] {
  const types = series.map((each) => drawnAs(each, chartType));
  return series.map((data, index) => {
    const { family, volume } = traitsOf(types[index]!)!;
    // A stock chart starts with its volume, which is columns on the first axis and sends the prices to the second.
    const isVolume = volume && index === 0;
    const type = isVolume ? ChartType.ClusteredColumn : types[index]!;
    const { name, data: points } = layout.series[index]!;
    return {
      data,
      type,
      traits: traitsOf(type)!,
      isSecondary: family === "stock" ? volume && !isVolume : data.plotOnSecondAxis === true,
      markup: newSeries(type, index, { name, points }, index === types.lastIndexOf(type)),
    };
  });
}

function depthOf({ traits }: Member): number {
  const depth = BACK_TO_FRONT.indexOf(traits.family);
  return depth < 0 ? BACK_TO_FRONT.length : depth;
}

/** A date axis has no step below a day, so times of day are left to a category axis. */
function timeUnitOf(categories: Source | undefined): AxesOptions["timeUnit"] {
  if (categories?.kind !== "date") return undefined;
  const dates = categories.levels[0]!.filter((value) => value instanceof Date);
  const agree = (part: (date: Date) => number): boolean => dates.every((date) => part(date) === part(dates[0]!));
  if (dates.some((date) => date.getTime() % DAY !== 0)) return undefined;
  const areMonthEnds = dates.every((date) => new Date(date.getTime() + DAY).getUTCDate() === 1);
  if (!areMonthEnds && !agree((date) => date.getUTCDate())) return "days";
  return agree((date) => date.getUTCMonth()) ? "years" : "months";
}
