import type { Part } from "../../opc/part.js";
import { string } from "../../schema/codecs.js";
import { Collection } from "../../schema/collection.js";
import { atomically } from "../../xml/transaction.js";
import { CLASSIC } from "./classic.js";
import { authorFor, type CommentAuthor, personOf } from "./comment.js";
import { peopleOf } from "./people.js";
import { formatOfDeck } from "./stored-comments.js";

/** The authors of a deck's comments, in both file formats. */
export class CommentAuthorCollection extends Collection<CommentAuthor> {
  private readonly main: Part;

  /** @internal */
  constructor(main: Part) {
    super();
    this.main = main;
  }

  /** Adds an author. Where the deck has one with this name and these initials, it returns that one. */
  addAuthor(name: string, initials: string): CommentAuthor {
    const { main } = this;
    string.write(name, "name");
    string.write(initials, "initials");
    return atomically(() => authorFor(peopleOf(main).ensure(name, initials, formatOfDeck(main) ?? CLASSIC), main));
  }

  /** The authors with exactly this name. */
  findByName(name: string): CommentAuthor[] {
    string.write(name, "name");
    return this.filter((author) => author.name === name);
  }

  /** The authors with exactly this name and these initials. */
  findByNameAndInitials(name: string, initials: string): CommentAuthor[] {
    string.write(initials, "initials");
    return this.findByName(name).filter((author) => author.initials === initials);
  }

  /** Removes an author, their comments and the replies to those. */
  remove(author: CommentAuthor): void {
    personOf(author, this.main);
    author.remove();
  }

  /** Removes the author at an index, their comments and the replies to those. */
  removeAt(index: number): void {
    this.get(index).remove();
  }

  /** Removes every author with their comments. */
  clear(): void {
    atomically(() => {
      for (const author of this) author.remove();
    });
  }

  /** @internal */
  protected count(): number {
    return peopleOf(this.main).listed.length;
  }

  /** @internal */
  protected itemAt(index: number): CommentAuthor {
    return authorFor(peopleOf(this.main).listed[index]!, this.main);
  }

  /** @internal */
  protected override stillHolds(author: CommentAuthor): boolean {
    return !author.isRemoved;
  }
}
