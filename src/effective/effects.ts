import type { Color } from "../drawing/color/color.js";
import { effectsIn } from "../drawing/effects/effect-list.js";
import {
  Blur,
  FillOverlay,
  Glow,
  InnerShadow,
  OuterShadow,
  PresetShadow,
  Reflection,
  SoftEdge,
} from "../drawing/effects/effects.js";
import { findChild } from "../schema/children.js";
import type { View } from "../schema/view.js";
import type { XmlElement } from "../xml/element.js";
import { declaredValues, type EffectiveValues } from "./declared.js";
import type { EffectiveFillFormat } from "./fill-values.js";
import { BLACK, fillIn, NO_FILL } from "./fill.js";
import type { Layer, Surface } from "./surface.js";

/** The effects that show. One that is not enabled is `undefined`. */
export interface EffectiveEffectFormat {
  /** Whether there is no effect at all. */
  readonly isNoEffects: boolean;
  /** The blur. */
  readonly blurEffect: EffectiveValues<Blur, "radius" | "grow"> | undefined;
  /** The fill overlay. */
  readonly fillOverlayEffect:
    (EffectiveValues<FillOverlay, "blend"> & { readonly fillFormat: EffectiveFillFormat }) | undefined;
  /** The glow. */
  readonly glowEffect: (EffectiveValues<Glow, "radius"> & { readonly color: Color }) | undefined;
  /** The inner shadow. */
  readonly innerShadowEffect:
    | (EffectiveValues<InnerShadow, "direction" | "distance" | "blurRadius"> & { readonly shadowColor: Color })
    | undefined;
  /** The outer shadow. */
  readonly outerShadowEffect:
    | (EffectiveValues<OuterShadow, Exclude<keyof OuterShadow & keyof Reflection, keyof View>> & {
        readonly shadowColor: Color;
      })
    | undefined;
  /** The preset shadow. */
  readonly presetShadowEffect:
    (EffectiveValues<PresetShadow, "direction" | "distance" | "preset"> & { readonly shadowColor: Color }) | undefined;
  /** The reflection. */
  readonly reflectionEffect: EffectiveValues<Reflection, Exclude<keyof Reflection, keyof View>> | undefined;
  /** The soft edge. */
  readonly softEdgeEffect: EffectiveValues<SoftEdge, "radius"> | undefined;
}

export const NO_EFFECTS: EffectiveEffectFormat = Object.freeze({
  isNoEffects: true,
  blurEffect: undefined,
  fillOverlayEffect: undefined,
  glowEffect: undefined,
  innerShadowEffect: undefined,
  outerShadowEffect: undefined,
  presetShadowEffect: undefined,
  reflectionEffect: undefined,
  softEdgeEffect: undefined,
});

/** The effects of the first layer that has a list of them, even an empty one. Layers are containers such as `p:spPr`. */
export function resolveEffects(
  surface: Surface,
  layers: readonly Layer[],
  fallback = NO_EFFECTS,
): EffectiveEffectFormat {
  const layer = layers.find(({ element }) => effectsIn(element));
  if (!layer) return fallback;
  const list = effectsIn(layer.element);
  const read = (
    name: string,
    format: { prototype: object },
    rest?: (effect: XmlElement) => object,
  ): object | undefined => {
    // Of a graph's effects of one kind, which may lie in containers, the topmost stands for all.
    const effect = findChild(list, name) ?? (list?.name === "a:effectDag" ? list.descendants(name).at(-1) : undefined);
    return effect && Object.freeze({ ...declaredValues(format, effect), ...rest?.(effect) });
  };
  const color = (effect: XmlElement): Color => surface.color(effect, layer.styleColor) ?? BLACK;
  const shadow = (effect: XmlElement): object => ({ shadowColor: color(effect) });
  const effects = {
    blurEffect: read("a:blur", Blur),
    fillOverlayEffect: read("a:fillOverlay", FillOverlay, (effect) => ({
      fillFormat: fillIn(surface, effect, NO_FILL, layer.styleColor),
    })),
    glowEffect: read("a:glow", Glow, (effect) => ({ color: color(effect) })),
    innerShadowEffect: read("a:innerShdw", InnerShadow, shadow),
    outerShadowEffect: read("a:outerShdw", OuterShadow, shadow),
    presetShadowEffect: read("a:prstShdw", PresetShadow, shadow),
    reflectionEffect: read("a:reflection", Reflection),
    softEdgeEffect: read("a:softEdge", SoftEdge),
  };
  return Object.freeze({ isNoEffects: !Object.values(effects).some(Boolean), ...effects }) as EffectiveEffectFormat;
}
