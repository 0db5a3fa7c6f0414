import type { Part } from "../opc/part.js";
import { Collection } from "../schema/collection.js";
import { slideOf } from "../slides/any-slide.js";
import type { MasterSlide } from "../slides/master-slide.js";
import { masterListOf } from "../slides/part-list.js";

/** The masters of a deck. */
export class MasterSlideCollection extends Collection<MasterSlide> {
  private readonly main: Part;

  /** @internal */
  constructor(main: Part) {
    super();
    this.main = main;
  }

  /** @internal */
  protected count(): number {
    return masterListOf(this.main).length;
  }

  /** @internal */
  protected itemAt(index: number): MasterSlide {
    return slideOf(masterListOf(this.main).partAt(index), "master");
  }

  /** @internal */
  protected override stillHolds(master: MasterSlide): boolean {
    return !master.isRemoved;
  }
}
