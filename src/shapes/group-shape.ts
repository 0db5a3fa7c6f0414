import { FillFormat } from "../drawing/fill/fill-format.js";
import { nested } from "../schema/property.js";
import { ShapeCollection } from "./shape-collection.js";
import { Shape } from "./shape.js";

/** Shapes that move, turn and scale as one. */
export class GroupShape extends Shape {
  /** Which kind of shape this is. */
  readonly kind = "group";

  /** The members, from back to front. */
  @nested((slot) => new ShapeCollection(slot)) declare readonly shapes: ShapeCollection;

  /** The fill that members with `FillType.Group` show. */
  @nested((slot) => new FillFormat(slot.child("p:grpSpPr"))) declare readonly fillFormat: FillFormat;
}
