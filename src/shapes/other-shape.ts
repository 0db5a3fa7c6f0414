import { Shape } from "./shape.js";

/** Ink, a 3D model or anything else. It can be moved, cloned and removed, and is otherwise kept as it is. */
export class OtherShape extends Shape {
  /** Which kind of shape this is. */
  readonly kind = "other";
}
