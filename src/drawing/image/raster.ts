// The headers of raster images: the types that can be added, and those that other programs put in decks.
import { viewOfBytes } from "./exif.js";
import type { Header } from "./metafile.js";

type Size = readonly [width: number, height: number];
type Reader = (view: DataView, start: string) => Size | undefined;

/** A type's signature, and the boxes that hold a size, are within this many bytes. */
const START_LENGTH = 4096;
const SIGNATURE_LENGTH = 64;
const BMP_HEADER_SIZES = [16, 40, 52, 56, 64, 108, 124];
const BMP_CORE_HEADER_SIZE = 12;
const JPEG_FRAMES = [0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const BIG_TIFF = 43;
const TIFF_WIDTH = 256;
const TIFF_HEIGHT = 257;
const TIFF_SHORT = 3;
const TIFF_LONG8 = 16;
const JXL_RATIOS = [0, 1, 12 / 10, 4 / 3, 3 / 2, 16 / 9, 5 / 4, 2];
const JXL_SIZE_BITS = [9, 13, 18, 30];

/** Each type's signature, as Latin-1 text, and the reader of its size. */
const TYPES: readonly (readonly [type: string, signature: RegExp, read: Reader])[] = [
  ["png", /^\x89PNG\r\n.\n/, (view, start) => pairAt(view, start.indexOf("IHDR"), 4)],
  ["jpeg", /^\xff\xd8/, jpegSize],
  ["gif", /^GIF8[79]a/, (view) => [view.getUint16(6, true), view.getUint16(8, true)]],
  ["bmp", /^BM/, bmpSize],
  ["tiff", /^(II[*+]\0|MM\0[*+])/, tiffSize],
  ["webp", /^RIFF[^]{4}WEBPVP8/, webpSize],
  ["avif", /^[^]{4}ftyp([^]{4})*?avi[fs]/, heifSize],
  ["heic", /^[^]{4}ftyp(he[iv][cx]|m[is]f1)/, heifSize],
  ["jxl", /^(\xff\n|[^]{4}JXL )/, jxlSize],
  ["jp2", /^[^]{4}jP {2}/, (view) => turned(pairAt(view, textOf(view, START_LENGTH).indexOf("ihdr"), 4))],
  ["psd", /^8BPS/, (view) => turned(pairAt(view, 0, 14))],
];

export function readRasterHeader(bytes: Uint8Array): Header | undefined {
  const view = viewOfBytes(bytes);
  const start = textOf(view, SIGNATURE_LENGTH);
  const [type, , read] = TYPES.find(([, signature]) => signature.test(start)) ?? [];
  try {
    const [width, height] = read?.(view, start) ?? [];
    return type && width && height ? { type, width, height } : undefined;
  } catch (error) {
    // The header is cut short.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function textOf({ buffer, byteOffset, byteLength }: DataView, length: number): string {
  return String.fromCharCode(...new Uint8Array(buffer, byteOffset, Math.min(length, byteLength)));
}

/** Two big-endian numbers at an offset from a box that was searched for. */
function pairAt(view: DataView, box: number, offset: number): Size {
  return box < 0 ? [0, 0] : [view.getUint32(box + offset), view.getUint32(box + offset + 4)];
}

function turned([width, height]: Size): Size {
  return [height, width];
}

function jpegSize(view: DataView): Size {
  for (let at = 2; ;) {
    const marker = view.getUint8(at + 1);
    // Decoders pass over padding and stray bytes between segments, and over the markers that have no length.
    if (view.getUint8(at) !== 0xff || marker === 0xff || marker < 0xc0 || (marker >= 0xd0 && marker <= 0xd8)) at++;
    else if (JPEG_FRAMES.includes(marker)) return [view.getUint16(at + 7), view.getUint16(at + 5)];
    else at += 2 + view.getUint16(at + 2);
  }
}

function bmpSize(view: DataView): Size | undefined {
  const headerSize = view.getUint32(14, true);
  if (headerSize === BMP_CORE_HEADER_SIZE) return [view.getUint16(18, true), view.getUint16(20, true)];
  // The height is negative where the rows run from the top down.
  const size = [Math.max(view.getInt32(18, true), 0), Math.abs(view.getInt32(22, true))] as const;
  return BMP_HEADER_SIZES.includes(headerSize) ? size : undefined;
}

function tiffSize(view: DataView, start: string): Size {
  const littleEndian = start.startsWith("II");
  const short = (at: number): number => view.getUint16(at, littleEndian);
  const long = (at: number): number => view.getUint32(at, littleEndian);
  const long8 = (at: number): number => Number(view.getBigUint64(at, littleEndian));
  const isBig = short(2) === BIG_TIFF;
  const directory = isBig ? long8(8) : long(4);
  const [count, first, entrySize, valueOffset] = isBig ? [long8(directory), 8, 20, 12] : [short(directory), 2, 12, 8];
  const valueOf = (tag: number): number => {
    for (let index = 0, at = directory + first; index < count; index++, at += entrySize) {
      const type = short(at + 2);
      if (short(at) === tag)
        return (type === TIFF_SHORT ? short : type === TIFF_LONG8 ? long8 : long)(at + valueOffset);
    }
    return 0;
  };
  return [valueOf(TIFF_WIDTH), valueOf(TIFF_HEIGHT)];
}

function webpSize(view: DataView, start: string): Size {
  const bits = (at: number, skip: number, count: number): number => (view.getUint32(at, true) >>> skip) % 2 ** count;
  if (start[15] === "X") return [bits(23, 8, 24) + 1, bits(26, 8, 24) + 1];
  if (start[15] === "L") return [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1];
  return [bits(26, 0, 14), bits(26, 16, 14)];
}

/** The largest size in the file, as the others are those of tiles and thumbnails. */
function heifSize(view: DataView): Size | undefined {
  const sizes = [...textOf(view, START_LENGTH).matchAll(/ispe/g)].map(({ index }) => pairAt(view, index, 8));
  return sizes.sort((a, b) => b[0] * b[1] - a[0] * a[1])[0];
}

function jxlSize(view: DataView): Size | undefined {
  const stream = /(^|jxlc|jxlp[^]{4})\xff\n/.exec(textOf(view, START_LENGTH));
  if (!stream) return undefined;
  let at = 8 * (stream.index + stream[0].length);
  const bits = (count: number): number => {
    let value = 0;
    for (let bit = 0; bit < count; bit++, at++) value += ((view.getUint8(at >> 3) >> (at & 7)) & 1) << bit;
    return value;
  };
  const isSmall = bits(1) === 1;
  const side = (): number => (isSmall ? 8 * (bits(5) + 1) : bits(JXL_SIZE_BITS[bits(2)]!) + 1);
  const height = side();
  return [Math.floor(height * JXL_RATIOS[bits(3)]!) || side(), height];
}
