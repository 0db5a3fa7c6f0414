export type { ColorScheme } from "../drawing/theme/color-scheme.js";
export type { FontScheme, ThemeFonts } from "../drawing/theme/font-scheme.js";
export type { FormatScheme, ThemeStyleCollection } from "../drawing/theme/format-scheme.js";
export type { Theme } from "../drawing/theme/theme.js";
export { type Background, BackgroundType } from "../slides/background.js";
