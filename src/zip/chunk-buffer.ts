import { viewOf } from "./bytes.js";

const FIRST_BLOCK_SIZE = 16 << 10;
const LARGEST_BLOCK_SIZE = 512 << 10;
/** Data of this many bytes is passed on as it is, rather than copied. */
const SMALLEST_SHARED = 32 << 10;

/** Gathers small writes into few chunks. The bytes of a finished chunk are never written again. */
export class ChunkBuffer {
  /** The number of bytes written so far. */
  size = 0;
  /** The block that `reserve` points into, and a view of it. */
  block = new Uint8Array(FIRST_BLOCK_SIZE);
  view = viewOf(this.block);
  /** The finished chunks, for the owner to take. */
  readonly chunks: Uint8Array[] = [];
  private start = 0;
  private end = 0;

  /** Adds zeroed bytes and returns their position in `block`. */
  reserve(length: number): number {
    if (this.end + length > this.block.length) {
      this.flush();
      this.block = new Uint8Array(Math.max(length, Math.min(this.block.length * 2, LARGEST_BLOCK_SIZE)));
      this.view = viewOf(this.block);
      this.start = this.end = 0;
    }
    this.size += length;
    this.end += length;
    return this.end - length;
  }

  write(data: Uint8Array): void {
    if (data.length < SMALLEST_SHARED) {
      const at = this.reserve(data.length);
      this.block.set(data, at);
    } else {
      this.flush();
      this.chunks.push(data);
      this.size += data.length;
    }
  }

  /** Finishes the chunk in progress. */
  flush(): void {
    if (this.end > this.start) this.chunks.push(this.block.subarray(this.start, this.end));
    this.start = this.end;
  }
}
