import { viewOf } from "./bytes.js";
import type { Span } from "./entry.js";
import { CENTRAL_SIZE, FLAG_UTF8, FLAGS_OF_METHOD, LOCAL_SIGNATURE, LOCAL_SIZE, SHARED_SIZE } from "./format.js";

/** A run is read at once, so it is kept to this many bytes. */
const LARGEST_RUN = 1 << 20;
/** The version of the format that Deflate needs. Readers refuse an entry that asks for one that they do not know. */
const PLAIN_VERSION = 20;
/** The extra field with which Office pads some local headers. */
const PADDING_FIELD = 0xa220;

/** Entries that follow each other both in an archive and in its directory, and so can be copied in one piece. */
export type Run = Span;

/** Divides a span into the longest runs. An entry whose record has an extra field or a comment stands alone. */
export function runsIn({ archive, from, to }: Span): Run[] {
  const { names, records, starts, ends } = archive.directory;
  const runs: Run[] = [];
  let first = from;
  let wasBare = false;
  for (let index = from; index < to; index++) {
    const isBare = records[index + 1] === records[index]! + CENTRAL_SIZE + names[index]!.length;
    const joins =
      isBare && wasBare && starts[index] === ends[index - 1] && ends[index]! - starts[first]! <= LARGEST_RUN;
    if (!joins && index > first) runs.push({ archive, from: first, to: index });
    if (!joins) first = index;
    wasBare = isBare;
  }
  runs.push({ archive, from: first, to });
  return runs;
}

/** The entries of a run of several, with their local headers, unless some header is unusual or at odds with another. */
export function readRun(run: Run): Uint8Array | undefined {
  const { source, directory } = run.archive;
  const [start, end] = [directory.starts[run.from]!, directory.ends[run.to - 1]!];
  if (!directory.hasAsciiNames || end <= start) return undefined;
  const data = source.read(start, end - start);
  return haveUsualHeaders(run, viewOf(data)) ? data : undefined;
}

function haveUsualHeaders({ archive, from, to }: Run, locals: DataView): boolean {
  const { view, names, records, starts, ends } = archive.directory;
  for (let index = from; index < to; index++) {
    const local = starts[index]! - starts[from]!;
    const record = records[index]!;
    const nameSize = names[index]!.length;
    const extraSize = ends[index]! - starts[index]! - LOCAL_SIZE - nameSize - view.getUint32(record + 20, true);
    const isUsual =
      extraSize >= 0 &&
      (view.getUint16(record + 8, true) & ~(FLAGS_OF_METHOD | FLAG_UTF8)) === 0 &&
      locals.getInt32(local, true) === LOCAL_SIGNATURE &&
      locals.getUint16(local + 4, true) <= PLAIN_VERSION &&
      locals.getUint16(local + 28, true) === extraSize &&
      (extraSize === 0 || isPadding(locals, local + LOCAL_SIZE + nameSize, extraSize)) &&
      // It is on the first disk.
      view.getInt16(record + 34) === 0 &&
      areEqual(locals, local + 4, view, record + 6, SHARED_SIZE) &&
      areEqual(locals, local + LOCAL_SIZE, view, record + CENTRAL_SIZE, nameSize);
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
