import { invalidArgument, SlidewrightError } from "../errors.js";
import { checkOptions } from "../schema/options.js";
import { type ChartTraits, ChartType, traitsOf } from "./chart-type.js";
import type { ChartCategory, ChartData, ChartSeriesData } from "./data.js";

const MOST_SERIES = 255;
/** The rows of a worksheet, less the heading. */
const MOST_POINTS = 1_048_575;
const LONGEST_CELL = 32_767;
const FIRST_DAY = Date.UTC(1900, 0, 1);
const END_OF_DAYS = Date.UTC(10_000, 0, 1);
const SERIES_NAMES = ["name", "values", "xValues", "sizes", "type", "plotOnSecondAxis", "numberFormat"] as const;
const COMBINABLE = ["bar", "line", "area", "scatter", "radar", "pie", "doughnut"];

/** Returns the data if a chart of this type can show it, and throws otherwise. */
export function checkedChartData(type: ChartType, data: ChartData): ChartData {
  checkType(type, "type");
  if (!isRecord(data)) throw invalidArgument("data", data, "an object with categories and series");
  const { categories, series } = checkOptions(data, ["categories", "series"]);
  if (!isList(series) || series.length === 0 || series.length > MOST_SERIES) {
    throw invalidArgument("series", series, `an array of 1 to ${MOST_SERIES} series`);
  }
  if (categories !== undefined) checkCategories(categories);
  for (const [index, each] of series.entries()) checkSeries(each, `series[${index}]`, type, categories);
  if (traitsOf(drawnAs(series[0]!, type))) checkCombination(type, series);
  return data;
}

/** The type of a series in a chart of a type. */
export function drawnAs(series: ChartSeriesData, chartType: ChartType): ChartType {
  return series.type ?? (chartType === ChartType.SeriesOfMixedTypes ? ChartType.ClusteredColumn : chartType);
}

function checkType(type: unknown, name: string): void {
  if (typeof type !== "string" || !Object.hasOwn(ChartType, type)) throw invalidArgument(name, type, "a ChartType");
}

function checkCategories(categories: readonly ChartCategory[]): void {
  if (!isList(categories)) throw invalidArgument("categories", categories, "an array");
  const [first] = categories;
  const levels = typeof first === "object" && isList(first) ? (first as readonly string[]).length : 0;
  for (const [index, category] of categories.entries()) {
    const name = `categories[${index}]`;
    if (levels > 0) {
      if (!Array.isArray(category) || category.length !== levels) {
        throw invalidArgument(name, category, `an array of ${levels} labels, as the first is`);
      }
      for (const label of category) checkText(label, `A label of ${name}`);
    } else if (category instanceof Date) {
      const time = category.getTime();
      if (!(time >= FIRST_DAY && time < END_OF_DAYS)) throw invalidArgument(name, category, "a date from 1900 to 9999");
    } else if (typeof category === "string") checkText(category, name);
    else if (!Number.isFinite(category)) throw invalidArgument(name, category, "text, a finite number or a date");
  }
}

function checkSeries(
  series: ChartSeriesData,
  path: string,
  chartType: ChartType,
  categories: ChartData["categories"],
): void {
  if (!isRecord(series)) throw invalidArgument(path, series, "an object with a name and values");
  const { name, values, xValues, sizes, type, plotOnSecondAxis, numberFormat } = checkOptions(series, SERIES_NAMES);
  checkText(name, `${path}.name`);
  if (numberFormat !== undefined) checkText(numberFormat, `${path}.numberFormat`);
  if (type !== undefined) checkType(type, `${path}.type`);
  if (![undefined, true, false].includes(plotOnSecondAxis)) {
    throw invalidArgument(`${path}.plotOnSecondAxis`, plotOnSecondAxis, "true or false");
  }
  const traits = traitsOf(drawnAs(series, chartType));
  checkNumbers(values, `${path}.values`, traits?.isXY && xValues ? undefined : categories?.length, "category");
  if (xValues !== undefined && !traits?.isXY)
    throw undrawable(`${path} has xValues, but is no scatter or bubble series`);
  if (sizes !== undefined && traits?.family !== "bubble")
    throw undrawable(`${path} has sizes, but is no bubble series`);
  if (xValues !== undefined) checkNumbers(xValues, `${path}.xValues`, values.length, "value");
  if (traits?.family === "bubble") checkNumbers(sizes, `${path}.sizes`, values.length, "value");
}

function checkNumbers(numbers: unknown, name: string, count: number | undefined, counted: string): void {
  if (!Array.isArray(numbers) || numbers.length > MOST_POINTS) {
    throw invalidArgument(name, numbers, `an array of at most ${MOST_POINTS} numbers`);
  }
  if (count !== undefined && numbers.length !== count) {
    throw invalidArgument(`The length of ${name}`, numbers.length, `${count}, one for each ${counted}`);
  }
  const bad = numbers.findIndex((value) => value !== null && !Number.isFinite(value));
  if (bad >= 0) throw invalidArgument(`${name}[${bad}]`, numbers[bad], "a finite number, or null for a gap");
}

function checkText(text: unknown, name: string): void {
  if (typeof text !== "string" || text.length > LONGEST_CELL) {
    throw invalidArgument(name, text, `text of at most ${LONGEST_CELL} characters`);
  }
}

function checkCombination(chartType: ChartType, series: readonly ChartSeriesData[]): void {
  const first = drawnAs(series[0]!, chartType);
  const lead = traitsOf(first)!;
  const plots = new Map<string, ChartTraits>();
  for (const each of series) {
    const type = drawnAs(each, chartType);
    const traits = traitsOf(type);
    if (!traits || !combines(lead, traits)) throw undrawable(`${first} and ${type} cannot share a chart`);
    if (each.plotOnSecondAxis && (traits.is3D || traits.family === "surface")) {
      throw undrawable(`A ${type} chart has no second axis`);
    }
    const key = `${traits.family}${each.plotOnSecondAxis ? 2 : 1}`;
    const other = plots.get(key) ?? traits;
    if (!sharePlot(other, traits)) {
      if (traits.is3D) throw undrawable(`${first} and ${type} cannot share a chart`);
      throw undrawable(`${type} needs an axis of its own here: set plotOnSecondAxis`);
    }
    plots.set(key, traits);
  }
  for (const axis of [1, 2]) {
    const kinds = [...plots].filter(([key]) => key.endsWith(String(axis))).map(([, traits]) => axesNeeded(traits));
    if (new Set(kinds.filter(Boolean)).size > 1) {
      throw undrawable("Horizontal bars and radar series cannot share an axis with other types: set plotOnSecondAxis");
    }
  }
  const prices = series.filter((each) => traitsOf(drawnAs(each, chartType))!.family === "stock").length;
  const needed = 3 + Number(lead.open) + Number(lead.volume);
  if (lead.family === "stock" && prices !== needed) {
    throw invalidArgument(`The number of series of a ${first} chart`, prices, `${needed}, in the order of its name`);
  }
}

function combines(lead: ChartTraits, other: ChartTraits): boolean {
  if (lead.family === "stock") return lead === other || other.plot === "c:lineChart";
  if (lead.family === "surface" || lead.family === "ofPie") return lead === other;
  return lead.plot === other.plot || [lead, other].every(({ family, is3D }) => !is3D && COMBINABLE.includes(family));
}

/** Stacking, direction and a radar's fill are settings of a whole plot, and an axis has one plot of each family. */
function sharePlot(a: ChartTraits, b: ChartTraits): boolean {
  return a.grouping === b.grouping && a.direction === b.direction && (a.family !== "radar" || a.lines === b.lines);
}

function axesNeeded({ family, direction }: ChartTraits): string | undefined {
  if (family === "pie" || family === "doughnut" || family === "scatter") return undefined;
  return family === "radar" ? family : (direction ?? "col");
}

function undrawable(reason: string): SlidewrightError {
  return new SlidewrightError("INVALID_ARGUMENT", `${reason}.`);
}

// These two do not narrow, since the declared types already claim what they check.
function isList(value: unknown): boolean {
  return Array.isArray(value);
}

function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
