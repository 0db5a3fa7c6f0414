import { partOf } from "../opc/part.js";
import { deckOf } from "../schema/deck.js";
import type { XmlElement } from "../xml/element.js";
import { followShapes } from "./connectors/glue.js";
import type { ShapeFrame } from "./frame.js";
import { refitGroups } from "./group-bounds.js";
import { withDescendants } from "./shape-elements.js";

/** Brings along what depends on a shape's frame: the groups around it and the connectors glued to it. */
export function frameChanged(shape: XmlElement): void {
  refitGroups(shape);
  followShapes(withDescendants(shape));
}

/** Stores a frame as the shape's kind needs, scaling a table's grid, and brings nothing else along. */
export function placeShape(shape: XmlElement, frame: Partial<ShapeFrame>): void {
  deckOf(partOf(shape)).shapeOf(shape).reframe(frame);
}
