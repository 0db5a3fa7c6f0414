import { placeholderOf, placeholderShapes } from "../../drawing/placeholders.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { deckOf } from "../../schema/deck.js";
import { nested } from "../../schema/property.js";
import { Slot } from "../../schema/slot.js";
import type { AutoShape } from "../../shapes/auto-shape.js";
import { TextFrame } from "../../text/text-frame.js";
import type { XmlElement } from "../../xml/element.js";
import { BaseSlide } from "../base-slide.js";
import { NotesHeaderFooterManager } from "../header-footer/managers.js";
import { slideListOf } from "../part-list.js";
import { addPlaceholder } from "../placeholders/add-placeholder.js";
import type { Slide } from "../slide.js";

/** The page that holds a slide's speaker notes. */
export class NotesSlide extends BaseSlide {
  /** The page's header, footer, date and number. */
  @nested((slot) => new NotesHeaderFooterManager(slot)) declare readonly headerFooterManager: NotesHeaderFooterManager;

  private frameWithoutBody: TextFrame | undefined = undefined;

  /** The speaker notes. A page that has no placeholder for them gets one when something is assigned. */
  get notesTextFrame(): TextFrame {
    const body = bodyOf(this.part);
    if (body && !this.frameWithoutBody) return (deckOf(this.part).shapeOf(body) as AutoShape).textFrame;
    return (this.frameWithoutBody ??= new TextFrame(new BodySlot(this.slot).child("p:txBody")));
  }

  /** The slide that these notes belong to. */
  get parentSlide(): Slide {
    const { part } = this;
    const deck = deckOf(part);
    const isOwner = (slide: Part | undefined): boolean => slide?.rels.related(RelationshipType.notesSlide) === part;
    // A link in the notes is a relationship of the same type, and some producers leave out the one that leads back.
    const slide =
      part.rels.ofType(RelationshipType.slide).find((each) => isOwner(each.part))?.part ??
      slideListOf(deck.main).parts().find(isOwner) ??
      part.rels.require(RelationshipType.slide);
    return deck.slideOf(slide, "slide");
  }
}

function bodyOf(notes: Part): XmlElement | undefined {
  return placeholderShapes(notes).find((shape) => shape.name === "p:sp" && placeholderOf(shape)!.type === "body");
}

/** The place of the placeholder for the notes. */
class BodySlot extends Slot {
  constructor(private readonly root: Slot) {
    super();
  }

  find(): XmlElement | undefined {
    return bodyOf(this.root.part);
  }

  ensure(): XmlElement {
    return this.find() ?? addPlaceholder(this.root.part, "body");
  }

  get anchor(): XmlElement {
    return this.find() ?? this.root.anchor;
  }

  override get isRemoved(): boolean {
    return this.root.isRemoved;
  }
}
