import { SlidewrightError } from "../errors.js";
import { onRollback } from "../xml/transaction.js";
import { ContentType } from "./media-types.js";
import type { Package } from "./package.js";
import { relationshipsNameOf, relativeTarget } from "./part-names.js";
import type { Part } from "./part.js";
import { NO_RELATIONSHIPS, type Relationship, RelationshipTable } from "./relationship-table.js";

export type { Relationship };

/** The relationships of a part, or of the package. A target is a part, or a string for something outside. */
export class Relationships {
  /** Whether `reference` has added a relationship, which may have lost its element since. */
  hasNewReferences = false;
  private holder: Part | undefined;
  private lastNumber = 0;

  constructor(
    readonly pkg: Package,
    readonly sourceName: string,
  ) {}

  /** The part that stores these relationships, where there is one. */
  get storage(): Part | undefined {
    if (!this.holder || this.holder.removed) this.holder = this.pkg.find(relationshipsNameOf(this.sourceName));
    return this.holder;
  }

  all(): Relationship[] {
    return this.table?.all() ?? [];
  }

  get(id: string | undefined): Relationship | undefined {
    return id ? this.table?.byId.get(id) : undefined;
  }

  ofType(type: string): Relationship[] {
    return [...(this.table?.byType.get(type) ?? [])];
  }

  /** The first part that is related by a type. */
  related(type: string): Part | undefined {
    for (const { part } of this.table?.byType.get(type) ?? []) if (part) return part;
    return undefined;
  }

  /** The first part that is related by a type, which a sound deck must have. */
  require(type: string): Part {
    const part = this.related(type);
    if (part) return part;
    const message = `${this.sourceName} has no ${type.slice(type.lastIndexOf("/") + 1)} part, so the deck is damaged.`;
    throw new SlidewrightError("MISSING_PART", message, { part: this.sourceName });
  }

  find(type: string, target: Part | string): Relationship | undefined {
    return this.table?.find(type, target);
  }

  /** Adds a relationship that stays until it is removed, such as a slide's to its layout. */
  add(type: string, target: Part | string, id = this.freeId()): Relationship {
    if (!this.storage) {
      this.holder = this.pkg.add(relationshipsNameOf(this.sourceName), ContentType.relationships, NO_RELATIONSHIPS);
    }
    const isPart = typeof target !== "string";
    const address = isPart ? relativeTarget(this.sourceName, target.name) : target;
    const relationship = this.table!.add(id, type, address, isPart ? undefined : "External");
    if (isPart) this.pkg.attach(target);
    this.pkg.referrers?.note(relationship);
    return relationship;
  }

  /**
   * The id for an `r:` attribute that names a target, reusing an equal relationship. Nobody has to release it: saving
   * leaves out a relationship that no element names any more, and the parts that only it reached.
   */
  reference(type: string, target: Part | string): string {
    const existing = this.find(type, target);
    if (existing) return existing.id;
    const relationship = this.add(type, target);
    relationship.referenced = this.hasNewReferences = true;
    return relationship.id;
  }

  /** Removes a relationship. Saving then leaves out the parts that only it reached. */
  remove(relationship: Relationship): void {
    if (relationship.part) this.pkg.suspect(relationship.part);
    relationship.element.remove();
  }

  /** An id that no relationship here has or has had. */
  freeId(): string {
    const taken = this.table?.byId;
    const old = this.lastNumber;
    onRollback(() => (this.lastNumber = old));
    if (old === 0) for (const id of taken?.keys() ?? []) this.lastNumber = Math.max(this.lastNumber, numberOf(id));
    while (taken?.has(`rId${this.lastNumber + 1}`)) this.lastNumber++;
    return `rId${++this.lastNumber}`;
  }

  private get table(): RelationshipTable | undefined {
    const { storage } = this;
    return storage && RelationshipTable.of(this, storage);
  }
}

function numberOf(id: string): number {
  return /^rId\d{1,9}$/.test(id) ? Number(id.slice(3)) : 0;
}
