export { ChartType } from "../charts/chart-type.js";
export type { ChartCategory, ChartData, ChartSeriesData } from "../charts/data.js";
export { Chart } from "../shapes/chart.js";
