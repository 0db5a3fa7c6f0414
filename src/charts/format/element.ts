import { EffectFormat } from "../../drawing/effects/effect-format.js";
import { FillFormat } from "../../drawing/fill/fill-format.js";
import { LineFormat } from "../../drawing/line/line-format.js";
import { addChild, findChild, insertChild } from "../../schema/children.js";
import { nested } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { childSlot } from "./slots.js";
import { ChartTextFormat } from "./text-format.js";

/** A child, added if missing. A point's starts as a copy of its series', which it replaces rather than adds to. */
export function ensureOwn(owner: XmlElement, name: string): XmlElement {
  const own = findChild(owner, name);
  if (own) return own;
  const shared = owner.name === "c:dPt" ? findChild(owner.parent, name) : undefined;
  return shared ? insertChild(owner, shared.clone()) : addChild(owner, name);
}

const lookOf = (slot: Slot): Slot => childSlot(slot, "c:spPr", (owner) => ensureOwn(owner, "c:spPr"));

export const lineOf = (slot: Slot): LineFormat => new LineFormat(lookOf(slot).child("a:ln"));

/** A part of a chart that has a fill and an outline. */
export abstract class ChartElement extends View {
  /** The fill. Where it has no type, it is automatic. */
  @nested((slot) => new FillFormat(lookOf(slot))) declare readonly fillFormat: FillFormat;

  /** The outline, or the line itself for an axis or a series of lines. */
  @nested(lineOf) declare readonly lineFormat: LineFormat;

  /** The shadow, glow and other effects. */
  @nested((slot) => new EffectFormat(lookOf(slot))) declare readonly effectFormat: EffectFormat;
}

/** A part of a chart that also has text. */
export abstract class ChartTextElement extends ChartElement {
  /** The font of the text. */
  @nested((slot) => new ChartTextFormat(slot)) declare readonly textFormat: ChartTextFormat;
}
