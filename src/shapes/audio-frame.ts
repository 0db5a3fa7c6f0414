import { DrawnShape } from "./drawn-shape.js";

/** A sound, shown as an icon. */
export class AudioFrame extends DrawnShape {
  /** Which kind of shape this is. */
  readonly kind = "audio";
}
