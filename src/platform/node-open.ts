import type { BigIntStats } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { SlidewrightError } from "../errors.js";
import { codeOf, explain, fs, plainBytes, toPath } from "./node-support.js";
import type { ByteSource } from "./platform.js";

/** Node.js reads less than 2 GiB in one call. */
const LARGEST_READ = 1 << 30;
const READ_AHEAD = 64 << 10;

/** Reads a file whole or, with `lazy`, holds it open. A pipe or a device is always read whole. */
export async function openFile(location: string | URL, lazy: boolean): Promise<ByteSource> {
  const path = toPath(location);
  let handle: FileHandle | undefined;
  try {
    handle = await fs.promises.open(path, "r");
    const stats = await handle.stat({ bigint: true });
    const isSeekable = stats.isFile() && stats.size > 0n;
    if (lazy && isSeekable) return new LazyFile(path, handle, stats);
    const bytes = plainBytes(await (isSeekable ? readWhole(path, handle, stats) : handle.readFile()));
    await handle.close();
    return {
      size: bytes.length,
      read: (at, length) => bytes.subarray(at, at + length),
      close: () => Promise.resolve(),
    };
  } catch (error) {
    await handle?.close().catch(() => undefined);
    throw readError(path, error);
  }
}

async function readWhole(path: string, handle: FileHandle, stats: BigIntStats): Promise<Uint8Array> {
  const bytes = allocate(path, Number(stats.size));
  for (let filled = 0; filled < bytes.length;) {
    const { bytesRead } = await handle.read(bytes, filled, Math.min(bytes.length - filled, LARGEST_READ), filled);
    if (bytesRead === 0) throw fileChanged(path);
    filled += bytesRead;
  }
  assertUnchanged(path, handle, stats);
  return bytes;
}

class LazyFile implements ByteSource {
  readonly size: number;
  private readonly path: string;
  private readonly stats: BigIntStats;
  private handle: FileHandle | undefined;
  /** The bytes last read ahead. They are replaced and never overwritten, because callers keep views of them. */
  private window: Uint8Array = new Uint8Array(0);
  private windowStart = 0;

  constructor(path: string, handle: FileHandle, stats: BigIntStats) {
    this.path = path;
    this.handle = handle;
    this.stats = stats;
    this.size = Number(stats.size);
  }

  read(offset: number, length: number): Uint8Array {
    if (!this.handle) {
      const message = `${JSON.stringify(this.path)} was opened lazily and has been closed. Call close() last, or open it again.`;
      throw new SlidewrightError("FILE_CLOSED", message);
    }
    const start = Math.min(offset, this.size);
    const end = Math.min(offset + length, this.size);
    if (end - start >= READ_AHEAD) return this.readRange(this.handle, start, end);
    if (start < this.windowStart || end > this.windowStart + this.window.length) {
      this.window = this.readRange(this.handle, start, Math.min(start + READ_AHEAD, this.size));
      this.windowStart = start;
    }
    return this.window.subarray(start - this.windowStart, end - this.windowStart);
  }

  async close(): Promise<void> {
    const { handle } = this;
    this.handle = undefined;
    await handle?.close();
  }

  private readRange(handle: FileHandle, start: number, end: number): Uint8Array {
    try {
      const bytes = allocate(this.path, end - start);
      for (let filled = 0; filled < bytes.length;) {
        const count = fs.readSync(
          handle.fd,
          bytes,
          filled,
          Math.min(bytes.length - filled, LARGEST_READ),
          start + filled,
        );
        if (count === 0) throw fileChanged(this.path);
        filled += count;
      }
      assertUnchanged(this.path, handle, this.stats);
      return bytes;
    } catch (error) {
      throw readError(this.path, error);
    }
  }
}

function allocate(path: string, size: number): Uint8Array {
  try {
    return plainBytes(Buffer.allocUnsafeSlow(size));
  } catch (cause) {
    const message = `Cannot hold ${String(size)} bytes of ${JSON.stringify(path)} in memory. Open it with { lazy: true }.`;
    throw new SlidewrightError("READ_FAILED", message, { cause });
  }
}

/** The change time is left out: it also moves when a save replaces the path, which leaves the open file intact. */
function assertUnchanged(path: string, handle: FileHandle, before: BigIntStats): void {
  const now = fs.fstatSync(handle.fd, { bigint: true });
  if (now.size !== before.size || now.mtimeNs !== before.mtimeNs) throw fileChanged(path);
}

function fileChanged(path: string): SlidewrightError {
  return new SlidewrightError("FILE_CHANGED", `${JSON.stringify(path)} changed while it was open. Open it again.`);
}

function readError(path: string, cause: unknown): SlidewrightError {
  if (cause instanceof SlidewrightError) return cause;
  if (codeOf(cause) === "ENOENT" || codeOf(cause) === "ENOTDIR") {
    return new SlidewrightError("FILE_NOT_FOUND", `There is no file at ${JSON.stringify(path)}. Check the path.`, {
      cause,
    });
  }
  return new SlidewrightError("READ_FAILED", `Cannot read ${JSON.stringify(path)}: ${explain(cause)}.`, { cause });
}
