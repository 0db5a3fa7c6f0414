import { livePartOf } from "../opc/part.js";
import { type ChildFilter, ChildList, childrenThat } from "../xml/child-list.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import { insertChild } from "./children.js";
import { checkIndex, Collection } from "./collection.js";
import type { Slot } from "./slot.js";
import { View } from "./view.js";

const NO_ELEMENTS: readonly XmlElement[] = [];

/** A collection whose items stand for some of the children of one element. */
export abstract class ElementCollection<T> extends Collection<T> {
  /** @internal */
  readonly slot: Slot;
  private readonly isMember: ChildFilter;

  /** @internal */
  constructor(slot: Slot, isMember: ChildFilter) {
    super();
    this.slot = slot;
    this.isMember = isMember;
  }

  /** @internal The item for a member. It must be the same object each time: see `viewOf`. */
  protected abstract wrap(element: XmlElement): T;

  /** @internal The member that an item stands for. */
  protected elementOf(item: T): XmlElement | undefined {
    return item instanceof View ? item.slot.anchor : undefined;
  }

  /** @internal */
  get elements(): readonly XmlElement[] {
    const parent = this.slot.find();
    return parent ? childrenThat(this.isMember, parent) : NO_ELEMENTS;
  }

  /** The index of an item, or -1 where it is not in this collection. */
  override indexOf(item: T): number {
    const element = this.elementOf(item);
    return (element && this.list()?.indexOf(element)) ?? -1;
  }

  /** @internal */
  override toArray(): T[] {
    return this.elements.map((element) => this.wrap(element));
  }

  /** @internal */
  protected count(): number {
    return this.elements.length;
  }

  /** @internal */
  protected itemAt(index: number): T {
    return this.wrap(this.elements[index]!);
  }

  /** @internal */
  protected override stillHolds(item: T): boolean {
    const element = this.elementOf(item);
    return element !== undefined && livePartOf(element) !== undefined;
  }

  /** @internal Puts an element in as the member at an index, which may be the length. */
  protected insertElement(index: number, element: XmlElement): XmlElement {
    const next = this.elements[checkIndex(index, this.count() + 1)];
    const parent = this.slot.ensure();
    return next ? parent.insertAt(next.position, element) : insertChild(parent, element);
  }

  private list(): ChildList | undefined {
    const parent = this.slot.find();
    return parent && ChildList.of(parent, this.isMember);
  }
}

/** A collection whose items can be removed and reordered. */
export abstract class EditableCollection<T> extends ElementCollection<T> {
  /** Removes an item, which cannot be used afterwards. */
  remove(item: T): void {
    const element = this.elementOf(item);
    const isHere = element?.parent !== undefined && element.parent === this.slot.find();
    atomically(() => {
      this.removeElement(isHere ? element : this.elements[this.requireIndexOf(item)]!);
    });
  }

  /** Removes the item at an index. */
  removeAt(index: number): void {
    this.remove(this.get(index));
  }

  /** Removes every item. */
  clear(): void {
    atomically(() => {
      for (const element of this.elements.toReversed()) if (element.parent) this.removeElement(element);
    });
  }

  /** Moves an item so that its index becomes `newIndex`. */
  reorder(newIndex: number, item: T): void {
    const index = this.requireIndexOf(item);
    if (checkIndex(newIndex, this.count(), "newIndex") === index) return;
    const { elements } = this;
    const target = elements[newIndex]!;
    target.parent!.insertAt(target.position + (newIndex > index ? 1 : 0), elements[index]!);
  }

  /** @internal Removes a member and whatever depends on it. */
  protected removeElement(element: XmlElement): void {
    element.remove();
  }
}
