import { SlidewrightError } from "../errors.js";
import type { Part } from "../opc/part.js";
import { findChild } from "../schema/children.js";
import { Slot } from "../schema/slot.js";
import type { XmlElement } from "../xml/element.js";

/** The root of a frame's chart part, classic or chartEx. It is read on first use, and throws once the frame is removed. */
export function chartSpaceSlot(frame: Slot): Slot {
  return new ChartSpaceSlot(frame);
}

class ChartSpaceSlot extends Slot {
  constructor(private readonly frame: Slot) {
    super();
  }

  find(): XmlElement {
    const { part } = this;
    return Slot.root(part, part.root.name === "cx:chartSpace" ? "cx:chartSpace" : "c:chartSpace").ensure();
  }

  ensure(): XmlElement {
    return this.find();
  }

  get anchor(): XmlElement {
    return this.find();
  }

  override get isRemoved(): boolean {
    return this.frame.isRemoved;
  }

  override get part(): Part {
    const host = this.frame.part;
    const data = findChild(findChild(this.frame.find(), "a:graphic"), "a:graphicData");
    const part = host.rels.get((findChild(data, "c:chart") ?? findChild(data, "cx:chart"))?.attr("r:id"))?.part;
    if (!part) {
      const message = `The part of a chart on ${host.name} is missing, so the deck is damaged.`;
      throw new SlidewrightError("MISSING_PART", message, { part: host.name });
    }
    part.host = host;
    return part;
  }
}
