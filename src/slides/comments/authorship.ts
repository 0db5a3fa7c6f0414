import { onePer } from "../../opc/one-per.js";
import { livePartOf, type Part } from "../../opc/part.js";
import { findChild } from "../../schema/children.js";
import type { ChildWatcher, XmlElement } from "../../xml/element.js";
import { onRollback } from "../../xml/transaction.js";
import { peopleOf, type Person } from "./people.js";
import { commentsInDeck, type StoredComment } from "./stored-comments.js";

/** The one record of a comment, which follows it when a change of thread puts it in another element. */
export interface CommentRecord extends StoredComment {
  element: XmlElement;
  /** The public object that stands for the comment. */
  view?: unknown;
}

export function recordOf(stored: StoredComment): CommentRecord {
  return (stored.element.view ??= stored) as CommentRecord;
}

export function isLive({ slide, element }: StoredComment): boolean {
  return !slide.removed && livePartOf(element) !== undefined;
}

/** Each author's comments, gathered from the slides once and then kept up to date. */
class Authorship implements ChildWatcher {
  private lists: Map<Person, CommentRecord[]> | undefined;
  private watched: XmlElement | undefined;
  private mayHaveLostSlides = false;

  constructor(private readonly main: Part) {}

  commentsBy(person: Person): CommentRecord[] {
    this.watchSlides();
    if (!this.lists) {
      const comments = commentsInDeck(this.main);
      this.lists = new Map();
      for (const stored of comments) this.listFor(stored).push(recordOf(stored));
      onRollback(() => (this.lists = undefined));
    } else if (this.mayHaveLostSlides) {
      const old = this.lists;
      this.lists = new Map(Array.from(old, ([author, list]) => [author, list.filter(isLive)]));
      onRollback(() => (this.lists = old));
    }
    this.mayHaveLostSlides = false;
    return this.lists.get(person) ?? [];
  }

  /** Notes a new comment, at an index of its author's or last. */
  added(stored: StoredComment, index?: number): CommentRecord {
    const record = recordOf(stored);
    if (this.lists) {
      const list = this.listFor(record);
      const position = index ?? list.length;
      list.splice(position, 0, record);
      onRollback(() => list.splice(position, 1));
    }
    return record;
  }

  removed(record: CommentRecord): void {
    const list = this.lists ? this.listFor(record) : [];
    const index = list[0] === record ? 0 : list.lastIndexOf(record);
    if (index < 0) return;
    list.splice(index, 1);
    onRollback(() => list.splice(index, 0, record));
  }

  childAdded(): void {
    // A new slide gets its comments through `added`.
  }

  childRemoved(): void {
    this.mayHaveLostSlides = true;
  }

  private watchSlides(): void {
    const slides = findChild(this.main.root, "p:sldIdLst");
    if (slides === this.watched) return;
    this.watched = slides;
    this.mayHaveLostSlides = true;
    if (slides) (slides.watchers ??= []).push(this);
  }

  private listFor({ format, element }: StoredComment): CommentRecord[] {
    const person = peopleOf(this.main).authorOf(format, element);
    if (!this.lists!.has(person)) this.lists!.set(person, []);
    return this.lists!.get(person)!;
  }
}

export const authorshipOf = onePer((main: Part) => new Authorship(main));

/** Removes a comment with its replies, and theirs. */
export function removeThread(record: CommentRecord, main: Part): void {
  const { slide, format } = record;
  const doomed = [record.element];
  for (const element of doomed) for (const reply of format.replies(element)) doomed.push(reply);
  for (const element of doomed.toReversed()) {
    authorshipOf(main).removed(recordOf({ slide, format, element }));
    format.remove(element, slide);
  }
}
