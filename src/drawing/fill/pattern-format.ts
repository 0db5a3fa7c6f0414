import { tokens } from "../../schema/codecs.js";
import { attribute, nested } from "../../schema/property.js";
import { View } from "../../schema/view.js";
import { ColorFormat } from "../color/color-format.js";
import { PatternStyle } from "./enums.js";

/** A two-colour pattern. Assigning any part of it makes the fill a pattern. */
export class PatternFormat extends View {
  /** Which pattern is drawn. */
  @attribute("prst", tokens("PatternStyle", PatternStyle)) declare patternStyle: PatternStyle | undefined;

  /** The colour of the pattern's lines and dots. */
  @nested((slot) => new ColorFormat(slot.child("a:fgClr"))) declare readonly foreColor: ColorFormat;

  /** The colour between them. */
  @nested((slot) => new ColorFormat(slot.child("a:bgClr"))) declare readonly backColor: ColorFormat;
}
