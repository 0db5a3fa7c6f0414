import { EffectFormat } from "../drawing/effects/effect-format.js";
import { FillFormat } from "../drawing/fill/fill-format.js";
import { ThreeDFormat } from "../drawing/three-d/three-d-format.js";
import { deckOf } from "../schema/deck.js";
import { nested } from "../schema/property.js";
import { atomically } from "../xml/transaction.js";
import type { AnyShape } from "./any-shape.js";
import { type ShapeFrame, transformOf } from "./frame.js";
import { refitGroup } from "./group-bounds.js";
import { dissolveGroup } from "./grouping.js";
import type { GroupLocks } from "./locks.js";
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

  /** The effects of the group as a whole. */
  @nested((slot) => new EffectFormat(slot.child("p:grpSpPr"))) declare readonly effectFormat: EffectFormat;

  /** The camera and lighting of the group. Bevels and depth belong to its members. */
  @nested((slot) => new ThreeDFormat(slot.child("p:grpSpPr"))) declare readonly threeDFormat: ThreeDFormat;

  /** What PowerPoint stops its user from doing to the group. */
  declare readonly locks: GroupLocks;

  /** Removes the group and leaves its members where they are on the slide. Returns them. */
  ungroup(): AnyShape[] {
    const deck = deckOf(this.slot.part);
    return atomically(() => dissolveGroup(this.element)).map((member) => deck.shapeOf(member));
  }

  /** @internal */
  override reframe(changes: Partial<ShapeFrame>): void {
    // Without a child space, the members would stay behind.
    if (!transformOf(this.element)?.child("a:chExt")) refitGroup(this.element);
    super.reframe(changes);
  }
}
