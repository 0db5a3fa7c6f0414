import type { Part } from "../opc/part.js";
import { layoutListOf, masterListOf, slideListOf } from "../slides/part-list.js";
import {
  findInParts,
  includesMasters,
  mayHaveNotes,
  replaceInParts,
  type SearchOptions,
  withNotes,
} from "../slides/search.js";
import type { TextReplacement } from "../text/search/pattern.js";
import type { TextMatch } from "../text/search/search.js";

function partsOfDeck(main: Part, options: SearchOptions | undefined): Part[] {
  const masters = includesMasters(options) ? masterListOf(main).parts() : [];
  const slides = slideListOf(main).parts();
  const designs = masters.flatMap((master) => [master, ...layoutListOf(master).parts()]);
  return [...new Set([...(mayHaveNotes(main) ? slides.flatMap(withNotes) : slides), ...designs])];
}

/** The matches in each slide and its notes, and then in any masters and layouts. */
export function findInDeck(main: Part, search: string | RegExp, options?: SearchOptions): TextMatch[] {
  return findInParts(partsOfDeck(main, options), search);
}

/** Replaces what `findInDeck` finds, and returns the number of matches. */
export function replaceInDeck(
  main: Part,
  search: string | RegExp,
  replacement: TextReplacement,
  options?: SearchOptions,
): number {
  return replaceInParts(partsOfDeck(main, options), search, replacement);
}
