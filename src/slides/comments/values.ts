import type { Point } from "../../drawing/matrix.js";
import { invalidArgument } from "../../errors.js";
import { checked, coordinate, string } from "../../schema/codecs.js";

const MILLISECONDS_PER_MINUTE = 60_000;
const DATE_TIME = /^\s*(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?)(Z|[+-]\d\d:\d\d)?\s*$/;

/** A stored time. Where it names no zone, adding `bias` minutes gives UTC. */
export function readTime(text: string | undefined, bias = 0): Date | undefined {
  const [, clock, zone] = DATE_TIME.exec(text ?? "") ?? [];
  if (!clock) return undefined;
  const time = new Date(Date.parse(clock + (zone ?? "Z")) + (zone ? 0 : bias * MILLISECONDS_PER_MINUTE));
  return Number.isNaN(time.getTime()) ? undefined : time;
}

/** A time in UTC, without a zone, as PowerPoint spells it. */
export function timeText(time: Date): string {
  return time.toISOString().slice(0, -1);
}

export function checkedTime(time: unknown, name: string): Date {
  if (time instanceof Date && time.getUTCFullYear() >= 1 && time.getUTCFullYear() <= 9999) return time;
  throw invalidArgument(name, time, "a Date in the years 1 to 9999");
}

export function checkedPosition(position: unknown): Point {
  if (typeof position !== "object" || position === null) {
    throw invalidArgument("position", position, "an object { x, y } in points");
  }
  const { x, y } = position as Point;
  return { x: checked(coordinate, x, "position.x"), y: checked(coordinate, y, "position.y") };
}

export function checkedText(text: unknown): string {
  return string.write(text, "text");
}
