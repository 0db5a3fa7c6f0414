import { invalidArgument } from "../../errors.js";

const TIME = /^\d{4}(?:-\d\d(?:-\d\d(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?)?)?(Z|[+-]\d\d:\d\d)?$/;

/** Reads a W3C date and time. One without a zone counts as UTC, so that it is the same on every machine. */
export function readTime(text: string | undefined): Date | undefined {
  const [whole, time, zone] = TIME.exec(text?.trim() ?? "") ?? [];
  const date = new Date(time && !zone ? `${whole!}Z` : (whole ?? NaN));
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** Spells a time in UTC, to the second, as Office does. */
export function writeTime(value: unknown, name: string): string {
  const year = value instanceof Date ? value.getUTCFullYear() : NaN;
  if (!(year >= 1 && year <= 9999)) throw invalidArgument(name, value, "a Date in the years 1 to 9999");
  return `${(value as Date).toISOString().slice(0, 19)}Z`;
}
