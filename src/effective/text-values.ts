import type { Color } from "../drawing/color/color.js";
import type { BulletFormat } from "../text/bullet-format.js";
import type { ParagraphFormat } from "../text/paragraph-format.js";
import type { PortionFormat } from "../text/portion-format.js";
import type { TextFrameFormat } from "../text/text-frame-format.js";
import type { EffectiveValues } from "./declared.js";
import type { EffectiveEffectFormat } from "./effects.js";
import type { EffectiveFillFormat, EffectivePicture } from "./fill-values.js";
import type { EffectiveLineFormat } from "./line.js";

/** Characters as they show. Fonts are real names, and `fontHeight` is before the text frame's `fontScale`. */
export interface EffectivePortionFormat extends EffectiveValues<
  PortionFormat,
  | "fontHeight"
  | "fontBold"
  | "fontItalic"
  | "fontUnderline"
  | "strikethroughType"
  | "textCapType"
  | "escapement"
  | "spacing"
  | "kerningMinimalSize"
  | "latinFont"
  | "eastAsianFont"
  | "complexScriptFont"
  | "symbolFont"
  | "languageId"
  | "alternativeLanguageId"
  | "proofDisabled"
> {
  /** The fill of the characters, which is the text's colour. */
  readonly fillFormat: EffectiveFillFormat;
  /** The outline of the characters. */
  readonly lineFormat: EffectiveLineFormat;
  /** The effects of the characters. */
  readonly effectFormat: EffectiveEffectFormat;
  /** The colour behind the characters, or `undefined` where there is none. */
  readonly highlightColor: Color | undefined;
  /** The fill of the underline. */
  readonly underlineFillFormat: EffectiveFillFormat;
  /** The stroke of the underline, or `undefined` where it follows the font. */
  readonly underlineLineFormat: EffectiveLineFormat | undefined;
}

/** A bullet as it shows. What follows the text is that of the paragraph's first portion. */
export interface EffectiveBulletFormat extends EffectiveValues<
  BulletFormat,
  "type" | "font" | "numberedBulletStyle" | "numberedBulletStartWith"
> {
  /** The character of a symbol bullet, or else "". */
  readonly char: string;
  /** The size in percent of the text's. */
  readonly height: number;
  /** The size in points. */
  readonly fontHeight: number;
  /** The colour of a symbol or number. */
  readonly color: Color;
  /** The picture of a picture bullet. */
  readonly picture: EffectivePicture | undefined;
}

/** A paragraph's formatting as it shows. */
export interface EffectiveParagraphFormat extends EffectiveValues<
  ParagraphFormat,
  | "alignment"
  | "depth"
  | "marginLeft"
  | "marginRight"
  | "indent"
  | "spaceWithin"
  | "spaceBefore"
  | "spaceAfter"
  | "rightToLeft"
  | "fontAlignment"
  | "tabs"
  | "defaultTabSize"
  | "eastAsianLineBreak"
  | "latinLineBreak"
  | "hangingPunctuation"
> {
  /** The bullet or number. */
  readonly bullet: EffectiveBulletFormat;
  /** The look of a portion that has no formatting of its own. */
  readonly defaultPortionFormat: EffectivePortionFormat;
}

/** How text lies in its shape or cell. */
export interface EffectiveTextFrameFormat extends EffectiveValues<
  TextFrameFormat,
  | "marginLeft"
  | "marginTop"
  | "marginRight"
  | "marginBottom"
  | "wrapText"
  | "anchoringType"
  | "centerText"
  | "textVerticalType"
  | "autofitType"
  | "columnCount"
  | "columnSpacing"
  | "rotationAngle"
  | "transform"
  | "keepTextFlat"
> {
  /** The size to which the text was shrunk to fit, in percent. */
  readonly fontScale: number;
  /** How much the line spacing was reduced to fit, in percent. */
  readonly lineSpacingReduction: number;
  /** Whether the columns run from right to left. */
  readonly rightToLeftColumns: boolean;
  /** Whether the text stays upright when its shape is rotated. */
  readonly upright: boolean;
  /** Whether the space before the first paragraph and after the last one counts. */
  readonly spaceFirstAndLastParagraph: boolean;
}
