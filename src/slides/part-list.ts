import { SlidewrightError } from "../errors.js";
import { onePer } from "../opc/one-per.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { ensureChild, findChild, insertChild } from "../schema/children.js";
import { type ChildFilter, ChildList } from "../xml/child-list.js";
import type { XmlElement } from "../xml/element.js";

/** An id list such as `p:sldIdLst`: parts in order, each named by a relationship. Dead entries are passed over. */
export class PartList {
  private readonly entriesByPart = new Map<Part, XmlElement>();
  private partsById: Map<string | undefined, Part | undefined> | undefined;
  private readonly isEntry: ChildFilter;

  constructor(
    private readonly owner: Part,
    private readonly entryName: string,
    private readonly relationshipType: string,
  ) {
    this.isEntry = (child) => {
      const part = child.name === entryName ? this.targetOf(child) : undefined;
      if (!part) return false;
      // A part that is listed twice is one slide, so only its first entry counts.
      const first = this.entriesByPart.get(part);
      if (first && first !== child && first.parent === child.parent) return false;
      this.entriesByPart.set(part, child);
      this.partsById?.set(child.attr("id"), part);
      return true;
    };
  }

  get entries(): readonly XmlElement[] {
    return this.list()?.elements ?? [];
  }

  get length(): number {
    return this.entries.length;
  }

  parts(): Part[] {
    return this.entries.map((entry) => this.requireTarget(entry));
  }

  partAt(index: number): Part {
    return this.requireTarget(this.entries[index]!);
  }

  partWithId(id: string | undefined): Part | undefined {
    this.partsById ??= new Map(this.entries.map((entry) => [entry.attr("id"), this.targetOf(entry)]));
    const part = this.list() && this.partsById.get(id);
    return part && this.entryOf(part) && part;
  }

  entryOf(part: Part): XmlElement | undefined {
    const list = this.list();
    const entry = this.entriesByPart.get(part);
    return list && entry?.parent ? entry : undefined;
  }

  indexOf(part: Part): number {
    const entry = this.entryOf(part);
    return entry ? this.list()!.indexOf(entry) : -1;
  }

  /** Relates the owner to a part and lists it at an index, which may be the length. */
  insert(index: number, part: Part, id: number): XmlElement {
    const next = this.entries[index];
    const list = ensureChild(this.owner.root, `${this.entryName}Lst`);
    const { id: relationshipId } = this.owner.rels.add(this.relationshipType, part);
    const entry = list.create(this.entryName).setAttr("id", id).setAttr("r:id", relationshipId);
    return next ? list.insertAt(next.position, entry) : insertChild(list, entry);
  }

  /** Moves a listed part so that its index becomes `newIndex`. */
  move(newIndex: number, part: Part): void {
    const target = this.entries[newIndex]!;
    target.parent!.insertAt(target.position + (newIndex > this.indexOf(part) ? 1 : 0), this.entryOf(part)!);
  }

  /** Takes a part off the list, wherever it stands, and unrelates it. */
  remove(part: Part): void {
    const list = this.entryOf(part)?.parent;
    const { rels } = this.owner;
    const isListedOnce = list?.children.length === this.length;
    const entries = isListedOnce
      ? [this.entryOf(part)]
      : list?.children.filter((entry) => this.targetOf(entry) === part);
    for (const entry of entries ?? []) entry?.remove();
    for (let link = rels.find(this.relationshipType, part); link; link = rels.find(this.relationshipType, part))
      rels.remove(link);
  }

  /** A damaged deck may use one part in two roles, and lose it in one when it is removed in the other. */
  private requireTarget(entry: XmlElement): Part {
    const part = this.targetOf(entry);
    if (part) return part;
    const { name } = this.owner;
    const message = `${name} lists a part that has been removed, as the deck also used it for something else. Open the deck again and run check().`;
    throw new SlidewrightError("MISSING_PART", message, { part: name });
  }

  private targetOf(entry: XmlElement): Part | undefined {
    const relationship = this.owner.rels.get(entry.attr("r:id"));
    return relationship?.type === this.relationshipType ? relationship.part : undefined;
  }

  private list(): ChildList | undefined {
    const parent = findChild(this.owner.root, `${this.entryName}Lst`);
    return parent && ChildList.of(parent, this.isEntry);
  }
}

/** The slides of a presentation part. */
export const slideListOf = onePer((main: Part) => new PartList(main, "p:sldId", RelationshipType.slide));
/** The masters of a presentation part. */
export const masterListOf = onePer((main: Part) => new PartList(main, "p:sldMasterId", RelationshipType.slideMaster));
/** The layouts of a master part. */
export const layoutListOf = onePer(
  (master: Part) => new PartList(master, "p:sldLayoutId", RelationshipType.slideLayout),
);
