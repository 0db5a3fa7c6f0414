import { SlidewrightError } from "../errors.js";
import type { ChildWatcher, XmlElement } from "../xml/element.js";
import { onRollback } from "../xml/transaction.js";
import { xml } from "./markup.js";
import { ContentType } from "./media-types.js";
import { NAMESPACES } from "./namespaces.js";
import type { Package } from "./package.js";
import { relationshipsNameOf, relativeTarget, resolveTarget } from "./part-names.js";
import type { Part } from "./part.js";
import { usualSpelling } from "./relationship-types.js";

const EMPTY_PART = xml`<Relationships xmlns="${NAMESPACES.pr}"/>`.toDocument([]);
/** Some producers forget `TargetMode` on an address. */
const OUTSIDE = /^(#|[a-z][a-z\d+.-]+:)/i;

/** A link from a part to another part or to something outside. It never changes: remove it and add another. */
export class Relationship {
  readonly id: string;
  /** The type in its Transitional spelling. */
  readonly type: string;
  readonly target: string;
  readonly external: boolean;
  /** Set where an element refers to this relationship by its id, so that it goes when the last such element does. */
  referenced = false;
  private resolved: Part | undefined;

  constructor(
    readonly owner: Relationships,
    readonly element: XmlElement,
  ) {
    this.id = element.attr("Id") ?? "";
    this.type = usualSpelling(element.attr("Type") ?? "");
    this.target = element.attr("Target") ?? "";
    this.external = element.attr("TargetMode")?.toLowerCase() === "external" || OUTSIDE.test(this.target);
  }

  /** The part at the other end, or `undefined` where it is outside or missing. */
  get part(): Part | undefined {
    if (this.external) return undefined;
    const { pkg, sourceName } = this.owner;
    this.resolved ??=
      pkg.find(resolveTarget(sourceName, this.target)) ??
      pkg.find(resolveTarget(sourceName, this.target.replace(/[#?].*/s, "").trim()));
    return this.resolved?.removed ? undefined : this.resolved;
  }
}

/** Lookup tables over a relationships part, which follow its XML. */
class Table implements ChildWatcher {
  readonly byId = new Map<string, Relationship>();
  readonly byType = new Map<string, Set<Relationship>>();
  private byTarget: Map<Part | string, Relationship[]> | undefined;

  constructor(
    private readonly owner: Relationships,
    readonly root: XmlElement,
  ) {
    for (const child of root.children) this.childAdded(child);
    root.watchers = [this];
  }

  childAdded(child: XmlElement): void {
    if (child.name !== "pr:Relationship" && child.name !== "{}Relationship") return;
    const relationship = (child.view ??= new Relationship(this.owner, child)) as Relationship;
    if (!this.byId.has(relationship.id)) this.byId.set(relationship.id, relationship);
    const ofType = this.byType.get(relationship.type);
    if (ofType) ofType.add(relationship);
    else this.byType.set(relationship.type, new Set([relationship]));
    if (this.byTarget) this.indexTarget(relationship);
  }

  childRemoved(child: XmlElement): void {
    const relationship = child.view as Relationship;
    if (this.byId.get(relationship.id) === relationship) this.byId.delete(relationship.id);
    this.byType.get(relationship.type)?.delete(relationship);
  }

  find(type: string, target: Part | string): Relationship | undefined {
    if (!this.byTarget) {
      this.byTarget = new Map();
      for (const relationship of this.byId.values()) this.indexTarget(relationship);
    }
    return this.byTarget.get(target)?.find((candidate) => candidate.type === type && candidate.element.parent);
  }

  private indexTarget(relationship: Relationship): void {
    const target = relationship.external ? relationship.target : relationship.part;
    if (!target) return;
    const known = this.byTarget!.get(target);
    if (known) known.push(relationship);
    else this.byTarget!.set(target, [relationship]);
  }
}

/** The relationships of a part, or of the package. A target is a part, or a string for something outside. */
export class Relationships {
  /** Whether `reference` has added a relationship, which may have lost its element since. */
  hasNewReferences = false;
  private cached: Table | undefined;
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
    return this.table?.root.children.flatMap((child) => (child.view as Relationship | undefined) ?? []) ?? [];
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
      this.holder = this.pkg.add(relationshipsNameOf(this.sourceName), ContentType.relationships, EMPTY_PART);
    }
    const { root } = this.table!;
    const element = root.create("pr:Relationship").setAttr("Id", id).setAttr("Type", type);
    if (typeof target === "string") {
      element.setAttr("Target", target).setAttr("TargetMode", "External");
    } else {
      element.setAttr("Target", relativeTarget(this.sourceName, target.name));
      this.pkg.attach(target);
    }
    const relationship = root.append(element).view as Relationship;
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

  private get table(): Table | undefined {
    const root = this.storage?.root;
    if (root !== this.cached?.root)
      this.cached = root && ((root.watchers?.[0] as Table | undefined) ?? new Table(this, root));
    return this.cached;
  }
}

function numberOf(id: string): number {
  return /^rId\d{1,9}$/.test(id) ? Number(id.slice(3)) : 0;
}
