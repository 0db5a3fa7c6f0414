/**
 * Lets synchronous layout use what may load asynchronously: fonts, decoded pictures and decoders. Layout goes on
 * without whatever is not there yet, and is run again once it is.
 */
export class Resources {
  private readonly loaded = new Map<unknown, { value: unknown } | { error: unknown }>();
  private readonly pending = new Map<unknown, Promise<void>>();
  private missed = new Set<Promise<void>>();

  /** The value for a key, loaded once, or `undefined` while it is loading. A failure to load is thrown from here. */
  get<T>(key: unknown, load: () => T | Promise<T>): T | undefined {
    if (!this.loaded.has(key) && !this.pending.has(key)) this.start(key, load);
    const result = this.loaded.get(key);
    if (result && "error" in result) throw result.error;
    if (!result) this.missed.add(this.pending.get(key)!);
    return result?.value as T | undefined;
  }

  /** Runs layout until a run has had all that it asked for, and returns that run's result. */
  async settle<T>(layOut: () => T): Promise<T> {
    for (;;) {
      const missed = (this.missed = new Set());
      const result = layOut();
      if (missed.size === 0) return result;
      await Promise.all(missed);
    }
  }

  private start(key: unknown, load: () => unknown): void {
    let value: unknown;
    try {
      value = load();
    } catch (error) {
      this.loaded.set(key, { error });
      return;
    }
    if (!(value instanceof Promise)) {
      this.loaded.set(key, { value });
      return;
    }
    const settled = value.then(
      (result: unknown) => void this.loaded.set(key, { value: result }),
      (error: unknown) => void this.loaded.set(key, { error }),
    );
    this.pending.set(key, settled);
  }
}
