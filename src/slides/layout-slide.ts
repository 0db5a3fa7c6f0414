import { parentPartOf } from "../drawing/theme/lookup.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { tokens } from "../schema/codecs.js";
import { deckOf } from "../schema/deck.js";
import { BaseSlide } from "./base-slide.js";
import { SlideLayoutType } from "./layout-type.js";
import type { MasterSlide } from "./master-slide.js";

export const layoutType = tokens("SlideLayoutType", SlideLayoutType);

/** A layout: the arrangement of placeholders that slides are made from. */
export class LayoutSlide extends BaseSlide {
  /** What the layout is meant for. */
  get layoutType(): SlideLayoutType {
    return layoutType.read(this.part.root.attr("type")) ?? SlideLayoutType.Custom;
  }

  /** The master that the layout follows. */
  get masterSlide(): MasterSlide {
    const master = parentPartOf(this.part) ?? this.part.rels.require(RelationshipType.slideMaster);
    return deckOf(master).slideOf(master, "master");
  }
}
