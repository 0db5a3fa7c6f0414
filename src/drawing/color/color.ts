import cssColors from "color-name";
import { invalidArgument } from "../../errors.js";

const HEX = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const OPAQUE = 255;

/** An immutable sRGB colour with opacity. Every channel is a whole number from 0 to 255. */
export class Color {
  private constructor(
    /** The opacity, from 0 (transparent) to 255. */
    readonly a: number,
    /** Red, from 0 to 255. */
    readonly r: number,
    /** Green, from 0 to 255. */
    readonly g: number,
    /** Blue, from 0 to 255. */
    readonly b: number,
  ) {
    Object.freeze(this);
  }

  /** A colour from its opacity, red, green and blue. */
  static fromArgb(a: number, r: number, g: number, b: number): Color {
    return new Color(channel(a, "a"), channel(r, "r"), channel(g, "g"), channel(b, "b"));
  }

  /** An opaque colour from its red, green and blue. */
  static fromRgb(r: number, g: number, b: number): Color {
    return Color.fromArgb(OPAQUE, r, g, b);
  }

  /** A colour from a CSS name, or from `#RGB`, `#RGBA`, `#RRGGBB` or `#RRGGBBAA`. The `#` may be left out. */
  static parse(text: string): Color {
    return toColor(text, "text");
  }

  /** The colour as `#RRGGBB`, or as `#RRGGBBAA` where it is not opaque. */
  toHex(): string {
    return `#${rgbHex(this)}${this.a === OPAQUE ? "" : hexByte(this.a)}`;
  }

  /** Whether another colour, which may be a hex string or a CSS name, has the same four channels. */
  equals(other: Color | string | undefined): boolean {
    if (typeof other === "string") return this.equals(parseColor(other));
    return (
      other instanceof Color && other.a === this.a && other.r === this.r && other.g === this.g && other.b === this.b
    );
  }

  /** The same as `toHex`. */
  toString(): string {
    return this.toHex();
  }
}

/** The colour that a caller's value stands for. `name` names the property in the error. */
export function toColor(value: unknown, name: string): Color {
  const color = value instanceof Color ? value : typeof value === "string" ? parseColor(value) : undefined;
  if (color) return color;
  throw invalidArgument(name, value, 'a Color, a hex string such as "#1E78C8" or a CSS colour name');
}

export function parseColor(text: string): Color | undefined {
  const word = text.trim().toLowerCase();
  const digits = HEX.exec(word)?.[1];
  if (digits) {
    const full = digits.length <= 4 ? digits.replace(/./g, "$&$&") : digits;
    const byte = (index: number): number => parseInt(full.slice(index * 2, index * 2 + 2), 16);
    return Color.fromArgb(full.length === 8 ? byte(3) : OPAQUE, byte(0), byte(1), byte(2));
  }
  if (word === "transparent") return Color.fromArgb(0, 0, 0, 0);
  if (!Object.hasOwn(cssColors, word)) return undefined;
  const [r, g, b] = cssColors[word as keyof typeof cssColors];
  return Color.fromRgb(r, g, b);
}

/** The six digits of `srgbClr`. */
export function rgbHex({ r, g, b }: Color): string {
  return ((1 << 24) | (r << 16) | (g << 8) | b).toString(16).slice(1).toUpperCase();
}

function hexByte(value: number): string {
  return value.toString(16).padStart(2, "0").toUpperCase();
}

function channel(value: number, name: string): number {
  if (typeof value === "number" && value >= 0 && value <= 255) return Math.round(value);
  throw invalidArgument(name, value, "a number from 0 to 255");
}
