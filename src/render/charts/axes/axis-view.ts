import { readValue } from "../../../charts/format/values.js";
import type { Point } from "../../../drawing/matrix.js";
import { findChild } from "../../../schema/children.js";
import { polyline } from "../../scene/paths.js";
import type { Path, SceneNode } from "../../scene/scene.js";
import type { ChartContext } from "../chart-context.js";
import { beside, type Side } from "../geometry.js";
import { type Lettering, type Placed, placedNodes } from "../lettering.js";
import { painted, ruleLook } from "../style.js";
import { type Axis, crossingOf, isReversed, isShown } from "./axis.js";
import type { Plane } from "./plane.js";
import { tickLabels } from "./tick-labels.js";

const OPPOSITE = { l: "r", r: "l", t: "b", b: "t" } as const;
/** In font sizes. */
const MAJOR_TICK = 0.31;
const MINOR_TICK = 0.23;

/** One axis of a flat plot area. */
export class AxisView {
  /** The side of the plot area on which the labels and the title are. */
  readonly side: Side;
  readonly labels: readonly Placed[];
  private readonly dividers: Path;
  private readonly other: Axis;
  private readonly crossing: number;
  private readonly outside: Side;

  constructor(
    private readonly chart: ChartContext,
    private readonly plane: Plane,
    readonly axis: Axis,
    angles: Map<Lettering, number>,
    isLabelled = true,
  ) {
    const other = (this.other = axis === plane.base ? plane.value : plane.base);
    const isVertical = (axis === plane.base) === plane.isHorizontal;
    const { min, max } = other.scale;
    const sideAt = (isHigh: boolean): Side =>
      isHigh === isReversed(other) ? (isVertical ? "l" : "b") : isVertical ? "r" : "t";
    const position = readValue(axis.element, "c:tickLblPos");
    this.crossing = crossingOf(axis, other);
    this.outside = sideAt(readValue(axis.element, "c:crosses") === "max");
    this.side = position === "low" || position === "high" ? sideAt(position === "high") : this.outside;
    const level = position === "low" ? min : position === "high" ? max : this.crossing;
    const line = {
      angles,
      side: this.side,
      length: isVertical ? plane.box.height : plane.box.width,
      depth: (isVertical ? chart.box.width : chart.box.height) * 0.45,
      at: (value: number) => this.at(value, level),
    };
    ({ labels: this.labels, dividers: this.dividers } = isLabelled
      ? tickLabels(axis, line)
      : { labels: [], dividers: [] });
  }

  gridlines(kind: "major" | "minor"): SceneNode[] {
    const { element, ticks, minorTicks } = this.axis;
    const lines = findChild(element, `c:${kind}Gridlines`) ?? findChild(element, `cx:${kind}Gridlines`);
    if (!lines) return [];
    const { min, max } = this.other.scale;
    const path = (kind === "major" ? ticks : minorTicks).flatMap((tick) =>
      polyline([this.at(tick, min), this.at(tick, max)]),
    );
    return painted(this.chart, path, ruleLook(this.chart, lines));
  }

  nodes(): SceneNode[] {
    const { axis, chart } = this;
    if (!isShown(axis)) return [];
    const at = (value: number): Point => this.at(value, this.crossing);
    const path = [...axisPath(axis, at, this.outside), ...this.dividers];
    return [...painted(chart, path, ruleLook(chart, axis.element)), ...placedNodes(this.labels)];
  }

  private at(value: number, level: number): Point {
    return this.axis === this.plane.base ? this.plane.at(value, level) : this.plane.at(level, value);
  }
}

/** The line of an axis with its tick marks. */
export function axisPath(axis: Axis, at: (value: number) => Point, outside: Side): Path {
  const marks = (values: readonly number[], kind: string, length: number): Path => {
    if (kind === "none") return [];
    const end = (value: number, side: Side, reaches: boolean): Point =>
      beside(at(value), { width: 0, height: 0 }, side, reaches ? length * axis.font.size : 0);
    return values.flatMap((value) =>
      polyline([end(value, outside, kind !== "in"), end(value, OPPOSITE[outside], kind !== "out")]),
    );
  };
  return [
    ...polyline([at(axis.scale.min), at(axis.scale.max)]),
    ...marks(
      axis.ticks,
      readValue(axis.element, "c:majorTickMark") ?? (axis.element?.name === "cx:axis" ? "none" : "out"),
      MAJOR_TICK,
    ),
    ...marks(axis.minorTicks, readValue(axis.element, "c:minorTickMark") ?? "none", MINOR_TICK),
  ];
}
