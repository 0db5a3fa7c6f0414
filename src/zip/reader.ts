import { platform } from "#platform";
import type { ByteSource } from "../platform/platform.js";
import { ArchivedEntry, type Archive } from "./archived-entry.js";
import { viewOf } from "./bytes.js";
import type { ZipEntry, ZipLimits } from "./entry.js";
import { CENTRAL_SIGNATURE, CENTRAL_SIZE, MAX_32, ZIP64_FIELD, corrupt, getUint64, limitExceeded } from "./format.js";
import { locateDirectory, type Directory } from "./locate-directory.js";
import { decodeName } from "./names.js";

/** A directory is read whole, so its size is bounded too: this many bytes for each allowed entry, and a margin. */
const BYTES_PER_ENTRY = 1024;
const DIRECTORY_MARGIN = 1 << 20;

/** Lists the entries of an archive, folders included, in the order of its directory. Reads nothing else. */
export function readZip(source: ByteSource, limits: ZipLimits): ZipEntry[] {
  const directory = locateDirectory(source);
  if (directory.size > limits.maxEntries * BYTES_PER_ENTRY + DIRECTORY_MARGIN) throw tooManyEntries(limits);
  const entries = readEntries({ source, limits, inflated: 0, hasAsciiNames: false }, directory);
  if (entries.length < directory.count) throw corrupt("its directory lists fewer entries than it declares");
  if (!boundInOrder(entries, directory.start)) {
    boundInOrder(
      entries.toSorted((a, b) => a.start - b.start),
      directory.start,
    );
  }
  return entries;
}

function readEntries(archive: Archive, directory: Directory): ArchivedEntry[] {
  // A copy, so that the names can be gathered at its start and decoded in one call.
  const bytes = new Uint8Array(archive.source.read(directory.start, directory.size));
  const view = viewOf(bytes);
  const entries: ArchivedEntry[] = [];
  const nameEnds: number[] = [];
  let namesSize = 0;
  for (let at = 0; at + CENTRAL_SIZE <= bytes.length && view.getUint32(at, true) === CENTRAL_SIGNATURE;) {
    if (entries.length >= archive.limits.maxEntries) throw tooManyEntries(archive.limits);
    const nameStart = at + CENTRAL_SIZE;
    const nameEnd = nameStart + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    if (extraEnd > bytes.length) throw corrupt("its directory ends in the middle of an entry");
    const entry = new ArchivedEntry(archive);
    entry.flags = view.getUint16(at + 8, true);
    entry.method = view.getUint16(at + 10, true);
    entry.crc = view.getUint32(at + 16, true);
    entry.compressedSize = view.getUint32(at + 20, true);
    entry.size = view.getUint32(at + 24, true);
    entry.start = view.getUint32(at + 42, true);
    if (extraEnd > nameEnd) readZip64Field(entry, view, nameEnd, extraEnd);
    entry.start += directory.shift;
    entry.listedAt = directory.start + at;
    entries.push(entry);
    at = extraEnd + view.getUint16(at + 32, true);
    bytes.copyWithin(namesSize, nameStart, nameEnd);
    nameEnds.push((namesSize += nameEnd - nameStart));
  }
  archive.hasAsciiNames = assignNames(entries, bytes.subarray(0, namesSize), nameEnds);
  return entries;
}

/** Returns whether all the names are in ASCII. */
function assignNames(entries: readonly ArchivedEntry[], names: Uint8Array, ends: readonly number[]): boolean {
  const text = platform.decodeUtf8(names);
  const ascii = text?.length === names.length ? text : undefined;
  entries.forEach((entry, index) => {
    const start = index === 0 ? 0 : ends[index - 1];
    entry.name = ascii?.slice(start, ends[index]) ?? decodeName(names.subarray(start, ends[index]));
  });
  return ascii !== undefined;
}

/** The ZIP64 field holds, in a fixed order, just those values that did not fit in the header. */
function readZip64Field(entry: ArchivedEntry, view: DataView, start: number, end: number): void {
  for (let at = start; at + 4 <= end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== ZIP64_FIELD) continue;
    const fieldEnd = Math.min(end, at + 4 + view.getUint16(at + 2, true));
    let next = at + 4;
    for (const key of ["size", "compressedSize", "start"] as const) {
      if (entry[key] !== MAX_32 || next + 8 > fieldEnd) continue;
      entry[key] = getUint64(view, next);
      next += 8;
    }
    return;
  }
}

/**
 * Ends each entry where the next starts, so that no byte is read or copied under two names.
 * Gives up and returns false if the entries are not in the order of their data.
 */
function boundInOrder(entries: readonly ArchivedEntry[], directoryStart: number): boolean {
  for (let index = entries.length - 1; index >= 0; index--) {
    const entry = entries[index]!;
    const next = entries[index + 1];
    if (next && next.start < entry.start) return false;
    const isListedTwice = next?.start === entry.start && next.name === entry.name;
    entry.end = Math.min(directoryStart, (isListedTwice ? next?.end : next?.start) ?? directoryStart);
  }
  return true;
}

function tooManyEntries(limits: ZipLimits): Error {
  return limitExceeded(`The ZIP directory is larger than ${String(limits.maxEntries)} entries allow`, "maxEntries");
}
