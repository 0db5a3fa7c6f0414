import { checkIndex } from "../schema/collection.js";
import { string } from "../schema/codecs.js";
import { EditableCollection } from "../schema/element-collection.js";
import { nested } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { View, viewOf } from "../schema/view.js";
import type { XmlElement } from "../xml/element.js";
import { formatBeside } from "./continued-format.js";
import { type Field, type FieldType, newField } from "./field.js";
import { MovableSlot } from "./movable-slot.js";
import { isPortion, newBreak, newRun, portionText, writeRunText } from "./plain-text.js";
import { PortionFormat } from "./portion-format.js";

/** A stretch of text with one formatting. A line break is a portion whose text is `\v`. */
export class Portion extends View {
  /** The formatting of the characters. */
  @nested((slot) => new PortionFormat(slot.child("a:rPr"))) declare readonly portionFormat: PortionFormat;

  /**
   * The text. What follows an assigned `\v` or `\n` goes into new portions with the same formatting. A field stays a
   * field, and shows the text until it is next updated.
   */
  get text(): string {
    return portionText(this.slot.ensure());
  }

  set text(text: string) {
    string.write(text, "text");
    let element = this.slot.ensure();
    if (element.name === "a:br") {
      if (text === "\v") return;
      element = element.replaceWith(newRun(element.child("a:rPr")));
      (this.slot as MovableSlot).moveTo(element, this);
    }
    writeRunText(element, text);
  }

  /** The field that supplies the text, or `undefined` for ordinary text. */
  get field(): Field | undefined {
    const element = this.slot.ensure();
    if (element.name !== "a:fld") return undefined;
    return Object.freeze({ type: element.attr("type") ?? "", id: element.attr("id") ?? "" });
  }

  /** @internal */
  protected override summary(): object {
    return { text: this.text };
  }
}

/** The portions of a paragraph. A new one takes the font, size and language of its neighbour, and no emphasis. */
export class PortionCollection extends EditableCollection<Portion> {
  /** @internal */
  constructor(paragraph: Slot) {
    super(paragraph, isPortion);
  }

  /** Adds a portion at the end. `"\v"` adds a line break. Text with breaks in it makes several, and gives the first. */
  add(text: string): Portion {
    return this.insert(this.length, text);
  }

  /** Inserts a portion so that it has this index. */
  insert(index: number, text: string): Portion {
    string.write(text, "text");
    checkIndex(index, this.length + 1);
    const format = this.formatAt(index);
    if (text === "\v") return this.wrap(this.insertElement(index, newBreak(this.slot.ensure(), format)));
    const run = this.insertElement(index, newRun(format));
    writeRunText(run, text);
    return this.wrap(run);
  }

  /** Adds a slide number, date or time at the end. Its text is the slide's number, or the present time in UTC. */
  addField(type: FieldType): Portion {
    const field = newField(type, this.slot.part);
    const format = this.formatAt(this.length);
    if (format) field.insertAt(0, format);
    return this.wrap(this.insertElement(this.length, field));
  }

  /** @internal */
  protected wrap(element: XmlElement): Portion {
    // A line break becomes a run when it is given text.
    return viewOf(
      element,
      () => new Portion(element.name === "a:br" ? new MovableSlot(Slot.of(element)) : Slot.of(element)),
    );
  }

  private formatAt(index: number): XmlElement | undefined {
    return formatBeside(this.slot.ensure(), this.elements[Math.max(index - 1, 0)]);
  }
}
