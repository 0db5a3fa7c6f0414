import type { EffectiveParagraphFormat } from "../effective/text-values.js";
import { boolean, coordinate, integer, length, tokens } from "../schema/codecs.js";
import { effectiveOf } from "../schema/deck.js";
import { attribute, attributeStorage, nested, property, type Storage } from "../schema/property.js";
import { View } from "../schema/view.js";
import { BulletFormat } from "./bullet-format.js";
import { hangBullet, unhangBullet } from "./bullet-layout.js";
import { FontAlignment, TextAlignment } from "./enums.js";
import { PortionFormat } from "./portion-format.js";
import { spacing, type Tab, tabStops, type TextSpacing } from "./spacing.js";

const LARGEST_INDENT = 51_206_400;
const margin = length(0, LARGEST_INDENT);
const level = attributeStorage("lvl", integer(0, 8));

const depth: Storage<number | undefined> = {
  ...level,
  set(slot, value, name) {
    const properties = value === level.get(slot) ? undefined : slot.find();
    const wasHanging = properties && unhangBullet(properties);
    level.set(slot, value, name);
    if (wasHanging) hangBullet(properties);
  },
};

/** The formatting of a paragraph. A property is `undefined` where it is inherited. */
export class ParagraphFormat extends View {
  /** How the lines lie between the margins. */
  @attribute("algn", tokens("TextAlignment", TextAlignment)) declare alignment: TextAlignment | undefined;

  /** The outline level, from 0 to 8. A bullet's usual hanging indent moves with it. */
  @property(depth) declare depth: number | undefined;

  /** The left margin in points, from 0 to 4,032. */
  @attribute("marL", margin) declare marginLeft: number | undefined;

  /** The right margin in points, from 0 to 4,032. */
  @attribute("marR", margin) declare marginRight: number | undefined;

  /** Where the first line starts, in points from the left margin. It is negative for a hanging indent. */
  @attribute("indent", length(-LARGEST_INDENT, LARGEST_INDENT)) declare indent: number | undefined;

  /** The line spacing, as `{ points }` or `{ percent }`. */
  @property(spacing("a:lnSpc")) declare spaceWithin: TextSpacing | undefined;

  /** The space above the paragraph, as `{ points }` or `{ percent }` of a line. */
  @property(spacing("a:spcBef")) declare spaceBefore: TextSpacing | undefined;

  /** The space below the paragraph, as `{ points }` or `{ percent }` of a line. */
  @property(spacing("a:spcAft")) declare spaceAfter: TextSpacing | undefined;

  /** Whether the paragraph reads from right to left. */
  @attribute("rtl", boolean) declare rightToLeft: boolean | undefined;

  /** How characters of different sizes line up. */
  @attribute("fontAlgn", tokens("FontAlignment", FontAlignment)) declare fontAlignment: FontAlignment | undefined;

  /** Up to 32 tab stops, which are stored from left to right. An empty array switches off inherited ones. */
  @property(tabStops) declare tabs: readonly Tab[] | undefined;

  /** The distance between the default tab stops, in points. */
  @attribute("defTabSz", coordinate) declare defaultTabSize: number | undefined;

  /** Whether East Asian rules decide which characters may start and end a line. */
  @attribute("eaLnBrk", boolean) declare eastAsianLineBreak: boolean | undefined;

  /** Whether a line may break in the middle of a Latin word. */
  @attribute("latinLnBrk", boolean) declare latinLineBreak: boolean | undefined;

  /** Whether punctuation may hang past the end of a line. */
  @attribute("hangingPunct", boolean) declare hangingPunctuation: boolean | undefined;

  /** The default for the paragraph's characters. Charts follow it; on slides, format the portions themselves. */
  @nested((slot) => new PortionFormat(slot.child("a:defRPr"))) declare readonly defaultPortionFormat: PortionFormat;

  /** The bullet or number. */
  @nested((slot) => new BulletFormat(slot)) declare readonly bullet: BulletFormat;

  /** The formatting as it shows, through placeholders and text styles. */
  getEffective(): EffectiveParagraphFormat {
    return effectiveOf(this.slot).paragraph();
  }
}
