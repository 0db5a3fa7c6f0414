import { ArchivedEntry } from "./archived-entry.js";
import { viewOf } from "./bytes.js";
import type { ZipEntry, ZipInput } from "./entry.js";
import { CENTRAL_SIZE, FLAG_UTF8, FLAGS_OF_METHOD, LOCAL_SIGNATURE, LOCAL_SIZE, SHARED_SIZE } from "./format.js";

/** A run is read at once, so it is kept to this many bytes. */
const LARGEST_RUN = 1 << 20;
/** The version of the format that Deflate needs. Readers refuse an entry that asks for one that they do not know. */
const PLAIN_VERSION = 20;
/** The extra field with which Office pads some local headers. */
const PADDING_FIELD = 0xa220;

/** The bytes of a run as its archive has them: the entries with their local headers, and their directory records. */
export interface RunBytes {
  readonly data: Uint8Array;
  readonly listing: Uint8Array;
}

/** Entries that follow each other both in an archive and in its directory, and so can be copied in one piece. */
export class Run {
  private constructor(readonly entries: readonly ArchivedEntry[]) {}

  /** The longest run of the entries from an index on that keep their names. It may be empty. */
  static from(inputs: readonly ZipInput[], index: number): Run {
    const entries: ArchivedEntry[] = [];
    let last: ArchivedEntry | undefined;
    for (let at = index; at < inputs.length; at++) {
      const { name, copyOf: entry } = inputs[at] as { name: string; copyOf?: ZipEntry };
      if (!(entry instanceof ArchivedEntry) || name !== entry.name) break;
      if (last && (entry.archive !== last.archive || entry.start !== last.end || entry.listedAt !== listedEnd(last)))
        break;
      if (last && entry.end - entries[0]!.start > LARGEST_RUN) break;
      entries.push((last = entry));
    }
    return new Run(entries);
  }

  /** The bytes, unless some header is unusual or at odds with another. Such headers are written afresh. */
  read(): RunBytes | undefined {
    const { entries } = this;
    const [first, last] = [entries[0]!, entries.at(-1)!];
    if (!first.archive.hasAsciiNames || last.end <= last.start) return undefined;
    const data = first.archive.source.read(first.start, last.end - first.start);
    const listing = first.archive.source.read(first.listedAt, listedEnd(last) - first.listedAt);
    return haveUsualHeaders(entries, viewOf(data), viewOf(listing)) ? { data, listing } : undefined;
  }
}

/** Where an entry's directory record ends if it has neither extra fields nor a comment. */
function listedEnd({ listedAt, name }: ArchivedEntry): number {
  return listedAt + CENTRAL_SIZE + name.length;
}

function haveUsualHeaders(entries: readonly ArchivedEntry[], locals: DataView, records: DataView): boolean {
  const first = entries[0]!;
  for (let index = 0; index < entries.length; index++) {
    const { name, start, end, listedAt, flags, compressedSize } = entries[index]!;
    const local = start - first.start;
    const record = listedAt - first.listedAt;
    const extraSize = end - start - LOCAL_SIZE - name.length - compressedSize;
    const isUsual =
      extraSize >= 0 &&
      (flags & ~(FLAGS_OF_METHOD | FLAG_UTF8)) === 0 &&
      locals.getInt32(local, true) === LOCAL_SIGNATURE &&
      locals.getUint16(local + 4, true) <= PLAIN_VERSION &&
      locals.getUint16(local + 28, true) === extraSize &&
      (extraSize === 0 || isPadding(locals, local + LOCAL_SIZE + name.length, extraSize)) &&
      // The record has no extra field and no comment, and is on the first disk.
      records.getInt32(record + 30) === 0 &&
      records.getInt16(record + 34) === 0 &&
      areEqual(locals, local + 4, records, record + 6, SHARED_SIZE) &&
      areEqual(locals, local + LOCAL_SIZE, records, record + CENTRAL_SIZE, name.length);
    if (!isUsual) return false;
  }
  return true;
}

function isPadding(view: DataView, start: number, size: number): boolean {
  return size >= 4 && view.getUint16(start, true) === PADDING_FIELD && view.getUint16(start + 2, true) === size - 4;
}

/** Compares four bytes at a time. The last four may overlap those before them. */
function areEqual(a: DataView, aStart: number, b: DataView, bStart: number, length: number): boolean {
  for (let at = 0; at < length - 4; at += 4) if (a.getInt32(aStart + at) !== b.getInt32(bStart + at)) return false;
  return length >= 4 && a.getInt32(aStart + length - 4) === b.getInt32(bStart + length - 4);
}
