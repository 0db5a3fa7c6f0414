import type { Warning } from "../errors.js";
import { onRollback } from "../xml/transaction.js";
import type { Span } from "../zip/entry.js";
import { ContentTypes, NO_CONTENT_TYPES } from "./content-types.js";
import { unlessDamaged } from "./damage.js";
import { DEFAULT_LIMITS, type Limits } from "./limits.js";
import { CONTENT_TYPES_NAME, isRelationshipsName, keyOf, splitNumbered } from "./part-names.js";
import { type Contents, PartTable } from "./part-table.js";
import { Part, type PartContent } from "./part.js";
import type { ReferrerIndex } from "./referrers.js";
import { Relationships } from "./relationships.js";

export interface PackageOptions {
  readonly limits?: Limits;
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** An Open Packaging Conventions package: named parts, their content types and their relationships. */
export class Package {
  readonly rels: Relationships = new Relationships(this, "/");
  readonly limits: Limits;
  /** The part that stores the content types. Where the archive has none, it starts empty. */
  readonly contentTypesPart: Part;
  /** The deck that this package holds. */
  owner: unknown = undefined;
  /** Parts that may have lost their last relationship. */
  readonly suspects = new Set<Part>();
  /** New parts that nothing has been related to yet. */
  readonly unattached = new Set<Part>();
  /** Every part that has been parsed, added, removed or changed, so that saving need not ask the others. */
  readonly touched = new Set<Part>();
  /** The names that the archive held more than once. */
  readonly duplicateNames: string[] = [];
  /** The index that `referrersOf` builds on first use. */
  referrers: ReferrerIndex | undefined = undefined;
  private readonly table: PartTable;
  private onWarning: PackageOptions["onWarning"];
  private lastNumbers: Map<string, number> | undefined;
  private types: ContentTypes | undefined;
  private listed: Part[] | undefined;

  constructor(contents: Contents, options: PackageOptions = {}) {
    this.limits = options.limits ?? DEFAULT_LIMITS;
    this.onWarning = options.onWarning;
    this.table = new PartTable(this, contents, (name) => {
      this.noteDuplicate(name);
    });
    this.contentTypesPart = this.find(CONTENT_TYPES_NAME) ?? new Part(this, CONTENT_TYPES_NAME, NO_CONTENT_TYPES);
  }

  get contentTypes(): ContentTypes {
    return (this.types ??= new ContentTypes(this.contentTypesPart));
  }

  /** Whether a part has been added, removed or given another content type. */
  get restructured(): boolean {
    return [...this.touched].some((part) => (part.removed ? !part.isNew : part.newContentType !== undefined));
  }

  /** Whether anything differs from what was opened. */
  get changed(): boolean {
    return this.touchedParts().some((part) => part.changed) || this.restructured;
  }

  find(name: string): Part | undefined {
    const part = this.table.get(keyOf(name));
    return part?.removed ? undefined : part;
  }

  /** Every part in the archive's order, relationships included. The content types are no part. */
  parts(): readonly Part[] {
    return (this.listed ??= this.table.parts().filter((part) => this.isListed(part)));
  }

  /** As `parts`, but with spans of the archive for those that nothing has asked for. */
  partsAndSpans(): (Part | Span)[] {
    return this.table.partsAndSpans().filter((item) => !(item instanceof Part) || this.isListed(item));
  }

  /** The key of every part that is or was here. */
  keys(): string[] {
    return this.table.keys();
  }

  /** Those of `parts` that have been parsed, added or changed, in no particular order. */
  touchedParts(): Part[] {
    return [...this.touched].filter((part) => this.isListed(part));
  }

  /** Adds a part under a free name. Unless something is related to it, it is not saved. */
  add(name: string, contentType: string, content: PartContent): Part {
    const key = keyOf(name);
    const previous = this.table.get(key);
    const part = new Part(this, name, content, contentType);
    this.table.set(key, part);
    this.touched.add(part);
    if (previous) this.touched.delete(previous);
    this.listed = undefined;
    if (!isRelationshipsName(name)) this.unattached.add(part);
    onRollback(() => {
      this.setRemoved(part, true);
      this.unattached.delete(part);
      this.touched.delete(part);
      if (previous) this.touched.add(previous);
      this.table.set(key, previous);
    });
    return part;
  }

  /** A name like `pattern` with a number that no part has had: `/ppt/slides/slide.xml` may give `…/slide7.xml`. */
  freeName(pattern: string): string {
    const { stem, suffix } = splitNumbered(pattern);
    const numbers = (this.lastNumbers ??= this.findLastNumbers());
    const key = keyOf(stem);
    const last = numbers.get(key) ?? 0;
    let number = last + 1;
    while (this.table.has(keyOf(stem + number + suffix))) number++;
    numbers.set(key, number);
    onRollback(() => numbers.set(key, last));
    return stem + number + suffix;
  }

  /** Removes a part with its relationships. Whoever refers to it must stop doing so. */
  remove(part: Part): void {
    for (const { part: target } of unlessDamaged(() => part.rels.all()) ?? []) if (target) this.suspect(target);
    this.discard(part);
  }

  /** Removes a part without a thought for what it refers to. */
  discard(part: Part): void {
    for (const each of [part.rels.storage, part]) {
      if (!each || each.removed) continue;
      this.setRemoved(each, true);
      onRollback(() => {
        this.setRemoved(each, false);
      });
    }
  }

  /** Notes that a part may no longer be in use. */
  suspect(part: Part): void {
    if (this.suspects.has(part)) return;
    this.suspects.add(part);
    onRollback(() => this.suspects.delete(part));
  }

  /** Notes that something is related to a part. */
  attach(part: Part): void {
    if (this.unattached.delete(part)) onRollback(() => this.unattached.add(part));
  }

  warn(code: string, message: string, part?: string): void {
    this.onWarning?.(part === undefined ? { code, message } : { code, message, part });
  }

  /** Gives the warnings of some work only when it is over, so that no caller's code runs in the middle of it. */
  withWarningsAfter<T>(work: () => T): T {
    const { onWarning } = this;
    const held: Warning[] = [];
    this.onWarning = (warning) => held.push(warning);
    let result: T;
    try {
      result = work();
    } finally {
      this.onWarning = onWarning;
    }
    for (const warning of held) onWarning?.(warning);
    return result;
  }

  /** The parts of the opened file that have been removed. */
  lostParts(): Part[] {
    return [...this.touched].filter((part) => part.removed && !part.isNew);
  }

  private isListed(part: Part): boolean {
    return !part.removed && part !== this.contentTypesPart;
  }

  private noteDuplicate(name: string): void {
    this.duplicateNames.push(name);
    this.warn("DUPLICATE_ENTRY", `${name} is in the archive twice; the last counts.`, name);
  }

  private setRemoved(part: Part, removed: boolean): void {
    part.removed = removed;
    this.touched.add(part);
    this.listed = undefined;
  }

  private findLastNumbers(): Map<string, number> {
    const numbers = new Map<string, number>();
    for (const key of this.table.oldKeys()) {
      const { stem, number } = splitNumbered(key);
      if (number > (numbers.get(stem) ?? 0)) numbers.set(stem, number);
    }
    return numbers;
  }
}
