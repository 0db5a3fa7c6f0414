import { SlidewrightError } from "../../errors.js";
import { xml } from "../../opc/markup.js";
import type { Part } from "../../opc/part.js";
import { ensureChild, insertChild, removeChildren } from "../../schema/children.js";
import type { XmlElement } from "../../xml/element.js";
import { traitsOf } from "../chart-type.js";
import type { ChartData } from "../data.js";
import { editWorkbook } from "../workbook/chart-workbook.js";
import { DEFAULT_SHEET, newWorkbook } from "../workbook/new-workbook.js";
import { formulaOf } from "../workbook/ranges.js";
import { encodeText, GENERAL, isDateFormat } from "../workbook/values.js";
import { cellsOf, placeInBlock, type Places } from "./layout.js";
import { type Match, matchSeries } from "./match.js";
import { storeInWorkbook } from "./placement.js";
import { axesOfPlot, plotAreaOf, plotsOf, usesDate1904 } from "./plots.js";
import { type CachedSeries, cachedSeriesOf, dataOf, lengthOf, mainCategories } from "./read.js";
import { followWorkbook, moveToNewWorkbook, sideReferencesOf } from "./side-references.js";
import { categorySource, referenceMarkup, sameValues, type Source, type Sources, sourcesOf } from "./sources.js";
import { dropFilters, fitCategoryAxis, fitSeries } from "./structure.js";

/** Replaces the data of a classic chart, in its caches and its workbook. */
export function writeClassicData(part: Part, data: ChartData): void {
  const { root } = part;
  const area = plotAreaOf(root);
  if (!area) throw new SlidewrightError("INVALID_PART", `${part.name} has no plot area.`, { part: part.name });
  const old = cachedSeriesOf(root);
  const before = dataOf(old);
  const matches = matchSeries(area, old, before, data);
  const keepsSeries =
    old.length === matches.length &&
    matches.every(
      (match, at) => match.old === old[at] && match.type === old[at]!.type && match.isSecond === old[at]!.isSecond,
    );
  const all = newSources(old, before, matches, data);
  if (keepsSeries && sameSources(all, newSources(old, before, matchSeries(area, old, before, before), before))) return;

  const elements = fitSeries(area, old, matches);
  const counts = new Map<XmlElement, [number, number]>();
  matches.forEach((match, index) => {
    const [was, now] = [lengthOf(match.old?.sources.values), match.data.values.length];
    if (was !== now) counts.set(elements[index]!, [was, now]);
  });
  const { places, isInPlace } = store(part, old, all, counts);
  if (!keepsSeries || counts.size > 0 || !isInPlace) dropFilters(area);
  const date1904 = usesDate1904(root);
  elements.forEach((ser, index) => {
    writeCaches(ser, matches[index]!, all[index]!, places, date1904);
  });
  for (const plot of plotsOf(area)) {
    const index = elements.findIndex((ser) => ser.parent === plot);
    const [{ model, format }, { categories }] = [matches[index]!, all[index]!];
    if (categories) fitCategoryAxis(plot, model?.sources.categories, categories);
    if (format !== undefined && format !== model?.sources.values?.format) followFormat(plot, format);
  }
}

/** An axis that is linked to its source shows the format of its first series. */
function followFormat(plot: XmlElement, format: string): void {
  const axis = axesOfPlot(plot)[1];
  const isFirst = plotsOf(plot.parent).find((each) => axesOfPlot(each)[1] === axis) === plot;
  const numbers = axis?.child("c:numFmt");
  const isPercent = plot.child("c:grouping")?.attr("val") === "percentStacked";
  if (isFirst && !isPercent && numbers?.attr("sourceLinked") === "1") numbers.setAttr("formatCode", format);
}

/** What the data leaves unsaid, such as number formats, stays as it was. */
function newSources(
  old: readonly CachedSeries[],
  before: ChartData,
  matches: readonly Match[],
  data: ChartData,
): Sources[] {
  const fits = data.series.every(({ values, xValues }) => xValues ?? values.length === before.categories?.length);
  const labels = data.categories ?? (fits ? before.categories : undefined);
  const main = mainCategories(old);
  let categories = labels && categorySource(labels);
  const keepsFormat = categories?.kind === "date" || !isDateFormat(main?.format) || main?.kind === "number";
  if (categories && main?.kind === categories.kind && keepsFormat) categories = { ...categories, format: main.format };
  const keepsCategories = sameSource(
    categories,
    before.categories && { ...categorySource(before.categories), format: main?.format },
  );
  const series = matches.map((match) => ({ ...match.data, numberFormat: match.format ?? GENERAL }));
  const known = new Map<Source, Source>();
  return sourcesOf(series, categories).map((sources, index) => {
    const model = matches[index]!.model?.sources;
    const styled = (source: Source | undefined, like: Source | undefined): Source | undefined =>
      source && (known.get(source) ?? known.set(source, { ...source, format: like?.format }).get(source));
    // The second axes may have categories of their own.
    const own =
      matches[index]!.isSecond && keepsCategories && !sameSource(model?.categories, main) && model?.categories;
    return {
      ...sources,
      categories: (sources.categories && own) || sources.categories,
      xValues: styled(sources.xValues, model?.xValues),
      sizes: styled(sources.sizes, model?.sizes),
    };
  });
}

function sameSource(a: Source | undefined, b: Source | undefined): boolean {
  if (!a || !b || a === b) return a === b;
  return (
    a.format === b.format &&
    a.levels.length === b.levels.length &&
    a.levels.every((values, level) => sameValues(values, b.levels[level]!))
  );
}

function sameSources(a: readonly Sources[], b: readonly Sources[]): boolean {
  const roles = ["name", "categories", "xValues", "values", "sizes"] as const;
  return a.every((sources, index) => roles.every((role) => sameSource(sources[role], b[index]![role])));
}

function store(
  part: Part,
  old: readonly CachedSeries[],
  all: readonly Sources[],
  counts: ReadonlyMap<XmlElement, readonly [number, number]>,
): { places: Places; isInPlace: boolean } {
  const { root } = part;
  const references = sideReferencesOf(root, counts);
  const oldId = root.child("c:externalData")?.attr("r:id");
  let outcome!: { places: Places; newSheet?: string; steps?: (() => void)[]; date1904?: boolean };
  const id = editWorkbook(
    part,
    oldId,
    (book) => {
      const stored = storeInWorkbook(book, old, all);
      outcome = { ...stored, steps: followWorkbook(book, references, stored.places), date1904: book.date1904 };
    },
    () => {
      const places = placeInBlock(all, { sheet: DEFAULT_SHEET, top: 0, left: 0, inRows: false });
      outcome = { places };
      moveToNewWorkbook(references, places);
      removeChildren(root, "c:pivotSource");
      const cells = [...places].flatMap(([source, place]) => cellsOf(source, place));
      return newWorkbook(cells, { date1904: usesDate1904(root) });
    },
  );
  const { places, newSheet, steps, date1904 } = outcome;
  for (const step of steps ?? []) step();
  if (id !== oldId) {
    insertChild(root, xml`<c:externalData r:id="${id}"><c:autoUpdate val="0"/></c:externalData>`.stamp());
  }
  if (date1904 !== undefined && date1904 !== usesDate1904(root))
    ensureChild(root, "c:date1904").setAttr("val", Number(date1904));
  if (newSheet !== undefined) {
    const message = `The data of ${part.name} is now on the sheet "${newSheet}" of its workbook, so as not to overwrite other cells. The old cells are as they were.`;
    part.pkg.warn("CHART_DATA_MOVED", message, part.name);
  }
  return { places, isInPlace: steps !== undefined && newSheet === undefined };
}

function writeCaches(
  ser: XmlElement,
  { type, data, old }: Match,
  sources: Sources,
  places: Places,
  date1904: boolean,
): void {
  const isXY = traitsOf(type)?.isXY;
  const holders = [
    ["c:tx", sources.name],
    [isXY ? "c:xVal" : "c:cat", sources.xValues ?? sources.categories],
    [isXY ? "c:yVal" : "c:val", sources.values],
    ["c:bubbleSize", sources.sizes],
  ] as const;
  for (const [name, source] of holders) {
    const place = source && places.get(source);
    if (!source || (source === sources.name && data.name === "" && old && !old.sources.name)) {
      removeChildren(ser, name);
      continue;
    }
    const content = place
      ? referenceMarkup(source, formulaOf(place), date1904)
      : xml`<c:v>${encodeText(data.name)}</c:v>`;
    insertChild(ser, xml`<${name}>${content}</${name}>`.stamp());
  }
}
