import { invalidArgument } from "../errors.js";
import type { Part } from "../opc/part.js";
import { string } from "../schema/codecs.js";
import { checkIndex } from "../schema/collection.js";
import { deckOf } from "../schema/deck.js";
import { atomically } from "../xml/transaction.js";
import { BaseSlideCollection } from "./base-slide-collection.js";
import { copyLayout, importLayout, masterOf } from "./cloning/designs.js";
import { LayoutSlide, layoutType } from "./layout-slide.js";
import type { SlideLayoutType } from "./layout-type.js";
import { layoutListOf, masterListOf } from "./part-list.js";
import { isLayoutInUse, removeLayout } from "./remove-designs.js";

/** The layouts of one master, or of all the masters of a deck. One that slides use cannot be removed. */
export class LayoutSlideCollection extends BaseSlideCollection<LayoutSlide> {
  /** A master, or the presentation part. */
  private readonly owner: Part;

  /** @internal */
  constructor(owner: Part) {
    super();
    this.owner = owner;
  }

  /** The first layout of a type. */
  getByType(type: SlideLayoutType): LayoutSlide | undefined {
    layoutType.write(type, "type");
    return this.first((layout) => layout.layoutType === type);
  }

  /** The first layout with a name. */
  getByName(name: string): LayoutSlide | undefined {
    string.write(name, "name");
    return this.first((layout) => layout.name === name);
  }

  /**
   * Adds a copy of a layout of any deck. A master's collection puts it under that master. The deck's puts it under its
   * own master, which comes along from another deck.
   */
  addClone(layout: LayoutSlide): LayoutSlide {
    if (!(layout instanceof LayoutSlide)) throw invalidArgument("layout", layout, "a layout");
    return atomically(() => {
      const copy = deckOf(this.owner).slideOf(this.copyOf(layout.part), "layout");
      const siblings = copy.masterSlide.layoutSlides.filter((each) => each !== copy);
      const taken = new Set(siblings.map(({ name }) => name));
      for (let number = 1; taken.has(copy.name); number++) copy.name = `${number}_${layout.name}`;
      return copy;
    });
  }

  /** Moves a layout so that its index becomes `newIndex`, which must be among those of its master's layouts. */
  reorder(newIndex: number, layout: LayoutSlide): void {
    const index = this.requireIndexOf(layout);
    if (index === checkIndex(newIndex, this.length, "newIndex")) return;
    const list = this.masters()
      .map(layoutListOf)
      .find((each) => each.entryOf(layout.part))!;
    const first = index - list.indexOf(layout.part);
    if (newIndex < first || newIndex >= first + list.length) {
      throw invalidArgument("newIndex", newIndex, `from ${first} to ${first + list.length - 1}, within its master`);
    }
    list.move(newIndex - first, layout.part);
  }

  /** Removes the layouts that no slide uses, keeping at least one for each master. Returns how many it removed. */
  removeUnused(): number {
    const doomed = this.masters().flatMap((master) => {
      const layouts = layoutListOf(master).parts();
      const unused = layouts.filter((layout) => !isLayoutInUse(layout));
      return (unused.length === layouts.length ? unused.slice(1) : unused).map((layout) => ({ layout, master }));
    });
    atomically(() => {
      for (const { layout, master } of doomed) removeLayout(layout, master);
    });
    return doomed.length;
  }

  /** @internal */
  protected removeItem({ part }: LayoutSlide): void {
    removeLayout(
      part,
      this.masters().find((master) => layoutListOf(master).entryOf(part))!,
    );
  }

  /** @internal */
  protected count(): number {
    return this.masters().reduce((count, master) => count + layoutListOf(master).length, 0);
  }

  /** @internal */
  protected itemAt(index: number): LayoutSlide {
    let rest = index;
    const master = this.masters().find((each) => (rest -= layoutListOf(each).length) < 0)!;
    const list = layoutListOf(master);
    return deckOf(master).slideOf(list.partAt(rest + list.length), "layout");
  }

  /** As `find`, without working out each index's master: this runs for every slide that is added. */
  private first(test: (layout: LayoutSlide) => boolean): LayoutSlide | undefined {
    for (const master of this.masters()) {
      const list = layoutListOf(master);
      for (let index = 0, { length } = list; index < length; index++) {
        const layout = deckOf(master).slideOf(list.partAt(index), "layout");
        if (test(layout)) return layout;
      }
    }
    return undefined;
  }

  private get isOfDeck(): boolean {
    return this.owner === deckOf(this.owner).main;
  }

  private masters(): Part[] {
    return this.isOfDeck ? masterListOf(this.owner).parts() : [this.owner];
  }

  private copyOf(layout: Part): Part {
    if (!this.isOfDeck) return copyLayout(layout, this.owner);
    if (layout.pkg === this.owner.pkg) return copyLayout(layout, masterOf(layout));
    const before = this.length;
    const counterpart = importLayout(layout, this.owner);
    return this.length > before ? counterpart : copyLayout(layout, masterOf(counterpart));
  }
}
