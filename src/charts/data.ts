import type { ChartType } from "./chart-type.js";

/** A category: text, a number, a date (by its UTC day and time), or its levels from the outermost to the innermost. */
export type ChartCategory = string | number | Date | readonly string[];

/** One series of a chart. */
export interface ChartSeriesData {
  /** The name in the legend. */
  readonly name: string;
  /** One value for each category or x value. `null` is a gap. */
  readonly values: readonly (number | null)[];
  /** The x values of a scatter or bubble series. */
  readonly xValues?: readonly (number | null)[] | undefined;
  /** The sizes of a bubble series. */
  readonly sizes?: readonly (number | null)[] | undefined;
  /** How this series is drawn, where that differs from the chart's first. */
  readonly type?: ChartType | undefined;
  /** Whether the series is measured against a second value axis. */
  readonly plotOnSecondAxis?: boolean | undefined;
  /** An Excel number format for the values, such as `"0%"`. */
  readonly numberFormat?: string | undefined;
}

/** The numbers and labels of a chart. */
export interface ChartData {
  /** The categories. Scatter and bubble charts have none. */
  readonly categories?: readonly ChartCategory[] | undefined;
  /** The series, in the order of the legend. */
  readonly series: readonly ChartSeriesData[];
}
