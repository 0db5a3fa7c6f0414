import type { ValueOf } from "../../schema/codecs.js";

/** The kinds of fill. `Group` takes the fill of the enclosing group. */
export const FillType = {
  NotDefined: undefined,
  NoFill: "noFill",
  Solid: "solidFill",
  Gradient: "gradFill",
  Pattern: "pattFill",
  Picture: "blipFill",
  Group: "grpFill",
} as const;
/** The kinds of fill. `Group` takes the fill of the enclosing group. */
export type FillType = ValueOf<typeof FillType>;

/** How a gradient spreads. `Path` follows the outline of the shape. */
export const GradientShape = {
  NotDefined: undefined,
  Linear: "linear",
  Rectangle: "rect",
  Radial: "circle",
  Path: "shape",
} as const;
/** How a gradient spreads. `Path` follows the outline of the shape. */
export type GradientShape = ValueOf<typeof GradientShape>;

/** Where a gradient starts. The corners are 1 top left, 2 top right, 3 bottom left and 4 bottom right. */
export const GradientDirection = {
  NotDefined: undefined,
  FromCorner1: "fromCorner1",
  FromCorner2: "fromCorner2",
  FromCorner3: "fromCorner3",
  FromCorner4: "fromCorner4",
  FromCenter: "fromCenter",
} as const;
/** Where a gradient starts. The corners are 1 top left, 2 top right, 3 bottom left and 4 bottom right. */
export type GradientDirection = ValueOf<typeof GradientDirection>;

/** How every other tile is mirrored. */
export const TileFlip = {
  NotDefined: undefined,
  NoFlip: "none",
  FlipX: "x",
  FlipY: "y",
  FlipBoth: "xy",
} as const;
/** How every other tile is mirrored. */
export type TileFlip = ValueOf<typeof TileFlip>;

/** A corner, the middle of an edge or the centre of a rectangle. */
export const RectangleAlignment = {
  NotDefined: undefined,
  TopLeft: "tl",
  Top: "t",
  TopRight: "tr",
  Left: "l",
  Center: "ctr",
  Right: "r",
  BottomLeft: "bl",
  Bottom: "b",
  BottomRight: "br",
} as const;
/** A corner, the middle of an edge or the centre of a rectangle. */
export type RectangleAlignment = ValueOf<typeof RectangleAlignment>;

/** The two-colour patterns. */
export const PatternStyle = {
  NotDefined: undefined,
  Percent05: "pct5",
  Percent10: "pct10",
  Percent20: "pct20",
  Percent25: "pct25",
  Percent30: "pct30",
  Percent40: "pct40",
  Percent50: "pct50",
  Percent60: "pct60",
  Percent70: "pct70",
  Percent75: "pct75",
  Percent80: "pct80",
  Percent90: "pct90",
  DarkHorizontal: "dkHorz",
  DarkVertical: "dkVert",
  DarkDownwardDiagonal: "dkDnDiag",
  DarkUpwardDiagonal: "dkUpDiag",
  SmallCheckerBoard: "smCheck",
  Trellis: "trellis",
  LightHorizontal: "ltHorz",
  LightVertical: "ltVert",
  LightDownwardDiagonal: "ltDnDiag",
  LightUpwardDiagonal: "ltUpDiag",
  SmallGrid: "smGrid",
  DottedDiamond: "dotDmnd",
  WideDownwardDiagonal: "wdDnDiag",
  WideUpwardDiagonal: "wdUpDiag",
  DashedDownwardDiagonal: "dashDnDiag",
  DashedUpwardDiagonal: "dashUpDiag",
  NarrowVertical: "narVert",
  NarrowHorizontal: "narHorz",
  DashedVertical: "dashVert",
  DashedHorizontal: "dashHorz",
  LargeConfetti: "lgConfetti",
  LargeGrid: "lgGrid",
  HorizontalBrick: "horzBrick",
  LargeCheckerBoard: "lgCheck",
  SmallConfetti: "smConfetti",
  Zigzag: "zigZag",
  SolidDiamond: "solidDmnd",
  DiagonalBrick: "diagBrick",
  OutlinedDiamond: "openDmnd",
  Plaid: "plaid",
  Sphere: "sphere",
  Weave: "weave",
  DottedGrid: "dotGrid",
  Divot: "divot",
  Shingle: "shingle",
  Wave: "wave",
  Horizontal: "horz",
  Vertical: "vert",
  Cross: "cross",
  DownwardDiagonal: "dnDiag",
  UpwardDiagonal: "upDiag",
  DiagonalCross: "diagCross",
} as const;
/** The two-colour patterns. */
export type PatternStyle = ValueOf<typeof PatternStyle>;
