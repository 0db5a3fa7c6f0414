import type { LineFormat } from "../../drawing/line/line-format.js";
import { refusal } from "../../errors.js";
import { xml } from "../../opc/markup.js";
import { ensureChild, insertChild, removeChildren } from "../../schema/children.js";
import { integer, tokens } from "../../schema/codecs.js";
import { EditableCollection } from "../../schema/element-collection.js";
import { nested, property, type Storage } from "../../schema/property.js";
import { Slot } from "../../schema/slot.js";
import { View, viewOf } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { lineOf } from "./element.js";
import { TrendlineType } from "./enums.js";
import { requireFeature } from "./groups.js";
import { amount, anyNumber, childText, flag, followedBy, readValue, required, setting } from "./values.js";

// Office shows the equation and R² unless it is told not to.
const TREND_LINE = xml`<c:trendline><c:trendlineType val="linear"/><c:dispRSqr val="0"/><c:dispEq val="0"/></c:trendline>`;

const FITTED = /^(?!movingAvg)/;
/** The types of trend line that each setting belongs to. */
const TYPES: Readonly<Record<string, RegExp>> = {
  "c:order": /poly/,
  "c:period": /movingAvg/,
  "c:intercept": /exp|linear|poly/,
  "c:forward": FITTED,
  "c:backward": FITTED,
};

const storedType = required("c:trendlineType", tokens("TrendlineType", TrendlineType), "linear");
const trendlineType = followedBy(storedType, (slot) => {
  const [line, type] = [slot.ensure(), storedType.get(slot)];
  for (const [name, types] of Object.entries(TYPES)) if (!types.test(type)) removeChildren(line, name);
  const needed = type === "poly" ? "c:order" : type === "movingAvg" ? "c:period" : undefined;
  if (needed && readValue(line, needed) === undefined) ensureChild(line, needed).setAttr("val", 2);
});

function ofType(child: string, ...rest: [codec: typeof amount, implied?: number]): Storage<number | undefined> {
  return followedBy(setting(child, ...rest), (slot, name) => {
    if (!TYPES[child]!.test(storedType.get(slot))) throw refusal(`${name} does not apply to this kind of trend line.`);
  });
}

/** A curve fitted to a series. */
export class Trendline extends View {
  /** The kind of curve. Changing it drops the settings that the new kind does not have. */
  @property(trendlineType) declare trendlineType: TrendlineType;

  /** The name in the legend, or `undefined` for an automatic one. */
  @property(childText("c:name")) declare trendlineName: string | undefined;

  /** The degree of a polynomial, from 2 to 6. */
  @property(ofType("c:order", integer(2, 6), 2)) declare order: number | undefined;

  /** The number of points in a moving average, from 2 to 255. */
  @property(ofType("c:period", integer(2, 255), 2)) declare period: number | undefined;

  /** How far the curve goes on after the data, in categories or X units. */
  @property(ofType("c:forward", amount)) declare forward: number | undefined;

  /** How far the curve starts before the data, in categories or X units. */
  @property(ofType("c:backward", amount)) declare backward: number | undefined;

  /** The value that a linear, polynomial or exponential curve must have at 0. */
  @property(ofType("c:intercept", anyNumber)) declare intercept: number | undefined;

  /** Whether the equation is shown. */
  @property(flag("c:dispEq")) declare displayEquation: boolean;

  /** Whether R² is shown. */
  @property(flag("c:dispRSqr")) declare displayRSquaredValue: boolean;

  /** The colour, width and dashes. */
  @nested(lineOf) declare readonly lineFormat: LineFormat;
}

const isTrendLine = ({ name }: XmlElement): boolean => name === "c:trendline";

/** The trend lines of a series. */
export class TrendlineCollection extends EditableCollection<Trendline> {
  /** @internal */
  constructor(series: Slot) {
    super(series, isTrendLine);
  }

  /** Adds a trend line. It throws for stacked, 3D, pie, doughnut, radar and surface series, which have none. */
  add(type: TrendlineType): Trendline {
    return atomically(() => {
      const series = this.slot.ensure();
      requireFeature(series, "trend lines");
      return this.wrap(insertChild(series, TREND_LINE.stamp())).set({ trendlineType: type });
    });
  }

  /** @internal */
  protected wrap(element: XmlElement): Trendline {
    return viewOf(element, () => new Trendline(Slot.of(element)));
  }
}
