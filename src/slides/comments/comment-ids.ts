import { onePer } from "../../opc/one-per.js";
import type { Part } from "../../opc/part.js";
import { derivedGuid } from "../../schema/derived-ids.js";
import { IdCounter } from "../../schema/id-counter.js";
import type { XmlElement } from "../../xml/element.js";
import { onRollback } from "../../xml/transaction.js";
import { CLASSIC } from "./classic.js";
import { type CommentFormat, listsOf, normalId } from "./format.js";
import { commentsInDeck, FORMATS } from "./stored-comments.js";

const LARGEST_ID = 2 ** 31 - 1;

/** Hands out ids for authors and comments. It reads the comments once, as `lastIdx` is not always kept true. */
class CommentIds {
  private readonly guids = new Set<string>();
  private readonly authorIds: IdCounter;
  private readonly indexesInUse = new Map<string, string[]>();
  private readonly indexes = new Map<string, IdCounter>();

  constructor(main: Part) {
    const authors = FORMATS.flatMap((format) => listsOf(main, format.authors).flatMap((list) => list.children));
    const authorIds = new Set(authors.map((author) => normalId(author.attr("id"))));
    for (const { format, element } of commentsInDeck(main)) {
      const authorId = normalId(element.attr("authorId"));
      const key = normalId(element.attr(format.keyName));
      authorIds.add(authorId);
      if (format !== CLASSIC) this.guids.add(key);
      else if (this.indexesInUse.has(authorId)) this.indexesInUse.get(authorId)!.push(key);
      else this.indexesInUse.set(authorId, [key]);
    }
    for (const id of authorIds) if (id.startsWith("{")) this.guids.add(id);
    this.authorIds = new IdCounter(0, LARGEST_ID, authorIds);
  }

  forAuthor(format: CommentFormat, name: string): string {
    return format === CLASSIC ? String(this.authorIds.next()) : this.guid(`author ${name}`);
  }

  /** The key of a new comment by the author with this entry. */
  forComment(format: CommentFormat, author: XmlElement): string {
    const id = normalId(author.attr("id"));
    if (format !== CLASSIC) return this.guid(`comment ${id}`);
    const last = author.attr("lastIdx");
    if (!this.indexes.has(id)) {
      this.indexes.set(id, new IdCounter(1, LARGEST_ID, [last, ...(this.indexesInUse.get(id) ?? [])]));
      onRollback(() => this.indexes.delete(id));
    }
    const index = this.indexes.get(id)!.next();
    if (!(index <= Number(last))) author.setAttr("lastIdx", index);
    return String(index);
  }

  private guid(seed: string): string {
    let guid: string;
    let attempt = this.guids.size;
    do guid = derivedGuid(`${seed} ${attempt++}`);
    while (this.guids.has(guid));
    this.guids.add(guid);
    onRollback(() => this.guids.delete(guid));
    return guid;
  }
}

export const commentIdsOf = onePer((main: Part) => new CommentIds(main));
