import { string } from "../schema/codecs.js";
import { EditableCollection } from "../schema/element-collection.js";
import { nested } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { View, viewOf } from "../schema/view.js";
import type { XmlElement } from "../xml/element.js";
import { isPortion, portionText, writeRunText } from "./plain-text.js";
import { PortionFormat } from "./portion-format.js";

/** A stretch of text with one formatting. A line break is a portion whose text is `\v`. */
export class Portion extends View {
  /** The formatting of the characters. */
  @nested((slot) => new PortionFormat(slot.child("a:rPr"))) declare readonly portionFormat: PortionFormat;

  /** The text. What follows an assigned `\v` or `\n` goes into new portions with the same formatting. */
  get text(): string {
    return portionText(this.slot.ensure());
  }

  set text(text: string) {
    writeRunText(this.slot.ensure(), string.write(text, "text"));
  }

  /** @internal */
  protected override summary(): object {
    return { text: this.text };
  }
}

/** The portions of a paragraph. */
export class PortionCollection extends EditableCollection<Portion> {
  /** @internal */
  constructor(paragraph: Slot) {
    super(paragraph, isPortion);
  }

  /** @internal */
  protected wrap(element: XmlElement): Portion {
    return viewOf(element, () => new Portion(Slot.of(element)));
  }
}
