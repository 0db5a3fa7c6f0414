import { invalidArgument } from "../errors.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { boolean } from "../schema/codecs.js";
import { deckOf } from "../schema/deck.js";
import { nested, property, type Storage } from "../schema/property.js";
import { BaseSlide } from "./base-slide.js";
import type { Comment, CommentAuthor } from "./comments/comment.js";
import { slideComments } from "./comments/slide-comments.js";
import { HeaderFooterManager } from "./header-footer/managers.js";
import type { LayoutSlide } from "./layout-slide.js";
import { NotesSlideManager } from "./notes/notes-manager.js";
import { slideListOf } from "./part-list.js";
import { applyLayout } from "./placeholders/apply-layout.js";
import { titleText } from "./placeholders/title.js";
import { SlideShowTransition } from "./transition/transition.js";

const hidden: Storage<boolean> = {
  domain: boolean.domain,
  clearable: false,
  get: (slot) => boolean.read(slot.ensure().attr("show")) === false,
  set(slot, value, name) {
    boolean.write(value, name);
    if (value !== hidden.get(slot)) slot.ensure().setAttr("show", value ? "0" : undefined);
  },
};

/** A slide of a deck. */
export class Slide extends BaseSlide {
  /** Whether a slide show skips the slide. */
  @property(hidden) declare hidden: boolean;

  /**
   * The text of the title placeholder, or `undefined` where there is none. Assigning text adds the placeholder if need
   * be, also where the layout lacks one, and assigning `undefined` removes it.
   */
  @property(titleText) declare title: string | undefined;

  /** The speaker notes. */
  @nested((slot) => new NotesSlideManager(slot)) declare readonly notesSlideManager: NotesSlideManager;

  /** The footer, date and slide number. */
  @nested((slot) => new HeaderFooterManager(slot)) declare readonly headerFooterManager: HeaderFooterManager;

  /** How the slide comes in during a show, and when the show moves on. */
  @nested((slot) => new SlideShowTransition(slot)) declare readonly slideShowTransition: SlideShowTransition;

  /** The slide's id, which stays the same when slides are moved. */
  get slideId(): number {
    return Number(slideListOf(deckOf(this.part).main).entryOf(this.part)?.attr("id")) || 0;
  }

  /** The number that the slide shows, counted from the deck's `firstSlideNumber`. */
  get slideNumber(): number {
    const { slides, firstSlideNumber } = this.presentation;
    return slides.indexOf(this) + firstSlideNumber;
  }

  /**
   * The layout that the slide follows. Assigning another of this deck moves the placeholders to their counterparts and
   * adds the layout's others. One without a counterpart is removed if it is empty, and else stays where it is.
   */
  get layoutSlide(): LayoutSlide {
    return deckOf(this.part).slideOf(this.part.rels.require(RelationshipType.slideLayout), "layout");
  }

  set layoutSlide(layout: LayoutSlide) {
    const { part } = this;
    const target = (layout as unknown) instanceof BaseSlide ? layout.part : undefined;
    if (target?.pkg !== part.pkg || target.root.name !== "p:sldLayout") {
      throw invalidArgument("layoutSlide", layout, "a layout of this deck");
    }
    if (target !== part.rels.related(RelationshipType.slideLayout)) applyLayout(part, target);
  }

  /** The slide's comments, replies included, or only those of one author. */
  getSlideComments(author?: CommentAuthor): Comment[] {
    return slideComments(this.part, author);
  }

  /** Removes the slide from its deck, with its notes and comments and the links that lead to it. */
  remove(): void {
    this.presentation.slides.remove(this);
  }

  /** @internal */
  protected override summary(): object {
    return { slideNumber: this.slideNumber, shapes: this.shapes.length };
  }
}
