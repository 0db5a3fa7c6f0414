import { invalidArgument, SlidewrightError } from "../errors.js";
import { Inspectable } from "./inspectable.js";

const MOST_PRINTED = 20;

/** A live list. Removing items while iterating is safe. */
export abstract class Collection<T> extends Inspectable implements Iterable<T> {
  /** The item at an index, or `undefined` where there is none. */
  readonly [index: number]: T;

  /** @internal */
  protected abstract count(): number;
  /** @internal The index is in range. */
  protected abstract itemAt(index: number): T;

  /** The number of items. */
  get length(): number {
    return this.count();
  }

  /** The item at an index, counted from 0. It throws where there is none. */
  get(index: number): T {
    return this.itemAt(checkIndex(index, this.count()));
  }

  /** The item at an index, counted from the end if negative, or `undefined` where there is none. */
  at(index: number): T | undefined {
    const count = this.count();
    const position = (Math.trunc(index) || 0) + (index <= -1 ? count : 0);
    return position >= 0 && position < count ? this.itemAt(position) : undefined;
  }

  /** The index of an item, or -1 where it is not in this collection. */
  indexOf(item: T): number {
    return this.toArray().indexOf(item);
  }

  /** The items, in an array of the caller's own. */
  toArray(): T[] {
    const items: T[] = [];
    for (let index = 0, count = this.count(); index < count; index++) items.push(this.itemAt(index));
    return items;
  }

  /** Visits the items that are there at the start, leaving out those that are removed before their turn. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (const item of this.toArray()) if (this.stillHolds(item)) yield item;
  }

  /** Calls a function for each item. */
  forEach(visit: (item: T, index: number) => void): void {
    let index = 0;
    for (const item of this) visit(item, index++);
  }

  /** An array of what a function returns for each item. */
  map<Result>(convert: (item: T, index: number) => Result): Result[] {
    return Array.from(this, convert);
  }

  /** An array of the items that pass a test. */
  filter<Narrowed extends T>(test: (item: T, index: number) => item is Narrowed): Narrowed[];
  /** An array of the items that pass a test. */
  filter(test: (item: T, index: number) => unknown): T[];
  filter(test: (item: T, index: number) => unknown): T[] {
    return this.toArray().filter((item, index) => test(item, index));
  }

  /** The first item that passes a test. */
  find<Narrowed extends T>(test: (item: T, index: number) => item is Narrowed): Narrowed | undefined;
  /** The first item that passes a test. */
  find(test: (item: T, index: number) => unknown): T | undefined;
  find(test: (item: T, index: number) => unknown): T | undefined {
    for (let index = 0; index < this.count(); index++) {
      const item = this.itemAt(index);
      if (test(item, index)) return item;
    }
    return undefined;
  }

  /** @internal Whether an item that was listed has not been removed since. */
  protected stillHolds(_item: T): boolean {
    return true;
  }

  /** @internal The index of an item that a caller passed, which must be in this collection. */
  protected requireIndexOf(item: T): number {
    const index = this.indexOf(item);
    if (index < 0) throw invalidArgument("item", item, `an item of this ${this.constructor.name}`);
    return index;
  }

  /** @internal */
  protected summary(): object {
    const count = this.count();
    const items: unknown[] = Array.from({ length: Math.min(count, MOST_PRINTED) }, (_, index) => this.itemAt(index));
    return count > MOST_PRINTED ? [...items, `… ${count - MOST_PRINTED} more`] : items;
  }
}

/** Returns an index that is below `count`, or throws. An insertion passes the length plus one. */
export function checkIndex(index: number, count: number, name = "index"): number {
  if (!Number.isInteger(index)) throw invalidArgument(name, index, "a whole number");
  if (index >= 0 && index < count) return index;
  const allowed = count === 0 ? "there are no items" : `it must be from 0 to ${count - 1}`;
  throw new SlidewrightError("INDEX_OUT_OF_RANGE", `${name} ${index} is out of range: ${allowed}.`);
}

function isIndex(key: string | symbol): boolean {
  return typeof key === "string" && /^\d+$/.test(key);
}

// `[i]` is served from behind the prototype, so that only lookups which found no real member meet the proxy.
Object.setPrototypeOf(
  Collection.prototype,
  new Proxy(Object.create(Inspectable.prototype) as object, {
    get: (target, key, collection: Collection<unknown>): unknown =>
      isIndex(key) ? collection.at(Number(key)) : Reflect.get(target, key, collection),
    set: (target, key, value, collection) => !isIndex(key) && Reflect.set(target, key, value, collection),
  }),
);
