import { onRollback } from "../xml/transaction.js";

/** Hands out ids above those in use. Real decks get near the top of a range, so it then falls back on free ones. */
export class IdCounter {
  private readonly taken = new Set<number>();
  private last: number;

  constructor(
    private readonly min: number,
    private readonly max: number,
    inUse: Iterable<string | undefined>,
  ) {
    this.last = min - 1;
    for (const text of inUse) {
      const id = Number(text);
      this.taken.add(id);
      if (Number.isInteger(id) && id > this.last && id <= max) this.last = id;
    }
  }

  next(): number {
    const old = this.last;
    let id = old;
    do id = id >= this.max ? this.min : id + 1;
    while (this.taken.has(id));
    this.last = id;
    this.taken.add(id);
    onRollback(() => {
      this.last = old;
      this.taken.delete(id);
    });
    return id;
  }
}
