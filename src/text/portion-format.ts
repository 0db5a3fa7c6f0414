import { FillFormat } from "../drawing/fill/fill-format.js";
import { boolean, centipoints } from "../schema/codecs.js";
import { attribute, nested } from "../schema/property.js";
import { View } from "../schema/view.js";

/** The formatting of characters. A property is `undefined` where it is inherited. */
export class PortionFormat extends View {
  /** The font size in points, from 1 to 4,000. */
  @attribute("sz", centipoints(100, 400_000)) declare fontHeight: number | undefined;

  /** Whether the text is bold. */
  @attribute("b", boolean) declare fontBold: boolean | undefined;

  /** The fill of the characters, which is the text's colour. */
  @nested((slot) => new FillFormat(slot)) declare readonly fillFormat: FillFormat;
}
