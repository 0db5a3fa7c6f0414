import { type Route, Slot } from "../schema/slot.js";
import type { XmlElement } from "../xml/element.js";
import { onRollback } from "../xml/transaction.js";

/** A slot that can be pointed at another element, so that its view stays the same object. */
export class MovableSlot extends Slot {
  constructor(private place: Slot) {
    super();
  }

  /** Makes an element the one that this slot, and so `view`, stands for. */
  moveTo(element: XmlElement, view: unknown): void {
    const old = this.place;
    this.place = Slot.of(element);
    element.view = view;
    onRollback(() => (this.place = old));
  }

  find(): XmlElement | undefined {
    return this.place.find();
  }

  ensure(): XmlElement {
    return this.place.ensure();
  }

  get anchor(): XmlElement {
    return this.place.anchor;
  }

  override get route(): Route {
    return this.place.route;
  }
}
