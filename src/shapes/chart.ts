import { Shape } from "./shape.js";

/** A chart. */
export class Chart extends Shape {
  /** Which kind of shape this is. */
  readonly kind = "chart";
}
