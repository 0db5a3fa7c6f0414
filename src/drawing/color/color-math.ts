import { Color } from "./color.js";
import type { ColorTransformType } from "./enums.js";

/** sRGB channels and opacity from 0 to 1, unrounded, so that a chain of transforms loses nothing. */
export type Rgba = readonly [r: number, g: number, b: number, a: number];
type Triple = [number, number, number];

export function toRgba({ r, g, b, a }: Color): Rgba {
  return [r / 255, g / 255, b / 255, a / 255];
}

export function fromRgba([r, g, b, a]: Rgba): Color {
  return Color.fromArgb(clamp(a) * 255, clamp(r) * 255, clamp(g) * 255, clamp(b) * 255);
}

export function fromLinear(value: number): number {
  const linear = clamp(value);
  return linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055;
}

function toLinear(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/** The hue is in degrees; saturation and luminance are from 0 to 1. */
export function fromHsl([hue, saturation, luminance]: Triple, alpha: number): Rgba {
  // Office lets a transform push the saturation past 1, and clips only the resulting channels.
  const light = clamp(luminance);
  const spread = Math.max(0, saturation) * Math.min(light, 1 - light);
  const channel = (offset: number): number => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    return clamp(light - spread * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  };
  return [channel(0), channel(8), channel(4), alpha];
}

function toHsl([r, g, b]: Rgba): Triple {
  const max = Math.max(r, g, b);
  const range = max - Math.min(r, g, b);
  const luminance = max - range / 2;
  if (range < 1e-9) return [0, 0, luminance];
  const sector = max === r ? (g - b) / range : max === g ? (b - r) / range + 2 : (r - g) / range + 4;
  return [(sector * 60 + 360) % 360, range / (1 - Math.abs(2 * luminance - 1)), luminance];
}

/** Applies one transform. `value` is in degrees for `hue` and `hueOff`, and otherwise in percent. */
export function applyTransform(color: Rgba, type: ColorTransformType, value: number): Rgba {
  const amount = type === "hue" || type === "hueOff" ? value : value / 100;
  const change = (old: number): number =>
    type.endsWith("Mod") ? old * amount : type.endsWith("Off") ? old + amount : amount;
  const target = type.replace(/Mod$|Off$/, "");
  const hslIndex = ["hue", "sat", "lum"].indexOf(target);
  if (hslIndex >= 0) return inHsl(color, hslIndex, change);
  const rgbIndex = ["red", "green", "blue"].indexOf(target);
  if (rgbIndex >= 0) return inLinear(color, (old, index) => (index === rgbIndex ? change(old) : old));
  const [r, g, b, a] = color;
  switch (target) {
    case "tint":
      return inLinear(color, (old) => old * amount + 1 - amount);
    case "shade":
      return inLinear(color, (old) => old * amount);
    case "comp":
      return inHsl(color, 0, (hue) => hue + 180);
    case "inv":
      return inLinear(color, (old) => 1 - old);
    case "gray": {
      const gray = 0.22 * r + 0.72 * g + 0.06 * b;
      return [gray, gray, gray, a];
    }
    case "gamma":
      return [fromLinear(r), fromLinear(g), fromLinear(b), a];
    case "invGamma":
      return [toLinear(r), toLinear(g), toLinear(b), a];
    default:
      return [r, g, b, clamp(change(a))];
  }
}

function inHsl(color: Rgba, index: number, change: (old: number) => number): Rgba {
  const hsl = toHsl(color);
  hsl[index] = change(hsl[index]!);
  return fromHsl(hsl, color[3]);
}

function inLinear([r, g, b, a]: Rgba, change: (old: number, index: number) => number): Rgba {
  const channel = (value: number, index: number): number => fromLinear(change(toLinear(value), index));
  return [channel(r, 0), channel(g, 1), channel(b, 2), a];
}

function clamp(value: number): number {
  return value > 1 ? 1 : value > 0 ? value : 0;
}
