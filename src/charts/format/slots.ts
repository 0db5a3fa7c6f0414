// The places of a chart's elements, many of which need more than an empty tag when they are first written to.
import { refusal } from "../../errors.js";
import type { Markup } from "../../opc/markup.js";
import { ensureChild, findChild } from "../../schema/children.js";
import { typeOf } from "../../schema/content-model.js";
import { type Route, Slot } from "../../schema/slot.js";
import type { XmlElement } from "../../xml/element.js";
import { chartSpaceSlot } from "../chart-part.js";

interface Recipe {
  /** The element's name, if it is simply the child of that name. */
  readonly name?: string;
  /** The element's name, if it is one of several such children. */
  readonly oneOf?: string;
  find(parent: XmlElement): XmlElement | undefined;
  ensure(parent: XmlElement): XmlElement;
}

export class DerivedSlot extends Slot {
  constructor(
    readonly parent: Slot,
    private readonly recipe: Recipe,
  ) {
    super();
  }

  /** Tells effective values what a missing element would be. */
  get elementName(): string | undefined {
    return this.recipe.oneOf;
  }

  find(): XmlElement | undefined {
    const parent = this.parent.find();
    return parent && this.recipe.find(parent);
  }

  ensure(): XmlElement {
    return this.recipe.ensure(this.parent.ensure());
  }

  get anchor(): XmlElement {
    return this.parent.anchor;
  }

  override get isRemoved(): boolean {
    return this.parent.isRemoved;
  }

  override get route(): Route {
    const { name } = this.recipe;
    return name === undefined ? super.route : this.parent.child(name).route;
  }
}

/** The slot of a child that `ensure` finds or makes. */
export function childSlot(parent: Slot, name: string, ensure: (parent: XmlElement) => XmlElement): Slot {
  return new DerivedSlot(parent, { name, find: (element) => findChild(element, name), ensure });
}

/** A child, added if it is missing. It throws where the schema has no place for it. `what` names it in that error. */
export function ensureAllowed(parent: XmlElement, name: string, what: string, blank?: Markup): XmlElement {
  if (typeOf(parent)?.children.has(name)) return ensureChild(parent, name, blank);
  throw refusal(`${what} does not apply to this kind of ${parent.name.endsWith("Ax") ? "axis" : "chart"}.`);
}

export function isChartEx(element: XmlElement): boolean {
  return element.name.startsWith("cx:");
}

/** The same slot in a classic chart. In a chartEx chart it reads as empty and refuses to be written. */
export function classic(slot: Slot): Slot {
  return new DerivedSlot(slot, {
    find: (element) => (isChartEx(element) ? undefined : element),
    ensure(element) {
      if (!isChartEx(element)) return element;
      throw refusal(
        "In a waterfall, treemap, sunburst, histogram, box or funnel chart, only hasTitle, chartTitle.text, hasLegend and legend.position can be formatted.",
      );
    },
  });
}

export const spaceIn = (frame: Slot): Slot => classic(chartSpaceSlot(frame));
export const chartIn = (frame: Slot): Slot => spaceIn(frame).child("c:chart");
export const plotIn = (frame: Slot): Slot => chartIn(frame).child("c:plotArea");

/** The `cx:chart` of the chart that a slot made from `spaceIn` belongs to, if it is a chartEx chart. */
export function chartExOf(slot: Slot): XmlElement | undefined {
  return findChild(slot.anchor, "cx:chart");
}
