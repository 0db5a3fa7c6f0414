import type { Point } from "../../drawing/matrix.js";
import { importMarkup } from "../../graph/import-markup.js";
import { type Part, partOf } from "../../opc/part.js";
import { deckOf } from "../../schema/deck.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { type Fit, fitPoint } from "../cloning/scaling.js";
import { repointAnchors } from "./anchors.js";
import { authorshipOf } from "./authorship.js";
import { CLASSIC, setClassicParent } from "./classic.js";
import { type CommentFormat, ensureList, hasList } from "./format.js";
import { convertOtherAuthors, MODERN } from "./modern.js";
import { peopleOf, type Person } from "./people.js";
import { commentsOnSlide, formatOfDeck, FORMATS } from "./stored-comments.js";

/**
 * Gives the copy of a slide, in any deck, comments of its own. They keep their format unless the target deck uses
 * only the other. The copy's `p14:creationId` must be final, as modern anchors repeat it.
 */
export function copyComments(from: Part, to: Part, slideId: number, fit?: Fit): void {
  for (const format of FORMATS) {
    if (!hasList(from, format.comments)) continue;
    atomically(() => {
      new CommentCopier(from, to, format, fit).copy(slideId);
    });
  }
}

class CommentCopier {
  private readonly sourceMain: Part;
  private readonly main: Part;
  private readonly target: CommentFormat;
  private readonly originals: XmlElement[];

  constructor(
    private readonly from: Part,
    private readonly to: Part,
    private readonly source: CommentFormat,
    private readonly fit: Fit | undefined,
  ) {
    this.sourceMain = deckOf(from).main;
    this.main = deckOf(to).main;
    const keepsFormat = this.main === this.sourceMain || hasList(this.main, source.authors);
    this.target = keepsFormat ? source : (formatOfDeck(this.main) ?? source);
    this.originals = commentsOnSlide(from, [source]).map(({ element }) => element);
  }

  copy(slideId: number): void {
    if (this.originals.length === 0) return;
    const { to: slide, target: format } = this;
    const list = ensureList(slide, format.comments);
    const copies = this.source !== format ? this.convert() : this.duplicate(list);
    if (format === MODERN) repointAnchors(list, slide, slideId);
    if (this.fit && this.source === format) {
      // Only now, as a position may count from the shape that the comment is anchored to.
      copies.forEach((copy, index) => {
        format.setPosition(copy, this.positionFor(this.originals[index]!), slide);
      });
    }
    for (const element of copies) authorshipOf(this.main).added({ slide, format, element });
  }

  private positionFor(original: XmlElement): Point {
    return fitPoint(this.source.position(original, this.from), this.fit);
  }

  /** Copies the markup, so that formatting, status and unknown extensions come along. */
  private duplicate(list: XmlElement): XmlElement[] {
    const { source: format, originals } = this;
    const start = format.all(list).length;
    const outermost = originals.filter((original) => format === CLASSIC || !format.parent(original));
    const imported = outermost.map((original) => importMarkup(original, partOf(list)));
    for (const element of imported) list.append(element);
    const copies = format.all(list).slice(start);
    const copyOf = new Map(originals.map((original, index) => [original, copies[index]!]));
    for (const [original, copy] of copyOf) {
      const [authorId, key] = this.nextComment(original);
      copy.setAttr("authorId", authorId).setAttr(format.keyName, key);
      if (format === MODERN) convertOtherAuthors(copy, (id) => this.convertAuthorId(id));
    }
    if (format === MODERN) return copies;
    for (const copy of copies) setClassicParent(copy, undefined);
    for (const [original, copy] of copyOf) {
      const parent = format.parent(original);
      if (parent) setClassicParent(copy, copyOf.get(parent));
    }
    return copies;
  }

  /** Writes each thread anew in the other format. */
  private convert(): XmlElement[] {
    const { source, target } = this;
    const threads = new Map(this.originals.filter((each) => !source.parent(each)).map((first) => [first, first]));
    for (const [each, first] of threads) for (const reply of source.replies(each)) threads.set(reply, first);
    const copies = new Map<XmlElement, XmlElement>();
    const replies = this.originals.filter((each) => source.parent(each));
    for (const original of [...this.originals.filter((each) => !source.parent(each)), ...replies]) {
      const position = this.positionFor(original);
      const draft = { text: source.text(original), time: source.time(original), position };
      const first = copies.get(threads.get(original)!);
      const ids = this.nextComment(original);
      copies.set(original, first ? target.addReply(first, ...ids, draft) : target.add(this.to, ...ids, draft));
    }
    return [...copies.values()];
  }

  private nextComment(original: XmlElement): [authorId: string, key: string] {
    const author = peopleOf(this.sourceMain).authorOf(this.source, original);
    return peopleOf(this.main).nextComment(this.counterpartOf(author), this.target);
  }

  private convertAuthorId(id: string): string | undefined {
    const author = peopleOf(this.sourceMain).withId(this.source, id);
    return author && peopleOf(this.main).entryFor(this.counterpartOf(author), this.target).attr("id");
  }

  private counterpartOf(author: Person): Person {
    if (this.main === this.sourceMain) return author;
    const people = peopleOf(this.main);
    const [name, initials] = [author.read("name"), author.read("initials")];
    const known = people.find(name, initials);
    if (known) return known;
    const added = people.ensure(name, initials, this.target);
    // A modern author's account comes along.
    for (const attribute of ["userId", "providerId"]) {
      const value = author.entries.get(MODERN)?.attr(attribute);
      if (value !== undefined) added.entries.get(MODERN)?.setAttr(attribute, value);
    }
    return added;
  }
}
