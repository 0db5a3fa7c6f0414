import { EffectFormat } from "../drawing/effects/effect-format.js";
import { FillFormat } from "../drawing/fill/fill-format.js";
import { LineFormat } from "../drawing/line/line-format.js";
import { ThreeDFormat } from "../drawing/three-d/three-d-format.js";
import { nested } from "../schema/property.js";
import type { DrawnShapeLocks } from "./locks.js";
import { Shape } from "./shape.js";

/** A shape that has an outline of its own to fill and draw: an auto shape, a connector or a picture. */
export abstract class DrawnShape extends Shape {
  /** The fill inside the outline. */
  @nested((slot) => new FillFormat(slot.child("p:spPr"))) declare readonly fillFormat: FillFormat;

  /** The line along the outline. */
  @nested((slot) => new LineFormat(slot.child("p:spPr").child("a:ln"))) declare readonly lineFormat: LineFormat;

  /** Shadows, glow and the other effects. */
  @nested((slot) => new EffectFormat(slot.child("p:spPr"))) declare readonly effectFormat: EffectFormat;

  /** Bevels, depth, camera and lighting. */
  @nested((slot) => new ThreeDFormat(slot.child("p:spPr"))) declare readonly threeDFormat: ThreeDFormat;

  /** What PowerPoint stops its user from doing to the shape. */
  declare readonly locks: DrawnShapeLocks;
}
