import type { ValueOf } from "../../schema/codecs.js";

/** Where a legend is. */
export const LegendPositionType = { Bottom: "b", Left: "l", Right: "r", Top: "t", TopRight: "tr" } as const;
/** Where a legend is. */
export type LegendPositionType = ValueOf<typeof LegendPositionType>;

/** Where a data label is, relative to its point. */
export const LegendDataLabelPosition = {
  NotDefined: undefined,
  Bottom: "b",
  BestFit: "bestFit",
  Center: "ctr",
  InsideBase: "inBase",
  InsideEnd: "inEnd",
  Left: "l",
  OutsideEnd: "outEnd",
  Right: "r",
  Top: "t",
} as const;
/** Where a data label is, relative to its point. */
export type LegendDataLabelPosition = ValueOf<typeof LegendDataLabelPosition>;

/** The symbol of a marker. */
export const MarkerStyleType = {
  NotDefined: undefined,
  Automatic: "auto",
  Circle: "circle",
  Dash: "dash",
  Diamond: "diamond",
  Dot: "dot",
  None: "none",
  Picture: "picture",
  Plus: "plus",
  Square: "square",
  Star: "star",
  Triangle: "triangle",
  X: "x",
} as const;
/** The symbol of a marker. */
export type MarkerStyleType = ValueOf<typeof MarkerStyleType>;

/** The curve that a trend line fits. */
export const TrendlineType = {
  Exponential: "exp",
  Linear: "linear",
  Logarithmic: "log",
  MovingAverage: "movingAvg",
  Polynomial: "poly",
  Power: "power",
} as const;
/** The curve that a trend line fits. */
export type TrendlineType = ValueOf<typeof TrendlineType>;

/** The side of an axis that its tick marks are on. */
export const TickMarkType = { Cross: "cross", Inside: "in", None: "none", Outside: "out" } as const;
/** The side of an axis that its tick marks are on. */
export type TickMarkType = ValueOf<typeof TickMarkType>;

/** Where the labels of an axis are. */
export const TickLabelPositionType = { High: "high", Low: "low", NextTo: "nextTo", None: "none" } as const;
/** Where the labels of an axis are. */
export type TickLabelPositionType = ValueOf<typeof TickLabelPositionType>;

/** Where one axis crosses another. */
export const CrossesType = {
  NotDefined: undefined,
  AxisCrossesAtZero: "autoZero",
  Maximum: "max",
  Minimum: "min",
} as const;
/** Where one axis crosses another. */
export type CrossesType = ValueOf<typeof CrossesType>;

/** A unit of a date axis. */
export const TimeUnitType = { NotDefined: undefined, Days: "days", Months: "months", Years: "years" } as const;
/** A unit of a date axis. */
export type TimeUnitType = ValueOf<typeof TimeUnitType>;

/** What the numbers of an axis are divided by. */
export const DisplayUnitType = {
  NotDefined: undefined,
  Hundreds: "hundreds",
  Thousands: "thousands",
  TenThousands: "tenThousands",
  HundredThousands: "hundredThousands",
  Millions: "millions",
  TenMillions: "tenMillions",
  HundredMillions: "hundredMillions",
  Billions: "billions",
  Trillions: "trillions",
} as const;
/** What the numbers of an axis are divided by. */
export type DisplayUnitType = ValueOf<typeof DisplayUnitType>;

/** How missing values are drawn. */
export const DisplayBlanksAsType = { Gap: "gap", Span: "span", Zero: "zero" } as const;
/** How missing values are drawn. */
export type DisplayBlanksAsType = ValueOf<typeof DisplayBlanksAsType>;

/** The sides of a point that have an error bar. */
export const ErrorBarType = { Both: "both", Minus: "minus", Plus: "plus" } as const;
/** The sides of a point that have an error bar. */
export type ErrorBarType = ValueOf<typeof ErrorBarType>;

/** What gives error bars their length. */
export const ErrorBarValueType = {
  Custom: "cust",
  Fixed: "fixedVal",
  Percentage: "percentage",
  StandardDeviation: "stdDev",
  StandardError: "stdErr",
} as const;
/** What gives error bars their length. */
export type ErrorBarValueType = ValueOf<typeof ErrorBarValueType>;
