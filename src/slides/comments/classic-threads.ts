import { findExtension } from "../../schema/extensions.js";
import type { XmlElement } from "../../xml/element.js";
import { onRollback } from "../../xml/transaction.js";
import { normalId } from "./format.js";

export const THREADING_URI = "{C676402C-5697-4E1C-873F-D02D1690AC5C}";

export function threadingOf(comment: XmlElement): XmlElement | undefined {
  return findExtension(comment, THREADING_URI)?.child("p15:threadingInfo");
}

function keyOf(element: XmlElement): string {
  return `${normalId(element.attr("authorId"))} ${normalId(element.attr("idx"))}`;
}

const threadsByList = new WeakMap<XmlElement, Threads>();

/** Who answers whom in a classic list, where replies are siblings. A link that is dead or closes a cycle is ignored. */
export class Threads {
  private readonly parents = new Map<XmlElement, XmlElement>();
  private readonly replies = new Map<XmlElement, Set<XmlElement>>();

  private constructor(private readonly list: XmlElement) {
    const comments = list.childrenNamed("p:cm");
    const byKey = new Map(comments.toReversed().map((comment) => [keyOf(comment), comment]));
    for (const comment of comments) {
      const reference = threadingOf(comment)?.child("p15:parentCm");
      const parent = reference && byKey.get(keyOf(reference));
      if (parent && !this.leadsTo(parent, comment)) this.link(comment, parent);
    }
  }

  /** The threads of the list that holds a comment. */
  static around(comment: XmlElement): Threads {
    const list = comment.parent!;
    if (!threadsByList.has(list)) threadsByList.set(list, new Threads(list));
    return threadsByList.get(list)!;
  }

  parentOf(comment: XmlElement): XmlElement | undefined {
    return this.parents.get(comment);
  }

  repliesTo(comment: XmlElement): XmlElement[] {
    return [...(this.replies.get(comment) ?? [])];
  }

  /** Follows a change to the XML. */
  link(comment: XmlElement, parent: XmlElement | undefined): void {
    onRollback(() => threadsByList.delete(this.list));
    const old = this.parents.get(comment);
    if (old) this.replies.get(old)!.delete(comment);
    this.parents.delete(comment);
    if (!parent) return;
    this.parents.set(comment, parent);
    this.replies.set(parent, (this.replies.get(parent) ?? new Set<XmlElement>()).add(comment));
  }

  private leadsTo(start: XmlElement, ancestor: XmlElement): boolean {
    if (!this.replies.has(ancestor)) return start === ancestor;
    for (let each: XmlElement | undefined = start; each; each = this.parents.get(each)) {
      if (each === ancestor) return true;
    }
    return false;
  }
}
