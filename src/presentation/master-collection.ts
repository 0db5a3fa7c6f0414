import { invalidArgument } from "../errors.js";
import type { Part } from "../opc/part.js";
import { checkIndex } from "../schema/collection.js";
import { slideOf } from "../slides/any-slide.js";
import { BaseSlideCollection } from "../slides/base-slide-collection.js";
import { copyMaster } from "../slides/cloning/designs.js";
import { MasterSlide } from "../slides/master-slide.js";
import { masterListOf } from "../slides/part-list.js";
import { isMasterInUse, removeMaster } from "../slides/remove-designs.js";
import { atomically } from "../xml/transaction.js";

/** The masters of a deck. One that slides use cannot be removed, nor can the last. */
export class MasterSlideCollection extends BaseSlideCollection<MasterSlide> {
  private readonly main: Part;

  /** @internal */
  constructor(main: Part) {
    super();
    this.main = main;
  }

  /** Adds a copy of a master of any deck, with its theme and layouts. */
  addClone(master: MasterSlide): MasterSlide {
    if (!(master instanceof MasterSlide)) throw invalidArgument("master", master, "a master");
    return slideOf(
      atomically(() => copyMaster(master.part, this.main)),
      "master",
    );
  }

  /** Moves a master so that its index becomes `newIndex`. */
  reorder(newIndex: number, master: MasterSlide): void {
    if (this.requireIndexOf(master) === checkIndex(newIndex, this.length, "newIndex")) return;
    masterListOf(this.main).move(newIndex, master.part);
  }

  /** Removes the masters that no slide uses, keeping at least one. Returns how many it removed. */
  removeUnused(): number {
    const unused = this.filter((master) => !isMasterInUse(master.part));
    const doomed = unused.length === this.length ? unused.slice(1) : unused;
    atomically(() => {
      for (const master of doomed) this.removeItem(master);
    });
    return doomed.length;
  }

  /** @internal */
  protected removeItem(master: MasterSlide): void {
    removeMaster(master.part);
  }

  /** @internal */
  protected count(): number {
    return masterListOf(this.main).length;
  }

  /** @internal */
  protected itemAt(index: number): MasterSlide {
    return slideOf(masterListOf(this.main).partAt(index), "master");
  }
}
