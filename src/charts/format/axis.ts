import { refusal } from "../../errors.js";
import { xml } from "../../opc/markup.js";
import { findChild } from "../../schema/children.js";
import { boolean, integer, scaled, tokens } from "../../schema/codecs.js";
import { nested, property, type Storage, within } from "../../schema/property.js";
import { Slot } from "../../schema/slot.js";
import type { Settings } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { ChartLinesFormat, FAINT_LINE } from "./areas.js";
import { ChartTextElement } from "./element.js";
import { CrossesType, DisplayUnitType, TickLabelPositionType, TickMarkType, TimeUnitType } from "./enums.js";
import { childSlot, ensureAllowed } from "./slots.js";
import { textRotation } from "./text-format.js";
import { ChartTitle, titlePresence, titleSlot } from "./title.js";
import {
  anyNumber,
  computed,
  flag,
  followedBy,
  negated,
  numberFormat,
  positiveNumber,
  presence,
  readValue,
  required,
  setting,
} from "./values.js";

const MAJOR_LINES = xml`<c:majorGridlines>${FAINT_LINE}</c:majorGridlines>`;
const MINOR_LINES = xml`<c:minorGridlines>${FAINT_LINE}</c:minorGridlines>`;
const majorLines = (axis: Slot): Slot => axis.child("c:majorGridlines", MAJOR_LINES);
const minorLines = (axis: Slot): Slot => axis.child("c:minorGridlines", MINOR_LINES);
const scalingOf = (axis: Slot): Slot => axis.child("c:scaling");
const tickMarks = tokens("TickMarkType", TickMarkType);
const timeUnits = tokens("TimeUnitType", TimeUnitType);

export function axisWithId(plot: XmlElement | undefined, id: string | undefined): XmlElement | undefined {
  return plot?.children.find((axis) => axis.name.endsWith("Ax") && readValue(axis, "c:axId") === id);
}

function checkScale(slot: Slot, name: string): void {
  const axis = slot.ensure();
  const scaling = findChild(axis, "c:scaling");
  if (axis.name !== "c:valAx" && (axis.name !== "c:dateAx" || !name.endsWith("Value"))) {
    throw refusal(`${name} does not apply to this kind of axis.`);
  }
  if (findChild(scaling, "c:logBase") && ["c:min", "c:max"].some((bound) => Number(readValue(scaling, bound)) <= 0)) {
    throw refusal(`${name} cannot be set so: the minValue and maxValue of a logarithmic axis must be above 0.`);
  }
}

function scale(storage: Storage<number | undefined>): Storage<number | undefined> {
  return followedBy(within(scalingOf, storage), checkScale);
}

const bases = scaled({ min: 2, max: 1000, scale: 1, unit: "" });
const logBase = scale(
  setting("c:logBase", {
    ...bases,
    // A base need not be whole.
    write: (value, name) =>
      typeof value === "number" && value >= 2 && value <= 1000 ? String(value) : bases.write(NaN, name),
  }),
);

const isLogarithmic = computed(
  boolean,
  (axis) => logBase.get(axis) !== undefined,
  (axis, isOn, name) => {
    logBase.set(axis, isOn ? (logBase.get(axis) ?? 10) : undefined, name);
  },
);

const isReversed = computed(
  boolean,
  (axis) => readValue(scalingOf(axis).find(), "c:orientation") === "maxMin",
  (axis, isOn) => {
    scalingOf(axis)
      .child("c:orientation")
      .ensure()
      .setAttr("val", isOn ? "maxMin" : "minMax");
  },
);

/** The file keeps the place of a crossing on the axis that crosses, although it is in the units of the crossed one. */
function crossingAxis(slot: Slot): Slot {
  const axis = slot.ensure();
  return Slot.of(axisWithId(axis.parent, readValue(axis, "c:crossAx")) ?? axis);
}

function crossing<T>(storage: Storage<T>): Storage<T> {
  return {
    ...storage,
    get: (axis) => storage.get(crossingAxis(axis)),
    set(axis, value, name) {
      const other = crossingAxis(axis);
      storage.set(other, value, name);
      if (!findChild(other.find(), "c:crossesAt")) other.child("c:crosses", xml`<c:crosses val="autoZero"/>`).ensure();
    },
  };
}

const betweenCategories = computed(
  boolean,
  (axis) => readValue(crossingAxis(axis).find(), "c:crossBetween") === "between",
  (axis, isOn, name) => {
    if (axis.anchor.name === "c:valAx") throw refusal(`${name} applies only to a category axis.`);
    ensureAllowed(crossingAxis(axis).ensure(), "c:crossBetween", name).setAttr("val", isOn ? "between" : "midCat");
  },
);

const unitsOf = (axis: Slot): Slot =>
  childSlot(axis, "c:dispUnits", (element) => ensureAllowed(element, "c:dispUnits", "displayUnit"));
const builtInUnit = within(unitsOf, setting("c:builtInUnit", tokens("DisplayUnitType", DisplayUnitType), "thousands"));
const displayUnit: typeof builtInUnit = {
  ...builtInUnit,
  set(axis, value, name) {
    if (value === undefined) unitsOf(axis).find()?.remove();
    else builtInUnit.set(axis, value, name);
  },
};

/** An axis of a chart. Its bounds and units are in the units of the data, and `undefined` where they are automatic. */
export class Axis extends ChartTextElement {
  /** Whether the line and labels are shown. A hidden axis still scales the data. */
  @property(negated(flag("c:delete"))) declare isVisible: boolean;

  /** Whether a title is shown. Switching it off discards the title. */
  @property(titlePresence) declare hasTitle: boolean;

  /** The title. Writing to it shows it. */
  @nested((axis) => new ChartTitle(titleSlot(axis))) declare readonly title: ChartTitle;

  /** The lowest value. On a date axis it is a workbook's serial day. */
  @property(scale(setting("c:min", anyNumber))) declare minValue: number | undefined;

  /** The highest value. On a date axis it is a workbook's serial day. */
  @property(scale(setting("c:max", anyNumber))) declare maxValue: number | undefined;

  /** The distance between major ticks of a value or date axis. */
  @property(setting("c:majorUnit", positiveNumber)) declare majorUnit: number | undefined;

  /** The distance between minor ticks of a value or date axis. */
  @property(setting("c:minorUnit", positiveNumber)) declare minorUnit: number | undefined;

  /** What `majorUnit` counts on a date axis. */
  @property(setting("c:majorTimeUnit", timeUnits, "days")) declare majorUnitScale: TimeUnitType | undefined;

  /** What `minorUnit` counts on a date axis. */
  @property(setting("c:minorTimeUnit", timeUnits, "days")) declare minorUnitScale: TimeUnitType | undefined;

  /** The time that one point takes on a date axis. */
  @property(setting("c:baseTimeUnit", timeUnits, "days")) declare baseUnitScale: TimeUnitType | undefined;

  /** What the numbers of a value axis are divided by. */
  @property(displayUnit) declare displayUnit: DisplayUnitType | undefined;

  /** Whether a value axis is logarithmic, which needs bounds above 0. */
  @property(isLogarithmic) declare isLogarithmic: boolean;

  /** The base of a logarithmic axis, from 2 to 1,000. Assigning it makes the axis logarithmic. */
  @property(logBase) declare logBase: number | undefined;

  /** Whether the axis runs the other way. */
  @property(isReversed) declare isPlotOrderReversed: boolean;

  /** The format code of the labels, such as `#,##0`, or `undefined` where they follow the data's. */
  @property(numberFormat) declare numberFormat: string | undefined;

  /** Whether there are gridlines at the major ticks. */
  @property(within(majorLines, presence)) declare showMajorGridLines: boolean;

  /** Whether there are gridlines at the minor ticks. */
  @property(within(minorLines, presence)) declare showMinorGridLines: boolean;

  /** The major gridlines. */
  @nested((axis) => new ChartLinesFormat(majorLines(axis))) declare readonly majorGridLinesFormat: ChartLinesFormat;

  /** The minor gridlines. */
  @nested((axis) => new ChartLinesFormat(minorLines(axis))) declare readonly minorGridLinesFormat: ChartLinesFormat;

  /** The marks at the major ticks. */
  @property(required("c:majorTickMark", tickMarks, "cross")) declare majorTickMark: TickMarkType;

  /** The marks at the minor ticks. */
  @property(required("c:minorTickMark", tickMarks, "cross")) declare minorTickMark: TickMarkType;

  /** Where the labels are. */
  @property(required("c:tickLblPos", tokens("TickLabelPositionType", TickLabelPositionType), "nextTo"))
  declare tickLabelPosition: TickLabelPositionType;

  /** How far the labels are turned clockwise, in degrees from -90 to 90. */
  @property(textRotation) declare tickLabelRotationAngle: number | undefined;

  /** The number of categories from one label to the next. */
  @property(setting("c:tickLblSkip", integer(1, 31_999))) declare tickLabelSpacing: number | undefined;

  /** The number of categories from one tick mark to the next. */
  @property(setting("c:tickMarkSkip", integer(1, 31_999))) declare tickMarksSpacing: number | undefined;

  /** The distance of category labels from the axis, in percent of the usual, from 0 to 1,000. */
  @property(setting("c:lblOffset", integer(0, 1000), 100)) declare labelOffset: number | undefined;

  /** Where on this axis the other one crosses it, or `undefined` where `crossAt` says. */
  @property(crossing(setting("c:crosses", tokens("CrossesType", CrossesType)))) declare crossType:
    CrossesType | undefined;

  /** The value on this axis, or the category counted from 1, at which the other axis crosses it. */
  @property(crossing(setting("c:crossesAt", anyNumber))) declare crossAt: number | undefined;

  /** Whether the points of a category axis lie between its ticks rather than on them. */
  @property(betweenCategories) declare axisBetweenCategories: boolean;

  /** @internal */
  override set(settings: Settings<this>): this {
    return atomically(() => {
      // The new bounds and the new kind of scale must suit each other, and not the old ones, in whatever order.
      const given = Object(settings) as Partial<Axis>;
      if (!this.isLogarithmic) {
        if ("minValue" in given) this.minValue = given.minValue;
        if ("maxValue" in given) this.maxValue = given.maxValue;
      } else if (given.isLogarithmic === false || ("logBase" in given && given.logBase === undefined)) {
        this.isLogarithmic = false;
      }
      return super.set(settings);
    });
  }
}
