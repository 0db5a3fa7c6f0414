import { SlidewrightError } from "../../errors.js";
import { checked, integer } from "../../schema/codecs.js";
import { Collection } from "../../schema/collection.js";
import { property, type Storage } from "../../schema/property.js";
import { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { adjustmentValues, writeAdjustments } from "./adjustment-values.js";
import { geometryOf } from "./preset-geometry.js";

const wholeNumber = integer();

/** The place of one adjustment. It resolves to the shape, since a default is stored nowhere. */
class AdjustmentSlot extends Slot {
  constructor(
    readonly shape: Slot,
    readonly name: string,
    readonly changed: () => void,
  ) {
    super();
  }

  find(): XmlElement {
    return this.ensure();
  }

  ensure(): XmlElement {
    return this.shape.ensure();
  }

  get anchor(): XmlElement {
    return this.shape.anchor;
  }

  read(): number {
    const value = adjustmentValues(geometryOf(this.ensure())).get(this.name);
    if (value !== undefined) return value;
    throw new SlidewrightError("OBJECT_REMOVED", `The shape has another outline now, which has no ${this.name}.`);
  }

  write(value: number): void {
    if (this.read() === value) return;
    for (const each of [this.shape, ...this.shape.twins])
      writeAdjustments(each.ensure(), new Map([[this.name, value]]));
    this.changed();
  }
}

const rawValue: Storage<number> = {
  domain: wholeNumber.domain,
  clearable: false,
  get: (slot) => (slot as AdjustmentSlot).read(),
  set(slot, value, name) {
    (slot as AdjustmentSlot).write(checked(wholeNumber, value as number, name));
  },
};

/** One of the values that PowerPoint's yellow handles change, such as the radius of a rounded corner. */
export class Adjustment extends View {
  /**
   * The value as the file has it: a whole number, mostly of 100,000ths of a side or 60,000ths of a degree. A value
   * beyond the preset's range is kept, and drawn at the end of that range.
   */
  @property(rawValue) declare rawValue: number;

  /** The name in the preset's definition, such as `adj` or `adj2`. */
  get name(): string {
    return (this.slot as AdjustmentSlot).name;
  }

  /** @internal */
  protected override summary(): object {
    return { name: this.name, rawValue: this.rawValue };
  }
}

/** All the adjustments of a shape's outline, including those that still have their default. */
export class AdjustmentCollection extends Collection<Adjustment> {
  private readonly views = new Map<string, Adjustment>();

  /** @internal */
  constructor(
    private readonly shape: Slot,
    private readonly changed: () => void = () => undefined,
  ) {
    super();
  }

  /** @internal */
  protected count(): number {
    return this.names().length;
  }

  /** @internal */
  protected itemAt(index: number): Adjustment {
    const name = this.names()[index]!;
    if (!this.views.has(name)) this.views.set(name, new Adjustment(new AdjustmentSlot(this.shape, name, this.changed)));
    return this.views.get(name)!;
  }

  private names(): string[] {
    return [...adjustmentValues(geometryOf(this.shape.ensure())).keys()];
  }
}
