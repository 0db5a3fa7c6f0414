import type { Point } from "../../drawing/matrix.js";
import type { Markup } from "../../opc/markup.js";
import type { Part } from "../../opc/part.js";
import { Slot } from "../../schema/slot.js";
import type { XmlElement } from "../../xml/element.js";

/** A kind of part that holds one list: a slide's comments or a deck's authors. */
export interface ListKind {
  readonly relationshipType: string;
  readonly rootName: string;
  /** Adds a part with an empty list and relates the owner to it. */
  add(owner: Part): Part;
}

/** What a new comment says. Every value has been checked. */
export interface Draft {
  readonly text: string;
  readonly time: Date | undefined;
  readonly position: Point;
}

/** Told that a comment is now stored in another element. */
export type Rebind = (old: XmlElement, replacement: XmlElement) => void;

/** How one of the two file formats stores comments. A comment, or a reply, is an element. */
export interface CommentFormat {
  readonly comments: ListKind;
  readonly authors: ListKind;
  /** The attribute that, with `authorId`, tells a comment from every other. */
  readonly keyName: string;
  newAuthor(id: string, name: string, initials: string): Markup;
  /** The comments and replies of a list, in the file's order. */
  all(list: XmlElement): XmlElement[];
  /** Adds a comment before the thread of `next`, or last. */
  add(slide: Part, authorId: string, key: string, draft: Draft, next?: XmlElement): XmlElement;
  addReply(parent: XmlElement, authorId: string, key: string, draft: Draft): XmlElement;
  /** Removes a comment whose replies are gone, and the part that this empties. */
  remove(comment: XmlElement, slide: Part): void;
  text(comment: XmlElement): string;
  setText(comment: XmlElement, text: string): void;
  time(comment: XmlElement): Date | undefined;
  setTime(comment: XmlElement, time: Date): void;
  position(comment: XmlElement, slide: Part): Point;
  setPosition(comment: XmlElement, position: Point, slide: Part): void;
  parent(comment: XmlElement): XmlElement | undefined;
  setParent(comment: XmlElement, parent: XmlElement | undefined, slide: Part, rebind: Rebind): void;
  replies(comment: XmlElement): XmlElement[];
}

/** The root elements of an owner's parts of a kind. A sound deck has at most one. */
export function listsOf(owner: Part, { relationshipType, rootName }: ListKind): XmlElement[] {
  const parts = new Set(owner.rels.ofType(relationshipType).flatMap(({ part }) => part ?? []));
  return Array.from(parts, (part) => Slot.root(part, rootName).anchor);
}

export function hasList(owner: Part, kind: ListKind): boolean {
  return owner.rels.related(kind.relationshipType) !== undefined;
}

export function ensureList(owner: Part, kind: ListKind): XmlElement {
  return listsOf(owner, kind)[0] ?? kind.add(owner).root;
}

/** Adds a part that holds `list`, under a numbered name where `name` is taken. */
export function addListPart(owner: Part, name: string, contentType: string, list: Markup): Part {
  const { pkg } = owner;
  return pkg.add(pkg.find(name) ? pkg.freeName(name) : name, contentType, list.toDocument());
}

/** Removes a part of a kind and its owner's relationships to it, if its list is empty. */
export function dropIfEmpty(owner: Part, kind: ListKind, part: Part): boolean {
  if (part.root.children.length > 0) return false;
  for (const relationship of owner.rels.ofType(kind.relationshipType)) {
    if (relationship.part === part) owner.rels.remove(relationship);
  }
  owner.pkg.remove(part);
  return true;
}

/** An id in one spelling, since a GUID may be in either case and a number may be padded. */
export function normalId(id = ""): string {
  return /^\s*\+?\d+\s*$/.test(id) ? String(Number(id)) : id.trim().toUpperCase();
}
