import { type Markup, xml } from "../../opc/markup.js";
import type { ChartCategory, ChartSeriesData } from "../data.js";
import { type CellValue, dateFormatFor, encodeText, GENERAL, serialOf } from "../workbook/values.js";

/** What a run of cells is to a series. */
export type Role = "name" | "categories" | "xValues" | "values" | "sizes";

/** The content of a run of cells, and so of one cache. */
export interface Source {
  readonly kind: "text" | "number" | "date" | "levels";
  /** One list of values, or for multi-level categories one for each level from the outermost. */
  readonly levels: readonly (readonly CellValue[])[];
  readonly format?: string | undefined;
}

/** The sources of one series. Series that share cells share the object. */
export type Sources = Partial<Record<Role, Source | undefined>>;

export function numberSource(values: readonly (number | null)[], format?: string): Source {
  return { kind: "number", levels: [values], format };
}

/** Categories are numbers or dates where all are, blank ones apart. Any other mixture is text. */
export function categorySource(categories: readonly ChartCategory[]): Source {
  const depth = categories.reduce<number>((most, each) => Math.max(most, isPath(each) ? each.length : 1), 1);
  if (depth > 1) return { kind: "levels", levels: levelsOf(categories.map(pathOf), depth) };
  const filled = categories.filter((category) => category !== "");
  const values = categories.map((category) => (category === "" || isPath(category) ? null : category));
  if (filled.length > 0 && filled.every((category) => typeof category === "number")) {
    return { kind: "number", levels: [values] };
  }
  if (filled.length > 0 && filled.every((category) => category instanceof Date)) {
    return { kind: "date", levels: [values], format: dateFormatFor(filled) };
  }
  return { kind: "text", levels: [categories.map((category) => pathOf(category)[0] ?? "")] };
}

function isPath(category: ChartCategory): category is readonly string[] {
  return Array.isArray(category);
}

function pathOf(category: ChartCategory): readonly string[] {
  if (isPath(category)) return category;
  return [category instanceof Date ? category.toISOString().replace("T00:00:00.000Z", "") : String(category)];
}

/** An outer label is written once, where its group starts. */
function levelsOf(paths: readonly (readonly string[])[], depth: number): CellValue[][] {
  const levels = Array.from({ length: depth }, (): CellValue[] => []);
  paths.forEach((path, index) => {
    let continues = index > 0;
    levels.forEach((labels, level) => {
      continues &&= level < depth - 1 && path[level] === paths[index - 1]![level];
      labels.push(continues ? null : (path[level] ?? ""));
    });
  });
  return levels;
}

/** The sources of every series. Neighbours with equal x values share them. */
export function sourcesOf(series: readonly ChartSeriesData[], categories: Source | undefined): Sources[] {
  let shared: Source | undefined;
  return series.map(({ name, xValues, values, sizes, numberFormat }) => {
    if (xValues && !(shared && sameValues(shared.levels[0]!, xValues))) shared = numberSource(xValues);
    return {
      name: { kind: "text", levels: [[name]] },
      categories: xValues ? undefined : categories,
      xValues: xValues && shared,
      values: numberSource(values, numberFormat),
      sizes: sizes && numberSource(sizes),
    };
  });
}

export function sameValues(a: readonly CellValue[], b: readonly CellValue[]): boolean {
  return a.length === b.length && a.every((value, index) => value?.valueOf() === b[index]?.valueOf());
}

/** The reference and cache that go inside `c:tx`, `c:cat`, `c:val` and their like. */
export function referenceMarkup(source: Source, formula: string, date1904 = false): Markup {
  const { kind, levels, format = GENERAL } = source;
  const f = xml`<c:f>${formula}</c:f>`;
  const count = xml`<c:ptCount val="${levels[0]!.length}"/>`;
  const points = levels.map((values) => values.map((value, index) => pointMarkup(value, index, date1904)));
  if (kind === "text") return xml`<c:strRef>${f}<c:strCache>${count}${points}</c:strCache></c:strRef>`;
  if (kind === "levels") {
    const lists = points.reverse().map((level) => xml`<c:lvl>${level}</c:lvl>`);
    return xml`<c:multiLvlStrRef>${f}<c:multiLvlStrCache>${count}${lists}</c:multiLvlStrCache></c:multiLvlStrRef>`;
  }
  return xml`<c:numRef>${f}<c:numCache><c:formatCode>${format}</c:formatCode>${count}${points}</c:numCache></c:numRef>`;
}

function pointMarkup(value: CellValue, index: number, date1904: boolean): Markup | undefined {
  if (value === null) return undefined;
  const text =
    value instanceof Date ? serialOf(value, date1904) : typeof value === "string" ? encodeText(value) : value;
  return xml`<c:pt idx="${index}"><c:v>${text}</c:v></c:pt>`;
}
