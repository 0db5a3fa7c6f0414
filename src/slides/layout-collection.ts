import type { Part } from "../opc/part.js";
import { string } from "../schema/codecs.js";
import { Collection } from "../schema/collection.js";
import { deckOf } from "../schema/deck.js";
import { type LayoutSlide, layoutType } from "./layout-slide.js";
import type { SlideLayoutType } from "./layout-type.js";
import { layoutListOf } from "./part-list.js";

/** The layouts of one master, or of all the masters of a deck. */
export class LayoutSlideCollection extends Collection<LayoutSlide> {
  private readonly masters: () => readonly Part[];

  /** @internal */
  constructor(masters: () => readonly Part[]) {
    super();
    this.masters = masters;
  }

  /** The first layout of a type. */
  getByType(type: SlideLayoutType): LayoutSlide | undefined {
    layoutType.write(type, "type");
    return this.find((layout) => layout.layoutType === type);
  }

  /** The first layout with a name. */
  getByName(name: string): LayoutSlide | undefined {
    string.write(name, "name");
    return this.find((layout) => layout.name === name);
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

  /** @internal */
  protected override stillHolds(layout: LayoutSlide): boolean {
    return !layout.isRemoved;
  }
}
