import { string } from "../schema/codecs.js";
import { nested, property, type Storage } from "../schema/property.js";
import { View } from "../schema/view.js";
import { ParagraphCollection } from "./paragraph.js";
import { bodyText, writeBodyText } from "./plain-text.js";
import { TextFrameFormat } from "./text-frame-format.js";

const text: Storage<string> = {
  domain: string.domain,
  clearable: false,
  get: (slot) => bodyText(slot.find()),
  set(slot, value, name) {
    const checkedText = string.write(value, name);
    writeBodyText(slot.ensure(), checkedText);
  },
};

/** The text of a shape or a table cell. */
export class TextFrame extends View {
  /**
   * All the text, with `\n` between paragraphs and `\v` for a line break. Assigning it keeps the formatting of the
   * first paragraph and portion, and drops the characters that XML forbids.
   */
  @property(text) declare text: string;

  /** The paragraphs. */
  @nested((slot) => new ParagraphCollection(slot)) declare readonly paragraphs: ParagraphCollection;

  /** The margins, anchoring, columns and fitting. */
  @nested((slot) => new TextFrameFormat(slot.child("a:bodyPr"))) declare readonly textFrameFormat: TextFrameFormat;
}
