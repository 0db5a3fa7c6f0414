// What the statistics say about each slide.
import { familyOf, placeholderElement } from "../../drawing/placeholders.js";
import { DOCUMENT_SCOPE } from "../../opc/namespaces.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { unwrap } from "../../schema/alternate-content.js";
import { boolean } from "../../schema/codecs.js";
import { slideListOf } from "../../slides/part-list.js";
import { mayHaveNotes, withNotes } from "../../slides/search.js";
import { passagesOf } from "../../slides/text-bodies.js";
import { bodyText } from "../../text/plain-text.js";
import { XmlDocument } from "../../xml/document.js";
import type { XmlElement } from "../../xml/element.js";

/** What PowerPoint lists for a slide without a title. */
export const UNTITLED = "PowerPoint Presentation";

export function isHidden(slide: XmlElement): boolean {
  return boolean.read(slide.attr("show")) === false;
}

/** A slide's title on one line. */
export function titleOf(slide: XmlElement): string {
  const shapes = slide.find("p:cSld", "p:spTree")?.children.map(unwrap);
  const title = shapes?.find((shape) => placeholderElement(shape) && familyOf(shape) === "title");
  return bodyText(title?.child("p:txBody")).replace(/[\n\v]/g, " ") || UNTITLED;
}

/** A part's root as it was opened, or `undefined` where the part is new or its bytes were replaced. */
export function originalRoot(part: Part): XmlElement | undefined {
  if (part.isNew || part.replaced) return undefined;
  if (!part.changed) return part.root;
  return new XmlDocument(part.parsed!.source, part.name, DOCUMENT_SCOPE, part.pkg.limits).root;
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
