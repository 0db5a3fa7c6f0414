// The headers of Windows metafiles, as [MS-EMF] and [MS-WMF] give them.
import { viewOf } from "../../zip/bytes.js";

const PIXELS_PER_INCH = 96;
const FRAME_UNITS_PER_INCH = 2540;
const EMF_SIGNATURE = 0x464d4520;
const EMF_HEADER_SIZE = 88;
const PLACEABLE_KEY = 0x9ac6cdd7;
const WMF_HEADER_SIZE = 18;
const SET_WINDOW_EXTENT = 0x020c;

/** A file's type, by its usual extension, and its size in pixels. */
export interface Header {
  readonly type: string;
  readonly width: number;
  readonly height: number;
}

export function readMetafileHeader(bytes: Uint8Array): Header | undefined {
  if (bytes.length < 2 * WMF_HEADER_SIZE) return undefined;
  const view = viewOf(bytes);
  const long = (at: number): number => view.getInt32(at, true);
  const short = (at: number): number => view.getInt16(at, true);
  if (bytes.length >= EMF_HEADER_SIZE && long(0) === 1 && long(40) === EMF_SIGNATURE) {
    return header("emf", long(32) - long(24), long(36) - long(28), FRAME_UNITS_PER_INCH);
  }
  if (long(0) >>> 0 === PLACEABLE_KEY) {
    return header("wmf", short(10) - short(6), short(12) - short(8), view.getUint16(14, true) || PIXELS_PER_INCH);
  }
  if (![1, 2].includes(short(0)) || short(2) !== WMF_HEADER_SIZE / 2 || ![0x100, 0x300].includes(short(4))) {
    return undefined;
  }
  // Without the placeable header, only the drawing's window tells its proportions.
  for (let at = WMF_HEADER_SIZE; at + 10 <= bytes.length && long(at) >= 3; at += 2 * long(at)) {
    if (short(at + 4) === SET_WINDOW_EXTENT) return header("wmf", short(at + 8), short(at + 6), PIXELS_PER_INCH);
  }
  return header("wmf", 0, 0, PIXELS_PER_INCH);
}

function header(type: string, width: number, height: number, unitsPerInch: number): Header {
  const pixels = (units: number): number =>
    units && Math.max(1, Math.round((Math.abs(units) * PIXELS_PER_INCH) / unitsPerInch));
  return { type, width: pixels(width), height: pixels(height) };
}
