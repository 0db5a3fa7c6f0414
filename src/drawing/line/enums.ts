import type { ValueOf } from "../../schema/codecs.js";

/** The dashes of a line. `Custom` stands for its `customDashPattern`. */
export const LineDashStyle = {
  NotDefined: undefined,
  Solid: "solid",
  Dot: "dot",
  Dash: "dash",
  LargeDash: "lgDash",
  DashDot: "dashDot",
  LargeDashDot: "lgDashDot",
  LargeDashDotDot: "lgDashDotDot",
  SystemDash: "sysDash",
  SystemDot: "sysDot",
  SystemDashDot: "sysDashDot",
  SystemDashDotDot: "sysDashDotDot",
  Custom: "custom",
} as const;
/** The dashes of a line. `Custom` stands for its `customDashPattern`. */
export type LineDashStyle = ValueOf<typeof LineDashStyle>;

/** How a line and its dashes end. */
export const LineCapStyle = {
  NotDefined: undefined,
  Round: "rnd",
  Square: "sq",
  Flat: "flat",
} as const;
/** How a line and its dashes end. */
export type LineCapStyle = ValueOf<typeof LineCapStyle>;

/** The parallel strokes that make up a line. */
export const LineStyle = {
  NotDefined: undefined,
  Single: "sng",
  ThinThin: "dbl",
  ThickThin: "thickThin",
  ThinThick: "thinThick",
  ThickBetweenThin: "tri",
} as const;
/** The parallel strokes that make up a line. */
export type LineStyle = ValueOf<typeof LineStyle>;

/** Whether a line straddles the outline or lies inside it. */
export const LineAlignment = {
  NotDefined: undefined,
  Center: "ctr",
  Inset: "in",
} as const;
/** Whether a line straddles the outline or lies inside it. */
export type LineAlignment = ValueOf<typeof LineAlignment>;

/** How a line turns a corner. */
export const LineJoinStyle = {
  NotDefined: undefined,
  Round: "round",
  Bevel: "bevel",
  Miter: "miter",
} as const;
/** How a line turns a corner. */
export type LineJoinStyle = ValueOf<typeof LineJoinStyle>;

/** The ornament at one end of a line. */
export const LineArrowheadStyle = {
  NotDefined: undefined,
  None: "none",
  Triangle: "triangle",
  Stealth: "stealth",
  Diamond: "diamond",
  Oval: "oval",
  Open: "arrow",
} as const;
/** The ornament at one end of a line. */
export type LineArrowheadStyle = ValueOf<typeof LineArrowheadStyle>;

/** The width of an arrowhead, relative to that of its line. */
export const LineArrowheadWidth = {
  NotDefined: undefined,
  Narrow: "sm",
  Medium: "med",
  Wide: "lg",
} as const;
/** The width of an arrowhead, relative to that of its line. */
export type LineArrowheadWidth = ValueOf<typeof LineArrowheadWidth>;

/** The length of an arrowhead, relative to the width of its line. */
export const LineArrowheadLength = {
  NotDefined: undefined,
  Short: "sm",
  Medium: "med",
  Long: "lg",
} as const;
/** The length of an arrowhead, relative to the width of its line. */
export type LineArrowheadLength = ValueOf<typeof LineArrowheadLength>;
