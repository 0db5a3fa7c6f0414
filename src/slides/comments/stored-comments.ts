import type { Part } from "../../opc/part.js";
import type { XmlElement } from "../../xml/element.js";
import { slideListOf } from "../part-list.js";
import { CLASSIC } from "./classic.js";
import { type CommentFormat, hasList, listsOf } from "./format.js";
import { MODERN } from "./modern.js";

export const FORMATS: readonly CommentFormat[] = [CLASSIC, MODERN];

/** A comment or reply, and where it is. */
export interface StoredComment {
  readonly slide: Part;
  readonly format: CommentFormat;
  readonly element: XmlElement;
}

export function commentsOnSlide(slide: Part, formats = FORMATS): StoredComment[] {
  return formats.flatMap((format) =>
    listsOf(slide, format.comments).flatMap((list) => format.all(list).map((element) => ({ slide, format, element }))),
  );
}

export function commentsInDeck(main: Part, formats = FORMATS): StoredComment[] {
  return slideListOf(main)
    .parts()
    .flatMap((slide) => commentsOnSlide(slide, formats));
}

/** The format that a deck uses: modern where it has both, and `undefined` where it has none. */
export function formatOfDeck(main: Part): CommentFormat | undefined {
  return FORMATS.findLast((format) => hasList(main, format.authors));
}

/** The format for a new comment. A slide keeps to the one that it has. */
export function formatForSlide(slide: Part, main: Part): CommentFormat {
  return FORMATS.findLast((format) => hasList(slide, format.comments)) ?? formatOfDeck(main) ?? CLASSIC;
}
