import { trackParagraphs } from "../drawing/timing/paragraphs.js";
import { ensureChild, insertChild } from "../schema/children.js";
import { string } from "../schema/codecs.js";
import { checkIndex } from "../schema/collection.js";
import { EditableCollection } from "../schema/element-collection.js";
import { nested } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { View, viewOf } from "../schema/view.js";
import type { XmlElement } from "../xml/element.js";
import { onRollback } from "../xml/transaction.js";
import { paragraphLike } from "./continued-format.js";
import { MovableSlot } from "./movable-slot.js";
import { ParagraphFormat } from "./paragraph-format.js";
import { paragraphText, STAND_IN, writeParagraphText } from "./plain-text.js";
import { PortionFormat } from "./portion-format.js";
import { PortionCollection } from "./portion.js";

const isParagraph = (child: XmlElement): boolean => child.name === "a:p" && child.view !== STAND_IN;

/** A paragraph of a text frame. */
export class Paragraph extends View {
  /** The stretches of differently formatted text. */
  @nested((slot) => new PortionCollection(slot)) declare readonly portions: PortionCollection;

  /** The alignment, indents, spacing and bullet. */
  @nested((slot) => new ParagraphFormat(slot.child("a:pPr"))) declare readonly paragraphFormat: ParagraphFormat;

  /** The formatting of the paragraph's end, which gives an empty paragraph its height and its next text a look. */
  @nested((slot) => new PortionFormat(slot.child("a:endParaRPr")))
  declare readonly endParagraphPortionFormat: PortionFormat;

  /** The text, with `\v` for a line break. Assigning it keeps the first portion's formatting. */
  get text(): string {
    return paragraphText(this.slot.find());
  }

  set text(text: string) {
    const checkedText = string.write(text, "text");
    writeParagraphText(this.slot.ensure(), checkedText);
  }

  /** @internal */
  protected override summary(): object {
    return { text: this.text };
  }
}

/** The paragraphs of a text frame. A frame without text has one, which is empty, until `clear` removes it. */
export class ParagraphCollection extends EditableCollection<Paragraph> {
  /** The paragraph that was handed out while the file had none. */
  private unstored: Paragraph | undefined;

  /** @internal */
  constructor(body: Slot) {
    super(body, isParagraph);
  }

  /**
   * Adds a paragraph at the end, formatted like the last one and its first portion. Text with `\n` in it makes
   * several, and gives the first.
   */
  add(text = ""): Paragraph {
    return this.insert(this.length, text);
  }

  /** Inserts a paragraph so that it has this index, formatted like the one before it or, at 0, the one after. */
  insert(index: number, text = ""): Paragraph {
    string.write(text, "text");
    checkIndex(index, this.length + 1);
    let paragraph: XmlElement;
    if (this.isUnstored) {
      paragraph = ensureChild(this.slot.ensure(), "a:p");
    } else {
      const model = this.elements[Math.max(index - 1, 0)] ?? this.slot.ensure().child("a:p")!;
      paragraph = trackParagraphs(model.parent, () => this.insertElement(index, paragraphLike(model)));
      if (model.view === STAND_IN) model.remove();
    }
    if (text !== "") writeParagraphText(paragraph, text);
    return this.wrap(paragraph);
  }

  /** The index of a paragraph, or -1 where it is not in this frame. */
  override indexOf(item: Paragraph): number {
    if (this.isUnstored) return this.unstored && item === this.unstored ? 0 : -1;
    return super.indexOf(item);
  }

  /** Removes a paragraph, which cannot be used afterwards. */
  override remove(item: Paragraph): void {
    if (this.isUnstored && this.indexOf(item) === 0) item.slot.ensure();
    trackParagraphs(this.slot.find(), () => {
      super.remove(item);
    });
  }

  /** Removes every paragraph. The next one that is added is formatted as the first was. */
  override clear(): void {
    ensureChild(this.slot.ensure(), "a:p");
    trackParagraphs(this.slot.find(), () => {
      super.clear();
    });
  }

  /** Moves a paragraph, with its animations, so that its index becomes `newIndex`. */
  override reorder(newIndex: number, item: Paragraph): void {
    trackParagraphs(this.slot.find(), () => {
      super.reorder(newIndex, item);
    });
  }

  /** @internal */
  override get elements(): readonly XmlElement[] {
    this.settle();
    return super.elements;
  }

  /** @internal */
  override toArray(): Paragraph[] {
    return this.isUnstored ? [this.itemAt(0)] : super.toArray();
  }

  /** @internal */
  protected override count(): number {
    return this.isUnstored ? 1 : super.count();
  }

  /** @internal */
  protected override itemAt(index: number): Paragraph {
    if (!this.isUnstored) return super.itemAt(index);
    return (this.unstored ??= new Paragraph(new MovableSlot(this.slot.child("a:p"))));
  }

  /** @internal */
  protected override elementOf(item: Paragraph): XmlElement | undefined {
    this.settle();
    return super.elementOf(item);
  }

  /** @internal */
  protected wrap(element: XmlElement): Paragraph {
    this.settle();
    return viewOf(element, () => new Paragraph(Slot.of(element)));
  }

  /** @internal */
  protected override removeElement(element: XmlElement): void {
    if (this.elements.length === 1) {
      const standIn = paragraphLike(element);
      standIn.view = STAND_IN;
      insertChild(element.parent!, standIn);
    }
    element.remove();
  }

  private get isUnstored(): boolean {
    return this.slot.find()?.child("a:p") === undefined;
  }

  /** Ties the paragraph that was handed out early to its element, once there is one. */
  private settle(): void {
    const paragraph = this.unstored;
    const element = paragraph?.slot.find();
    if (!paragraph || !element) return;
    (paragraph.slot as MovableSlot).moveTo(element, paragraph);
    this.unstored = undefined;
    onRollback(() => (this.unstored = paragraph));
  }
}
