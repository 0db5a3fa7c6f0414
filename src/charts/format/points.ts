import { refusal } from "../../errors.js";
import { findChild } from "../../schema/children.js";
import { integer, tokens } from "../../schema/codecs.js";
import { Collection } from "../../schema/collection.js";
import { typeOf } from "../../schema/content-model.js";
import { nested, property } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import type { XmlElement } from "../../xml/element.js";
import { ChartElement, ensureOwn } from "./element.js";
import { MarkerStyleType } from "./enums.js";
import { needs, requireFeature } from "./groups.js";
import { DataLabel, labelSlot } from "./labels.js";
import { copyChildren, PointSlot } from "./point-slot.js";
import { childSlot } from "./slots.js";
import { explosion, followedBy, readValue, setting } from "./values.js";

/** The rows of a worksheet, which bound a count that a damaged file overstates. */
const MOST_POINTS = 1_048_576;

/** The symbol at the points of a line, scatter, radar or stock series. Writing to it in any other throws. */
export class Marker extends ChartElement {
  /** The symbol. */
  @property(setting("c:symbol", tokens("MarkerStyleType", MarkerStyleType))) declare symbol:
    MarkerStyleType | undefined;

  /** The size in points, from 2 to 72. */
  @property(setting("c:size", integer(2, 72), 5)) declare size: number | undefined;
}

export function markerOf(owner: Slot): Marker {
  return new Marker(
    childSlot(owner, "c:marker", (element) => {
      requireFeature(element, "markers");
      return ensureOwn(element, "c:marker");
    }),
  );
}

function startPoint(point: XmlElement): void {
  const series = point.parent!;
  if (!typeOf(series)?.children.has("c:dPt")) throw refusal("The points of a surface cannot be formatted one by one.");
  copyChildren(series, point, ["c:invertIfNegative", "c:bubble3D", "c:explosion"]);
}

/** One point of a series. Its formats hold only what differs from the series, until they are written to. */
export class ChartDataPoint extends ChartElement {
  /** The label of this point. */
  @nested((slot) => new DataLabel(labelSlot((slot as PointSlot).parent, (slot as PointSlot).pointIndex)))
  declare readonly label: DataLabel;

  /** The marker of this point. */
  @nested(markerOf) declare readonly marker: Marker;

  /** How far a slice is pulled out, in percent of the radius, from 0 to 400. */
  @property(followedBy(explosion, needs("slices"))) declare explosion: number | undefined;
}

/** The points of a series: one for each value, gaps included. */
export class ChartDataPointCollection extends Collection<ChartDataPoint> {
  private readonly points = new Map<number, ChartDataPoint>();

  /** @internal */
  constructor(private readonly series: Slot) {
    super();
  }

  /** @internal */
  protected count(): number {
    const series = this.series.find();
    const values = findChild(series, "c:val") ?? findChild(series, "c:yVal");
    const cache = values?.find("c:numRef", "c:numCache") ?? findChild(values, "c:numLit");
    const count = Number(readValue(cache, "c:ptCount"));
    return Number.isInteger(count) && count >= 0
      ? Math.min(count, MOST_POINTS)
      : (cache?.childrenNamed("c:pt").length ?? 0);
  }

  /** @internal */
  protected itemAt(index: number): ChartDataPoint {
    let point = this.points.get(index);
    if (!point)
      this.points.set(index, (point = new ChartDataPoint(new PointSlot(this.series, "c:dPt", index, startPoint))));
    return point;
  }
}
