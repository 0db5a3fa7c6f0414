// Small, real image files of each type, written without the library.
import { crc32 } from "node:zlib";
import { zlibSync } from "fflate";

export type Rgb = readonly [number, number, number];
const TEAL: Rgb = [0, 128, 128];

const le16 = (...values: number[]) => values.flatMap((value) => [value & 255, (value >> 8) & 255]);
const le32 = (...values: number[]) => values.flatMap((value) => le16(value, value >> 16));
const be16 = (...values: number[]) => values.flatMap((value) => le16(value).reverse());
const be32 = (...values: number[]) => values.flatMap((value) => le32(value).reverse());
const ascii = (text: string) => [...Buffer.from(text, "latin1")];
const repeat = (count: number, bytes: readonly number[]) => Array.from({ length: count }, () => bytes).flat();
const file = (...pieces: (readonly number[])[]) => new Uint8Array(pieces.flat());

export function png(width = 40, height = 20, color = TEAL) {
  const chunk = (type: string, data: number[]) => {
    const body = [...ascii(type), ...data];
    return [...be32(data.length), ...body, ...be32(crc32(file(body)))];
  };
  const rows = file(repeat(height, [0, ...repeat(width, color)]));
  const header = chunk("IHDR", [...be32(width, height), 8, 2, 0, 0, 0]);
  return file(ascii("\x89PNG\r\n\x1a\n"), header, chunk("IDAT", [...zlibSync(rows)]), chunk("IEND", []));
}

const segment = (marker: number, data: number[]) => [0xff, marker, ...be16(data.length + 2), ...data];

/** A light grey JPEG whose stored top left block of 8 pixels is black. */
export function jpeg(width = 32, height = 16, { orientation = 0, bigEndian = false, extra = [] as number[] } = {}) {
  const [short, long] = bigEndian ? [be16, be32] : [le16, le32];
  const directory = [...short(1, 0x112, 3), ...long(1), ...short(orientation, 0), ...long(0)];
  const exif = segment(0xe1, [...ascii(`Exif\0\0${bigEndian ? "MM" : "II"}`), ...short(42), ...long(8), ...directory]);
  // Each block is a DC difference (00: none, 01: four bits follow) and the end of the block (0).
  const blocks = Math.ceil(width / 8) * Math.ceil(height / 8);
  const bits = ["0101110", "0111000", ...Array<string>(blocks).fill("000")].slice(0, blocks).join("");
  const scan = bits.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, "1"), 2));
  return file(
    [0xff, 0xd8],
    orientation ? exif : [],
    extra,
    segment(0xdb, [0, ...repeat(64, [128])]),
    segment(0xc0, [8, ...be16(height, width), 1, 1, 0x11, 0]),
    segment(0xc4, [0, 0, 2, ...repeat(14, [0]), 0, 4]),
    segment(0xc4, [0x10, 1, ...repeat(15, [0]), 0]),
    segment(0xda, [1, 1, 0, 0, 63, 0]),
    scan,
    [0xff, 0xd9],
  );
}

/** A JPEG followed by a second, smaller one, with the index that makes them a multi-picture file. */
export function mpo(width = 32, height = 16) {
  const second = jpeg(8, 8);
  const first = (size: number) => {
    const tags = [le16(0xb000, 7), le32(4), ascii("0100"), le16(0xb001, 4), le32(1, 2), le16(0xb002, 7), le32(32, 50)];
    const entries = le32(0x20030000, size, 0, 0, 0x10001, second.length, size - 10, 0);
    const index = [...ascii("MPF\0II*\0"), ...le32(8), ...le16(3), ...tags.flat(), ...le32(0), ...entries];
    return jpeg(width, height, { extra: segment(0xe2, index) });
  };
  return file([...first(first(0).length)], [...second]);
}

export function gif(width = 40, height = 20, color = TEAL) {
  // With codes of eight bits and a clear code before each pixel, nothing needs compressing.
  const pixels = repeat(width * height, [2, 128, 0]);
  const screen = [...le16(width, height), 0x80, 0, 0, ...color, 0, 0, 0];
  return file(ascii("GIF89a"), screen, [0x2c], le16(0, 0, width, height), [0, 7], pixels, [1, 129, 0, 0x3b]);
}

export function bmp(width = 40, height = 20, [red, green, blue] = TEAL) {
  const pixels = repeat(height, [...repeat(width, [blue, green, red]), ...repeat(width % 4, [0])]);
  const header = [...le32(54 + pixels.length, 0, 54, 40, width, height), ...le16(1, 24)];
  return file(ascii("BM"), header, le32(0, pixels.length, 3780, 3780, 0, 0), pixels);
}

export function tiff(width = 40, height = 20) {
  const tags = { 256: width, 257: height, 258: 8, 259: 1, 262: 1, 273: 110, 278: height, 279: width * height };
  const entries = Object.entries(tags).flatMap(([tag, value]) => [...le16(Number(tag), 3), ...le32(1, value)]);
  return file(ascii("II*\0"), le32(8), le16(8), entries, le32(0), repeat(width * height, [100]));
}

/** An ellipse. */
export function emf(width = 96, height = 48) {
  const frame = [width, height].map((pixels) => Math.round((pixels * 2540) / 96));
  const records = le32(42, 24, 0, 0, width, height, 14, 20, 0, 16, 20);
  const header = le32(1, 88, 0, 0, width, height, 0, 0, ...frame, 0x464d4520, 0x10000, 88 + records.length, 3, 1);
  return file(header, le32(0, 0, 0, 960, 960, 254, 254), records);
}

/** An ellipse. */
export function wmf(width = 96, height = 48, { placeable = true } = {}) {
  const words = [0xcdd7, 0x9ac6, 0, 0, 0, width, height, 96, 0, 0];
  const prefix = le16(
    ...words,
    words.reduce((sum, word) => sum ^ word),
  );
  const records = le16(5, 0, 0x20c, height, width, 7, 0, 0x418, height, width, 0, 0, 3, 0, 0);
  return file(placeable ? prefix : [], le16(1, 9, 0x300, 24, 0, 0, 7, 0, 0), records);
}

export function svg(width = 40, height = 20, color = "teal") {
  const size = `width="${width}" height="${height}"`;
  return file(ascii(`<svg xmlns="http://www.w3.org/2000/svg" ${size}><rect ${size} fill="${color}"/></svg>`));
}

/** One transparent pixel. */
export function webp() {
  const pixel = [0x2f, 0, 0, 0, 0x10, 7, 0x10, 0x11, 0x11, 0x88, 0x88, 0xfe, 7, 0];
  return file(ascii("RIFF"), le32(26), ascii("WEBPVP8L"), le32(13), pixel);
}
