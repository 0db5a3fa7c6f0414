import { addChild, findChild, insertChild } from "../../schema/children.js";
import { angle } from "../../schema/codecs.js";
import { attributeStorage, nested, property, type Storage } from "../../schema/property.js";
import { type Route, Slot } from "../../schema/slot.js";
import { ANGLE_UNIT } from "../../schema/units.js";
import { View } from "../../schema/view.js";
import { PortionFormat } from "../../text/portion-format.js";
import type { XmlElement } from "../../xml/element.js";
import { childSlot } from "./slots.js";

const richOf = (owner: XmlElement | undefined): XmlElement | undefined => owner?.find("c:tx", "c:rich");

/** The body that formats an element's text: its own text if it has any, or else `c:txPr`. */
function bodyOf(owner: Slot): Slot {
  return richOf(owner.find()) ? owner.child("c:tx").child("c:rich") : owner.child("c:txPr");
}

/** The slot of the own text of a title or label. New text starts with the formatting that the automatic text had. */
export function richTextSlot(owner: Slot): Slot {
  return childSlot(owner.child("c:tx"), "c:rich", (holder) => {
    const format = findChild(holder.parent, "c:txPr");
    return (
      findChild(holder, "c:rich") ??
      (format ? insertChild(holder, format.cloneAs("c:rich")) : addChild(holder, "c:rich"))
    );
  });
}

/** The default font of a body. Portions would override it, so they are written to as well. */
class FontSlot extends Slot {
  constructor(private readonly owner: Slot) {
    super();
  }

  private get current(): Slot {
    return bodyOf(this.owner).child("a:p").child("a:pPr").child("a:defRPr");
  }

  find(): XmlElement | undefined {
    return this.current.find();
  }

  ensure(): XmlElement {
    return this.current.ensure();
  }

  get anchor(): XmlElement {
    return this.owner.anchor;
  }

  override get route(): Route {
    return this.current.route;
  }

  override get twins(): readonly Slot[] {
    const portions = richOf(this.owner.find())?.descendants("a:r", "a:fld") ?? [];
    return portions.map((portion) => Slot.of(portion).child("a:rPr"));
  }
}

const RIGHT_ANGLE = 90;
const storedRotation = attributeStorage("a:bodyPr/rot", angle(-RIGHT_ANGLE * ANGLE_UNIT, RIGHT_ANGLE * ANGLE_UNIT));

export const textRotation: Storage<number | undefined> = {
  ...storedRotation,
  get(owner) {
    // Office writes -1,000 degrees for "automatic".
    const degrees = storedRotation.get(bodyOf(owner));
    return degrees !== undefined && Math.abs(degrees) <= RIGHT_ANGLE ? degrees : undefined;
  },
  set(owner, value, name) {
    storedRotation.set(bodyOf(owner), value, name);
  },
};

/** The formatting of the text of a chart, or of one of its elements. */
export class ChartTextFormat extends View {
  /** The font, size and colour. */
  @nested((owner) => new PortionFormat(new FontSlot(owner))) declare readonly portionFormat: PortionFormat;

  /** How far the text is turned clockwise, in degrees from -90 to 90, or `undefined` for automatic. */
  @property(textRotation) declare rotationAngle: number | undefined;
}
