// References other than those of the series' own data: titles, labels and error bars that come from cells.
import { xml } from "../../opc/markup.js";
import type { XmlElement } from "../../xml/element.js";
import { DEFAULT_SHEET } from "../workbook/new-workbook.js";
import { boundsOf, formulaOf, overlaps, parseRanges } from "../workbook/ranges.js";
import { encodeText } from "../workbook/values.js";
import type { Workbook } from "../workbook/workbook.js";
import { cachedSource, numberOf } from "./caches.js";
import { placeAt, type Places } from "./layout.js";
import { numberIn } from "./plots.js";
import type { Source } from "./sources.js";

export interface SideReference {
  readonly formula: XmlElement;
  readonly cache: XmlElement;
  /** The number of points of its series, where it has a value for each. */
  readonly count: number | undefined;
}

/** `counts` has the new number of points of each series whose number changes. */
export function sideReferencesOf(
  root: XmlElement,
  counts: ReadonlyMap<XmlElement, readonly [number, number]>,
): SideReference[] {
  return root.descendants("c:f", "c15:f").flatMap((formula) => {
    const reference = formula.parent!;
    const cache = reference.children.find(({ name }) => name.endsWith("Cache"));
    if (!cache || (formula.name === "c:f" && reference.parent?.parent?.name.endsWith(":ser"))) return [];
    const isPerPoint = reference.name === "c15:datalabelsRange" || reference.closest("c:errBars") !== undefined;
    const [old, now] = (isPerPoint && counts.get(reference.closest("c:ser")!)) || [];
    return { formula, cache, count: numberIn(cache, "c:ptCount") === old ? now : undefined };
  });
}

/** Works out how the references follow the cells just written, and returns the steps that change the chart. */
export function followWorkbook(book: Workbook, references: readonly SideReference[], places: Places): (() => void)[] {
  return references.flatMap(({ formula, cache, count }) => {
    const [range, another] = parseRanges(formula.text);
    const sheet = range && !another ? book.sheet(range.sheet) : undefined;
    if (!range || !sheet) return [];
    const isWritten = [...places.values()].some((place) => place.sheet === sheet.name && overlaps(place, range));
    if (!isWritten && count === undefined) return [];
    const old = cachedSource(cache).levels[0]!;
    const inRows = range.left !== range.right;
    const values = Array.from({ length: count ?? old.length }, (_, index) =>
      !isWritten && index < old.length
        ? old[index]!
        : sheet.read(range.top + (inRows ? 0 : index), range.left + (inRows ? index : 0)),
    );
    const source: Source = { kind: "text", levels: [values] };
    return () => {
      formula.text = formulaOf(placeAt(source, { ...range, inRows }));
      refill(cache, cache.name === "c:numCache" ? values.map(numberOf) : values);
    };
  });
}

/** Gives each reference a column of a new workbook, to the right of the data. */
export function moveToNewWorkbook(references: readonly SideReference[], places: Places): void {
  let left = boundsOf([...places.values()]).right + 2;
  for (const { formula, cache, count } of references) {
    const old = cachedSource(cache);
    const values = Array.from({ length: count ?? old.levels[0]!.length }, (_, index) => old.levels[0]![index] ?? null);
    const source = { ...old, levels: [values] };
    const place = placeAt(source, { sheet: DEFAULT_SHEET, top: 1, left: left++, inRows: false });
    places.set(source, place);
    formula.text = formulaOf(place);
    if (count !== undefined) refill(cache, values);
  }
}

function refill(cache: XmlElement, values: Source["levels"][number]): void {
  for (const point of cache.childrenNamed("c:pt").reverse()) point.remove();
  cache.child("c:ptCount")?.setAttr("val", values.length);
  let position = cache.child("c:extLst")?.position ?? cache.children.length;
  values.forEach((value, index) => {
    if (value === null) return;
    cache.insertAt(position++, xml`<c:pt idx="${index}"><c:v>${encodeText(String(value))}</c:v></c:pt>`.stamp());
  });
}
