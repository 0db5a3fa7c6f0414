// Finding and replacing in text bodies, wherever they come from.
import { SlidewrightError } from "../../errors.js";
import { partOf } from "../../opc/part.js";
import { deckOf } from "../../schema/deck.js";
import { Slot } from "../../schema/slot.js";
import { viewOf } from "../../schema/view.js";
import type { AnyShape } from "../../shapes/any-shape.js";
import type { AnySlide } from "../../slides/any-slide.js";
import type { XmlElement } from "../../xml/element.js";
import { Paragraph } from "../paragraph.js";
import { paragraphText, STAND_IN } from "../plain-text.js";
import { applyEdits, type Edit, matchesIn } from "./paragraph-edits.js";
import type { Pattern, Replacer } from "./pattern.js";

/** A place where text was found. */
export interface TextMatch {
  /** The slide, notes page, layout or master that holds the shape. */
  readonly slide: AnySlide;
  /** The shape that holds the text. For a cell, it is the table. */
  readonly shape: AnyShape;
  /** The paragraph that holds the match. */
  readonly paragraph: Paragraph;
  /** Where the match starts in the paragraph's `text`, in UTF-16 code units from 0. */
  readonly index: number;
  /** The text that matched. */
  readonly text: string;
}

/** An element that holds paragraphs, and the shape that shows it. */
export interface TextBody {
  readonly shape: XmlElement;
  readonly body: XmlElement;
}

/** Text that is shown, and the copies of it that the file keeps for other readers. */
export interface Passage {
  readonly shown: readonly TextBody[];
  readonly copies: readonly XmlElement[];
}

export function paragraphsOf(body: XmlElement): XmlElement[] {
  return body.children.filter((child) => child.name === "a:p" && child.view !== STAND_IN);
}

export function findIn(passages: readonly Passage[], pattern: Pattern): TextMatch[] {
  const found: TextMatch[] = [];
  for (const { shape, body } of passages.flatMap(({ shown }) => shown)) {
    const part = partOf(shape);
    const deck = deckOf(part);
    for (const element of paragraphsOf(body)) {
      for (const { 0: text, index } of matchesIn(element, pattern)) {
        const paragraph = viewOf(element, () => new Paragraph(Slot.of(element)));
        found.push(Object.freeze({ slide: deck.slideOf(part), shape: deck.shapeOf(shape), paragraph, index, text }));
      }
    }
  }
  return found;
}

/** Replaces every match, and counts those that are shown. Call it inside `atomically`. */
export function replaceIn(passages: readonly Passage[], pattern: Pattern, replacer: Replacer): number {
  let count = 0;
  for (const { shown, copies } of passages) {
    const [record, replay] = copies.length > 0 ? recorded(replacer) : [replacer, replacer];
    for (const { body } of shown) count += replaceInBody(body, pattern, record);
    for (const body of copies) replaceInBody(body, pattern, replay);
  }
  return count;
}

/** A function may answer differently each time, so copies are given the answers that the shown text got, in turn. */
function recorded(replacer: Replacer): [record: Replacer, replay: Replacer] {
  const answers = new Map<string, { texts: string[]; used: number }>();
  return [
    (match) => {
      const text = replacer(match);
      if (!answers.get(match[0])?.texts.push(text)) answers.set(match[0], { texts: [text], used: 0 });
      return text;
    },
    (match) => {
      const known = answers.get(match[0]);
      return known ? known.texts[known.used++ % known.texts.length]! : replacer(match);
    },
  ];
}

function replaceInBody(body: XmlElement, pattern: Pattern, replacer: Replacer): number {
  let count = 0;
  for (const paragraph of paragraphsOf(body)) {
    const matches = matchesIn(paragraph, pattern);
    const edits: Edit[] = [];
    for (const match of matches) {
      const text = replacer(match);
      if (text !== match[0]) edits.push({ start: match.index, end: match.index + match[0].length, text });
    }
    count += matches.length;
    if (edits.length === 0) continue;
    const { input } = matches[0]!;
    if (!paragraph.parent || paragraphText(paragraph) !== input) {
      throw new SlidewrightError("INVALID_OPERATION", "A replacement function must not edit the text being searched.");
    }
    applyEdits(paragraph, input, edits);
  }
  return count;
}
