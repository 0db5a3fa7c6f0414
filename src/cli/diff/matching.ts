// Which item of one list became which of another.

/** Says what an item is known by, or `undefined` where it cannot be told this way. */
export type KeyOf<Item> = (item: Item) => string | undefined;

export class Matching<Item> {
  /** For each item of the second list, the one of the first that it was. */
  readonly origins = new Map<Item, Item>();
  private readonly unmatched: Set<Item>;

  constructor(
    private readonly before: readonly Item[],
    private readonly after: readonly Item[],
  ) {
    this.unmatched = new Set(before);
  }

  get removed(): Item[] {
    return [...this.unmatched];
  }

  /** Pairs the remaining items with equal keys, in order. Give the surest key first. */
  by(keyOf: KeyOf<Item>, accept: (before: Item, after: Item) => boolean = () => true): this {
    const waiting = new Map<string | undefined, Item[]>();
    for (const item of this.removed.reverse()) {
      const key = keyOf(item);
      if (key !== undefined && !waiting.get(key)?.push(item)) waiting.set(key, [item]);
    }
    for (const item of waiting.size > 0 ? this.after : []) {
      const candidates = this.origins.has(item) ? undefined : waiting.get(keyOf(item));
      if (!candidates?.length || !accept(candidates.at(-1)!, item)) continue;
      this.unmatched.delete(candidates.at(-1)!);
      this.origins.set(item, candidates.pop()!);
    }
    return this;
  }

  /** The fewest items of the second list that must have moved: those outside a longest run that kept its order. */
  moved(): Set<Item> {
    interface Link {
      readonly item: Item;
      readonly position: number;
      readonly previous: Link | undefined;
    }
    const positions = new Map(this.before.map((item, position) => [item, position]));
    const moved = new Set(this.after.filter((item) => this.origins.has(item)));
    const ends: Link[] = [];
    for (const item of moved) {
      const position = positions.get(this.origins.get(item)!)!;
      let [low, high] = [0, ends.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (ends[middle]!.position < position) low = middle + 1;
        else high = middle;
      }
      ends[low] = { item, position, previous: ends[low - 1] };
    }
    for (let link = ends.at(-1); link; link = link.previous) moved.delete(link.item);
    return moved;
  }
}
