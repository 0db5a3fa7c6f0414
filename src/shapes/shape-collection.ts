import type { ShapeType } from "../drawing/geometry/shape-type.js";
import type { Part } from "../opc/part.js";
import { wrapperOf } from "../schema/alternate-content.js";
import { string } from "../schema/codecs.js";
import { deckOf } from "../schema/deck.js";
import { ElementCollection } from "../schema/element-collection.js";
import type { Slot } from "../schema/slot.js";
import { writeBodyText } from "../text/plain-text.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import type { AnyShape } from "./any-shape.js";
import type { AutoShape } from "./auto-shape.js";
import { newAutoShape, newTextBox } from "./new-shapes.js";
import { isShapeMember, nextShapeId } from "./shape-elements.js";
import { newTableFrame } from "./table-frame.js";
import type { Table } from "./table.js";

/** The shapes of a slide or a group, from back to front. Positions and sizes are in points. */
export class ShapeCollection extends ElementCollection<AnyShape> {
  /** @internal */
  constructor(tree: Slot) {
    super(tree, isShapeMember);
  }

  /** Adds a preset shape in front of the others. It looks as one drawn in PowerPoint does, in the theme's colours. */
  addAutoShape(type: ShapeType, x: number, y: number, width: number, height: number): AutoShape {
    return this.insertAutoShape(this.length, type, x, y, width, height);
  }

  /** Inserts a preset shape at a place in the z-order. */
  insertAutoShape(index: number, type: ShapeType, x: number, y: number, width: number, height: number): AutoShape {
    return this.insertNew(index, (part) =>
      newAutoShape(nextShapeId(part), type, { x, y, width, height }).stamp(),
    ) as AutoShape;
  }

  /** Adds a text box, which has no fill or line and wraps its text, in front of the other shapes. */
  addTextBox(x: number, y: number, width: number, height: number, text?: string): AutoShape {
    return this.insertTextBox(this.length, x, y, width, height, text);
  }

  /** Inserts a text box at a place in the z-order. */
  insertTextBox(index: number, x: number, y: number, width: number, height: number, text = ""): AutoShape {
    return this.insertNew(index, (part) => {
      const box = newTextBox(nextShapeId(part), { x, y, width, height }).stamp();
      writeBodyText(box.child("p:txBody")!, string.write(text, "text"));
      return box;
    }) as AutoShape;
  }

  /** Adds an empty table with a header row and banded rows in front of the other shapes. */
  addTable(x: number, y: number, columnWidths: readonly number[], rowHeights: readonly number[]): Table {
    return this.insertTable(this.length, x, y, columnWidths, rowHeights);
  }

  /** Inserts a table at a place in the z-order. */
  insertTable(
    index: number,
    x: number,
    y: number,
    columnWidths: readonly number[],
    rowHeights: readonly number[],
  ): Table {
    return this.insertNew(index, (part) => newTableFrame(part, x, y, columnWidths, rowHeights)) as Table;
  }

  /** The first shape with a name, looking inside groups too. */
  findByName(name: string): AnyShape | undefined {
    string.write(name, "name");
    return this.descendants().find((shape) => shape.name === name);
  }

  /** Every shape here and inside groups, each group before its members. */
  descendants(): AnyShape[] {
    return this.toArray().flatMap((shape) => (shape.kind === "group" ? [shape, ...shape.shapes.descendants()] : shape));
  }

  /** @internal Inserts the shape that `make` builds for this part. If anything fails, nothing has changed. */
  insertNew(index: number, make: (part: Part) => XmlElement): AnyShape {
    return atomically(() => this.wrap(this.insertElement(index, make(this.slot.part))));
  }

  /** @internal */
  protected wrap(element: XmlElement): AnyShape {
    return deckOf(this.slot.part).shapeOf(element);
  }

  /** @internal */
  protected override elementOf(shape: AnyShape): XmlElement | undefined {
    const element = super.elementOf(shape);
    return element && wrapperOf(element);
  }
}
