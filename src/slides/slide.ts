import { RelationshipType } from "../opc/relationship-types.js";
import { deckOf } from "../schema/deck.js";
import { BaseSlide } from "./base-slide.js";
import type { LayoutSlide } from "./layout-slide.js";
import { slideListOf } from "./part-list.js";

/** A slide of a deck. */
export class Slide extends BaseSlide {
  /** The slide's id, which stays the same when slides are moved. */
  get slideId(): number {
    return Number(slideListOf(deckOf(this.part).main).entryOf(this.part)?.attr("id")) || 0;
  }

  /** The number that the slide shows, counted from the deck's `firstSlideNumber`. */
  get slideNumber(): number {
    const { slides, firstSlideNumber } = this.presentation;
    return slides.indexOf(this) + firstSlideNumber;
  }

  /** The layout that the slide follows. */
  get layoutSlide(): LayoutSlide {
    return deckOf(this.part).slideOf(this.part.rels.require(RelationshipType.slideLayout), "layout");
  }

  /** @internal */
  protected override summary(): object {
    return { slideNumber: this.slideNumber, shapes: this.shapes.length };
  }
}
