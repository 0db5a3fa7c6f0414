/**
 * As it loads, Skia opens every installed font, unless `DISABLE_SYSTEM_FONTS_LOAD` is set. With this value of that
 * variable, the renderer makes up for it when a picture needs fonts.
 */
export const FONTS_ON_DEMAND = "on-demand";
