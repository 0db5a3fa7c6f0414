import { invalidArgument, SlidewrightError } from "../errors.js";
import { onePer } from "../opc/one-per.js";
import type { Part } from "../opc/part.js";
import { checkIndex, Collection } from "../schema/collection.js";
import { deckOf } from "../schema/deck.js";
import { IdCounter } from "../schema/id-counter.js";
import { slideOf } from "../slides/any-slide.js";
import { LayoutSlide } from "../slides/layout-slide.js";
import { SlideLayoutType } from "../slides/layout-type.js";
import { newSlidePart } from "../slides/new-slide.js";
import { type PartList, slideListOf } from "../slides/part-list.js";
import { Slide } from "../slides/slide.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import { listInSection } from "./section-entries.js";

const slideIds = onePer(
  (root: XmlElement) =>
    new IdCounter(
      256,
      2 ** 31 - 1,
      root.descendants("p:sldId", "p14:sldId").map((entry) => entry.attr("id")),
    ),
);

/** The slides of a deck, in order. */
export class SlideCollection extends Collection<Slide> {
  private readonly main: Part;
  private readonly list: PartList;

  /** @internal */
  constructor(main: Part) {
    super();
    this.main = main;
    this.list = slideListOf(main);
  }

  /** Adds a slide at the end, with the empty placeholders of a layout. The default is the deck's blank layout. */
  addEmptySlide(layout?: LayoutSlide): Slide {
    return this.insertEmptySlide(this.length, layout);
  }

  /** Inserts a slide at an index, with the empty placeholders of a layout. The default is the deck's blank layout. */
  insertEmptySlide(index: number, layout: LayoutSlide = this.blankLayout()): Slide {
    checkIndex(index, this.length + 1);
    if (!(layout instanceof LayoutSlide) || layout.part.pkg !== this.main.pkg) {
      throw invalidArgument("layout", layout, "a layout of this deck");
    }
    return atomically(() => this.insertPart(index, newSlidePart(layout.part)));
  }

  /** The index of a slide, or -1 where it is not in this deck. */
  override indexOf(slide: Slide): number {
    return slide instanceof Slide && !slide.isRemoved ? this.list.indexOf(slide.part) : -1;
  }

  /** @internal */
  protected count(): number {
    return this.list.length;
  }

  /** @internal */
  protected itemAt(index: number): Slide {
    return slideOf(this.list.partAt(index), "slide");
  }

  /** @internal */
  protected override stillHolds(slide: Slide): boolean {
    return !slide.isRemoved;
  }

  private insertPart(index: number, part: Part): Slide {
    const id = slideIds(this.main.root).next();
    listInSection(this.main, id, this.list.entries[index - 1]?.attr("id"));
    this.list.insert(index, part, id);
    return slideOf(part, "slide");
  }

  private blankLayout(): LayoutSlide {
    const layouts = deckOf(this.main).presentation.layoutSlides;
    const emptiest = (): LayoutSlide | undefined =>
      layouts.toArray().sort((a, b) => a.shapes.length - b.shapes.length)[0];
    const layout = layouts.getByType(SlideLayoutType.Blank) ?? emptiest();
    if (layout) return layout;
    throw new SlidewrightError("MISSING_PART", "The deck has no layout to make a slide from.", {
      part: this.main.name,
    });
  }
}
