import { Collection } from "../schema/collection.js";
import { atomically } from "../xml/transaction.js";
import type { BaseSlide } from "./base-slide.js";

/** A collection of slides, layouts or masters. */
export abstract class BaseSlideCollection<T extends BaseSlide> extends Collection<T> {
  /** Removes an item with all that it owns. It cannot be used afterwards. */
  remove(item: T): void {
    this.requireIndexOf(item);
    atomically(() => {
      this.removeItem(item);
    });
  }

  /** Removes the item at an index. */
  removeAt(index: number): void {
    this.remove(this.get(index));
  }

  /** @internal The item is in this collection. */
  protected abstract removeItem(item: T): void;

  /** @internal */
  protected override stillHolds(item: T): boolean {
    return !item.isRemoved;
  }
}
