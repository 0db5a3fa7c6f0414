import { Shape } from "./shape.js";

/** A SmartArt diagram. */
export class SmartArt extends Shape {
  /** Which kind of shape this is. */
  readonly kind = "smartArt";
}
