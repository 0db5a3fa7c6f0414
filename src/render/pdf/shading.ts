import type { Color } from "../../drawing/color/color.js";
import type { LinearPaint, RadialPaint, Stops } from "../scene/scene.js";
import { componentsOf } from "./content.js";
import { type Dictionary, real } from "./values.js";

export type Gradient = LinearPaint | RadialPaint;

/** Readers want each step of a gradient to have some length. */
const SHORTEST_STEP = 1e-5;

/** A gradient's colours, or its opacities as greys. A radial one is the unit circle, still to be transformed. */
export function shadingOf(gradient: Gradient, channel: "color" | "opacity"): Dictionary {
  const isLinear = gradient.kind === "linear";
  const coordinates = isLinear ? [gradient.from.x, gradient.from.y, gradient.to.x, gradient.to.y] : [0, 0, 0, 0, 0, 1];
  return {
    ShadingType: isLinear ? 2 : 3,
    ColorSpace: channel === "color" ? "DeviceRGB" : "DeviceGray",
    Coords: coordinates.map((value) => real(value)),
    Extend: [true, true],
    Function: blend(gradient.stops, channel === "color" ? componentsOf : ({ a }) => [a / 255]),
  };
}

function blend(stops: Stops, valuesOf: (color: Color) => number[]): Dictionary {
  const all = [{ ...stops[0]!, offset: 0 }, ...stops, { ...stops.at(-1)!, offset: 1 }];
  // The outermost steps stay even with no length, since their colours go on beyond the ends.
  const steps = all
    .slice(1)
    .map((to, at) => ({ from: all[at]!, to }))
    .filter(({ from, to }, at) => at === 0 || at === stops.length || to.offset - from.offset > 2 * SHORTEST_STEP);
  return {
    FunctionType: 3,
    Domain: [0, 1],
    Bounds: steps.slice(1).map(({ from }) => Math.min(Math.max(from.offset, SHORTEST_STEP), 1 - SHORTEST_STEP)),
    Encode: steps.flatMap(() => [0, 1]),
    Functions: steps.map(({ from, to }) => ({
      FunctionType: 2,
      Domain: [0, 1],
      N: 1,
      C0: valuesOf(from.color),
      C1: valuesOf(to.color),
    })),
  };
}
