import { onePer } from "../../opc/one-per.js";
import { livePartOf, type Part } from "../../opc/part.js";
import type { XmlElement } from "../../xml/element.js";
import { dropForbidden } from "../../xml/escape.js";
import { onRollback } from "../../xml/transaction.js";
import { commentIdsOf } from "./comment-ids.js";
import { type CommentFormat, dropIfEmpty, ensureList, listsOf, normalId } from "./format.js";
import { FORMATS } from "./stored-comments.js";

/** An author, who has an entry in the list of one format or of both. */
export class Person {
  readonly entries = new Map<CommentFormat, XmlElement>();
  /** The public object that stands for this author. */
  view: unknown = undefined;
  removed = false;

  read(attribute: "name" | "initials"): string {
    for (const entry of this.entries.values()) return entry.attr(attribute) ?? "";
    return "";
  }
}

function nameKey(name: string, initials: string): string {
  return `${dropForbidden(name)}\0${dropForbidden(initials)}`;
}

function keyOf(person: Person): string {
  return nameKey(person.read("name"), person.read("initials"));
}

/** The authors of a deck. Entries of the two formats with the same name and initials are one person. */
class People {
  listed: Person[] = [];
  private readonly byId = new Map(FORMATS.map((format) => [format, new Map<string, Person>()]));
  private byName: Map<string, Person> | undefined;

  constructor(private readonly main: Part) {
    for (const format of FORMATS) {
      for (const entry of listsOf(main, format.authors).flatMap((list) => list.children)) {
        const namesake = this.find(entry.attr("name") ?? "", entry.attr("initials") ?? "");
        const person = namesake && !namesake.entries.has(format) ? namesake : new Person();
        this.register(person, format, entry);
        if (person === namesake) continue;
        this.listed.push(person);
        if (!namesake) this.byName!.set(keyOf(person), person);
      }
    }
  }

  find(name: string, initials: string): Person | undefined {
    this.byName ??= new Map(this.listed.toReversed().map((person) => [keyOf(person), person]));
    return this.byName.get(nameKey(name, initials));
  }

  withId(format: CommentFormat, id: string | undefined): Person | undefined {
    return this.byId.get(format)!.get(normalId(id));
  }

  /** A comment's author. One whom the file does not list has no name, and is listed on the first edit. */
  authorOf(format: CommentFormat, comment: XmlElement): Person {
    const id = comment.attr("authorId") ?? "";
    let person = this.withId(format, id);
    if (!person) this.register((person = new Person()), format, format.newAuthor(id, "", "").stamp());
    return person;
  }

  /** The person with a name and initials, added in a format if there is none. */
  ensure(name: string, initials: string, format: CommentFormat): Person {
    const existing = this.find(name, initials);
    if (existing) return existing;
    const person = new Person();
    this.addEntry(person, format, name, initials);
    this.enlist(person);
    return person;
  }

  /** A person's entry in a format's list, added if it is missing. */
  entryFor(person: Person, format: CommentFormat): XmlElement {
    this.storeUnlisted(person);
    return person.entries.get(format) ?? this.addEntry(person, format, person.read("name"), person.read("initials"));
  }

  /** The `authorId` and the key for a person's next comment. */
  nextComment(person: Person, format: CommentFormat): [authorId: string, key: string] {
    const entry = this.entryFor(person, format);
    return [entry.attr("id") ?? "", commentIdsOf(this.main).forComment(format, entry)];
  }

  write(person: Person, attribute: "name" | "initials", value: string): void {
    this.storeUnlisted(person);
    const old = person.read(attribute);
    for (const entry of person.entries.values()) {
      entry.setAttr(attribute, value);
      if (attribute !== "name") continue;
      // Without an account, the user id is the name, which must not outlive a renaming.
      for (const holder of [entry, ...entry.descendants("p15:presenceInfo")]) {
        if (holder.attr("userId") === old) holder.setAttr("userId", value);
      }
    }
    this.forgetNames();
  }

  remove(person: Person): void {
    for (const [format, entry] of person.entries) {
      const part = livePartOf(entry);
      entry.remove();
      if (part) dropIfEmpty(this.main, format.authors, part);
    }
    const { listed } = this;
    this.listed = listed.filter((other) => other !== person);
    person.removed = true;
    onRollback(() => {
      this.listed = listed;
      person.removed = false;
    });
    this.forgetNames();
  }

  private forgetNames(): void {
    this.byName = undefined;
    onRollback(() => (this.byName = undefined));
  }

  private storeUnlisted(person: Person): void {
    for (const [format, entry] of person.entries) {
      if (entry.parent) continue;
      ensureList(this.main, format.authors).append(entry);
      this.enlist(person);
    }
  }

  private enlist(person: Person): void {
    this.listed.push(person);
    if (!this.byName?.has(keyOf(person))) this.byName?.set(keyOf(person), person);
    onRollback(() => {
      this.listed.pop();
      this.byName = undefined;
    });
  }

  private addEntry(person: Person, format: CommentFormat, name: string, initials: string): XmlElement {
    const id = commentIdsOf(this.main).forAuthor(format, name);
    const entry = ensureList(this.main, format.authors).append(format.newAuthor(id, name, initials).stamp());
    this.register(person, format, entry);
    onRollback(() => {
      person.entries.delete(format);
      this.byId.get(format)!.delete(id);
    });
    return entry;
  }

  private register(person: Person, format: CommentFormat, entry: XmlElement): void {
    person.entries.set(format, entry);
    const id = entry.attr("id");
    if (!this.withId(format, id)) this.byId.get(format)!.set(normalId(id), person);
  }
}

export const peopleOf = onePer((main: Part) => new People(main));
