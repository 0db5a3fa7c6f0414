import type { ByteSource } from "../platform/platform.js";
import { ArchivedEntry } from "./archived-entry.js";
import { type Directory, readDirectory } from "./directory.js";
import type { ZipLimits } from "./entry.js";

/** An opened archive. Most of its entries are only ever copied, so their objects are made when asked for. */
export class Archive {
  readonly directory: Directory;
  /** The bytes that each entry has yielded, by its index, and their sum. */
  private readonly sizes = new Map<number, number>();
  private total = 0;

  constructor(
    readonly source: ByteSource,
    readonly limits: ZipLimits,
  ) {
    this.directory = readDirectory(source, limits);
  }

  /** The entry at an index of the directory. */
  entryAt(index: number): ArchivedEntry {
    return new ArchivedEntry(this, index);
  }

  /** Every entry, folders included. */
  entries(): ArchivedEntry[] {
    return this.directory.names.map((_, index) => this.entryAt(index));
  }

  /** The most bytes that the limits let an entry yield. One that is read again counts once. */
  roomFor(index: number): number {
    const { maxPartSize, maxTotalSize } = this.limits;
    return Math.min(maxPartSize, maxTotalSize - this.total + (this.sizes.get(index) ?? 0));
  }

  noteSize(index: number, size: number): void {
    this.total += size - (this.sizes.get(index) ?? 0);
    this.sizes.set(index, size);
  }
}
