import type { ValueOf } from "../../schema/codecs.js";

/** How a colour is given. */
export const ColorType = {
  NotDefined: undefined,
  Rgb: "srgbClr",
  RgbPercentage: "scrgbClr",
  Hsl: "hslClr",
  Scheme: "schemeClr",
  System: "sysClr",
  Preset: "prstClr",
} as const;
/** How a colour is given. */
export type ColorType = ValueOf<typeof ColorType>;

/** The colours of a theme. */
export const SchemeColor = {
  NotDefined: undefined,
  Background1: "bg1",
  Text1: "tx1",
  Background2: "bg2",
  Text2: "tx2",
  Accent1: "accent1",
  Accent2: "accent2",
  Accent3: "accent3",
  Accent4: "accent4",
  Accent5: "accent5",
  Accent6: "accent6",
  Hyperlink: "hlink",
  FollowedHyperlink: "folHlink",
  StyleColor: "phClr",
  Dark1: "dk1",
  Light1: "lt1",
  Dark2: "dk2",
  Light2: "lt2",
} as const;
/** The colours of a theme. */
export type SchemeColor = ValueOf<typeof SchemeColor>;

/** The ways in which a colour can be changed. */
export const ColorTransformType = {
  Tint: "tint",
  Shade: "shade",
  Complement: "comp",
  Inverse: "inv",
  Grayscale: "gray",
  SetAlpha: "alpha",
  AddAlpha: "alphaOff",
  MultiplyAlpha: "alphaMod",
  SetHue: "hue",
  AddHue: "hueOff",
  MultiplyHue: "hueMod",
  SetSaturation: "sat",
  AddSaturation: "satOff",
  MultiplySaturation: "satMod",
  SetLuminance: "lum",
  AddLuminance: "lumOff",
  MultiplyLuminance: "lumMod",
  SetRed: "red",
  AddRed: "redOff",
  MultiplyRed: "redMod",
  SetGreen: "green",
  AddGreen: "greenOff",
  MultiplyGreen: "greenMod",
  SetBlue: "blue",
  AddBlue: "blueOff",
  MultiplyBlue: "blueMod",
  Gamma: "gamma",
  InverseGamma: "invGamma",
} as const;
/** The ways in which a colour can be changed. */
export type ColorTransformType = ValueOf<typeof ColorTransformType>;
