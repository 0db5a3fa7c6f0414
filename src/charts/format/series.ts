import { findChild } from "../../schema/children.js";
import { Collection } from "../../schema/collection.js";
import { nested, property } from "../../schema/property.js";
import { Slot } from "../../schema/slot.js";
import { viewOf } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { untilEdited } from "../../xml/transaction.js";
import { type ChartType, typeOfSeries } from "../chart-type.js";
import { ChartElement } from "./element.js";
import { type ErrorBarsFormat, errorBarsOf } from "./error-bars.js";
import { ChartSeriesGroup, groupsIn, needs } from "./groups.js";
import { DataLabels, labelsSlot } from "./labels.js";
import { ChartDataPointCollection, type Marker, markerOf } from "./points.js";
import { chartExOf, classic, DerivedSlot } from "./slots.js";
import { textIn } from "./title.js";
import { TrendlineCollection } from "./trend-lines.js";
import { explosion, flag, followedBy, readValue } from "./values.js";

const orderOf = (series: XmlElement): number => Number(readValue(series, "c:order") ?? 0);
const parentOf = (element: XmlElement): XmlElement => element.parent!;

/** The look of one series. Its name and values are changed with the chart's `setData`. */
export class ChartSeries extends ChartElement {
  /** The name. */
  get name(): string {
    const { anchor } = this.slot;
    return textIn(findChild(this.slot.find(), "c:tx") ?? findChild(anchor, "cx:tx"));
  }

  /** How it is drawn, which differs from the chart's type in a combination. */
  get type(): ChartType {
    const { anchor } = this.slot;
    return typeOfSeries(parentOf(anchor), anchor);
  }

  /** The settings that it shares with the other series of its type on the same axes. */
  @nested((slot) => new ChartSeriesGroup(new DerivedSlot(slot, { find: parentOf, ensure: parentOf })))
  declare readonly parentSeriesGroup: ChartSeriesGroup;

  /** The symbol at its points. */
  @nested(markerOf) declare readonly marker: Marker;

  /** The labels of its points. */
  @nested((slot) => new DataLabels(labelsSlot(slot))) declare readonly labels: DataLabels;

  /** Its points, to format them one by one. */
  @nested((slot) => new ChartDataPointCollection(slot)) declare readonly dataPoints: ChartDataPointCollection;

  /** Its trend lines. */
  @nested((slot) => new TrendlineCollection(slot)) declare readonly trendLines: TrendlineCollection;

  /** The error bars along the X values of a scatter or bubble series. */
  @nested((slot) => errorBarsOf(slot, "x")) declare readonly errorBarsXFormat: ErrorBarsFormat;

  /** The error bars along the values. */
  @nested((slot) => errorBarsOf(slot, "y")) declare readonly errorBarsYFormat: ErrorBarsFormat;

  /** Whether the line of a line or scatter series is curved. */
  @property(followedBy(flag("c:smooth"), needs("smoothing"))) declare smooth: boolean;

  /** Whether bars and bubbles below zero lose their fill. */
  @property(flag("c:invertIfNegative")) declare invertIfNegative: boolean;

  /** How far all the slices are pulled out, in percent of the radius, from 0 to 400. */
  @property(explosion) declare explosion: number | undefined;
}

/** The series of a chart. */
export class ChartSeriesCollection extends Collection<ChartSeries> {
  private readonly elements = untilEdited(() => this.findElements());

  /** @internal */
  constructor(private readonly plot: Slot) {
    super();
  }

  /** @internal */
  protected count(): number {
    return this.elements().length;
  }

  /** @internal */
  protected itemAt(index: number): ChartSeries {
    return viewOf(this.elements()[index]!, (element) => new ChartSeries(classic(Slot.of(element))));
  }

  private findElements(): readonly XmlElement[] {
    const region = chartExOf(this.plot)?.find("cx:plotArea", "cx:plotAreaRegion");
    if (region) return region.childrenNamed("cx:series");
    const series = groupsIn(this.plot.find()).flatMap((group) => group.childrenNamed("c:ser"));
    return series.sort((one, other) => orderOf(one) - orderOf(other));
  }
}
