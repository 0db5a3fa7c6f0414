import { SlidewrightError } from "../errors.js";
import type { XmlElement } from "../xml/element.js";
import { ensureChild, findChild } from "./children.js";
import { typeOf } from "./content-model.js";
import { Slot } from "./slot.js";

/** The slot of a child that only some parents may hold. In any other it reads as empty, and writing throws `refusal`. */
export class GuardedSlot extends Slot {
  constructor(
    protected readonly parent: Slot,
    private readonly name: string,
    private readonly refusal: string,
  ) {
    super();
  }

  find(): XmlElement | undefined {
    return findChild(this.parent.find(), this.name);
  }

  ensure(): XmlElement {
    const parent = this.parent.ensure();
    if (typeOf(parent)?.children.has(this.name) === false) throw new SlidewrightError("INVALID_ARGUMENT", this.refusal);
    return ensureChild(parent, this.name);
  }

  get anchor(): XmlElement {
    return this.parent.anchor;
  }

  override get twins(): readonly Slot[] {
    return this.parent.twins.map((twin) => new GuardedSlot(twin, this.name, this.refusal));
  }
}
