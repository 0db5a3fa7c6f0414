import { DrawnShape } from "./drawn-shape.js";

/** A video, shown as its poster until it plays. */
export class VideoFrame extends DrawnShape {
  /** Which kind of shape this is. */
  readonly kind = "video";
}
