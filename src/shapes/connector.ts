import { DrawnShape } from "./drawn-shape.js";

/** A line that can be glued to other shapes. */
export class Connector extends DrawnShape {
  /** Which kind of shape this is. */
  readonly kind = "connector";
}
