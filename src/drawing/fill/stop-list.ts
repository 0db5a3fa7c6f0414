// An `a:gsLst` must hold two stops, but a caller's collection may hold fewer. Stand-ins make up the number.
import { DEFAULT_GRADIENT_STOPS } from "../../schema/blanks.js";
import { percent } from "../../schema/codecs.js";
import { Slot } from "../../schema/slot.js";
import { partOf } from "../../opc/part.js";
import type { XmlElement } from "../../xml/element.js";

export const stopPosition = percent(0, 100);
const standIns = new WeakSet<XmlElement>();

/** Whether an element is a stop that callers see. */
export function isStop(element: XmlElement): boolean {
  return element.name === "a:gs" && !standIns.has(element);
}

/** Whether a list holds only what a new gradient starts with, untouched. */
export function isDefaultList(list: XmlElement): boolean {
  return !list.changed && list.toString() === DEFAULT_GRADIENT_STOPS.text;
}

/** Puts an edited list in order of position, as readers expect it, and brings it up to two stops. */
export function settle(list: XmlElement): void {
  for (const standIn of list.children.filter((child) => standIns.has(child))) standIn.remove();
  const positionOf = (stop: XmlElement): number => stopPosition.read(stop.attr("pos")) ?? 0;
  const stops = list.children.filter(isStop).sort((one, other) => positionOf(one) - positionOf(other));
  for (const [index, stop] of stops.entries()) if (list.children[index] !== stop) list.insertAt(index, stop);
  if (stops.length >= 2) return;
  for (const model of stops.length === 1 ? stops : DEFAULT_GRADIENT_STOPS.stamp().children) {
    const standIn = model.clone();
    standIns.add(standIn);
    list.append(standIn);
  }
}

/** Makes the list at a twin slot the same as this one. */
export function copyList(list: XmlElement, twin: Slot): XmlElement {
  const target = twin.ensure();
  if (target.toString() === list.toString()) return target;
  target.clear();
  for (const stop of list.children) {
    const copy = stop.clone();
    if (standIns.has(stop)) standIns.add(copy);
    target.append(copy);
  }
  return target;
}

/** The slot of a stop. Its twins are its stand-in, if it is alone, and its copies in the twins of the list. */
export class StopSlot extends Slot {
  constructor(
    private readonly stop: XmlElement,
    readonly list: Slot,
  ) {
    super();
  }

  find(): XmlElement {
    partOf(this.stop);
    return this.stop;
  }

  ensure(): XmlElement {
    return this.find();
  }

  get anchor(): XmlElement {
    return this.stop;
  }

  override get twins(): readonly Slot[] {
    const standIn = this.stop.parent?.children.filter((child) => standIns.has(child)) ?? [];
    const copies = this.list.twins.map((twin) => new CopiedStopSlot(this.stop, twin));
    return [...standIn.map((element) => Slot.of(element)), ...copies];
  }
}

/** A stop's place in a twin list, which may have held other stops until it is written to. */
class CopiedStopSlot extends Slot {
  constructor(
    private readonly original: XmlElement,
    private readonly list: Slot,
  ) {
    super();
  }

  find(): XmlElement | undefined {
    return this.list.find()?.children[this.original.position];
  }

  ensure(): XmlElement {
    return copyList(this.original.parent!, this.list).children[this.original.position]!;
  }

  get anchor(): XmlElement {
    return this.list.anchor;
  }
}
