// What the statistics say about each slide.
import { familyOf, placeholderElement } from "../../drawing/placeholders.js";
import { onePer } from "../../opc/one-per.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { unwrap } from "../../schema/alternate-content.js";
import { boolean } from "../../schema/codecs.js";
import { slideListOf } from "../../slides/part-list.js";
import { mayHaveNotes, withNotes } from "../../slides/search.js";
import { passagesOf } from "../../slides/text-bodies.js";
import { bodyText } from "../../text/plain-text.js";
import type { XmlElement } from "../../xml/element.js";
import type { XmlIndex } from "../../xml/records.js";

/** What PowerPoint lists for a slide without a title. */
export const UNTITLED = "PowerPoint Presentation";

export function isHidden(slide: XmlElement): boolean {
  return boolean.read(slide.attr("show")) === false;
}

/** A slide's title on one line. */
export function titleOf(slide: XmlElement): string {
  const tree = mayHoldTitle(slide) ? slide.find("p:cSld", "p:spTree") : undefined;
  const title = tree?.childrenWhere(mayHoldTitle).map(unwrap).find(isTitle);
  return bodyText(title?.child("p:txBody")).replace(/[\n\v]/g, " ") || UNTITLED;
}

function isTitle(shape: XmlElement): boolean {
  if (shape.outline.length === 0 || !mayHoldTitle(shape.childAt(0))) return false;
  return placeholderElement(shape) !== undefined && familyOf(shape) === "title";
}

/** The types of placeholder are `title` and `ctrTitle`. A regular expression finds them sooner than `includes`. */
const TITLE = /itle/;
const namesTitle = onePer((index: XmlIndex) => TITLE.test(index.text));

function mayHoldTitle(element: XmlElement): boolean {
  const { origin } = element;
  if (origin && !namesTitle(origin.index)) return false;
  const { rawContent } = element;
  return rawContent === undefined || TITLE.test(rawContent);
}

export function countNotes(main: Part): number {
  if (!mayHaveNotes(main)) return 0;
  return slideListOf(main)
    .parts()
    .filter(({ rels }) => rels.related(RelationshipType.notesSlide)).length;
}

/** The text of each paragraph of the slides and notes that holds any. */
export function paragraphTexts(main: Part): string[] {
  return slideListOf(main)
    .parts()
    .flatMap(withNotes)
    .flatMap((part) => passagesOf(part))
    .flatMap(({ shown }) => shown)
    .flatMap(({ body }) => bodyText(body).split("\n"))
    .filter((text) => text.trim() !== "");
}
