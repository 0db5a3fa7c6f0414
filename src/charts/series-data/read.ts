import type { XmlElement } from "../../xml/element.js";
import { traitsOf } from "../chart-type.js";
import type { ChartCategory, ChartData, ChartSeriesData } from "../data.js";
import { type CellValue, GENERAL } from "../workbook/values.js";
import { holderOf, numberOf, sourceIn, withDates } from "./caches.js";
import { axesOfPlot, type PlottedSeries, seriesOf, usesDate1904 } from "./plots.js";
import type { Source, Sources } from "./sources.js";

/** A series with what its caches hold. */
export interface CachedSeries extends PlottedSeries {
  readonly sources: Sources;
}

export function cachedSeriesOf(root: XmlElement): CachedSeries[] {
  const date1904 = usesDate1904(root);
  return seriesOf(root).map((series) => {
    const { ser, type } = series;
    const along = sourceIn(holderOf(ser, "categories"));
    const isX = along?.kind === "number" && traitsOf(type)?.isXY;
    const dateAxis = axesOfPlot(ser.parent!).find(({ name }) => name === "c:dateAx");
    const axisFormat = dateAxis?.child("c:numFmt")?.attr("formatCode");
    const sources = {
      name: sourceIn(holderOf(ser, "name")),
      categories: along && !isX ? withDates(along, axisFormat, date1904) : undefined,
      xValues: isX ? along : undefined,
      values: sourceIn(holderOf(ser, "values")),
      sizes: sourceIn(holderOf(ser, "sizes")),
    };
    return { ...series, sources };
  });
}

export function lengthOf(source: Source | undefined): number {
  return source?.levels[0]!.length ?? 0;
}

/** The categories that a chart shows: those of its first series that has any. */
export function mainCategories(all: readonly CachedSeries[]): Source | undefined {
  return all.find(({ sources }) => lengthOf(sources.categories) > 0)?.sources.categories;
}

/** Lists of unequal length are filled up with gaps, so that the result can always be set again. */
export function dataOf(all: readonly CachedSeries[]): ChartData {
  const labels = mainCategories(all);
  const count = all.reduce(
    (most, { sources }) => Math.max(most, sources.xValues ? 0 : lengthOf(sources.values)),
    lengthOf(labels),
  );
  const series = all.map(({ sources, type, isSecond }): ChartSeriesData => {
    const { name, xValues, values, sizes } = sources;
    const length = labels && !xValues ? count : Math.max(lengthOf(values), lengthOf(xValues));
    const format = values?.format ?? GENERAL;
    return Object.freeze({
      name:
        name?.levels
          .flat()
          .filter((part) => part !== null)
          .join(" ") ?? "",
      values: numbersOf(values, length),
      ...(xValues && { xValues: numbersOf(xValues, length) }),
      ...(traitsOf(type)?.family === "bubble" && { sizes: numbersOf(sizes, length) }),
      ...(type !== all[0]!.type && { type }),
      ...(isSecond && { plotOnSecondAxis: true }),
      ...(format !== GENERAL && { numberFormat: format }),
    });
  });
  return Object.freeze({ ...(labels && { categories: categoriesOf(labels, count) }), series: Object.freeze(series) });
}

function numbersOf(source: Source | undefined, length: number): readonly (number | null)[] {
  return Object.freeze(Array.from({ length }, (_, index) => numberOf(source?.levels[0]![index] ?? null)));
}

/** An outer label lasts until the next of its level or of one further out. */
export function categoriesOf({ levels }: Source, length: number): readonly ChartCategory[] {
  let previous: readonly CellValue[] = [];
  const categories = Array.from({ length }, (_, index): ChartCategory => {
    if (levels.length === 1) return levels[0]![index] ?? "";
    let continues = true;
    previous = levels.map((labels, level) => {
      continues &&= level < levels.length - 1 && labels[index] === null;
      return (continues ? previous[level] : labels[index]) ?? "";
    });
    return Object.freeze(previous.map(String));
  });
  return Object.freeze(categories);
}
