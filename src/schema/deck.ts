import type { EffectiveFormats } from "../effective/formats.js";
import type { Part } from "../opc/part.js";
import type { Presentation } from "../presentation/presentation.js";
import type { AnyShape } from "../shapes/any-shape.js";
import type { SlideKind, SlideOfKind } from "../slides/any-slide.js";
import type { XmlElement } from "../xml/element.js";
import type { Slot } from "./slot.js";

/** How a lower layer reaches the objects of a higher one without importing it. */
export interface Deck {
  readonly presentation: Presentation;
  /** The presentation part. */
  readonly main: Part;
  /** The object for a slide, layout, master or notes part. */
  slideOf<Kind extends SlideKind>(part: Part, kind?: Kind): SlideOfKind<Kind>;
  /** The object for a member of a shape tree, or for a shape inside its `mc:AlternateContent`. */
  shapeOf(element: XmlElement): AnyShape;
  /** What shows for the format at a slot, through all that it inherits from. */
  effectiveAt(slot: Slot): EffectiveFormats;
}

export function deckOf(part: Part): Deck {
  return part.pkg.owner as Deck;
}

export function effectiveOf(slot: Slot): EffectiveFormats {
  return deckOf(slot.part).effectiveAt(slot);
}
