import { chartPassages } from "../charts/text.js";
import { inheritanceChain } from "../drawing/theme/lookup.js";
import { ContentType } from "../opc/media-types.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { boolean, checked } from "../schema/codecs.js";
import { checkOptions } from "../schema/options.js";
import { diagramPassages } from "../shapes/diagram/node-text.js";
import { Pattern, type TextReplacement } from "../text/search/pattern.js";
import { findIn, type Passage, replaceIn, type TextMatch } from "../text/search/search.js";
import { mayMatch } from "../text/search/source-filter.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import { passagesOf } from "./text-bodies.js";

/** Where to search, besides slides and their notes. */
export interface SearchOptions {
  /** Whether layouts and masters are searched too: all of a deck's, or those that a slide follows. */
  readonly masters?: boolean | undefined;
}

export function includesMasters(options: SearchOptions = {}): boolean {
  const { masters = false } = checkOptions(options, ["masters"]);
  return checked(boolean, masters, "masters");
}

/** False for a deck without notes, which saves opening the relationships of each slide. */
export function mayHaveNotes(main: Part): boolean {
  const master = main.rels.related(RelationshipType.notesMaster);
  return master !== undefined || main.pkg.parts().some((part) => part.contentType === ContentType.notesSlide);
}

/** A slide and any notes page that it has. */
export function withNotes(slide: Part): Part[] {
  const notes = slide.rels.related(RelationshipType.notesSlide);
  return notes ? [slide, notes] : [slide];
}

/**
 * The text that a graphic frame keeps in other parts. Each kind of such frame is listed here, and its `uri` must pass
 * the source filter.
 */
function framedPassages(frame: XmlElement, seen: Set<Part>): Passage[] {
  return [...chartPassages(frame, seen), ...diagramPassages(frame, seen)];
}

function candidates(part: Part, pattern: Pattern, seen: Set<Part>): Passage[] {
  const passages = passagesOf(part, (element) => mayMatch(element, pattern));
  if (!passages.some(({ frame }) => frame)) return passages;
  return passages.flatMap((passage) => (passage.frame ? framedPassages(passage.frame, seen) : passage));
}

export function findInParts(parts: readonly Part[], search: string | RegExp): TextMatch[] {
  const pattern = new Pattern(search);
  const seen = new Set<Part>();
  return parts.flatMap((part) => findIn(candidates(part, pattern, seen), pattern));
}

export function replaceInParts(parts: readonly Part[], search: string | RegExp, replacement: TextReplacement): number {
  const pattern = new Pattern(search);
  const replacer = pattern.replacer(replacement);
  const seen = new Set<Part>();
  const replace = (): number =>
    parts.reduce((count, part) => count + replaceIn(candidates(part, pattern, seen), pattern, replacer), 0);
  return parts[0]?.pkg.withWarningsAfter(() => atomically(replace)) ?? 0;
}

function partsOfSlide(part: Part, options: SearchOptions | undefined): Part[] {
  return [...new Set([...withNotes(part), ...(includesMasters(options) ? inheritanceChain(part) : [])])];
}

/** The matches in a slide and its notes, or in a layout, master or notes page. */
export function findInSlide(part: Part, search: string | RegExp, options?: SearchOptions): TextMatch[] {
  return findInParts(partsOfSlide(part, options), search);
}

/** Replaces what `findInSlide` finds, and returns the number of matches. */
export function replaceInSlide(
  part: Part,
  search: string | RegExp,
  replacement: TextReplacement,
  options?: SearchOptions,
): number {
  return replaceInParts(partsOfSlide(part, options), search, replacement);
}
