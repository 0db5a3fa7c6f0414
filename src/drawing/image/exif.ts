// PowerPoint ignores a JPEG's orientation tag and turns the frame instead, while some other viewers apply the tag.
// So a stored JPEG says "upright", which all of them draw alike, and its true orientation is parked in the two spare
// bytes of the tag's value, where it survives saving and copying.
import { viewOf } from "../../zip/bytes.js";

const ORIENTATION_TAG = 0x112;
const SHORT = 3;
const APP1 = 0xe1;
const START_OF_SCAN = 0xda;
const EXIF = 0x45786966;
const ENTRY_SIZE = 12;
const PARKED = 0x53;

/** A JPEG's orientation tag. */
export interface OrientationTag {
  /** From 1, which is upright, to 8. */
  readonly orientation: number;
  readonly isParked: boolean;
  /** Where the tag's four value bytes are. */
  readonly offset: number;
  readonly littleEndian: boolean;
}

/** The orientation tag of a JPEG that is not upright. */
export function findOrientation(bytes: Uint8Array): OrientationTag | undefined {
  const view = viewOf(bytes);
  if (bytes[0] !== 0xff || bytes[1] !== 0xd8) return undefined;
  for (let at = 2; at + 18 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== START_OF_SCAN;) {
    const end = bytes[at + 1] === 0xff ? at + 1 : at + 2 + view.getUint16(at + 2);
    if (bytes[at + 1] === APP1 && view.getUint32(at + 4) === EXIF) {
      return findInDirectory(view, at + 10, Math.min(end, bytes.length));
    }
    at = end;
  }
  return undefined;
}

function findInDirectory(view: DataView, start: number, end: number): OrientationTag | undefined {
  const littleEndian = view.getUint8(start) === 0x49;
  const short = (at: number): number => view.getUint16(at, littleEndian);
  const directory = start + view.getUint32(start + 4, littleEndian);
  if (directory + 2 > end) return undefined;
  const last = Math.min(end, directory + 2 + short(directory) * ENTRY_SIZE) - ENTRY_SIZE;
  for (let entry = directory + 2; entry <= last; entry += ENTRY_SIZE) {
    if (short(entry) !== ORIENTATION_TAG || short(entry + 2) !== SHORT) continue;
    const offset = entry + 8;
    const isParked = short(offset) === 1 && view.getUint8(offset + 2) === PARKED;
    const orientation = isParked ? view.getUint8(offset + 3) : short(offset);
    return orientation >= 2 && orientation <= 8 ? { orientation, isParked, offset, littleEndian } : undefined;
  }
  return undefined;
}

/** An image as it is stored. It is the same array where nothing has to change. */
export function withParkedOrientation(bytes: Uint8Array): Uint8Array {
  const tag = findOrientation(bytes);
  if (!tag || tag.isParked) return bytes;
  const copy = new Uint8Array(bytes);
  viewOf(copy).setUint16(tag.offset, 1, tag.littleEndian);
  copy.set([PARKED, tag.orientation], tag.offset + 2);
  return copy;
}

/** A copy of a stored image as it was given. */
export function withRestoredOrientation(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const copy = new Uint8Array(bytes);
  const tag = findOrientation(copy);
  if (tag?.isParked) {
    viewOf(copy).setUint16(tag.offset, tag.orientation, tag.littleEndian);
    copy.fill(0, tag.offset + 2, tag.offset + 4);
  }
  return copy;
}
