import { type Theme, themeOf } from "../drawing/theme/theme.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { nested } from "../schema/property.js";
import { BaseSlide } from "./base-slide.js";
import { LayoutSlideCollection } from "./layout-collection.js";

/** A master: the theme, text styles and shapes that its layouts and their slides share. */
export class MasterSlide extends BaseSlide {
  /** The layouts that follow this master. */
  @nested((slot) => new LayoutSlideCollection(slot.part)) declare readonly layoutSlides: LayoutSlideCollection;

  /** The colours, fonts and styles of this master's slides. */
  get theme(): Theme {
    return themeOf(this.part.rels.require(RelationshipType.theme));
  }
}
