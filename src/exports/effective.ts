export type { EffectiveValues } from "../effective/declared.js";
export type { EffectiveEffectFormat } from "../effective/effects.js";
export type {
  EffectiveBackground,
  EffectiveFillFormat,
  EffectiveGradientFormat,
  EffectivePatternFormat,
  EffectivePicture,
  EffectivePictureFillFormat,
} from "../effective/fill-values.js";
export type { EffectiveLineFormat } from "../effective/line.js";
export type {
  EffectiveBulletFormat,
  EffectiveParagraphFormat,
  EffectivePortionFormat,
  EffectiveTextFrameFormat,
} from "../effective/text-values.js";
export type { EffectiveThreeDFormat } from "../effective/three-d.js";
