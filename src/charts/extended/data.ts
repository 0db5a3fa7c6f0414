// The data of the chart kinds that came with Office 2016, which are stored as chartEx parts.
import { invalidArgument, SlidewrightError } from "../../errors.js";
import { type Markup, xml } from "../../opc/markup.js";
import type { Part } from "../../opc/part.js";
import { ChartType, typeOfChart } from "../chart-type.js";
import type { ChartCategory, ChartData } from "../data.js";
import type { Place, Places } from "../series-data/layout.js";
import { categorySource, type Source, type Sources, sourcesOf } from "../series-data/sources.js";
import { formulaOf } from "../workbook/ranges.js";
import { encodeText, GENERAL } from "../workbook/values.js";
import { type ExtendedSeries, seriesOf } from "./markup.js";
import { movePoints, pointMover } from "./points.js";
import { readChartExData } from "./read.js";
import { arrangeSeries } from "./series.js";
import { storeInWorkbook } from "./workbook.js";

export { readChartExData };

/** Replaces the data of a chartEx part, in its caches and its workbook, with checked data. Call it inside `atomically`. */
export function writeChartExData(part: Part, given: ChartData): void {
  const { root } = part;
  const old = seriesOf(root);
  if (old.length === 0) {
    throw new SlidewrightError("INVALID_PART", `${part.name} has no series to take the data.`, { part: part.name });
  }
  const type = typeOfChart(root);
  checkDrawable(type, given);
  const before = readChartExData(root);
  const fits = given.series.every(({ values }) => values.length === before.categories?.length);
  const data = { categories: given.categories ?? (fits ? before.categories : undefined), series: given.series };
  if (JSON.stringify(data) === JSON.stringify(before)) return;
  const all = sourcesOf(data.series, data.categories && labelSource(data.categories));
  const namesOf = ({ series }: ChartData): string[] => series.map(({ name }) => name);
  const places = storeInWorkbook(part, old, all);
  arrangeSeries(root, old, namesOf(before), namesOf(data));
  const move = pointMover(before, data);
  for (const [index, series] of seriesOf(root).entries()) {
    movePoints(series.element, move);
    writeSeries(series, all[index]!, places);
  }
}

function checkDrawable(type: ChartType, { series }: ChartData): void {
  for (const [index, each] of series.entries()) {
    if ((each.type ?? type) !== type)
      throw invalidArgument(`series[${index}].type`, each.type, `${type}, as the chart is`);
    if (each.plotOnSecondAxis)
      throw invalidArgument(`series[${index}].plotOnSecondAxis`, true, `false in a ${type} chart`);
  }
}

/** These kinds have no date axis, and they repeat an outer label for each of its points. */
function labelSource(categories: readonly ChartCategory[]): Source {
  const [first] = categories;
  if (Array.isArray(first)) {
    const paths = categories as readonly (readonly string[])[];
    return { kind: "levels", levels: first.map((_, level) => paths.map((path) => path[level]!)) };
  }
  return categorySource(
    categories.map((each) => (each instanceof Date ? [each.toJSON().replace("T00:00:00.000Z", "")] : each)),
  );
}

function writeSeries(series: ExtendedSeries, { name, categories, values }: Sources, places: Places): void {
  const { element, data } = series;
  const text = encodeText(String(name!.levels[0]![0]));
  const title = xml`<cx:tx><cx:txData><cx:f>${formulaOf(places.get(name!)!)}</cx:f><cx:v>${text}</cx:v></cx:txData></cx:tx>`;
  element.child("cx:tx")?.remove();
  element.insertAt(0, title.stamp());

  const role =
    series.values?.attr("type") ?? (/treemap|sunburst/.test(element.attr("layoutId") ?? "") ? "size" : "val");
  const format = values!.format ?? series.values?.child("cx:lvl")?.attr("formatCode") ?? GENERAL;
  series.categories?.remove();
  series.values?.remove();
  data.insertAt(
    0,
    xml`<cx:numDim type="${role}">${dimension(values!, places.get(values!)!, format)}</cx:numDim>`.stamp(),
  );
  if (categories) {
    data.insertAt(0, xml`<cx:strDim type="cat">${dimension(categories, places.get(categories)!)}</cx:strDim>`.stamp());
  }
}

function dimension({ levels }: Source, place: Place, format?: string): Markup {
  const lists = levels.toReversed().map((values) => {
    const points = values.map(
      (value, index) => value !== null && xml`<cx:pt idx="${index}">${encodeText(String(value))}</cx:pt>`,
    );
    return xml`<cx:lvl ptCount="${values.length}"${format !== undefined && xml` formatCode="${format}"`}>${points}</cx:lvl>`;
  });
  return xml`<cx:f${place.inRows && xml` dir="row"`}>${formulaOf(place)}</cx:f>${lists}`;
}
