import type { Part } from "../opc/part.js";
import type { Presentation } from "../presentation/presentation.js";
import { string } from "../schema/codecs.js";
import { deckOf } from "../schema/deck.js";
import { definiteAttribute, nested } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { View } from "../schema/view.js";
import { ShapeCollection } from "../shapes/shape-collection.js";
import type { TextMatch } from "../text/search/search.js";
import type { TextReplacement } from "../text/search/pattern.js";
import { AnimationTimeLine } from "./animation/timeline.js";
import { Background } from "./background.js";
import { PlaceholderCollection } from "./placeholders/placeholder-collection.js";
import { findInSlide, replaceInSlide, type SearchOptions } from "./search.js";

/** What slides, layouts, masters and notes pages have in common. */
export abstract class BaseSlide extends View {
  /** The name, or "" where there is none. For a layout, it is what PowerPoint's gallery shows. */
  @definiteAttribute("p:cSld/name", string, "") declare name: string;

  /** The shapes, from back to front. */
  @nested((slot) => new ShapeCollection(slot.child("p:cSld").child("p:spTree")))
  declare readonly shapes: ShapeCollection;

  /** The shapes that are placeholders. */
  @nested((slot) => new PlaceholderCollection(slot)) declare readonly placeholders: PlaceholderCollection;

  /** What lies behind the shapes. */
  @nested((slot) => new Background(slot)) declare readonly background: Background;

  /** The animations. Notes pages can have none. */
  @nested((slot) => new AnimationTimeLine(slot)) declare readonly timeline: AnimationTimeLine;

  /** @internal */
  constructor(part: Part, rootName: string) {
    super(Slot.root(part, rootName));
  }

  /** @internal */
  get isRemoved(): boolean {
    return this.slot.isRemoved;
  }

  /** @internal It throws once this has been removed. */
  get part(): Part {
    return this.slot.part;
  }

  /** The deck that holds this. */
  get presentation(): Presentation {
    return deckOf(this.part).presentation;
  }

  /** Finds text here and in a slide's notes. A string is literal, and a match stays in one paragraph. */
  findText(search: string | RegExp, options?: SearchOptions): TextMatch[] {
    return findInSlide(this.part, search, options);
  }

  /** Replaces what `findText` finds, keeping its formatting, and returns the number of matches. */
  replaceText(search: string | RegExp, replacement: TextReplacement, options?: SearchOptions): number {
    return replaceInSlide(this.part, search, replacement, options);
  }

  /** @internal */
  protected override summary(): object {
    return { name: this.name, shapes: this.shapes.length };
  }
}
