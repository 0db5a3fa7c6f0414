// Finding and replacing in text bodies, wherever they come from.
import { refusal } from "../../errors.js";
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
  /** The shape that holds the text. For a cell, it is the table, and for any text of a chart, the chart. */
  readonly shape: AnyShape;
  /** The paragraph that holds the match. A chart's series names, categories and other plain labels have none. */
  readonly paragraph: Paragraph | undefined;
  /** The whole text of the paragraph or label, when it was searched. */
  readonly context: string;
  /** Where the match starts in `context`, in UTF-16 code units from 0. */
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
  /** A graphic frame whose text, if it has any, is in other parts. */
  readonly frame?: XmlElement;
  readonly labels?: Labels;
}

/** Plain text that is no paragraph, such as the categories of a chart. */
export interface Labels {
  readonly shape: XmlElement;
  readonly texts: readonly string[];
  /** Stores the new text of some labels, by their position in `texts`. */
  write(changes: ReadonlyMap<number, string>): void;
}

export function paragraphsOf(body: XmlElement): XmlElement[] {
  return body.children.filter((child) => child.name === "a:p" && child.view !== STAND_IN);
}

export function findIn(passages: readonly Passage[], pattern: Pattern): TextMatch[] {
  const found: TextMatch[] = [];
  const note = (
    holder: XmlElement,
    { 0: text, index, input: context }: RegExpExecArray,
    element?: XmlElement,
  ): void => {
    const part = partOf(holder);
    const deck = deckOf(part);
    const paragraph = element && viewOf(element, () => new Paragraph(Slot.of(element)));
    found.push(
      Object.freeze({ slide: deck.slideOf(part), shape: deck.shapeOf(holder), paragraph, context, index, text }),
    );
  };
  for (const { shown, labels } of passages) {
    for (const { shape, body } of shown) {
      for (const element of paragraphsOf(body)) {
        for (const match of matchesIn(element, pattern)) note(shape, match, element);
      }
    }
    for (const match of labels?.texts.flatMap((text) => pattern.matchesIn(text)) ?? []) note(labels!.shape, match);
  }
  return found;
}

/** Replaces every match, and counts those that are shown. Call it inside `atomically`. */
export function replaceIn(passages: readonly Passage[], pattern: Pattern, replacer: Replacer): number {
  let count = 0;
  for (const { shown, copies, labels } of passages) {
    const [record, replay] = copies.length > 0 ? recorded(replacer) : [replacer, replacer];
    for (const { body } of shown) count += replaceInBody(body, pattern, record);
    if (labels) count += replaceInLabels(labels, pattern, record);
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

function replaceInLabels(labels: Labels, pattern: Pattern, replacer: Replacer): number {
  const changes = new Map<number, string>();
  let count = 0;
  for (const [position, old] of labels.texts.entries()) {
    let [text, done] = ["", 0];
    for (const match of pattern.matchesIn(old)) {
      // A label's only kind of new line is \n.
      const inserted = replacer(match);
      text += old.slice(done, match.index) + (inserted === match[0] ? inserted : inserted.replace(/\r\n?|\v/g, "\n"));
      done = match.index + match[0].length;
      count++;
    }
    text += old.slice(done);
    if (text !== old) changes.set(position, text);
  }
  if (changes.size > 0) labels.write(changes);
  return count;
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
      throw refusal("A replacement function must not edit the text being searched.");
    }
    applyEdits(paragraph, input, edits);
  }
  return count;
}
