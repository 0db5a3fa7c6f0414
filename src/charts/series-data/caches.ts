import { findChild } from "../../schema/children.js";
import type { XmlElement } from "../../xml/element.js";
import { ROW_COUNT } from "../workbook/ranges.js";
import { type CellValue, dateOf, decodeText, GENERAL, isDateFormat } from "../workbook/values.js";
import type { Role, Source } from "./sources.js";

const HOLDERS: Readonly<Record<Role, readonly string[]>> = {
  name: ["c:tx"],
  categories: ["c:cat", "c:xVal"],
  xValues: ["c:xVal", "c:cat"],
  values: ["c:val", "c:yVal"],
  sizes: ["c:bubbleSize"],
};
const END_OF_DAYS = Date.UTC(10_000, 0, 1);

/** The child of a series that holds a role's reference or literal. */
export function holderOf(ser: XmlElement, role: Role): XmlElement | undefined {
  return HOLDERS[role].map((name) => findChild(ser, name)).find((holder) => holder !== undefined);
}

export function formulaIn(holder: XmlElement | undefined): string | undefined {
  return holder?.children[0]?.child("c:f")?.text;
}

/** What the cache or literal in a holder has. Dates are still numbers. */
export function sourceIn(holder: XmlElement | undefined): Source | undefined {
  const content = holder?.children[0];
  if (!content) return undefined;
  if (content.name === "c:v") return { kind: "text", levels: [[decodeText(content.text)]] };
  return cachedSource(content.children.find(({ name }) => name.endsWith("Cache")) ?? content);
}

export function cachedSource(cache: XmlElement): Source {
  const isNumeric = cache.name.startsWith("c:num");
  const lists = cache.child("c:lvl") ? cache.childrenNamed("c:lvl").reverse() : [cache];
  const declared = Number(cache.child("c:ptCount")?.attr("val"));
  const sparse = lists.map((list) => pointsOf(list, isNumeric));
  const length = isIndex(declared) ? declared : sparse.reduce((most, each) => Math.max(most, each.length), 0);
  const levels = sparse.map((points) => Array.from({ length }, (_, index) => points[index] ?? null));
  if (isNumeric) return { kind: "number", levels, format: cache.child("c:formatCode")?.text || GENERAL };
  return { kind: levels.length > 1 ? "levels" : "text", levels };
}

function pointsOf(list: XmlElement, isNumeric: boolean): CellValue[] {
  const points: CellValue[] = [];
  for (const point of list.childrenNamed("c:pt")) {
    const index = Number(point.attr("idx"));
    const text = point.child("c:v")?.text ?? "";
    if (isIndex(index)) points[index] = isNumeric ? numberOf(text) : decodeText(text);
  }
  return points;
}

function isIndex(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < ROW_COUNT;
}

/** A finite number, or `null` for a blank, an error such as `#N/A` or other text. */
export function numberOf(value: CellValue): number | null {
  const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : null;
}

/** Numbers as dates, where they are shown as dates and all are days of the calendar. */
export function withDates(source: Source, axisFormat: string | undefined, date1904: boolean): Source {
  const format = source.format === GENERAL ? axisFormat : source.format;
  if (source.kind !== "number" || !isDateFormat(format)) return source;
  const serials = source.levels[0]!.map(numberOf);
  const isDay = (serial: number): boolean =>
    serial >= Number(!date1904) && dateOf(serial, date1904).getTime() < END_OF_DAYS;
  if (!serials.every((serial) => serial === null || isDay(serial))) return source;
  return {
    kind: "date",
    format,
    levels: [serials.map((serial) => (serial === null ? null : dateOf(serial, date1904)))],
  };
}
