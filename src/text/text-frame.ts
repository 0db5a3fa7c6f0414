import { livePartOf } from "../opc/part.js";
import { string } from "../schema/codecs.js";
import { nested, property, type Storage } from "../schema/property.js";
import type { Slot } from "../schema/slot.js";
import { View } from "../schema/view.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import { ParagraphCollection } from "./paragraph.js";
import { bodyText, fillEmpty, heldText, writeBodyText } from "./plain-text.js";
import { Pattern, type TextReplacement } from "./search/pattern.js";
import { findIn, type Passage, replaceIn, type TextMatch } from "./search/search.js";
import { TextFrameFormat } from "./text-frame-format.js";

const text: Storage<string> = {
  domain: string.domain,
  clearable: false,
  get(slot) {
    const { anchor } = slot;
    return (livePartOf(anchor) && heldText(anchor)) ?? bodyText(slot.find());
  },
  set(slot, value, name) {
    const checkedText = string.write(value, name);
    const cell = cellOf(slot);
    if (!cell || !fillEmpty(cell, checkedText)) writeBodyText(slot.ensure(), checkedText);
  },
};

function cellOf({ anchor }: Slot): XmlElement | undefined {
  return anchor.name === "a:tc" && livePartOf(anchor) ? anchor : undefined;
}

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

  /** Finds a literal string, or every match of a RegExp. A match may span portions, but stays in one paragraph. */
  findText(search: string | RegExp): TextMatch[] {
    return findIn(this.passages(), new Pattern(search));
  }

  /**
   * Replaces what `findText` finds, and returns the number of matches. The new text is formatted like the first
   * character that it replaces. If a replacement function throws, nothing is changed.
   */
  replaceText(search: string | RegExp, replacement: TextReplacement): number {
    const pattern = new Pattern(search);
    const replacer = pattern.replacer(replacement);
    return atomically(() => replaceIn(this.passages(), pattern, replacer));
  }

  private passages(): Passage[] {
    const body = this.slot.find();
    if (!body) return [];
    const shape = body.closest("p:graphicFrame") ?? this.slot.anchor;
    return [{ shown: [{ shape, body }], copies: this.slot.twins.flatMap((twin) => twin.find() ?? []) }];
  }
}
