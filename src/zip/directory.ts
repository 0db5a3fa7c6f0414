// The central directory, and the fields of its records.
import { platform } from "#platform";
import type { ByteSource } from "../platform/platform.js";
import { viewOf } from "./bytes.js";
import type { EntryHeader, ZipLimits } from "./entry.js";
import { CENTRAL_SIGNATURE, CENTRAL_SIZE, MAX_32, ZIP64_FIELD, corrupt, getUint64, limitExceeded } from "./format.js";
import { type DirectoryPlace, locateDirectory } from "./locate-directory.js";
import { decodeName, NOT_ASCII } from "./names.js";

/** A directory is read whole, so its size is bounded too: this many bytes for each allowed entry, and a margin. */
const BYTES_PER_ENTRY = 1024;
const DIRECTORY_MARGIN = 1 << 20;

/** A directory as it is stored, with lists that have an item for each of its entries. */
export interface Directory {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly names: readonly string[];
  readonly hasAsciiNames: boolean;
  /** Where each record starts in `bytes`, and then where the last one ends. */
  readonly records: readonly number[];
  /** Where each local header is in the source. */
  readonly starts: readonly number[];
  /** Where whatever follows each entry is. Data that passes it would be shared with another entry. */
  readonly ends: readonly number[];
}

type Fields = { -readonly [Key in keyof EntryHeader]: number } & { start: number };

/** Reads the directory of an archive, and nothing else. */
export function readDirectory(source: ByteSource, limits: ZipLimits): Directory {
  const place = locateDirectory(source);
  if (place.size > limits.maxEntries * BYTES_PER_ENTRY + DIRECTORY_MARGIN) throw tooManyEntries(limits);
  // A copy, so that its checksums still tell if borrowed bytes are overwritten.
  const bytes = new Uint8Array(source.read(place.start, place.size));
  const view = viewOf(bytes);
  const { names, records, starts } = listRecords(platform.decodeSingleBytes(bytes), view, place, limits);
  if (names.length < place.count) throw corrupt("its directory lists fewer entries than it declares");
  const hasAsciiNames = !NOT_ASCII.test(names.join(""));
  if (!hasAsciiNames) {
    names.forEach(({ length }, index) => {
      const start = records[index]! + CENTRAL_SIZE;
      names[index] = decodeName(bytes.subarray(start, start + length));
    });
  }
  return { bytes, view, names, hasAsciiNames, records, starts, ends: endsOf(starts, names, place.start) };
}

/** `text` has a character for each byte of the directory, so the names are right only where they are in ASCII. */
function listRecords(
  text: string,
  view: DataView,
  { shift }: DirectoryPlace,
  limits: ZipLimits,
): { names: string[]; records: number[]; starts: number[] } {
  const names: string[] = [];
  const records = [0];
  const starts: number[] = [];
  for (let at = 0; at + CENTRAL_SIZE <= text.length && view.getUint32(at, true) === CENTRAL_SIGNATURE;) {
    if (names.length >= limits.maxEntries) throw tooManyEntries(limits);
    const nameEnd = at + CENTRAL_SIZE + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    if (extraEnd > text.length) throw corrupt("its directory ends in the middle of an entry");
    const start = view.getUint32(at + 42, true);
    starts.push(shift + (start === MAX_32 ? fieldsAt(view, at).start : start));
    names.push(text.slice(at + CENTRAL_SIZE, nameEnd));
    records.push((at = extraEnd + view.getUint16(at + 32, true)));
  }
  return { names, records, starts };
}

/** What the record at a position says. */
export function fieldsAt(view: DataView, at: number): Fields {
  const fields = {
    flags: view.getUint16(at + 8, true),
    method: view.getUint16(at + 10, true),
    crc: view.getUint32(at + 16, true),
    compressedSize: view.getUint32(at + 20, true),
    size: view.getUint32(at + 24, true),
    start: view.getUint32(at + 42, true),
  };
  const extraStart = at + CENTRAL_SIZE + view.getUint16(at + 28, true);
  readZip64Field(fields, view, extraStart, extraStart + view.getUint16(at + 30, true));
  return fields;
}

/** The ZIP64 field holds, in a fixed order, just those values that did not fit in the header. */
function readZip64Field(fields: Fields, view: DataView, start: number, end: number): void {
  for (let at = start; at + 4 <= end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== ZIP64_FIELD) continue;
    const fieldEnd = Math.min(end, at + 4 + view.getUint16(at + 2, true));
    let next = at + 4;
    for (const key of ["size", "compressedSize", "start"] as const) {
      if (fields[key] !== MAX_32 || next + 8 > fieldEnd) continue;
      fields[key] = getUint64(view, next);
      next += 8;
    }
    return;
  }
}

/** Ends each entry where the next starts, so that no byte is read or copied under two names. */
function endsOf(starts: readonly number[], names: readonly string[], directoryStart: number): number[] {
  const ends = starts.concat(directoryStart).slice(1);
  if (ends.every((end, index) => starts[index]! < end)) return ends;
  let next: number | undefined;
  for (const index of [...starts.keys()].sort((a, b) => starts[a]! - starts[b]!).reverse()) {
    const isListedTwice = next !== undefined && starts[next] === starts[index] && names[next] === names[index];
    ends[index] =
      next === undefined ? directoryStart : Math.min(directoryStart, (isListedTwice ? ends : starts)[next]!);
    next = index;
  }
  return ends;
}

function tooManyEntries(limits: ZipLimits): Error {
  return limitExceeded(`The ZIP directory is larger than ${String(limits.maxEntries)} entries allow`, "maxEntries");
}
