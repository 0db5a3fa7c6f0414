import type { Archive } from "../zip/archive.js";
import type { Span } from "../zip/entry.js";
import type { Package } from "./package.js";
import { keyOf, partNameOf, plainKeysOf } from "./part-names.js";
import { Part, type PartContent } from "./part.js";

/** What a package starts with: an archive, or contents by the names that an archive would give them. */
export type Contents = Archive | readonly (readonly [entryName: string, content: PartContent])[];

/**
 * The parts of a package by key, in the order of the archive. A removed part keeps its place, so that undoing the
 * removal keeps that order. Until a part is asked for, the index of its entry stands for it.
 */
export class PartTable {
  private readonly byKey = new Map<string, Part | number>();
  private readonly archive: Archive | undefined;

  /** Where a name comes twice, the last content counts. */
  constructor(
    private readonly pkg: Package,
    contents: Contents,
    onDuplicate: (name: string) => void,
  ) {
    const { byKey } = this;
    const archive = (this.archive = "directory" in contents ? contents : undefined);
    const keys = archive && plainKeysOf(archive.directory.names);
    if (keys) {
      keys.forEach((key, index) => {
        const { size } = byKey;
        if (!key.endsWith("/") && byKey.set(key, index).size === size)
          onDuplicate(`/${archive.directory.names[index]!}`);
      });
      return;
    }
    const named = "directory" in contents ? contents.entries().map((entry) => [entry.name, entry] as const) : contents;
    for (const [entryName, content] of named) {
      const name = partNameOf(entryName);
      const { size } = byKey;
      if (!name.endsWith("/") && byKey.set(keyOf(name), new Part(pkg, name, content)).size === size) onDuplicate(name);
    }
  }

  has(key: string): boolean {
    return this.byKey.has(key);
  }

  get(key: string): Part | undefined {
    const known = this.byKey.get(key);
    if (typeof known !== "number") return known;
    const entry = this.archive!.entryAt(known);
    const part = new Part(this.pkg, `/${entry.name}`, entry);
    this.byKey.set(key, part);
    return part;
  }

  /** Puts a part in a key's place or, for `undefined`, forgets the key. */
  set(key: string, part: Part | undefined): void {
    if (part) this.byKey.set(key, part);
    else this.byKey.delete(key);
  }

  keys(): string[] {
    return [...this.byKey.keys()];
  }

  /** The keys of the parts that the package started with. */
  oldKeys(): string[] {
    return this.keys().filter((key) => {
      const item = this.byKey.get(key)!;
      return typeof item === "number" || !item.isNew;
    });
  }

  parts(): Part[] {
    return this.keys().map((key) => this.get(key)!);
  }

  /** As `parts`, but with spans of the archive for those that nothing has asked for. */
  partsAndSpans(): (Part | Span)[] {
    const items: (Part | Span)[] = [];
    let span: { readonly archive: Archive; readonly from: number; to: number } | undefined;
    this.byKey.forEach((item) => {
      if (item === span?.to) span.to++;
      else if (typeof item === "number") items.push((span = { archive: this.archive!, from: item, to: item + 1 }));
      else {
        items.push(item);
        span = undefined;
      }
    });
    return items;
  }
}
