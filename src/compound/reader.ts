// Written here because the `cfb` package follows a cyclic chain until memory runs out.
import { SlidewrightError } from "../errors.js";
import type { ByteSource } from "../platform/platform.js";
import { viewOf } from "../zip/bytes.js";
import {
  CHILD_AT,
  DIRECTORY_AT,
  ENTRY_SIZE,
  isCompoundFile,
  LEFT_AT,
  MINI_CUTOFF,
  MINI_SECTOR_SIZE,
  MINI_TABLE_AT,
  NAME_SIZE,
  NEXT_TABLE_LIST_AT,
  NONE,
  RIGHT_AT,
  SECTOR_SHIFT_AT,
  SIZE_AT,
  START_AT,
  STORAGE,
  STREAM,
  TABLE_LIST_AT,
  TABLES_IN_HEADER,
  TYPE_AT,
} from "./format.js";

type Source = Pick<ByteSource, "size" | "read">;

const LONGEST_PATH = 1024;
const MOST_ENTRIES = 65_536;

/**
 * A copy of every stream, by a path such as `VBA/dir`. Damage is an `INVALID_PART` error that names `part`. Time and
 * memory are linear in the size of the file, whatever its links say.
 */
export function readCompound(bytes: Uint8Array, part?: string): Map<string, Uint8Array> {
  const damaged = (): SlidewrightError =>
    new SlidewrightError("INVALID_PART", `${part ?? "The data"} is not a sound compound file.`, part ? { part } : {});
  const file = isCompoundFile(bytes)
    ? new Sectors({ size: bytes.length, read: (at, length) => bytes.subarray(at, at + length) })
    : undefined;
  const root = file?.entry(0);
  if (!file || !root) throw damaged();

  // The mini stream is a stream too, so sound streams hold at most twice the file. More means that they share sectors.
  let room = bytes.length * 2;
  const gather = (from: Uint8Array, starts: number[], step: number, size = starts.length * step): Uint8Array => {
    if ((room -= size) < 0) throw damaged();
    const stream = new Uint8Array(size);
    for (let at = 0; at < size; at += step) {
      const start = starts[at / step] ?? Infinity;
      const end = start + Math.min(step, size - at);
      if (end > from.length) throw damaged();
      stream.set(from.subarray(start, end), at);
    }
    return stream;
  };
  const large = (first: number, size?: number): Uint8Array => gather(bytes, file.chain(first, size), file.step, size);
  const mini = large(root.getUint32(START_AT, true), root.getUint32(SIZE_AT, true));
  const miniTable = viewOf(large(file.uint32At(MINI_TABLE_AT)));
  const small = (first: number, size: number): Uint8Array => {
    const next = (sector: number): number => miniTable.getUint32(sector * 4, true);
    const starts = follow(first, miniTable.byteLength / 4, size / MINI_SECTOR_SIZE, next);
    return gather(
      mini,
      starts.map((sector) => sector * MINI_SECTOR_SIZE),
      MINI_SECTOR_SIZE,
      size,
    );
  };

  const streams = new Map<string, Uint8Array>();
  for (const [path, entry] of file.entries()) {
    if (entry.getUint8(TYPE_AT) !== STREAM) continue;
    const size = entry.getUint32(SIZE_AT, true);
    streams.set(path, (size < MINI_CUTOFF ? small : large)(entry.getUint32(START_AT, true), size));
  }
  return streams;
}

/** The names at the top level, which leaves out those of embedded documents. A damaged file gives fewer. */
export function topLevelNames(source: ByteSource): Set<string> {
  return new Set([...new Sectors(source).entries().keys()].filter((path) => !path.includes("/")));
}

/** The numbers of a chain of sectors, up to its end, a repeat, or `most` of them. */
function follow(first: number, count: number, most: number, next: (sector: number) => number): number[] {
  const seen = new Set<number>();
  for (let sector = first; sector < count && seen.size < most && !seen.has(sector); sector = next(sector))
    seen.add(sector);
  return [...seen];
}

class Sectors {
  /** The size of a sector. */
  readonly step: number;
  private readonly count: number;
  private readonly tableLists: number[];
  private readonly directory: number[];

  constructor(private readonly source: Source) {
    const step = (this.step = (this.uint32At(SECTOR_SHIFT_AT) & 0xffff) === 12 ? 4096 : 512);
    this.count = source.size / step - 1;
    this.tableLists = follow(this.uint32At(NEXT_TABLE_LIST_AT), this.count, this.count / step + 1, (list) =>
      this.item(list, step / 4 - 1),
    );
    this.directory = this.chain(this.uint32At(DIRECTORY_AT), MOST_ENTRIES * ENTRY_SIZE);
  }

  uint32At(position: number): number {
    return position + 4 > this.source.size ? NONE : viewOf(this.source.read(position, 4)).getUint32(0, true);
  }

  /** The position of each sector of a chain. */
  chain(first: number, size = Infinity): number[] {
    const perSector = this.step / 4;
    const next = (sector: number): number =>
      this.item(this.tableSector(Math.floor(sector / perSector)), sector % perSector);
    return follow(first, this.count, size / this.step, next).map((sector) => (sector + 1) * this.step);
  }

  entry(index: number): DataView | undefined {
    const offset = index * ENTRY_SIZE;
    const at = (this.directory[Math.floor(offset / this.step)] ?? Infinity) + (offset % this.step);
    return at + ENTRY_SIZE > this.source.size ? undefined : viewOf(this.source.read(at, ENTRY_SIZE));
  }

  /** The entries that the root leads to, by path. */
  entries(): Map<string, DataView> {
    const entries = new Map<string, DataView>();
    const pending = new Map([[this.entry(0)?.getUint32(CHILD_AT, true) ?? NONE, ""]]);
    for (const [index, folder] of pending) {
      const entry = this.entry(index);
      if (!entry || folder.length > LONGEST_PATH) continue;
      const codes = Array.from({ length: NAME_SIZE / 2 }, (_, at) => entry.getUint16(at * 2, true));
      const path = folder + String.fromCharCode(...codes).split("\0")[0]!;
      entries.set(path, entry);
      pending.set(entry.getUint32(LEFT_AT, true), folder).set(entry.getUint32(RIGHT_AT, true), folder);
      if (entry.getUint8(TYPE_AT) === STORAGE) pending.set(entry.getUint32(CHILD_AT, true), `${path}/`);
    }
    return entries;
  }

  private item(sector: number, index: number): number {
    return this.uint32At((sector + 1) * this.step + index * 4);
  }

  private tableSector(table: number): number {
    if (table < TABLES_IN_HEADER) return this.uint32At(TABLE_LIST_AT + table * 4);
    const perList = this.step / 4 - 1;
    const rest = table - TABLES_IN_HEADER;
    return this.item(this.tableLists[Math.floor(rest / perList)] ?? NONE, rest % perList);
  }
}
