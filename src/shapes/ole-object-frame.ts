import { Shape } from "./shape.js";

/** An embedded or linked document of another program. */
export class OleObjectFrame extends Shape {
  /** Which kind of shape this is. */
  readonly kind = "oleObject";
}
