// The guide formulas of ECMA-376 Part 1, 20.1.9.11. Lengths are in EMU and angles in 60,000ths of a degree.
import { readEmu } from "../../schema/codecs.js";
import { ANGLE_UNIT } from "../../schema/units.js";
import type { Tokens } from "./definition.js";

export const RADIANS_PER_UNIT = Math.PI / 180 / ANGLE_UNIT;

/** Far beyond any real value, and small enough that no product of a few values overflows. */
const LARGEST_VALUE = 1e50;

const OPERATORS = new Map<string | undefined, (x: number, y: number, z: number) => number>([
  ["val", (x) => x],
  ["*/", (x, y, z) => (x * y) / z],
  ["+-", (x, y, z) => x + y - z],
  ["+/", (x, y, z) => (x + y) / z],
  ["?:", (x, y, z) => (x > 0 ? y : z)],
  ["abs", (x) => Math.abs(x)],
  ["at2", (x, y) => Math.atan2(y, x) / RADIANS_PER_UNIT],
  ["cat2", (x, y, z) => x * Math.cos(Math.atan2(z, y))],
  ["sat2", (x, y, z) => x * Math.sin(Math.atan2(z, y))],
  ["cos", (x, y) => x * Math.cos(y * RADIANS_PER_UNIT)],
  ["sin", (x, y) => x * Math.sin(y * RADIANS_PER_UNIT)],
  ["tan", (x, y) => x * Math.tan(y * RADIANS_PER_UNIT)],
  ["max", (x, y) => Math.max(x, y)],
  ["min", (x, y) => Math.min(x, y)],
  ["mod", (x, y, z) => Math.hypot(x, y, z)],
  ["pin", (x, y, z) => (y < x ? x : Math.min(y, z))],
  ["sqrt", (x) => Math.sqrt(x)],
]);

/** The guides of one outline at one size. Whatever is unknown or has no finite value counts as zero. */
export class Guides {
  private readonly values: Map<string, number>;

  constructor(w: number, h: number) {
    const sizes = { w, h, l: 0, t: 0, r: w, b: h, hc: w / 2, vc: h / 2, ss: Math.min(w, h), ls: Math.max(w, h) };
    this.values = new Map(Object.entries(sizes));
  }

  /** Evaluates guides in order, so that each sees those before it. */
  define(guides: readonly Tokens[]): this {
    for (const [name = "", operator, x, y, z] of guides) {
      this.values.set(name, bounded(OPERATORS.get(operator)?.(this.get(x), this.get(y), this.get(z))));
    }
    return this;
  }

  get(token: string | undefined): number {
    if (token === undefined) return 0;
    return this.values.get(token) ?? bounded(this.fraction(token) ?? readEmu(token));
  }

  /** A built-in fraction of a side (`wd2`, `ssd8`) or of a circle (`cd4`, `3cd8`). */
  private fraction(token: string): number | undefined {
    const [, times, whole, parts] = /^(\d*)(w|h|ss|c)d(\d+)$/.exec(token) ?? [];
    if (!whole) return undefined;
    return ((whole === "c" ? 360 * ANGLE_UNIT : this.get(whole)) * (Number(times) || 1)) / Number(parts);
  }
}

function bounded(value: number | undefined): number {
  return value !== undefined && Math.abs(value) < LARGEST_VALUE ? value : 0;
}
