import { ElementCollection } from "../../schema/element-collection.js";
import { nested } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import { View, viewOf } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { ColorFormat } from "../color/color-format.js";
import { type Color, toColor } from "../color/color.js";
import { SchemeColor } from "../color/enums.js";
import { copyList, isDefaultList, isStop, settle, stopPosition, StopSlot } from "./stop-list.js";

/** One colour of a gradient. */
export class GradientStop extends View {
  /** @internal */
  declare readonly slot: StopSlot;

  /** The colour at this position. */
  @nested((slot) => new ColorFormat(slot)) declare readonly color: ColorFormat;

  /** The position in percent, from 0 to 100. Assigning it moves the stop to its place in the collection. */
  get position(): number {
    return stopPosition.read(this.slot.find().attr("pos")) ?? 0;
  }

  set position(position: number) {
    const stop = this.slot.find();
    editList(this.slot.list, () => stop.setAttr("pos", stopPosition.write(position, "position")));
  }

  /** @internal */
  protected override summary(): object {
    return { position: this.position, color: this.color.color?.toHex() };
  }
}

/**
 * The stops of a gradient. Any edit puts them in order of position. A file needs two, so a single stop is saved twice
 * and an empty collection is saved as the default gradient.
 */
export class GradientStopCollection extends ElementCollection<GradientStop> {
  /** @internal */
  constructor(slot: Slot) {
    super(slot, isStop);
  }

  /**
   * Adds a stop at a position in percent, from 0 to 100, and makes the fill a gradient. The two stops that a new
   * gradient starts with give way to the first one added, unless they have been edited.
   */
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- editors offer the theme colours
  add(position: number, color: Color | SchemeColor | string): GradientStop {
    return editList(this.slot, (list) => {
      if (isDefaultList(list)) list.clear();
      const stop = this.wrap(list.append(list.create("a:gs").setAttr("pos", stopPosition.write(position, "position"))));
      const schemeColor = Object.values(SchemeColor).find((token) => token === color);
      stop.color.set(schemeColor ? { schemeColor } : { color: toColor(color, "color") });
      return stop;
    });
  }

  /** Removes a stop, which cannot be used afterwards. */
  remove(stop: GradientStop): void {
    this.removeAt(this.requireIndexOf(stop));
  }

  /** Removes the stop at an index. */
  removeAt(index: number): void {
    const { anchor } = this.get(index).slot;
    editList(this.slot, () => {
      anchor.remove();
    });
  }

  /** Removes every stop. */
  clear(): void {
    if (this.length === 0) return;
    editList(this.slot, (list) => {
      list.clear();
    });
  }

  /** @internal */
  protected wrap(element: XmlElement): GradientStop {
    return viewOf(element, () => new GradientStop(new StopSlot(element, this.slot)));
  }
}

function editList<T>(slot: Slot, edit: (list: XmlElement) => T): T {
  return atomically(() => {
    const list = slot.ensure();
    const result = edit(list);
    settle(list);
    for (const twin of slot.twins) copyList(list, twin);
    return result;
  });
}
