import { type Codec, tokens, type ValueOf } from "../schema/codecs.js";

/** How the lines of a paragraph lie between its margins. */
export const TextAlignment = {
  NotDefined: undefined,
  Left: "l",
  Center: "ctr",
  Right: "r",
  Justify: "just",
  JustifyLow: "justLow",
  Distributed: "dist",
  ThaiDistributed: "thaiDist",
} as const;
/** How the lines of a paragraph lie between its margins. */
export type TextAlignment = ValueOf<typeof TextAlignment>;

/** How characters of different sizes line up. `Default` inherits, as `NotDefined` does. */
export const FontAlignment = {
  NotDefined: undefined,
  Default: undefined,
  Automatic: "auto",
  Top: "t",
  Center: "ctr",
  Bottom: "b",
  Baseline: "base",
} as const;
/** How characters of different sizes line up. `Default` inherits, as `NotDefined` does. */
export type FontAlignment = ValueOf<typeof FontAlignment>;

/** How text lines up at a tab stop. */
export const TabAlignment = {
  Left: "l",
  Center: "ctr",
  Right: "r",
  Decimal: "dec",
} as const;
/** How text lines up at a tab stop. */
export type TabAlignment = ValueOf<typeof TabAlignment>;

/**
 * Where text lies between the top and the bottom of its frame. `Justified` and `Distributed` can be read but not
 * assigned: the standard has them, but Microsoft's validator refuses them.
 */
export const TextAnchorType = {
  NotDefined: undefined,
  Top: "t",
  Center: "ctr",
  Bottom: "b",
  Justified: "just",
  Distributed: "dist",
} as const;
/** Where text lies between the top and the bottom of its frame. */
export type TextAnchorType = ValueOf<typeof TextAnchorType>;

export const textAnchor: Codec<TextAnchorType> = tokens("TextAnchorType", TextAnchorType, ["just", "dist"]);

/** What gives way when text does not fit: nothing, the text (`Normal`) or the shape. */
export const TextAutofitType = {
  NotDefined: undefined,
  None: "none",
  Normal: "normal",
  Shape: "shape",
} as const;
/** What gives way when text does not fit: nothing, the text (`Normal`) or the shape. */
export type TextAutofitType = ValueOf<typeof TextAutofitType>;

/** The direction in which lines run. */
export const TextVerticalType = {
  NotDefined: undefined,
  Horizontal: "horz",
  Vertical: "vert",
  Vertical270: "vert270",
  WordArtVertical: "wordArtVert",
  EastAsianVertical: "eaVert",
  MongolianVertical: "mongolianVert",
  WordArtVerticalRightToLeft: "wordArtVertRtl",
} as const;
/** The direction in which lines run. */
export type TextVerticalType = ValueOf<typeof TextVerticalType>;

/** Whether letters show as capitals. */
export const TextCapType = {
  NotDefined: undefined,
  None: "none",
  Small: "small",
  All: "all",
} as const;
/** Whether letters show as capitals. */
export type TextCapType = ValueOf<typeof TextCapType>;

/** The line through text. */
export const TextStrikethroughType = {
  NotDefined: undefined,
  None: "noStrike",
  Single: "sngStrike",
  Double: "dblStrike",
} as const;
/** The line through text. */
export type TextStrikethroughType = ValueOf<typeof TextStrikethroughType>;

/** The line under text. */
export const TextUnderlineType = {
  NotDefined: undefined,
  None: "none",
  Words: "words",
  Single: "sng",
  Double: "dbl",
  Heavy: "heavy",
  Dotted: "dotted",
  HeavyDotted: "dottedHeavy",
  Dashed: "dash",
  HeavyDashed: "dashHeavy",
  LongDashed: "dashLong",
  HeavyLongDashed: "dashLongHeavy",
  DotDash: "dotDash",
  HeavyDotDash: "dotDashHeavy",
  DotDotDash: "dotDotDash",
  HeavyDotDotDash: "dotDotDashHeavy",
  Wavy: "wavy",
  HeavyWavy: "wavyHeavy",
  DoubleWavy: "wavyDbl",
} as const;
/** The line under text. */
export type TextUnderlineType = ValueOf<typeof TextUnderlineType>;

/** What marks a paragraph. */
export const BulletType = {
  NotDefined: undefined,
  None: "none",
  Symbol: "symbol",
  Numbered: "numbered",
  Picture: "picture",
} as const;
/** What marks a paragraph. */
export type BulletType = ValueOf<typeof BulletType>;

/** How paragraphs are numbered. */
export const NumberedBulletStyle = {
  NotDefined: undefined,
  BulletAlphaLcPeriod: "alphaLcPeriod",
  BulletAlphaUcPeriod: "alphaUcPeriod",
  BulletArabicParenRight: "arabicParenR",
  BulletArabicPeriod: "arabicPeriod",
  BulletRomanLcParenBoth: "romanLcParenBoth",
  BulletRomanLcParenRight: "romanLcParenR",
  BulletRomanLcPeriod: "romanLcPeriod",
  BulletRomanUcPeriod: "romanUcPeriod",
  BulletAlphaLcParenBoth: "alphaLcParenBoth",
  BulletAlphaLcParenRight: "alphaLcParenR",
  BulletAlphaUcParenBoth: "alphaUcParenBoth",
  BulletAlphaUcParenRight: "alphaUcParenR",
  BulletArabicParenBoth: "arabicParenBoth",
  BulletArabicPlain: "arabicPlain",
  BulletRomanUcParenBoth: "romanUcParenBoth",
  BulletRomanUcParenRight: "romanUcParenR",
  BulletSimpChinPlain: "ea1ChsPlain",
  BulletSimpChinPeriod: "ea1ChsPeriod",
  BulletCircleNumDbPlain: "circleNumDbPlain",
  BulletCircleNumWdWhitePlain: "circleNumWdWhitePlain",
  BulletCircleNumWdBlackPlain: "circleNumWdBlackPlain",
  BulletTradChinPlain: "ea1ChtPlain",
  BulletTradChinPeriod: "ea1ChtPeriod",
  BulletArabicAlphaDash: "arabic1Minus",
  BulletArabicAbjadDash: "arabic2Minus",
  BulletHebrewAlphaDash: "hebrew2Minus",
  BulletKanjiKoreanPlain: "ea1JpnKorPlain",
  BulletKanjiKoreanPeriod: "ea1JpnKorPeriod",
  BulletArabicDbPlain: "arabicDbPlain",
  BulletArabicDbPeriod: "arabicDbPeriod",
  BulletThaiAlphaPeriod: "thaiAlphaPeriod",
  BulletThaiAlphaParenRight: "thaiAlphaParenR",
  BulletThaiAlphaParenBoth: "thaiAlphaParenBoth",
  BulletThaiNumPeriod: "thaiNumPeriod",
  BulletThaiNumParenRight: "thaiNumParenR",
  BulletThaiNumParenBoth: "thaiNumParenBoth",
  BulletHindiAlphaPeriod: "hindiAlphaPeriod",
  BulletHindiNumPeriod: "hindiNumPeriod",
  BulletKanjiSimpChinDbPeriod: "ea1JpnChsDbPeriod",
  BulletHindiNumParenRight: "hindiNumParenR",
  BulletHindiAlpha1Period: "hindiAlpha1Period",
} as const;
/** How paragraphs are numbered. */
export type NumberedBulletStyle = ValueOf<typeof NumberedBulletStyle>;

/** The outline into which text is warped. Files have no `Custom` warp, so it cannot be assigned. */
export const TextShapeType = {
  NotDefined: undefined,
  None: "textNoShape",
  Plain: "textPlain",
  Stop: "textStop",
  Triangle: "textTriangle",
  TriangleInverted: "textTriangleInverted",
  Chevron: "textChevron",
  ChevronInverted: "textChevronInverted",
  RingInside: "textRingInside",
  RingOutside: "textRingOutside",
  ArchUp: "textArchUp",
  ArchDown: "textArchDown",
  Circle: "textCircle",
  Button: "textButton",
  ArchUpPour: "textArchUpPour",
  ArchDownPour: "textArchDownPour",
  CirclePour: "textCirclePour",
  ButtonPour: "textButtonPour",
  CurveUp: "textCurveUp",
  CurveDown: "textCurveDown",
  CanUp: "textCanUp",
  CanDown: "textCanDown",
  Wave1: "textWave1",
  Wave2: "textWave2",
  DoubleWave1: "textDoubleWave1",
  Wave4: "textWave4",
  Inflate: "textInflate",
  Deflate: "textDeflate",
  InflateBottom: "textInflateBottom",
  DeflateBottom: "textDeflateBottom",
  InflateTop: "textInflateTop",
  DeflateTop: "textDeflateTop",
  DeflateInflate: "textDeflateInflate",
  DeflateInflateDeflate: "textDeflateInflateDeflate",
  FadeRight: "textFadeRight",
  FadeLeft: "textFadeLeft",
  FadeUp: "textFadeUp",
  FadeDown: "textFadeDown",
  SlantUp: "textSlantUp",
  SlantDown: "textSlantDown",
  CascadeUp: "textCascadeUp",
  CascadeDown: "textCascadeDown",
  Custom: "custom",
} as const;
/** The outline into which text is warped. Files have no `Custom` warp, so it cannot be assigned. */
export type TextShapeType = ValueOf<typeof TextShapeType>;
