/** What Windows takes for a file that does not tell. */
export const DEFAULT_DPI = 96;
const INCHES_PER_METRE = 39.3701;
const CENTIMETRES_PER_INCH = 2.54;
const PNG_DENSITY = 0x70485973;
const PNG_DATA = 0x49444154;
const JFIF = 0x4a464946;
import { viewOf } from "../../zip/bytes.js";

/** The pixels per inch, across and down, that a PNG, JPEG or BMP states. */
export function resolutionOf(bytes: Uint8Array, type: string): readonly [x: number, y: number] {
  const [x = 0, y = 0] = bytes.length > 46 ? stated(viewOf(bytes), type) : [];
  return x >= 1 && y >= 1 ? [x, y] : [DEFAULT_DPI, DEFAULT_DPI];
}

function stated(view: DataView, type: string): number[] {
  if (type === "bmp") return [38, 42].map((at) => view.getInt32(at, true) / INCHES_PER_METRE);
  if (type === "jpeg" && view.getUint32(6) === JFIF) {
    const unit = [0, 1, CENTIMETRES_PER_INCH][view.getUint8(13)] ?? 0;
    return [14, 16].map((at) => view.getUint16(at) * unit);
  }
  if (type !== "png") return [];
  for (let at = 8; at + 17 <= view.byteLength && view.getUint32(at + 4) !== PNG_DATA; at += view.getUint32(at) + 12) {
    if (view.getUint32(at + 4) !== PNG_DENSITY || view.getUint8(at + 16) !== 1) continue;
    return [at + 8, at + 12].map((value) => view.getUint32(value) / INCHES_PER_METRE);
  }
  return [];
}
