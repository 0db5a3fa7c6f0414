import type { EffectiveLineFormat } from "../../effective/line.js";
import { length, percent, tokens } from "../../schema/codecs.js";
import { effectiveOf } from "../../schema/deck.js";
import { attribute, attributeStorage, childChoice, nested, property } from "../../schema/property.js";
import { editWithTwins } from "../../schema/twins.js";
import { View } from "../../schema/view.js";
import { FillFormat } from "../fill/fill-format.js";
import { dashStyleStorage, readDashPattern, writeDashPattern } from "./dashes.js";
import {
  LineAlignment,
  LineArrowheadLength,
  LineArrowheadStyle,
  LineArrowheadWidth,
  LineCapStyle,
  type LineDashStyle,
  LineJoinStyle,
  LineStyle,
} from "./enums.js";
import { makeVisible, showing } from "./visible-line.js";

const WIDEST_LINE = 20_116_800;
const arrowStyle = tokens("LineArrowheadStyle", LineArrowheadStyle);
const arrowWidth = tokens("LineArrowheadWidth", LineArrowheadWidth);
const arrowLength = tokens("LineArrowheadLength", LineArrowheadLength);

/**
 * An outline, a border or an underline. A line that has no fill and inherits none takes the theme's text colour when
 * it is given a width, dashes or a style, so that it shows.
 */
export class LineFormat extends View {
  /** The width in points, from 0 to 1584. */
  @property(showing(attributeStorage("w", length(0, WIDEST_LINE)))) declare width: number | undefined;

  /** The paint of the line. `FillType.NoFill` hides it. */
  @nested((slot) => new FillFormat(slot)) declare readonly fillFormat: FillFormat;

  /** The dashes. */
  @property(showing(dashStyleStorage)) declare dashStyle: LineDashStyle | undefined;

  /** How the line and its dashes end. */
  @attribute("cap", tokens("LineCapStyle", LineCapStyle)) declare capStyle: LineCapStyle | undefined;

  /** The parallel strokes that share the width. */
  @property(showing(attributeStorage("cmpd", tokens("LineStyle", LineStyle)))) declare style: LineStyle | undefined;

  /** Whether the line straddles the outline or lies inside it. */
  @attribute("algn", tokens("LineAlignment", LineAlignment)) declare alignment: LineAlignment | undefined;

  /** How corners are drawn. */
  @childChoice(tokens("LineJoinStyle", LineJoinStyle), { round: "a:round", bevel: "a:bevel", miter: "a:miter" })
  declare joinStyle: LineJoinStyle | undefined;

  /** The longest mitre, in percent of the width: PowerPoint writes 800. Assigning it makes the corners mitred. */
  @attribute("a:miter/lim", percent(0)) declare miterLimit: number | undefined;

  /** The arrowhead at the start of an open line. */
  @attribute("a:headEnd/type", arrowStyle) declare beginArrowheadStyle: LineArrowheadStyle | undefined;

  /** The width of the arrowhead at the start. */
  @attribute("a:headEnd/w", arrowWidth) declare beginArrowheadWidth: LineArrowheadWidth | undefined;

  /** The length of the arrowhead at the start. */
  @attribute("a:headEnd/len", arrowLength) declare beginArrowheadLength: LineArrowheadLength | undefined;

  /** The arrowhead at the end of an open line. */
  @attribute("a:tailEnd/type", arrowStyle) declare endArrowheadStyle: LineArrowheadStyle | undefined;

  /** The width of the arrowhead at the end. */
  @attribute("a:tailEnd/w", arrowWidth) declare endArrowheadWidth: LineArrowheadWidth | undefined;

  /** The length of the arrowhead at the end. */
  @attribute("a:tailEnd/len", arrowLength) declare endArrowheadLength: LineArrowheadLength | undefined;

  /** The lengths of dash, gap, dash, gap and so on, in percent of the width. Assigning it makes `dashStyle` `Custom`. */
  get customDashPattern(): readonly number[] | undefined {
    return readDashPattern(this.slot);
  }

  set customDashPattern(pattern: readonly number[] | undefined) {
    editWithTwins(this.slot, (slot) => {
      writeDashPattern(slot, pattern);
      if (pattern) makeVisible(slot.ensure());
    });
  }

  /** The line as it shows, through placeholders, styles and the theme. */
  getEffective(): EffectiveLineFormat {
    return effectiveOf(this.slot).line();
  }
}
