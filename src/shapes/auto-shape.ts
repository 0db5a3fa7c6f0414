import { AdjustmentCollection } from "../drawing/geometry/adjustments.js";
import { customGeometry } from "../drawing/geometry/custom-geometry.js";
import type { GeometryPath, GeometryPathInput } from "../drawing/geometry/geometry-path.js";
import { Outline } from "../drawing/geometry/outline.js";
import { definitionOf, geometryOf } from "../drawing/geometry/preset-geometry.js";
import type { ShapeType } from "../drawing/geometry/shape-type.js";
import { insertChild } from "../schema/children.js";
import { boolean } from "../schema/codecs.js";
import { nested, property } from "../schema/property.js";
import type { Slot } from "../schema/slot.js";
import { TextFrame } from "../text/text-frame.js";
import { atomically } from "../xml/transaction.js";
import { followOutline, followShapes } from "./connectors/glue.js";
import { glueableGeometry } from "./connectors/glueable-geometry.js";
import { DrawnShape } from "./drawn-shape.js";
import type { AutoShapeLocks } from "./locks.js";
import { slotWithTwins } from "./twins.js";

/** A shape with an outline and text: a rectangle, an arrow, a text box or a text placeholder. */
export class AutoShape extends DrawnShape {
  /** Which kind of shape this is. */
  readonly kind = "autoShape";

  /** The shape's text. It is always there, and is stored once it is given something. */
  @nested(textFrameOf) declare readonly textFrame: TextFrame;

  /**
   * The preset outline, or `Custom` for a shape with its own paths. Another type starts with its default adjustments,
   * and glued connectors move to its nearest sites.
   */
  @property(glueableGeometry) declare shapeType: ShapeType;

  /** The values that vary the outline, such as the radius of a rounded corner. */
  @nested(adjustmentsOf) declare readonly adjustments: AdjustmentCollection;

  /** What PowerPoint stops its user from doing to the shape. */
  declare readonly locks: AutoShapeLocks;

  /**
   * The outline at the shape's present size, in points from its top left corner. Assigning paths makes a custom
   * outline, which stretches with the shape.
   */
  get geometryPaths(): readonly GeometryPath[] {
    const paths = new Outline(definitionOf(geometryOf(this.element)), this.width, this.height).paths();
    for (const path of paths) for (const value of [path, path.commands, ...path.commands]) Object.freeze(value);
    return Object.freeze(paths);
  }

  set geometryPaths(paths: readonly GeometryPathInput[]) {
    const markup = customGeometry(paths, this.width, this.height);
    const shape = slotWithTwins(this.element);
    atomically(() => {
      for (const each of [shape, ...shape.twins]) insertChild(each.child("p:spPr").ensure(), markup.stamp());
      followOutline(this.element);
    });
  }

  /** Whether this is a text box, and not a shape that happens to hold text. */
  get isTextBox(): boolean {
    return boolean.read(this.element.find("p:nvSpPr", "p:cNvSpPr")?.attr("txBox")) ?? false;
  }

  /** Sets the text, where one is given, and returns the text frame. */
  addTextFrame(text?: string): TextFrame {
    if (text !== undefined) this.textFrame.text = text;
    return this.textFrame;
  }

  /** @internal */
  protected override summary(): object {
    return { ...super.summary(), text: this.textFrame.text };
  }
}

function textFrameOf(shape: Slot): TextFrame {
  return new TextFrame(slotWithTwins(shape.anchor, shape).child("p:txBody"));
}

function adjustmentsOf({ anchor }: Slot): AdjustmentCollection {
  return new AdjustmentCollection(slotWithTwins(anchor), () => {
    followShapes([anchor]);
  });
}
