import { tokens } from "../../schema/codecs.js";
import { childChoice, nested } from "../../schema/property.js";
import { View } from "../../schema/view.js";
import { ColorFormat } from "../color/color-format.js";
import { FillType } from "./enums.js";

/** How an area is filled. */
export class FillFormat extends View {
  /** The kind of fill, or `undefined` where it is inherited. */
  @childChoice(tokens("FillType", FillType), {
    noFill: "a:noFill",
    solidFill: "a:solidFill",
    gradFill: "a:gradFill",
    pattFill: "a:pattFill",
    blipFill: "a:blipFill",
    grpFill: "a:grpFill",
  })
  declare fillType: FillType | undefined;

  /** The colour of a solid fill. Assigning it makes the fill solid. */
  @nested((slot) => new ColorFormat(slot.child("a:solidFill"))) declare readonly solidFillColor: ColorFormat;
}
