import { invalidArgument, SlidewrightError } from "../errors.js";
import { removePart } from "../graph/remove-part.js";
import { onePer } from "../opc/one-per.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { boolean, checked } from "../schema/codecs.js";
import { checkIndex } from "../schema/collection.js";
import { deckOf } from "../schema/deck.js";
import { IdCounter } from "../schema/id-counter.js";
import { checkOptions } from "../schema/options.js";
import { slideOf } from "../slides/any-slide.js";
import { BaseSlideCollection } from "../slides/base-slide-collection.js";
import { cloneSlide } from "../slides/cloning/clone-slide.js";
import { LayoutSlide } from "../slides/layout-slide.js";
import { SlideLayoutType } from "../slides/layout-type.js";
import { newSlidePart } from "../slides/new-slide.js";
import { type PartList, slideListOf } from "../slides/part-list.js";
import { Slide } from "../slides/slide.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import { listInSection, sectionEntryOf } from "./section-entries.js";

const slideIds = onePer(
  (root: XmlElement) =>
    new IdCounter(
      256,
      2 ** 31 - 1,
      root.descendants("p:sldId", "p14:sldId").map((entry) => entry.attr("id")),
    ),
);

/** The options of cloning a slide. */
export interface CloneOptions {
  /** A layout of this deck for the copy to follow. The copy then takes on this deck's design and leaves its own behind. */
  readonly layout?: LayoutSlide | undefined;
  /** Where the two decks' slides differ in size, scales and centres the copy and its master to fit. */
  readonly scale?: boolean | undefined;
}

/** The slides of a deck, in order. Removing one also removes it from sections, custom shows and links. */
export class SlideCollection extends BaseSlideCollection<Slide> {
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
    const layoutPart = this.ownLayout(layout);
    return atomically(() => this.insertPart(index, () => newSlidePart(layoutPart)));
  }

  /**
   * Adds a copy of a slide of any deck at the end, with its charts, media, notes, comments and all else that it owns.
   * From another deck it brings its layout, master and theme, unless equal ones are already here. A layout stands for
   * `{ layout }`.
   */
  addClone(slide: Slide, options?: CloneOptions | LayoutSlide): Slide {
    return this.insertClone(this.length, slide, options);
  }

  /** Inserts a copy of a slide of any deck at an index. See `addClone`. */
  insertClone(index: number, slide: Slide, options: CloneOptions | LayoutSlide = {}): Slide {
    if (options instanceof LayoutSlide) return this.insertClone(index, slide, { layout: options });
    checkIndex(index, this.length + 1);
    if (!(slide instanceof Slide)) throw invalidArgument("slide", slide, "a slide");
    const scale = checked(boolean, checkOptions(options, ["layout", "scale"]).scale ?? false, "scale");
    const hasLayout = slide.part.rels.related(RelationshipType.slideLayout) !== undefined;
    const chosen = options.layout === undefined && !hasLayout ? this.blankLayout() : options.layout;
    const layout = chosen === undefined ? undefined : this.ownLayout(chosen);
    const { main } = this;
    return atomically(() =>
      this.insertPart(index, (slideId) => cloneSlide(slide.part, { main, slideId, layout, scale })),
    );
  }

  /** Moves a slide so that its index becomes `newIndex`. It joins the section of the slide before it. */
  reorder(newIndex: number, slide: Slide): void {
    if (this.requireIndexOf(slide) === checkIndex(newIndex, this.length, "newIndex")) return;
    const id = this.list.entryOf(slide.part)!.attr("id") ?? "";
    this.list.move(newIndex, slide.part);
    sectionEntryOf(this.main, id)?.remove();
    listInSection(this.main, id, this.list.entries[newIndex - 1]?.attr("id"));
  }

  /** Removes every slide. */
  clear(): void {
    atomically(() => {
      for (const slide of this.toArray().reverse()) this.removeItem(slide);
    });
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
  protected removeItem({ part }: Slide): void {
    const { pkg, root } = this.main;
    // The deck's thumbnail is a picture of its first slide.
    if (this.list.indexOf(part) === 0)
      for (const link of pkg.rels.ofType(RelationshipType.thumbnail)) pkg.rels.remove(link);
    sectionEntryOf(this.main, this.list.entryOf(part)!.attr("id"))?.remove();
    for (const entry of root.child("p:custShowLst")?.descendants("p:sld") ?? []) {
      if (this.main.rels.get(entry.attr("r:id"))?.part === part) entry.remove();
    }
    this.list.remove(part);
    removePart(part);
  }

  private insertPart(index: number, make: (slideId: number) => Part): Slide {
    const id = slideIds(this.main.root).next();
    const part = make(id);
    this.list.insert(index, part, id);
    listInSection(this.main, String(id), this.list.entries[index - 1]?.attr("id"));
    return slideOf(part, "slide");
  }

  private ownLayout(layout: LayoutSlide): Part {
    if (layout instanceof LayoutSlide && layout.part.pkg === this.main.pkg) return layout.part;
    throw invalidArgument("layout", layout, "a layout of this deck");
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
