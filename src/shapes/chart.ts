import { trimChartAnimations } from "./animation-targets.js";
import { chartSpaceSlot } from "../charts/chart-part.js";
import { type ChartType, typeOfChart } from "../charts/chart-type.js";
import { checkedChartData } from "../charts/check-data.js";
import type { ChartData } from "../charts/data.js";
import {
  type AxesManager,
  axesOf,
  type ChartArea,
  chartAreaOf,
  type ChartPlotArea,
  type ChartSeriesCollection,
  type ChartTextFormat,
  type ChartTitle,
  type DataTable,
  dataTableOf,
  displayBlanksAs,
  type DisplayBlanksAsType,
  doughnutHoleSize,
  firstSliceAngle,
  gapWidth,
  hasDataTable,
  hasLegend,
  hasTitle,
  type Legend,
  legendOf,
  overlap,
  plotAreaOf,
  type Rotation3D,
  rotation3DOf,
  seriesOf,
  textFormatOf,
  titleOf,
} from "../charts/format/index.js";
import { readChartData, writeChartData } from "../charts/series-data/index.js";
import { nested, property } from "../schema/property.js";
import { Shape } from "./shape.js";

/** A chart. */
export class Chart extends Shape {
  /** Which kind of shape this is. */
  readonly kind = "chart";

  /** Whether a title is shown. Switching it off discards the title. */
  @property(hasTitle) declare hasTitle: boolean;
  /** The title. Writing to it shows it. */
  @nested(titleOf) declare readonly chartTitle: ChartTitle;
  /** Whether a legend is shown. Switching it off discards its formatting. */
  @property(hasLegend) declare hasLegend: boolean;
  /** The legend. Writing to it shows it. */
  @nested(legendOf) declare readonly legend: Legend;
  /** The axes, by where they are drawn. */
  @nested(axesOf) declare readonly axes: AxesManager;
  /** The series, in the order of `getData()`. */
  @nested(seriesOf) declare readonly series: ChartSeriesCollection;
  /** The background and border of the whole chart. */
  @nested(chartAreaOf) declare readonly chartArea: ChartArea;
  /** The area in which the data is drawn. */
  @nested(plotAreaOf) declare readonly plotArea: ChartPlotArea;
  /** The font of all the chart's text, where a title, axis, legend or label has none of its own. */
  @nested(textFormatOf) declare readonly textFormat: ChartTextFormat;
  /** Whether a table of the values is shown under the chart. */
  @property(hasDataTable) declare hasDataTable: boolean;
  /** The table of values. Writing to it shows it. */
  @nested(dataTableOf) declare readonly chartDataTable: DataTable;
  /** The view of a 3D chart. */
  @nested(rotation3DOf) declare readonly rotation3D: Rotation3D;
  /** How missing values are drawn. */
  @property(displayBlanksAs) declare displayBlanksAs: DisplayBlanksAsType;
  /** The space between bars or clusters, in percent of a bar's width, from 0 to 500. */
  @property(gapWidth) declare gapWidth: number | undefined;
  /** How far the bars of a cluster overlap, in percent, from -100 to 100. */
  @property(overlap) declare overlap: number | undefined;
  /** The hole of a doughnut, in percent of its size, from 1 to 90. */
  @property(doughnutHoleSize) declare doughnutHoleSize: number | undefined;
  /** Where the first slice of a pie or doughnut starts, in degrees clockwise from the top. */
  @property(firstSliceAngle) declare firstSliceAngle: number | undefined;

  /** How the chart is drawn. For a combination, this is the type of its first series. */
  get type(): ChartType {
    return typeOfChart(chartSpaceSlot(this.slot).anchor);
  }

  /** The categories and series that the chart shows. The result is frozen: change a copy and give it to `setData`. */
  getData(): ChartData {
    return readChartData(chartSpaceSlot(this.slot).anchor);
  }

  /**
   * Replaces the data, in the chart and in its workbook. Series keep their formatting, and new ones continue the
   * theme's colours. On bad data it throws and changes nothing.
   */
  setData(data: ChartData): void {
    writeChartData(chartSpaceSlot(this.slot).part, checkedChartData(this.type, data));
    const points = Math.max(data.categories?.length ?? 0, ...data.series.map(({ values }) => values.length));
    trimChartAnimations(this.element, data.series.length, points);
  }
}
