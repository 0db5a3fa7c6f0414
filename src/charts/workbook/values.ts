/* eslint-disable no-control-regex -- spelling control characters is this file's job */

/** What a cell holds. `null` is an empty cell, and a string is always text, never a formula. */
export type CellValue = string | number | Date | null;

/** A cell to write. Rows and columns count from 0. */
export interface Cell {
  readonly row: number;
  readonly column: number;
  readonly value: CellValue;
  /** An Excel number format. A date that has none gets one. */
  readonly format?: string | undefined;
}

export const GENERAL = "General";
/** The first id that a workbook may give to a number format of its own. */
export const FIRST_CUSTOM_FORMAT = 164;

const DAY = 86_400_000;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
/** Excel counts a 29 February 1900 that never was, so the days before this one are one off. */
const FIRST_OF_MARCH_1900 = 61;

/** The number by which Excel knows a date. */
export function serialOf(date: Date, date1904 = false): number {
  const days = (date.getTime() - (date1904 ? EPOCH_1904 : EPOCH_1900)) / DAY;
  return date1904 || days >= FIRST_OF_MARCH_1900 ? days : days - 1;
}

export function dateOf(serial: number, date1904 = false): Date {
  const days = date1904 || serial >= FIRST_OF_MARCH_1900 - 1 ? serial : serial + 1;
  return new Date((date1904 ? EPOCH_1904 : EPOCH_1900) + Math.round(days * DAY));
}

/** A format that shows these dates, with the time where one of them has any. */
export function dateFormatFor(dates: readonly Date[]): string {
  return dates.some((date) => date.getTime() % DAY !== 0) ? "yyyy\\-mm\\-dd\\ hh:mm" : "yyyy\\-mm\\-dd";
}

/** Whether a number format shows a date or a time of day. */
export function isDateFormat(format: string | undefined): boolean {
  if (format === undefined || /\[(?:h+|m+|s+)\]/i.test(format)) return false;
  const codes = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  return /[ymdhs]/i.test(codes) && !/standard|[#?]|(?<![.0])0/i.test(codes);
}

/** Spells text as Office does in cells and caches, where `_x000D_` stands for a character. */
export function encodeText(text: string): string {
  return text.replace(
    /_(?=x[\dA-Fa-f]{4})|[\0-\x08\x0B-\x1F\uFFFE\uFFFF]/g,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

export function decodeText(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** The number format that a cell needs, where that is not the general one. */
export function formatOf({ value, format }: Cell): string | undefined {
  if (value instanceof Date) return format ?? dateFormatFor([value]);
  return typeof value === "string" || format === GENERAL ? undefined : format;
}
