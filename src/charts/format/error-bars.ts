import type { LineFormat } from "../../drawing/line/line-format.js";
import { invalidArgument } from "../../errors.js";
import { xml } from "../../opc/markup.js";
import { ensureChild, findChild, insertChild, removeChildren } from "../../schema/children.js";
import { tokens } from "../../schema/codecs.js";
import { nested, property } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { lineOf } from "./element.js";
import { ErrorBarType, ErrorBarValueType } from "./enums.js";
import { groupAround, kindOf, requireFeature } from "./groups.js";
import { DerivedSlot } from "./slots.js";
import { amount, anyNumber, flag, followedBy, negated, presence, readValue, required, setting } from "./values.js";

const SIDES = ["c:plus", "c:minus"];

export function errorBarsOf(series: Slot, direction: "x" | "y"): ErrorBarsFormat {
  const find = (element: XmlElement): XmlElement | undefined =>
    element.childrenNamed("c:errBars").find((bars) => (readValue(bars, "c:errDir") ?? "y") === direction);
  const add = (element: XmlElement): XmlElement => {
    requireFeature(element, direction === "x" ? "X error bars" : "error bars");
    const bars = xml`<c:errBars>
      ${kindOf(groupAround(element)) !== "bar" && xml`<c:errDir val="${direction}"/>`}
      <c:errBarType val="both"/><c:errValType val="stdErr"/><c:noEndCap val="0"/>
    </c:errBars>`;
    return insertChild(element, bars.stamp());
  };
  return new ErrorBarsFormat(
    new DerivedSlot(series, { oneOf: "c:errBars", find, ensure: (element) => find(element) ?? add(element) }),
  );
}

function writeLengths(bars: XmlElement, side: string, lengths: readonly number[]): void {
  const points = lengths.map((length, index) => xml`<c:pt idx="${index}"><c:v>${length}</c:v></c:pt>`);
  const list = xml`<c:numLit><c:formatCode>General</c:formatCode><c:ptCount val="${lengths.length}"/>${points}</c:numLit>`;
  insertChild(ensureChild(bars, side), list.stamp());
}

const storedValueType = required("c:errValType", tokens("ErrorBarValueType", ErrorBarValueType), "fixedVal");
const valueType = followedBy(storedValueType, (slot) => {
  const [bars, type] = [slot.ensure(), storedValueType.get(slot)];
  if (type === "cust") {
    for (const side of SIDES) if (!findChild(bars, side)) writeLengths(bars, side, [0]);
    return;
  }
  removeChildren(bars, ...SIDES);
  if (type !== "stdErr" && !findChild(bars, "c:val"))
    ensureChild(bars, "c:val").setAttr("val", type === "percentage" ? 5 : 1);
});

const value = followedBy(setting("c:val", amount), (slot, name) => {
  if (storedValueType.get(slot) === "stdErr") valueType.set(slot, "fixedVal", name);
});

/** The error bars of a series in one direction. Writing to them shows them, or throws where the type has none. */
export class ErrorBarsFormat extends View {
  /** Whether they are shown. New ones show the standard error. */
  @property(presence) declare isVisible: boolean;

  /** The sides of each point that have a bar. */
  @property(required("c:errBarType", tokens("ErrorBarType", ErrorBarType), "both")) declare type: ErrorBarType;

  /** What gives the bars their length. */
  @property(valueType) declare valueType: ErrorBarValueType;

  /** The length, percentage or number of deviations. Assigning it to standard error bars makes them fixed. */
  @property(value) declare value: number | undefined;

  /** Whether the bars end in a short cross line. */
  @property(negated(flag("c:noEndCap"))) declare hasEndCap: boolean;

  /** The colour, width and dashes. */
  @nested(lineOf) declare readonly lineFormat: LineFormat;

  /** The length above each point, in the units of the data. Assigning it makes the bars custom. */
  get plusValues(): readonly number[] {
    return this.lengths("c:plus");
  }

  set plusValues(lengths: readonly number[]) {
    this.setLengths("c:plus", lengths, "plusValues");
  }

  /** The length below each point, in the units of the data. Assigning it makes the bars custom. */
  get minusValues(): readonly number[] {
    return this.lengths("c:minus");
  }

  set minusValues(lengths: readonly number[]) {
    this.setLengths("c:minus", lengths, "minusValues");
  }

  private lengths(side: string): number[] {
    const points = findChild(this.slot.find(), side)?.descendants("c:pt") ?? [];
    const known = new Map(points.map((point) => [Number(point.attr("idx")), anyNumber.read(point.child("c:v")?.text)]));
    const last = Math.min(Number(points.at(-1)?.attr("idx") ?? -1), 2 ** 20);
    return Array.from({ length: last + 1 }, (_, index) => known.get(index) ?? 0);
  }

  private setLengths(side: string, lengths: readonly number[], name: string): void {
    if (!Array.isArray(lengths) || lengths.length === 0) throw invalidArgument(name, lengths, "an array of numbers");
    for (const length of lengths) anyNumber.write(length, `Each of ${name}`);
    atomically(() => {
      valueType.set(this.slot, "cust", name);
      writeLengths(this.slot.ensure(), side, lengths);
    });
  }
}
