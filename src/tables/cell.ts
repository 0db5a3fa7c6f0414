import { nested } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { View, viewOf } from "../schema/view.js";
import { TextFrame } from "../text/text-frame.js";
import type { XmlElement } from "../xml/element.js";

/** A cell of a table. */
export class Cell extends View {
  /** The cell's text. */
  @nested((slot) => new TextFrame(slot.child("a:txBody"))) declare readonly textFrame: TextFrame;

  /** @internal */
  protected override summary(): object {
    return { text: this.textFrame.text };
  }
}

export function cellOf(element: XmlElement): Cell {
  return viewOf(element, () => new Cell(Slot.of(element)));
}
