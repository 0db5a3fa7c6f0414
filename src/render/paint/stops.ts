import type { Color } from "../../drawing/color/color.js";
import type { EffectiveGradientFormat } from "../../effective/fill-values.js";
import type { Stops } from "../scene/scene.js";
import { mix } from "./colors.js";

const GAMMA = 2.2;
/** The normal distribution from -2 to 2 deviations in even steps, scaled to run from 0 to 1. */
const EASING = [
  0, 0.018, 0.046, 0.087, 0.142, 0.214, 0.299, 0.397, 0.5, 0.603, 0.701, 0.786, 0.858, 0.913, 0.954, 0.982, 1,
];

/**
 * Stops that blend in sRGB to what PowerPoint shows. It eases a gradient of two colours that spans the whole range, there
 * or there and back, and blends that one in linear light.
 */
export function stopsOf({ gradientStops }: EffectiveGradientFormat): Stops {
  const stops = gradientStops.map(({ position, color }) => ({
    offset: Math.min(1, Math.max(0, position / 100)),
    color,
  }));
  const [first, last] = [stops[0]!, stops.at(-1)!];
  // Two stops at one place inside the range make no hard edge: the second colour is reached at the end.
  if (stops.length === 2 && first.offset === last.offset && last.offset > 0) last.offset = 1;
  const hasTwoColors = stops.length === 2 || (stops.length === 3 && first.color.equals(last.color));
  if (!hasTwoColors || first.offset > 0 || last.offset < 1) return stops;
  return stops.slice(1).flatMap((to, index) => {
    const from = stops[index]!;
    return EASING.map((share, step) => ({
      offset: from.offset + ((to.offset - from.offset) * step) / (EASING.length - 1),
      color: mix(from.color, to.color, share, GAMMA),
    }));
  });
}

export function colorAt(stops: Stops, offset: number): Color {
  const index = stops.findIndex((stop) => stop.offset > offset);
  if (index <= 0) return stops.at(index)!.color;
  const [from, to] = [stops[index - 1]!, stops[index]!];
  return mix(from.color, to.color, (offset - from.offset) / (to.offset - from.offset));
}
