import type { ArchivedEntry } from "./archived-entry.js";
import { viewOf } from "./bytes.js";
import { CENTRAL_SIZE, FLAG_UTF8, FLAGS_OF_METHOD, LOCAL_SIGNATURE, LOCAL_SIZE, SHARED_SIZE } from "./format.js";

/** A run is read at once, so it is kept to this many bytes. */
const LARGEST_RUN = 1 << 20;

/** The bytes of a run as its archive has them: the entries with their local headers, and their directory records. */
export interface RunBytes {
  readonly data: Uint8Array;
  readonly listing: Uint8Array;
}

/** Entries that follow each other both in an archive and in its directory, and so can be copied in one piece. */
export class Run {
  readonly entries: ArchivedEntry[];

  constructor(readonly first: ArchivedEntry) {
    this.entries = [first];
  }

  /** Adds an entry if it comes next, and returns whether it did. */
  extend(entry: ArchivedEntry): boolean {
    const last = this.entries[this.entries.length - 1]!;
    const isNext = entry.archive === last.archive && entry.start === last.end && entry.listedAt === listedEnd(last);
    return isNext && entry.end - this.first.start <= LARGEST_RUN && this.entries.push(entry) > 0;
  }

  /** The bytes, unless some header is unusual or at odds with another. Such headers are written afresh. */
  read(): RunBytes | undefined {
    const { first, entries } = this;
    const last = entries.at(-1)!;
    if (entries.length === 1 || !first.archive.hasAsciiNames || last.end <= last.start) return undefined;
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
      locals.getUint16(local + 28, true) === extraSize &&
      // The record has no extra field and no comment, and is on the first disk.
      records.getInt32(record + 30) === 0 &&
      records.getInt16(record + 34) === 0 &&
      areEqual(locals, local + 4, records, record + 6, SHARED_SIZE) &&
      areEqual(locals, local + LOCAL_SIZE, records, record + CENTRAL_SIZE, name.length);
    if (!isUsual) return false;
  }
  return true;
}

function areEqual(a: DataView, aStart: number, b: DataView, bStart: number, length: number): boolean {
  let at = 0;
  while (at + 4 <= length && a.getInt32(aStart + at) === b.getInt32(bStart + at)) at += 4;
  while (at < length && a.getUint8(aStart + at) === b.getUint8(bStart + at)) at++;
  return at === length;
}
