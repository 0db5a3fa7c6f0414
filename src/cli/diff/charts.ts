import type { Chart, ChartSeriesData } from "../../index.js";
import { categoryText, chartOutline } from "../outline/chart.js";
import { chartLook, seriesLook } from "./chart-look.js";
import { Matching } from "./matching.js";
import { type Difference, differences } from "./values.js";

/** Series and categories are matched by name first, so that a new one does not change all those after it. */
export function chartDifferences(before: Chart, after: Chart): Difference[] {
  const [was, is] = [chartOutline(before), chartOutline(after)];
  if (!was || !is) return differences(was?.type, is?.type, "type");
  const labelsOf = ({ categories = [] }: typeof was): Named[] => named(categories.map(categoryText));
  const labels = matched(labelsOf(was), labelsOf(is), "category");
  const series = matched(named(was.series.map(({ name }) => name)), named(is.series.map(({ name }) => name)), "series");
  const hasLabels = Boolean(was.categories?.length && is.categories?.length);
  const pointsOf = (a: ChartSeriesData, b: ChartSeriesData): Pair[] =>
    hasLabels && !b.xValues
      ? labels.pairs
      : Array.from({ length: Math.max(a.values.length, b.values.length) }, (_, at) => ({
          from: at,
          to: at,
          name: `point ${at + 1}`,
        }));
  const numbers = (a: ChartSeriesData, b: ChartSeriesData, { from, to, name }: Pair): Difference[] =>
    (["xValues", "values", "sizes"] as const).flatMap((list) => {
      // Data is compared exactly, unlike positions.
      const [old, value] = [a[list]?.[from] ?? null, b[list]?.[to] ?? null];
      return old === value
        ? []
        : { property: list === "values" ? name : `${name} (${list})`, before: old, after: value };
    });
  const settings = ({ type, plotOnSecondAxis, numberFormat }: ChartSeriesData): object => ({
    type,
    plotOnSecondAxis,
    numberFormat,
  });
  return [
    ...differences({ type: was.type, title: was.title }, { type: is.type, title: is.title }),
    ...labels.found,
    ...series.found,
    ...series.pairs.flatMap(({ from, to, name }) => {
      const [a, b] = [was.series[from]!, is.series[to]!];
      return [
        ...pointsOf(a, b).flatMap((point) => numbers(a, b, point)),
        ...differences(settings(a), settings(b)),
        ...differences(seriesLook(before, from), seriesLook(after, to)),
      ].map((difference) => ({ ...difference, property: `${name}, ${difference.property}` }));
    }),
    ...differences(chartLook(before), chartLook(after)),
  ];
}

interface Named {
  readonly name: string;
  readonly index: number;
}

/** The positions of one series or point in both charts. */
interface Pair {
  readonly from: number;
  readonly to: number;
  readonly name: string;
}

function named(names: readonly string[]): Named[] {
  return names.map((name, index) => ({ name, index }));
}

function matched(before: Named[], after: Named[], kind: string): { found: Difference[]; pairs: Pair[] } {
  const matching = new Matching(before, after).by(({ name }) => name).by(({ index }) => String(index));
  const moved = matching.moved();
  const found = matching.removed.flatMap(({ name, index }) => differences(name, undefined, `${kind} ${index + 1}`));
  const pairs: Pair[] = [];
  for (const item of after) {
    const origin = matching.origins.get(item);
    const name = `${kind} "${item.name}"`;
    found.push(...differences(origin?.name, item.name, `${kind} ${item.index + 1}`));
    if (!origin) continue;
    if (moved.has(item)) found.push(...differences(origin.index + 1, item.index + 1, `position of ${name}`));
    pairs.push({ from: origin.index, to: item.index, name });
  }
  return { found, pairs };
}
