import { nested } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import { ColorFormat } from "../color/color-format.js";

const color =
  (name: string) =>
  (scheme: Slot): ColorFormat =>
    new ColorFormat(scheme.child(name));

/** The colours of a theme. Changing one changes everything that follows it. */
export class ColorScheme extends View {
  /** The first dark colour, usually that of text. */
  @nested(color("a:dk1")) declare readonly dark1: ColorFormat;

  /** The first light colour, usually that of the background. */
  @nested(color("a:lt1")) declare readonly light1: ColorFormat;

  /** The second dark colour. */
  @nested(color("a:dk2")) declare readonly dark2: ColorFormat;

  /** The second light colour. */
  @nested(color("a:lt2")) declare readonly light2: ColorFormat;

  /** The first accent colour. */
  @nested(color("a:accent1")) declare readonly accent1: ColorFormat;

  /** The second accent colour. */
  @nested(color("a:accent2")) declare readonly accent2: ColorFormat;

  /** The third accent colour. */
  @nested(color("a:accent3")) declare readonly accent3: ColorFormat;

  /** The fourth accent colour. */
  @nested(color("a:accent4")) declare readonly accent4: ColorFormat;

  /** The fifth accent colour. */
  @nested(color("a:accent5")) declare readonly accent5: ColorFormat;

  /** The sixth accent colour. */
  @nested(color("a:accent6")) declare readonly accent6: ColorFormat;

  /** The colour of links. */
  @nested(color("a:hlink")) declare readonly hyperlink: ColorFormat;

  /** The colour of links that have been followed. */
  @nested(color("a:folHlink")) declare readonly followedHyperlink: ColorFormat;
}
