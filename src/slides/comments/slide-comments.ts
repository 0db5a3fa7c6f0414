import type { Part } from "../../opc/part.js";
import { deckOf } from "../../schema/deck.js";
import { type Comment, type CommentAuthor, commentFor, personOf } from "./comment.js";
import { commentsOnSlide } from "./stored-comments.js";

/** The comments and replies on a slide, or those of one author. */
export function slideComments(slide: Part, author?: CommentAuthor): Comment[] {
  const comments = commentsOnSlide(slide).map(commentFor);
  if (author === undefined) return comments;
  personOf(author, deckOf(slide).main);
  return comments.filter((comment) => comment.author === author);
}
