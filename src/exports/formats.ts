export type { ColorFormat } from "../drawing/color/color-format.js";
export { Color } from "../drawing/color/color.js";
export { ColorTransformType, ColorType, SchemeColor } from "../drawing/color/enums.js";
export { PresetColor } from "../drawing/color/preset-color.js";
export type { ColorTransform } from "../drawing/color/transforms.js";
export {
  FillType,
  GradientDirection,
  GradientShape,
  PatternStyle,
  RectangleAlignment,
  TileFlip,
} from "../drawing/fill/enums.js";
export type { FillFormat } from "../drawing/fill/fill-format.js";
export type { GradientFormat } from "../drawing/fill/gradient-format.js";
export type { GradientStop, GradientStopCollection } from "../drawing/fill/gradient-stops.js";
export type { PatternFormat } from "../drawing/fill/pattern-format.js";
export {
  LineAlignment,
  LineArrowheadLength,
  LineArrowheadStyle,
  LineArrowheadWidth,
  LineCapStyle,
  LineDashStyle,
  LineJoinStyle,
  LineStyle,
} from "../drawing/line/enums.js";
export type { LineFormat } from "../drawing/line/line-format.js";
export type { EffectFormat } from "../drawing/effects/effect-format.js";
export type {
  Blur,
  FillOverlay,
  Glow,
  InnerShadow,
  OuterShadow,
  PresetShadow,
  Reflection,
  SoftEdge,
} from "../drawing/effects/effects.js";
export { FillBlendMode, PresetShadowType } from "../drawing/effects/enums.js";
export {
  BevelPresetType,
  CameraPresetType,
  LightingDirection,
  LightRigPresetType,
  MaterialPresetType,
} from "../drawing/three-d/enums.js";
export type { Camera, LightRig } from "../drawing/three-d/scene.js";
export type { ShapeBevel, ThreeDFormat } from "../drawing/three-d/three-d-format.js";
