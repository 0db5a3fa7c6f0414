import { Slot } from "../schema/slot.js";
import type { XmlElement } from "../xml/element.js";
import { twinsOf } from "./shape-elements.js";

/** A shape's twins of the same kind. One that is only a picture of it keeps its own outline. */
export function likeTwinsOf(shape: XmlElement): XmlElement[] {
  return twinsOf(shape).filter((twin) => twin.name === shape.name);
}

/** `own` is the shape's slot, where the caller has one. */
export function slotWithTwins(shape: XmlElement, own = Slot.of(shape)): Slot {
  return own.withTwins(likeTwinsOf(shape).map((twin) => Slot.of(twin)));
}
