import type { EffectiveEffectFormat } from "../../effective/effects.js";
import { boolean, checked } from "../../schema/codecs.js";
import { effectiveOf } from "../../schema/deck.js";
import { editWithTwins } from "../../schema/twins.js";
import { View } from "../../schema/view.js";
import { atomically } from "../../xml/transaction.js";
import { disableEffect, effect, effectsIn, enableEffect, setNoEffects } from "./effect-list.js";
import { Blur, FillOverlay, Glow, InnerShadow, OuterShadow, PresetShadow, Reflection, SoftEdge } from "./effects.js";

/**
 * The shadows, glow and other effects of a shape or of text. An object's own effects replace all of the theme's.
 * Naming an effect in `set` enables it.
 */
export class EffectFormat extends View {
  /** The blur, or `undefined` where it is not enabled. */
  @effect("a:blur", Blur) declare readonly blurEffect: Blur | undefined;

  /** The fill overlay, or `undefined` where it is not enabled. */
  @effect("a:fillOverlay", FillOverlay) declare readonly fillOverlayEffect: FillOverlay | undefined;

  /** The glow, or `undefined` where it is not enabled. */
  @effect("a:glow", Glow) declare readonly glowEffect: Glow | undefined;

  /** The inner shadow, or `undefined` where it is not enabled. */
  @effect("a:innerShdw", InnerShadow) declare readonly innerShadowEffect: InnerShadow | undefined;

  /** The outer shadow, or `undefined` where it is not enabled. */
  @effect("a:outerShdw", OuterShadow) declare readonly outerShadowEffect: OuterShadow | undefined;

  /** The preset shadow, or `undefined` where it is not enabled. */
  @effect("a:prstShdw", PresetShadow) declare readonly presetShadowEffect: PresetShadow | undefined;

  /** The reflection, or `undefined` where it is not enabled. */
  @effect("a:reflection", Reflection) declare readonly reflectionEffect: Reflection | undefined;

  /** The soft edge, or `undefined` where it is not enabled. */
  @effect("a:softEdge", SoftEdge) declare readonly softEdgeEffect: SoftEdge | undefined;

  /**
   * Whether the object has no effect of its own. Assigning `true` removes its effects and switches off the theme's as
   * well. Assigning `false` lets the theme's show again where it has none of its own.
   */
  get isNoEffects(): boolean {
    return !effectsIn(this.slot.find())?.children.length;
  }

  set isNoEffects(value: boolean | undefined) {
    const none = value !== undefined && checked(boolean, value, "isNoEffects");
    editWithTwins(this.slot, (slot) => {
      setNoEffects(slot, none);
    });
  }

  /** Enables the blur with a radius in points, and returns it. Unless `grow` is false, it spreads past the shape. */
  setBlurEffect(radius: number, grow = true): Blur {
    return atomically(() => this.enableBlurEffect().set({ radius, grow }));
  }

  /** Returns the blur, adding one that shows if there is none. */
  enableBlurEffect(): Blur {
    return enableEffect(this.slot, "a:blur", Blur);
  }

  /** Removes the blur. */
  disableBlurEffect(): void {
    disableEffect(this.slot, "a:blur");
  }

  /** Returns the fill overlay, adding one that shows if there is none. */
  enableFillOverlayEffect(): FillOverlay {
    return enableEffect(this.slot, "a:fillOverlay", FillOverlay);
  }

  /** Removes the fill overlay. */
  disableFillOverlayEffect(): void {
    disableEffect(this.slot, "a:fillOverlay");
  }

  /** Returns the glow, adding one that shows if there is none. */
  enableGlowEffect(): Glow {
    return enableEffect(this.slot, "a:glow", Glow);
  }

  /** Removes the glow. */
  disableGlowEffect(): void {
    disableEffect(this.slot, "a:glow");
  }

  /** Returns the inner shadow, adding one that shows if there is none. */
  enableInnerShadowEffect(): InnerShadow {
    return enableEffect(this.slot, "a:innerShdw", InnerShadow);
  }

  /** Removes the inner shadow. */
  disableInnerShadowEffect(): void {
    disableEffect(this.slot, "a:innerShdw");
  }

  /** Returns the outer shadow, adding one that shows if there is none. */
  enableOuterShadowEffect(): OuterShadow {
    return enableEffect(this.slot, "a:outerShdw", OuterShadow);
  }

  /** Removes the outer shadow. */
  disableOuterShadowEffect(): void {
    disableEffect(this.slot, "a:outerShdw");
  }

  /** Returns the preset shadow, adding one that shows if there is none. */
  enablePresetShadowEffect(): PresetShadow {
    return enableEffect(this.slot, "a:prstShdw", PresetShadow);
  }

  /** Removes the preset shadow. */
  disablePresetShadowEffect(): void {
    disableEffect(this.slot, "a:prstShdw");
  }

  /** Returns the reflection, adding one that shows if there is none. */
  enableReflectionEffect(): Reflection {
    return enableEffect(this.slot, "a:reflection", Reflection);
  }

  /** Removes the reflection. */
  disableReflectionEffect(): void {
    disableEffect(this.slot, "a:reflection");
  }

  /** Returns the soft edge, adding one that shows if there is none. */
  enableSoftEdgeEffect(): SoftEdge {
    return enableEffect(this.slot, "a:softEdge", SoftEdge);
  }

  /** Removes the soft edge. */
  disableSoftEdgeEffect(): void {
    disableEffect(this.slot, "a:softEdge");
  }

  /** The effects that show, through placeholders, styles and the theme. */
  getEffective(): EffectiveEffectFormat {
    return effectiveOf(this.slot).effects();
  }

  /** @internal */
  protected override summary(): object {
    return effectsIn(this.slot.find())?.children.map(({ name }) => name.slice(2)) ?? [];
  }
}
