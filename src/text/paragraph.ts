import { string } from "../schema/codecs.js";
import { ElementCollection } from "../schema/element-collection.js";
import { nested } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { View, viewOf } from "../schema/view.js";
import { named } from "../xml/child-list.js";
import type { XmlElement } from "../xml/element.js";
import { paragraphText, writeParagraphText } from "./plain-text.js";
import { PortionCollection } from "./portion.js";

const isParagraph = named("a:p");

/** A paragraph of a text frame. */
export class Paragraph extends View {
  /** The stretches of differently formatted text. */
  @nested((slot) => new PortionCollection(slot)) declare readonly portions: PortionCollection;

  /** The text, with `\v` for a line break. Assigning it keeps the first portion's formatting. */
  get text(): string {
    return paragraphText(this.slot.find());
  }

  set text(text: string) {
    writeParagraphText(this.slot.ensure(), string.write(text, "text"));
  }

  /** @internal */
  protected override summary(): object {
    return { text: this.text };
  }
}

/** The paragraphs of a text frame. */
export class ParagraphCollection extends ElementCollection<Paragraph> {
  /** @internal */
  constructor(body: Slot) {
    super(body, isParagraph);
  }

  /** @internal */
  protected wrap(element: XmlElement): Paragraph {
    return viewOf(element, () => new Paragraph(Slot.of(element)));
  }
}
