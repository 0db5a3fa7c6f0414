import { invalidArgument } from "../errors.js";
import { ANGLE_UNIT, EMU_PER_POINT, PERCENT_UNIT } from "./units.js";

/** The values that a property takes, for messages and for the tests that walk every property. */
export type Domain =
  | { readonly kind: "number"; readonly min: number; readonly max: number; readonly step: number }
  | { readonly kind: "values"; readonly values: readonly unknown[] }
  | { readonly kind: "text" };

/** Converts between a public value and an attribute's text. */
export interface Codec<T> {
  readonly domain: Domain;
  /** The value of stored text, or `undefined` where there is none or it makes no sense. */
  read(text: string | undefined): T | undefined;
  /** The text to store. It throws for a value outside the domain; `name` names the property in that error. */
  write(value: unknown, name: string): string;
}

interface NumberFormat {
  /** The bounds of the stored integer. */
  readonly min: number;
  readonly max: number;
  /** Stored units in one public unit. */
  readonly scale: number;
  readonly unit: string;
}

const POINTS_PER_UNIT: Readonly<Record<string, number>> = {
  mm: 72 / 25.4,
  cm: 72 / 2.54,
  in: 72,
  pt: 1,
  pc: 12,
  pi: 12,
};
const LARGEST_INT = 2 ** 31 - 1;
const LARGEST_COORDINATE = 27_273_042_316_900;

/** A number that is stored as an integer in a smaller unit. It also reads `50%` and `1in`, as ISO Strict has them. */
export function scaled({ min, max, scale, unit }: NumberFormat): Codec<number> {
  const allowed = (): string => `a number from ${round(min / scale)} to ${round(max / scale)}${unit && ` ${unit}`}`;
  return {
    domain: { kind: "number", min: min / scale, max: max / scale, step: 1 / scale },
    read(text) {
      if (!text) return undefined;
      const stored = Number(text);
      if (Number.isFinite(stored)) return stored / scale;
      const [, amount, suffix] = /^\s*([-+]?[\d.]+)(%|mm|cm|in|pt|pc|pi)\s*$/.exec(text) ?? [];
      const value = Number(amount) * (POINTS_PER_UNIT[suffix ?? ""] ?? 1);
      return Number.isFinite(value) ? value : undefined;
    },
    write(value, name) {
      const stored = typeof value === "number" ? Math.round(value * scale) : NaN;
      if (!(stored >= min && stored <= max) || (min >= 0 && (value as number) < 0))
        throw invalidArgument(name, value, allowed());
      return String(stored);
    },
  };
}

function round(value: number): number {
  return Math.round(value * 100) / 100;
}

/** Points stored as EMU, between bounds in EMU. */
export function length(min: number, max: number): Codec<number> {
  return scaled({ min, max, scale: EMU_PER_POINT, unit: "points" });
}

/** Points stored in hundredths, between bounds in hundredths. */
export function centipoints(min: number, max: number): Codec<number> {
  return scaled({ min, max, scale: 100, unit: "points" });
}

/** Percent, between bounds in percent. */
export function percent(min = -LARGEST_INT / PERCENT_UNIT, max = LARGEST_INT / PERCENT_UNIT): Codec<number> {
  const [low, high] = [Math.round(min * PERCENT_UNIT), Math.round(max * PERCENT_UNIT)];
  return scaled({ min: low, max: high, scale: PERCENT_UNIT, unit: "percent" });
}

/** Degrees, between bounds in 60,000ths. */
export function angle(min = -LARGEST_INT, max = LARGEST_INT): Codec<number> {
  return scaled({ min, max, scale: ANGLE_UNIT, unit: "degrees" });
}

export function integer(min = -LARGEST_INT - 1, max = LARGEST_INT): Codec<number> {
  const number = scaled({ min, max, scale: 1, unit: "" });
  return {
    ...number,
    write(value, name) {
      if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return String(value);
      throw invalidArgument(name, value, `a whole number from ${min} to ${max}`);
    },
  };
}

// The schema allows coordinates up to 2.7e13, but Office stores 32 bits, and the validator holds files to that.
export const coordinate: Codec<number> = length(-LARGEST_INT, LARGEST_INT);
export const positiveCoordinate: Codec<number> = length(0, LARGEST_INT);
/** Reads any coordinate as EMU. */
export function readEmu(text: string | undefined): number | undefined {
  const stored = Number(text || NaN);
  const emu = Number.isFinite(stored) ? stored : Math.round((coordinate.read(text) ?? NaN) * EMU_PER_POINT);
  return Math.abs(emu) <= LARGEST_COORDINATE ? emu : undefined;
}

/** ST_PositiveFixedAngle: from 0 up to, but not including, 360 degrees. */
export const positiveAngle: Codec<number> = angle(0, 360 * ANGLE_UNIT - 1);

export const boolean: Codec<boolean> = {
  domain: { kind: "values", values: [true, false] },
  read(text) {
    const word = text?.trim();
    if (word === "1" || word === "true" || word === "on") return true;
    return word === "0" || word === "false" || word === "off" ? false : undefined;
  },
  write(value, name) {
    if (typeof value !== "boolean") throw invalidArgument(name, value, "true or false");
    return value ? "1" : "0";
  },
};

export const string: Codec<string> = {
  domain: { kind: "text" },
  read: (text) => text,
  write(value, name) {
    if (typeof value !== "string") throw invalidArgument(name, value, "a string");
    return value;
  },
};

/** The members of an enumeration, whose values are the file's tokens. `except` lists members that are only read. */
export function tokens<T extends string>(
  enumerationName: string,
  enumeration: Readonly<Record<string, T | undefined>>,
  except: readonly T[] = [],
): Codec<T> {
  const values = [...new Set(Object.values(enumeration))].filter(
    (value) => value !== undefined && !except.includes(value),
  );
  const writable = new Set<unknown>(values);
  const known = new Set<unknown>([...values, ...except]);
  return {
    domain: { kind: "values", values },
    read(text) {
      const token = known.has(text) ? text : text?.trim();
      return known.has(token) ? (token as T) : undefined;
    },
    write(value, name) {
      if (writable.has(value)) return value as T;
      const examples = values.slice(0, MOST_EXAMPLES).map((token) => JSON.stringify(token));
      if (values.length > MOST_EXAMPLES) examples.push("…");
      throw invalidArgument(name, value, `a ${enumerationName} (${examples.join(", ")})`);
    },
  };
}

const MOST_EXAMPLES = 8;

/** Checks an argument against a codec, and returns it. */
export function checked<T>(codec: Codec<T>, value: T, name: string): T {
  codec.write(value, name);
  return value;
}

/** The union of an enumeration's values, without `NotDefined`. */
export type ValueOf<Enumeration> = Exclude<Enumeration[keyof Enumeration], undefined>;
