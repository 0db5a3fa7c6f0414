export {
  CrossesType,
  DisplayBlanksAsType,
  DisplayUnitType,
  ErrorBarType,
  ErrorBarValueType,
  LegendDataLabelPosition,
  LegendPositionType,
  MarkerStyleType,
  TickLabelPositionType,
  TickMarkType,
  TimeUnitType,
  TrendlineType,
} from "../charts/format/enums.js";
export type {
  ChartArea,
  ChartLayout,
  ChartLinesFormat,
  ChartPlotArea,
  DataTable,
  Rotation3D,
} from "../charts/format/areas.js";
export type { AxesManager } from "../charts/format/axes.js";
export type { Axis } from "../charts/format/axis.js";
export type { ErrorBarsFormat } from "../charts/format/error-bars.js";
export type { ChartSeriesGroup } from "../charts/format/groups.js";
export type { DataLabel, DataLabels } from "../charts/format/labels.js";
export type { Legend } from "../charts/format/legend.js";
export type { ChartDataPoint, ChartDataPointCollection, Marker } from "../charts/format/points.js";
export type { ChartSeries, ChartSeriesCollection } from "../charts/format/series.js";
export type { ChartTextFormat } from "../charts/format/text-format.js";
export type { ChartTitle } from "../charts/format/title.js";
export type { Trendline, TrendlineCollection } from "../charts/format/trend-lines.js";
