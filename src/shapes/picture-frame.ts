import { DrawnShape } from "./drawn-shape.js";

/** A picture. */
export class PictureFrame extends DrawnShape {
  /** Which kind of shape this is. */
  readonly kind = "picture";
}
