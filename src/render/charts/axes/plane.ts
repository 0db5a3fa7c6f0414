import type { Point } from "../../../drawing/matrix.js";
import type { Box } from "../../../shapes/frame.js";
import { clamp } from "../geometry.js";
import type { Series } from "../model.js";
import { along, type Axis, crossingOf, placeOf } from "./axis.js";

/** The two axes of a plot: of its categories or x values, and of its values. */
export interface AxisPair {
  readonly base: Axis;
  readonly value: Axis;
  /** Whether the values run across. */
  readonly isHorizontal: boolean;
}

/** Where a pair of axes puts things in a plot area. */
export class Plane {
  readonly base: Axis;
  readonly value: Axis;
  readonly isHorizontal: boolean;
  /** The value from which bars and areas rise. */
  readonly floor: number;

  constructor(
    pair: AxisPair,
    readonly box: Box,
  ) {
    ({ base: this.base, value: this.value, isHorizontal: this.isHorizontal } = pair);
    this.floor = crossingOf(pair.base, pair.value);
  }

  at(place: number, value: number): Point {
    const [first, second] = [along(this.base, place), along(this.value, value)];
    const [across, up] = this.isHorizontal ? [second, first] : [first, second];
    return { x: this.box.x + across * this.box.width, y: this.box.y + (1 - up) * this.box.height };
  }

  /** Like `at`, for a value that stops at the edge. */
  within(place: number, value: number): Point {
    return this.at(place, clamp(value, this.value.scale.min, this.value.scale.max));
  }

  pointsOf(series: Series): (Point | undefined)[] {
    return series.ends.map((value, index) => {
      // Among categories, x values count from 1.
      const place = placeOf(this.base, series, index);
      const shift = series.xValues && this.base.kind === "category" ? 1 : 0;
      return value === null || place === null ? undefined : this.at(place - shift, value);
    });
  }

  holds({ x, y }: Point): boolean {
    const { box } = this;
    return x > box.x - 0.01 && x < box.x + box.width + 0.01 && y > box.y - 0.01 && y < box.y + box.height + 0.01;
  }
}
