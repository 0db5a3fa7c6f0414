import { FillFormat } from "../drawing/fill/fill-format.js";
import { nested } from "../schema/property.js";
import { Shape } from "./shape.js";

/** A shape that has an outline of its own to fill and draw: an auto shape, a connector or a picture. */
export abstract class DrawnShape extends Shape {
  /** The fill inside the outline. */
  @nested((slot) => new FillFormat(slot.child("p:spPr"))) declare readonly fillFormat: FillFormat;
}
