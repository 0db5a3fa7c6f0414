export type { ColorFormat } from "../drawing/color/color-format.js";
export { Color } from "../drawing/color/color.js";
export { ColorTransformType, ColorType, SchemeColor } from "../drawing/color/enums.js";
export { PresetColor } from "../drawing/color/preset-color.js";
export type { ColorTransform } from "../drawing/color/transforms.js";
export { FillType } from "../drawing/fill/enums.js";
export type { FillFormat } from "../drawing/fill/fill-format.js";
