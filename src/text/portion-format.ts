import { ColorFormat } from "../drawing/color/color-format.js";
import { EffectFormat } from "../drawing/effects/effect-format.js";
import { FillFormat } from "../drawing/fill/fill-format.js";
import { type Hyperlink, readHyperlink, writeHyperlink } from "../drawing/hyperlink/hyperlink.js";
import { LineFormat } from "../drawing/line/line-format.js";
import type { EffectivePortionFormat } from "../effective/text-values.js";
import { boolean, centipoints, percent, string, tokens } from "../schema/codecs.js";
import { effectiveOf } from "../schema/deck.js";
import { attribute, nested, property } from "../schema/property.js";
import { View } from "../schema/view.js";
import { TextCapType, TextStrikethroughType, TextUnderlineType } from "./enums.js";
import { typeface } from "./typeface.js";

/** The formatting of characters. A property is `undefined` where it is inherited. */
export class PortionFormat extends View {
  /** The font size in points, from 1 to 4,000. */
  @attribute("sz", centipoints(100, 400_000)) declare fontHeight: number | undefined;

  /** Whether the text is bold. */
  @attribute("b", boolean) declare fontBold: boolean | undefined;

  /** Whether the text is italic. */
  @attribute("i", boolean) declare fontItalic: boolean | undefined;

  /** The line under the text. */
  @attribute("u", tokens("TextUnderlineType", TextUnderlineType)) declare fontUnderline: TextUnderlineType | undefined;

  /** The line through the text. */
  @attribute("strike", tokens("TextStrikethroughType", TextStrikethroughType))
  declare strikethroughType: TextStrikethroughType | undefined;

  /** Whether letters show as capitals. */
  @attribute("cap", tokens("TextCapType", TextCapType)) declare textCapType: TextCapType | undefined;

  /** How far the text is raised, in percent of its size: 30 is a superscript and -25 a subscript. */
  @attribute("baseline", percent()) declare escapement: number | undefined;

  /** The extra space between characters, in points, from -4,000 to 4,000. */
  @attribute("spc", centipoints(-400_000, 400_000)) declare spacing: number | undefined;

  /** The font size in points from which pairs are kerned. 0 switches kerning off. */
  @attribute("kern", centipoints(0, 400_000)) declare kerningMinimalSize: number | undefined;

  /** The font for Latin, Greek and Cyrillic text. `+mj-lt` and `+mn-lt` are the theme's heading and body fonts. */
  @property(typeface("a:latin")) declare latinFont: string | undefined;

  /** The font for Chinese, Japanese and Korean text. */
  @property(typeface("a:ea")) declare eastAsianFont: string | undefined;

  /** The font for scripts such as Arabic, Hebrew and Thai. */
  @property(typeface("a:cs")) declare complexScriptFont: string | undefined;

  /** The font for symbols. */
  @property(typeface("a:sym")) declare symbolFont: string | undefined;

  /** The language, as a tag such as `en-GB`. */
  @attribute("lang", string) declare languageId: string | undefined;

  /** The second language of text that mixes scripts, as a tag such as `ja-JP`. */
  @attribute("altLang", string) declare alternativeLanguageId: string | undefined;

  /** Whether spelling and grammar go unchecked. */
  @attribute("noProof", boolean) declare proofDisabled: boolean | undefined;

  /** The fill of the characters, which is the text's colour. */
  @nested((slot) => new FillFormat(slot)) declare readonly fillFormat: FillFormat;

  /** The outline of the characters. */
  @nested((slot) => new LineFormat(slot.child("a:ln"))) declare readonly lineFormat: LineFormat;

  /** The shadow, glow and other effects of the characters. */
  @nested((slot) => new EffectFormat(slot)) declare readonly effectFormat: EffectFormat;

  /** The colour behind the characters. */
  @nested((slot) => new ColorFormat(slot.child("a:highlight"))) declare readonly highlightColor: ColorFormat;

  /** The fill of the underline, where it differs from the text's. */
  @nested((slot) => new FillFormat(slot.child("a:uFill"))) declare readonly underlineFillFormat: FillFormat;

  /** The stroke of the underline, where it differs from the text's. */
  @nested((slot) => new LineFormat(slot.child("a:uLn"))) declare readonly underlineLineFormat: LineFormat;

  /** Where a click on the text leads. A string stands for `{ url }`. */
  get hyperlinkClick(): Hyperlink | undefined {
    return readHyperlink(this.slot, "a:hlinkClick");
  }

  set hyperlinkClick(link: Hyperlink | string | undefined) {
    writeHyperlink(this.slot, "a:hlinkClick", link, "hyperlinkClick");
  }

  /** Where moving the pointer over the text leads. A string stands for `{ url }`. */
  get hyperlinkMouseOver(): Hyperlink | undefined {
    return readHyperlink(this.slot, "a:hlinkMouseOver");
  }

  set hyperlinkMouseOver(link: Hyperlink | string | undefined) {
    writeHyperlink(this.slot, "a:hlinkMouseOver", link, "hyperlinkMouseOver");
  }

  /** The characters as they show, through placeholders, styles and the theme. */
  getEffective(): EffectivePortionFormat {
    return effectiveOf(this.slot).portion();
  }
}
