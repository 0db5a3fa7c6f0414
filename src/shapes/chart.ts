import { chartSpaceSlot } from "../charts/chart-part.js";
import { type ChartType, typeOfChart } from "../charts/chart-type.js";
import { Shape } from "./shape.js";

/** A chart. */
export class Chart extends Shape {
  /** Which kind of shape this is. */
  readonly kind = "chart";

  /** How the chart is drawn. For a combination, this is the type of its first series. */
  get type(): ChartType {
    return typeOfChart(chartSpaceSlot(this.slot).anchor);
  }
}
