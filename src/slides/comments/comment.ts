// Comments and authors lead to each other, so they share a module.
import { invalidArgument } from "../../errors.js";
import { type Part, removedError } from "../../opc/part.js";
import { string } from "../../schema/codecs.js";
import { checkIndex, Collection } from "../../schema/collection.js";
import { deckOf } from "../../schema/deck.js";
import { Inspectable } from "../../schema/inspectable.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically, onRollback } from "../../xml/transaction.js";
import type { Slide } from "../slide.js";
import { slideListOf } from "../part-list.js";
import { authorshipOf, type CommentRecord, isLive, recordOf, removeThread } from "./authorship.js";
import { normalId } from "./format.js";
import { convertOtherAuthors, MODERN } from "./modern.js";
import { peopleOf, type Person } from "./people.js";
import { ReplyCollection } from "./reply-collection.js";
import { commentsInDeck, formatForSlide, type StoredComment } from "./stored-comments.js";
import { checkedPosition, checkedText, checkedTime } from "./values.js";

/** Where a comment's marker is, in points from the top left corner of its slide. */
export interface CommentPosition {
  /** Points from the left edge. */
  readonly x: number;
  /** Points from the top edge. */
  readonly y: number;
}

/** A comment on a slide, or a reply to one. */
export class Comment extends Inspectable {
  /** @internal */
  readonly record: CommentRecord;
  private replyCollection: ReplyCollection | undefined;

  /** @internal */
  constructor(record: CommentRecord) {
    super();
    this.record = record;
  }

  /** The text, in which `\n` separates paragraphs. */
  get text(): string {
    return this.record.format.text(this.element);
  }

  set text(text: string) {
    this.record.format.setText(this.element, checkedText(text));
  }

  /** When the comment was written, or `undefined` where the file does not say. It cannot be cleared. */
  get createdTime(): Date | undefined {
    return this.record.format.time(this.element);
  }

  set createdTime(time: Date) {
    this.record.format.setTime(this.element, checkedTime(time, "createdTime"));
  }

  /** The marker's place in points. The classic format rounds to 1/8 point; a modern thread has one place for all. */
  get position(): CommentPosition {
    return Object.freeze(this.record.format.position(this.element, this.record.slide));
  }

  set position(position: CommentPosition) {
    atomically(() => {
      this.record.format.setPosition(this.element, checkedPosition(position), this.record.slide);
    });
  }

  /** The slide that the comment is on. */
  get slide(): Slide {
    return deckOf(this.main).slideOf(this.record.slide, "slide");
  }

  /** Who wrote the comment. */
  get author(): CommentAuthor {
    return authorFor(peopleOf(this.main).authorOf(this.record.format, this.element), this.main);
  }

  /**
   * The comment that this one answers, which must be on the same slide, or `undefined` where it starts a thread.
   * Modern threads are flat: there, the parent is always the first comment of the thread.
   */
  get parentComment(): Comment | undefined {
    const parent = this.record.format.parent(this.element);
    return parent && this.neighbor(parent);
  }

  set parentComment(parent: Comment | undefined) {
    if (parent === this.parentComment) return;
    if (parent !== undefined) this.checkParent(parent);
    atomically(() => {
      this.record.format.setParent(this.element, parent?.element, this.record.slide, rebind);
    });
  }

  /** The comments that answer this one directly. */
  get replies(): ReplyCollection {
    if (!isLive(this.record)) throw removedError();
    return (this.replyCollection ??= new ReplyCollection(() =>
      this.record.format.replies(this.element).map((reply) => this.neighbor(reply)),
    ));
  }

  /** Adds a reply at this comment's position. The time is now unless given. */
  addReply(author: CommentAuthor, text: string, time: Date = new Date()): Comment {
    const { main, record } = this;
    const { slide, format } = record;
    const person = personOf(author, main);
    const draft = { text: checkedText(text), time: checkedTime(time, "time"), position: this.position };
    return atomically(() => {
      const element = format.addReply(this.element, ...peopleOf(main).nextComment(person, format), draft);
      return commentFor(authorshipOf(main).added({ slide, format, element }));
    });
  }

  /** Removes the comment with its replies. They cannot be used afterwards. */
  remove(): void {
    atomically(() => {
      removeThread(this.record, this.main);
    });
  }

  /** @internal */
  protected summary(): object {
    return { author: this.author.name, text: this.text };
  }

  private get element(): XmlElement {
    if (!isLive(this.record)) throw removedError();
    return this.record.element;
  }

  private get main(): Part {
    if (!isLive(this.record)) throw removedError();
    return deckOf(this.record.slide).main;
  }

  private neighbor(element: XmlElement): Comment {
    return commentFor({ slide: this.record.slide, format: this.record.format, element });
  }

  private checkParent(parent: Comment): void {
    if (!(parent instanceof Comment) || parent.element.ownerDocument !== this.element.ownerDocument) {
      throw invalidArgument("parentComment", parent, "a Comment on the same slide and in the same file format");
    }
    for (let each: Comment | undefined = parent; each; each = each.parentComment) {
      if (each === this) throw invalidArgument("parentComment", parent, "neither the comment itself nor a reply to it");
    }
  }
}

/** Somebody who writes comments. */
export class CommentAuthor extends Inspectable {
  /** The author's comments and replies on all slides. */
  readonly comments: CommentCollection;
  /** @internal */
  readonly main: Part;
  private readonly stored: Person;

  /** @internal */
  constructor(person: Person, main: Part) {
    super();
    this.stored = person;
    this.main = main;
    this.comments = new CommentCollection(this);
  }

  /** @internal It throws once the author has been removed. */
  get person(): Person {
    if (this.isRemoved) throw removedError();
    return this.stored;
  }

  /** @internal */
  get isRemoved(): boolean {
    return this.stored.removed || this.stored.entries.size === 0;
  }

  /** The full name. */
  get name(): string {
    return this.person.read("name");
  }

  set name(name: string) {
    peopleOf(this.main).write(this.person, "name", string.write(name, "name"));
  }

  /** The initials that the markers of the author's comments show. */
  get initials(): string {
    return this.person.read("initials");
  }

  set initials(initials: string) {
    peopleOf(this.main).write(this.person, "initials", string.write(initials, "initials"));
  }

  /** Removes the author, their comments and the replies to those. They cannot be used afterwards. */
  remove(): void {
    const { person, main } = this;
    atomically(() => {
      this.comments.clear();
      const entry = person.entries.get(MODERN);
      const id = normalId(entry?.attr("id"));
      for (const { element } of entry ? commentsInDeck(main, [MODERN]) : []) {
        convertOtherAuthors(element, (other) => (normalId(other) === id ? undefined : other));
      }
      peopleOf(main).remove(person);
    });
  }

  /** @internal */
  protected summary(): object {
    return { name: this.name, initials: this.initials };
  }
}

/** An author's comments and replies: those of the file slide by slide, then those that are added. */
export class CommentCollection extends Collection<Comment> {
  private readonly author: CommentAuthor;

  /** @internal */
  constructor(author: CommentAuthor) {
    super();
    this.author = author;
  }

  /** Adds a comment to a slide. Unless given, the position (in points) is the top left corner and the time is now. */
  addComment(text: string, slide: Slide, position?: CommentPosition, time?: Date): Comment {
    return this.add(undefined, text, slide, position, time);
  }

  /** Adds a comment at an index of this collection. A file keeps the order of comments within each slide only. */
  insertComment(index: number, text: string, slide: Slide, position?: CommentPosition, time?: Date): Comment {
    return this.add(checkIndex(index, this.count() + 1), text, slide, position, time);
  }

  /** Removes a comment with its replies. */
  remove(comment: Comment): void {
    if (!(comment instanceof Comment) || comment.author !== this.author) {
      throw invalidArgument("comment", comment, "a Comment by this author");
    }
    comment.remove();
  }

  /** Removes the comment at an index, with its replies. */
  removeAt(index: number): void {
    this.get(index).remove();
  }

  /** Removes every comment, with its replies. */
  clear(): void {
    atomically(() => {
      for (const record of this.records.toReversed()) if (isLive(record)) removeThread(record, this.author.main);
    });
  }

  /** @internal */
  protected count(): number {
    return this.records.length;
  }

  /** @internal */
  protected itemAt(index: number): Comment {
    return commentFor(this.records[index]!);
  }

  /** @internal */
  protected override stillHolds(comment: Comment): boolean {
    return isLive(comment.record);
  }

  private get records(): readonly CommentRecord[] {
    return authorshipOf(this.author.main).commentsBy(this.author.person);
  }

  private add(
    index: number | undefined,
    text: string,
    target: Slide,
    position: CommentPosition = { x: 0, y: 0 },
    time: Date = new Date(),
  ): Comment {
    const { main, person } = this.author;
    const draft = { text: checkedText(text), position: checkedPosition(position), time: checkedTime(time, "time") };
    const slide = (target as Partial<Slide> | undefined)?.part;
    if (!slide || !slideListOf(main).entryOf(slide)) throw invalidArgument("slide", target, "a Slide of this deck");
    const format = formatForSlide(slide, main);
    const later = index === undefined ? [] : this.records.slice(index);
    const next = later.find((record) => record.slide === slide && record.format === format)?.element;
    return atomically(() => {
      const element = format.add(slide, ...peopleOf(main).nextComment(person, format), draft, next);
      return commentFor(authorshipOf(main).added({ slide, format, element }, index));
    });
  }
}

export function commentFor(stored: StoredComment): Comment {
  const record = recordOf(stored);
  return (record.view ??= new Comment(record)) as Comment;
}

export function authorFor(person: Person, main: Part): CommentAuthor {
  return (person.view ??= new CommentAuthor(person, main)) as CommentAuthor;
}

/** The person behind an author that a caller passed, who must be of this deck. */
export function personOf(author: unknown, main: Part): Person {
  if (author instanceof CommentAuthor && author.main === main) return author.person;
  throw invalidArgument("author", author, "a CommentAuthor of this deck");
}

function rebind(old: XmlElement, replacement: XmlElement): void {
  const record = old.view as CommentRecord | undefined;
  if (!record) return;
  replacement.view = record;
  record.element = replacement;
  onRollback(() => (record.element = old));
}
