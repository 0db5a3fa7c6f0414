export type { CommentAuthorCollection } from "../slides/comments/author-collection.js";
export type { Comment, CommentAuthor, CommentCollection, CommentPosition } from "../slides/comments/comment.js";
export type { ReplyCollection } from "../slides/comments/reply-collection.js";
