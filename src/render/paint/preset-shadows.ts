import type { EffectiveEffectFormat } from "../../effective/effects.js";
import { BLACK } from "../../effective/fill.js";
import { Color } from "../../drawing/color/color.js";
import { mix } from "./colors.js";

export type Shadow = NonNullable<EffectiveEffectFormat["outerShadowEffect"]>;

const PLAIN: Shadow = {
  shadowColor: BLACK,
  direction: 0,
  distance: 0,
  blurRadius: 0,
  scaleHorizontal: 100,
  scaleVertical: 100,
  skewHorizontal: 0,
  skewVertical: 0,
  rectangleAlign: "b",
  rotateShadowWithShape: false,
};

/** The presets that are more than a moved copy. */
const PROJECTIONS: Readonly<Record<string, Partial<Shadow>>> = {
  shdw3: { scaleVertical: 50, skewHorizontal: 40.89 },
  shdw4: { scaleVertical: 50, skewHorizontal: -40.89 },
  shdw7: { scaleVertical: -50, skewHorizontal: 40.89 },
  shdw8: { scaleVertical: -50, skewHorizontal: -40.89 },
  shdw9: { scaleHorizontal: 75, scaleVertical: 75, rectangleAlign: "tl" },
  shdw10: { scaleHorizontal: 125, scaleVertical: 125, rectangleAlign: "br" },
  shdw11: { skewHorizontal: 40.89 },
  shdw12: { skewHorizontal: -40.89 },
  shdw15: { skewHorizontal: 40.89, scaleVertical: -100 },
  shdw16: { skewHorizontal: -40.89, scaleVertical: -100 },
  shdw19: { scaleVertical: 50 },
  shdw20: { scaleVertical: -100 },
};

/** How far off the second, lighter shadow of a double or embossed preset lies, as a multiple of the first's distance. */
const SECOND_SHADOWS: Readonly<Record<string, number>> = { shdw13: 2, shdw17: -1, shdw18: -1 };

/** The outer shadows that a preset stands for, from back to front. */
export function presetShadows(effect: EffectiveEffectFormat["presetShadowEffect"]): Shadow[] {
  if (!effect) return [];
  const shadow = { ...PLAIN, ...effect, ...PROJECTIONS[effect.preset] };
  const second = SECOND_SHADOWS[effect.preset];
  if (second === undefined) return [shadow];
  const shadowColor = mix(effect.shadowColor, Color.fromArgb(effect.shadowColor.a, 255, 255, 255), 0.5);
  return [{ ...shadow, shadowColor, distance: effect.distance * second }, shadow];
}
