import { SlidewrightError } from "../errors.js";
import type { ByteSource } from "../platform/platform.js";
import { viewOf } from "./bytes.js";
import {
  CENTRAL_SIGNATURE,
  END64_SIGNATURE,
  END64_SIZE,
  END_SIGNATURE,
  END_SIZE,
  LOCAL_SIGNATURE,
  LOCATOR_SIGNATURE,
  LOCATOR_SIZE,
  MAX_16,
  corrupt,
  getUint64,
  unsupported,
} from "./format.js";

/** Where the central directory of an archive is. */
export interface DirectoryPlace {
  readonly start: number;
  readonly size: number;
  /** The declared number of entries, which some producers let wrap around at 65,536. */
  readonly count: number;
  /** The number of foreign bytes before the archive, which its offsets leave out. */
  readonly shift: number;
}

/** What an end record declares, and where the record is. */
interface EndRecord {
  readonly position: number;
  readonly start: number;
  readonly size: number;
  readonly count: number;
  readonly disk: number;
}

/** How far from the end to look: first past the longest comment, then past padding and other junk. */
const SEARCH_LENGTHS = [END_SIZE + MAX_16, 16 << 20];
const MOST_CANDIDATES = 1000;

/** Finds the central directory through the last end record that leads to one. */
export function locateDirectory(source: ByteSource): DirectoryPlace {
  const startsWithEntry = hasSignature(source, 0, LOCAL_SIGNATURE);
  let closing: EndRecord | undefined;
  for (const position of endSignatures(source)) {
    const record = readEnd64(source, position) ?? readEnd(source, position);
    const directory = directoryOf(source, record, startsWithEntry);
    if (directory) return directory;
    if (position + END_SIZE === source.size && !endsNestedArchive(source, record)) closing = record;
  }
  if (closing && closing.disk > 0 && closing.disk < MAX_16)
    throw unsupported("The file is a piece of a split ZIP archive");
  if (closing) throw corrupt("its directory is not where its last record says");
  throw new SlidewrightError(
    "ZIP_TRUNCATED",
    "The file is cut short: the directory that ends a ZIP archive is missing. Download or copy the file again.",
  );
}

function* endSignatures(source: ByteSource): Generator<number> {
  let searched = source.size - END_SIZE + 1;
  let candidates = 0;
  for (const length of SEARCH_LENGTHS) {
    if (searched <= 0) return;
    const start = Math.max(0, source.size - length);
    const bytes = source.read(start, source.size - start);
    const view = viewOf(bytes);
    let at = searched - start;
    while (at > 0 && (at = bytes.lastIndexOf(END_SIGNATURE & 0xff, at - 1)) >= 0) {
      if (view.getUint32(at, true) !== END_SIGNATURE) continue;
      if (++candidates > MOST_CANDIDATES) return;
      yield start + at;
    }
    searched = start;
  }
}

function readEnd(source: ByteSource, position: number): EndRecord {
  const view = viewOf(source.read(position, END_SIZE));
  return {
    position,
    disk: view.getUint16(4, true),
    count: view.getUint16(10, true),
    size: view.getUint32(12, true),
    start: view.getUint32(16, true),
  };
}

function readEnd64(source: ByteSource, endPosition: number): EndRecord | undefined {
  const locator = endPosition - LOCATOR_SIZE;
  if (!hasSignature(source, locator, LOCATOR_SIGNATURE)) return undefined;
  const declared = getUint64(viewOf(source.read(locator, LOCATOR_SIZE)), 8);
  // Bytes before the archive make the declared position wrong.
  const position = [declared, locator - END64_SIZE].find(
    (at) => at + END64_SIZE <= locator && hasSignature(source, at, END64_SIGNATURE),
  );
  if (position === undefined) return undefined;
  const view = viewOf(source.read(position, END64_SIZE));
  return {
    position,
    disk: view.getUint32(16, true),
    count: getUint64(view, 32),
    size: getUint64(view, 40),
    start: getUint64(view, 48),
  };
}

function directoryOf(source: ByteSource, record: EndRecord, startsWithEntry: boolean): DirectoryPlace | undefined {
  const { position, start, size, count, disk } = record;
  if (position === 0 && size === 0) return { start: 0, size, count, shift: 0 };
  const shift = position - size - start;
  if (size === 0 || shift < 0 || (disk > 0 && disk < MAX_16)) return undefined;
  // A shifted directory in a file that starts as an archive belongs to a nested one, such as a chart's workbook.
  if (!startsWithEntry && hasSignature(source, start + shift, CENTRAL_SIGNATURE)) {
    return { start: start + shift, size, count, shift };
  }
  return hasSignature(source, start, CENTRAL_SIGNATURE) ? { start, size, count, shift: 0 } : undefined;
}

function endsNestedArchive(source: ByteSource, { position, size, start }: EndRecord): boolean {
  const shift = position - size - start;
  return shift > 0 && hasSignature(source, shift, LOCAL_SIGNATURE);
}

function hasSignature(source: ByteSource, position: number, signature: number): boolean {
  if (position < 0 || position + 4 > source.size) return false;
  return viewOf(source.read(position, 4)).getUint32(0, true) === signature;
}
