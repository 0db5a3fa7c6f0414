import { type Markup, xml } from "../../opc/markup.js";
import type { ChartData } from "../data.js";
import { DEFAULT_SHEET } from "../workbook/new-workbook.js";
import { formulaOf, type Range } from "../workbook/ranges.js";
import type { Cell } from "../workbook/values.js";
import { categorySource, referenceMarkup, type Source, type Sources, sourcesOf } from "./sources.js";

/** Where a source lies on a sheet. */
export interface Place extends Range {
  /** Whether its points run along a row. */
  readonly inRows: boolean;
}

export type Places = Map<Source, Place>;

/** The elements that give a series its data, in the schema's order. */
export interface SeriesMarkup {
  /** `c:tx`. */
  readonly name: Markup;
  /** `c:cat` and `c:val`, or `c:xVal`, `c:yVal` and, with sizes, `c:bubbleSize`. */
  readonly data: Markup;
}

/** A new chart's data: the cells for `newWorkbook`, and the markup that refers to them. */
export interface DataLayout {
  readonly cells: readonly Cell[];
  readonly series: readonly SeriesMarkup[];
  /** The kind and number format of the categories, for their axis. */
  readonly categories: Source | undefined;
}

/** Lays out checked data in columns from A1. `isXy` says whether a series is a scatter or bubble one. */
export function layOutData(
  data: ChartData,
  isXy = (index: number): boolean => data.series[index]!.xValues !== undefined,
): DataLayout {
  const categories = data.categories && categorySource(data.categories);
  const all = sourcesOf(data.series, categories);
  const places = placeInBlock(all, { sheet: DEFAULT_SHEET, top: 0, left: 0, inRows: false });
  const made = new Map<Source | undefined, Markup>();
  for (const [source, place] of places) made.set(source, referenceMarkup(source, formulaOf(place)));
  const series = all.map((sources, index) => {
    const [x, y] = [made.get(sources.xValues ?? sources.categories), made.get(sources.values)];
    const sizes = made.get(sources.sizes);
    return {
      name: xml`<c:tx>${made.get(sources.name)}</c:tx>`,
      data: isXy(index)
        ? xml`${x && xml`<c:xVal>${x}</c:xVal>`}<c:yVal>${y}</c:yVal>${sizes && xml`<c:bubbleSize>${sizes}</c:bubbleSize>`}`
        : xml`${x && xml`<c:cat>${x}</c:cat>`}<c:val>${y}</c:val>`,
    };
  });
  return { cells: [...places].flatMap(([source, place]) => cellsOf(source, place)), series, categories };
}

/** Puts the sources side by side from a corner, with each name at the head of its values. */
export function placeInBlock(all: readonly Sources[], corner: Omit<Place, "bottom" | "right">): Places {
  const places: Places = new Map();
  const { inRows, top, left } = corner;
  let lane = 0;
  for (const { name, categories, xValues, values, sizes } of all) {
    for (const source of [categories, xValues, values, sizes]) {
      if (!source || places.has(source)) continue;
      const head = { ...corner, top: inRows ? top + lane : top, left: inRows ? left : left + lane };
      if (name && source === values) places.set(name, placeAt(name, head));
      places.set(source, placeAt(source, inRows ? { ...head, left: left + 1 } : { ...head, top: top + 1 }));
      lane += source.levels.length;
    }
  }
  return places;
}

/** The place that a source takes when it starts at a corner. */
export function placeAt(source: Source, { sheet, top, left, inRows }: Omit<Place, "bottom" | "right">): Place {
  const along = Math.max(source.levels[0]!.length - 1, 0);
  const across = source.levels.length - 1;
  return { sheet, top, left, inRows, bottom: top + (inRows ? across : along), right: left + (inRows ? along : across) };
}

export function cellsOf({ levels, format }: Source, { top, left, inRows }: Place): Cell[] {
  return levels.flatMap((values, level) =>
    values.map((value, index) => ({
      row: top + (inRows ? level : index),
      column: left + (inRows ? index : level),
      value,
      format,
    })),
  );
}
