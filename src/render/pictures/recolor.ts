// The effects of an `a:blip` that change each colour by itself.
import type { Color } from "../../drawing/color/color.js";
import type { EffectivePicture } from "../../effective/fill-values.js";
import { findChild } from "../../schema/children.js";
import { boolean, percent } from "../../schema/codecs.js";
import type { XmlElement } from "../../xml/element.js";
import type { LayoutContext } from "../scene/context.js";

/** Changes the red, green, blue and alpha bytes of pixels in place. */
type Step = (pixels: Uint8ClampedArray) => void;

export interface Recoloring {
  /** Equal for equal effects. */
  readonly key: string;
  readonly apply: Step;
}

/** `a:alphaModFix` is the fill's opacity, which needs no decoding. */
const NO_RECOLORING = ["a:alphaModFix", "a:extLst"];
/** How far a channel may be from the colour that is to be changed, since JPEG keeps no colour exactly. */
const JPEG_TOLERANCE = 15;
const anyPercent = percent();

export function recoloringOf(context: LayoutContext, picture: EffectivePicture): Recoloring | undefined {
  const steps: Step[] = [];
  let key = "";
  for (const effect of picture.blip?.children ?? []) {
    const isIdle = effect.name === "a:lum" && !share(effect, "bright") && !share(effect, "contrast");
    if (isIdle || NO_RECOLORING.includes(effect.name)) continue;
    const colors =
      effect.name === "a:duotone"
        ? (picture.duotone ?? [])
        : [findChild(effect, "a:clrFrom") ?? effect, findChild(effect, "a:clrTo")].map((holder) =>
            context.surface.color(holder),
          );
    const step = stepOf(effect, colors, picture.image?.contentType === "image/jpeg" ? JPEG_TOLERANCE : 0);
    if (step) {
      steps.push(step);
      key += effect.toString() + colors.join();
    } else context.warn("APPROXIMATED", `A picture is drawn without its ${effect.name} effect.`);
  }
  const apply: Step = (pixels) => {
    for (const step of steps) step(pixels);
  };
  return steps.length > 0 ? { key, apply } : undefined;
}

function stepOf(effect: XmlElement, colors: readonly (Color | undefined)[], tolerance: number): Step | undefined {
  const [first, second] = colors;
  switch (effect.name) {
    case "a:grayscl":
      return byBrightness((level) => [level, level, level]);
    case "a:biLevel": {
      const threshold = share(effect, "thresh") * 255;
      return byBrightness((level) => (level < threshold ? [0, 0, 0] : [255, 255, 255]));
    }
    case "a:duotone":
      return first && second && blend(first, second);
    case "a:clrRepl":
      return first && blend(first, first);
    case "a:clrChange":
      return first && second && change(first, second, boolean.read(effect.attr("useA")) ?? true, tolerance);
    case "a:lum":
      return byChannel([0, 1, 2], lighting(share(effect, "bright"), share(effect, "contrast")));
    case "a:alphaRepl":
      return byChannel([3], () => share(effect, "a") * 255);
    case "a:alphaBiLevel":
      return byChannel([3], (alpha) => (alpha < share(effect, "thresh") * 255 ? 0 : 255));
    case "a:alphaCeiling":
      return byChannel([3], (alpha) => (alpha > 0 ? 255 : 0));
    case "a:alphaFloor":
      return byChannel([3], (alpha) => (alpha < 255 ? 0 : 255));
    case "a:alphaInv":
      return byChannel([3], (alpha) => 255 - alpha);
    default:
      return undefined;
  }
}

function share(effect: XmlElement, name: string): number {
  return (anyPercent.read(effect.attr(name)) ?? 0) / 100;
}

/** Office adds half of the brightness before it applies the contrast, and half after. */
function lighting(brightness: number, contrast: number): (value: number) => number {
  const slope = contrast > 0 ? 1 / Math.max(1 - contrast, 1 / 128) : 1 + contrast;
  const half = (brightness * 255) / 2;
  return (value) => (value + half - 128) * slope + 128 + half;
}

function byChannel(channels: readonly number[], map: (value: number) => number): Step {
  return (pixels) => {
    const table = Uint8ClampedArray.from({ length: 256 }, (_, value) => map(value));
    for (const channel of channels)
      for (let at = channel; at < pixels.length; at += 4) pixels[at] = table[pixels[at]!]!;
  };
}

function blend(dark: Color, light: Color): Step {
  return byBrightness((level) =>
    (["r", "g", "b"] as const).map((channel) => dark[channel] + ((light[channel] - dark[channel]) * level) / 255),
  );
}

function byBrightness(colorOf: (level: number) => readonly number[]): Step {
  return (pixels) => {
    const table = new Uint8ClampedArray(256 * 3);
    for (let level = 0; level < 256; level++) table.set(colorOf(level), level * 3);
    for (let at = 0; at < pixels.length; at += 4) {
      const entry = 3 * Math.round(0.299 * pixels[at]! + 0.587 * pixels[at + 1]! + 0.114 * pixels[at + 2]!);
      for (let channel = 0; channel < 3; channel++) pixels[at + channel] = table[entry + channel]!;
    }
  };
}

function change(from: Color, to: Color, usesAlpha: boolean, tolerance: number): Step {
  return (pixels) => {
    const isNear = (at: number, value: number): boolean => Math.abs(pixels[at]! - value) <= tolerance;
    for (let at = 0; at < pixels.length; at += 4) {
      if (!isNear(at, from.r) || !isNear(at + 1, from.g) || !isNear(at + 2, from.b)) continue;
      [pixels[at], pixels[at + 1], pixels[at + 2]] = [to.r, to.g, to.b];
      if (usesAlpha) pixels[at + 3] = (pixels[at + 3]! * to.a) / 255;
    }
  };
}
