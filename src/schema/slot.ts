import { SlidewrightError } from "../errors.js";
import type { Markup } from "../opc/markup.js";
import { livePartOf, type Part, partOf, removedError } from "../opc/part.js";
import type { XmlElement } from "../xml/element.js";
import { ensureChild, findChild } from "./children.js";

const NO_TWINS: readonly Slot[] = [];

/** The names of the children that lead from another slot to this one. */
export interface Route {
  readonly origin: Slot;
  readonly names: readonly string[];
}

/**
 * The place of an element that may not exist yet. Reading goes through `find` and never writes; the first
 * assignment goes through `ensure`, which makes the whole path. Both throw once the owner has been removed.
 */
export abstract class Slot {
  /** The slot of an element that exists. */
  static of(element: XmlElement): Slot {
    return new ElementSlot(element);
  }

  /** The slot of a part's root element, which must have this name. The part is read when the slot is first used. */
  static root(part: Part, name: string): Slot {
    return new RootSlot(part, name);
  }

  abstract find(): XmlElement | undefined;
  abstract ensure(): XmlElement;
  /** The element that this slot is or hangs from, which gives it a part and something to inherit from. */
  abstract get anchor(): XmlElement;

  get part(): Part {
    return partOf(this.anchor);
  }

  get isRemoved(): boolean {
    return livePartOf(this.anchor) === undefined;
  }

  /** The same place in the other branches of `mc:AlternateContent`. Declared properties write to these too. */
  get twins(): readonly Slot[] {
    return NO_TWINS;
  }

  /** How this slot is reached, which tells what it is for even while its element is missing. */
  get route(): Route {
    return { origin: this, names: [] };
  }

  /** The slot of a child. `blank` is what a new one starts as, where `BLANKS` does not say. */
  child(name: string, blank?: Markup): Slot {
    return new ChildSlot(this, name, blank);
  }

  /** This slot, with twins. */
  withTwins(twins: readonly Slot[]): Slot {
    return twins.length === 0 ? this : new TwinnedSlot(this, twins);
  }
}

class ElementSlot extends Slot {
  constructor(private readonly element: XmlElement) {
    super();
  }

  find(): XmlElement {
    partOf(this.element);
    return this.element;
  }

  ensure(): XmlElement {
    return this.find();
  }

  get anchor(): XmlElement {
    return this.element;
  }
}

class RootSlot extends Slot {
  constructor(
    private readonly owner: Part,
    private readonly name: string,
  ) {
    super();
  }

  find(): XmlElement {
    const { root, name } = this.part;
    if (root.name === this.name) return root;
    const message = `${name} should hold <${this.name}> but holds <${root.name}>, so the deck is damaged.`;
    throw new SlidewrightError("INVALID_PART", message, { part: name });
  }

  ensure(): XmlElement {
    return this.find();
  }

  get anchor(): XmlElement {
    return this.find();
  }

  override get isRemoved(): boolean {
    return this.owner.removed;
  }

  override get part(): Part {
    if (this.owner.removed) throw removedError();
    return this.owner;
  }
}

class ChildSlot extends Slot {
  constructor(
    private readonly parent: Slot,
    private readonly name: string,
    private readonly blank: Markup | undefined,
  ) {
    super();
  }

  find(): XmlElement | undefined {
    return findChild(this.parent.find(), this.name);
  }

  ensure(): XmlElement {
    return ensureChild(this.parent.ensure(), this.name, this.blank);
  }

  get anchor(): XmlElement {
    return this.parent.anchor;
  }

  override get route(): Route {
    const { origin, names } = this.parent.route;
    return { origin, names: [...names, this.name] };
  }

  override get twins(): readonly Slot[] {
    const { twins } = this.parent;
    return twins.length === 0 ? twins : twins.map((twin) => twin.child(this.name, this.blank));
  }
}

class TwinnedSlot extends Slot {
  constructor(
    private readonly main: Slot,
    private readonly others: readonly Slot[],
  ) {
    super();
  }

  find(): XmlElement | undefined {
    return this.main.find();
  }

  ensure(): XmlElement {
    return this.main.ensure();
  }

  get anchor(): XmlElement {
    return this.main.anchor;
  }

  override get route(): Route {
    return this.main.route;
  }

  override get twins(): readonly Slot[] {
    return this.others;
  }
}
