// PDF takes the data of most JPEG and PNG files as it is, given a description.
import { platform } from "#platform";
import { concatBytes, viewOf } from "../../zip/bytes.js";
import type { Bitmap } from "../scene/scene.js";
import type { Dictionary } from "./values.js";

export interface Pixels {
  /** The entries of an image object. With no `Filter`, the data is still to be deflated. */
  readonly entries: Dictionary;
  readonly data: Uint8Array;
  readonly alpha?: Pixels | undefined;
}

const COLOR_SPACES: Readonly<Record<number, string>> = { 1: "DeviceGray", 3: "DeviceRGB", 4: "DeviceCMYK" };
const Jpeg = { Baseline: 0xc0, Progressive: 0xc2, Scan: 0xda, Adobe: 0xee, Padding: 0xff } as const;
const PngFlag = { Palette: 1, Color: 2, Alpha: 4 } as const;
const PNG_PREDICTOR = 15;
const PNG_FILTER_UP = 2;
const PNG_SIGNATURE_SIZE = 8;
const PNG_HEADER_SIZE = 13;
const MOST_INFLATED_BYTES = 1 << 29;

/** A bitmap's pixels without decoding them, or `undefined` for the kinds that must be decoded. */
export function encodedPixels({ type, bytes }: Bitmap): Pixels | undefined {
  return type === "image/jpeg" ? jpegPixels(bytes) : pngPixels(bytes);
}

/** Whether nothing can show through a bitmap, as far as its header tells. */
export function isOpaque({ type, bytes }: Bitmap): boolean {
  if (type === "image/jpeg") return true;
  const chunks = pngChunks(bytes);
  const flags = chunks.get("IHDR")?.[0]?.[9] ?? PngFlag.Alpha;
  return !(flags & PngFlag.Alpha) && !chunks.has("tRNS");
}

/** Greys of a byte each. Each row is stored as its difference from the one above, since smooth ones compress better so. */
export function greyPixels(greys: Uint8Array, Width: number, Height: number): Pixels {
  const data = new Uint8Array(Height * (1 + Width));
  data.set(greys.subarray(0, Width), 1);
  for (let from = Width, to = 1 + Width; from < greys.length;) {
    data[to++] = PNG_FILTER_UP;
    for (const end = from + Width; from < end; from++) data[to++] = greys[from]! - greys[from - Width]!;
  }
  const DecodeParms = { Predictor: PNG_PREDICTOR, Columns: Width };
  return { entries: { Width, Height, BitsPerComponent: 8, ColorSpace: "DeviceGray", DecodeParms }, data };
}

function jpegPixels(data: Uint8Array): Pixels | undefined {
  const view = viewOf(data);
  let frame: number | undefined;
  let isAdobe = false;
  for (let at = 2; at + 10 < data.length && data[at] === 0xff && data[at + 1] !== Jpeg.Scan;) {
    const marker = data[at + 1]!;
    if (marker >= Jpeg.Baseline && marker <= Jpeg.Progressive) frame = at + 4;
    isAdobe ||= marker === Jpeg.Adobe;
    at += marker === Jpeg.Padding ? 1 : 2 + view.getUint16(at + 2);
  }
  if (frame === undefined || data[frame] !== 8) return undefined;
  const [Height, Width] = [view.getUint16(frame + 1), view.getUint16(frame + 3)];
  const ColorSpace = COLOR_SPACES[data[frame + 5]!];
  if (!ColorSpace || !Width || !Height) return undefined;
  // Adobe's programs store inks inverted.
  const Decode = isAdobe && ColorSpace === "DeviceCMYK" ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined;
  return { entries: { Width, Height, ColorSpace, BitsPerComponent: 8, Decode, Filter: "DCTDecode" }, data };
}

function pngChunks(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const view = viewOf(bytes);
  const chunks = new Map<string, Uint8Array[]>();
  for (let at = PNG_SIGNATURE_SIZE; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
    const name = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (!chunks.has(name)) chunks.set(name, []);
    chunks.get(name)!.push(bytes.subarray(at + 8, at + 8 + view.getUint32(at)));
  }
  return chunks;
}

function pngPixels(bytes: Uint8Array): Pixels | undefined {
  const chunks = pngChunks(bytes);
  const [header] = chunks.get("IHDR") ?? [];
  if (header?.length !== PNG_HEADER_SIZE || !chunks.has("IDAT") || !chunks.has("IEND")) return undefined;
  const [Width, Height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  const [depth, flags, isInterlaced] = [header[8]!, header[9]!, header[12] !== 0];
  if (isInterlaced || chunks.has("tRNS")) return undefined;

  const data = concatBytes(chunks.get("IDAT")!);
  const entriesFor = (Colors: number): Dictionary => ({
    Width,
    Height,
    BitsPerComponent: depth,
    ColorSpace: COLOR_SPACES[Colors],
    DecodeParms: { Predictor: PNG_PREDICTOR, Colors, BitsPerComponent: depth, Columns: Width },
  });
  if (flags & PngFlag.Palette) {
    const [palette] = chunks.get("PLTE") ?? [];
    if (!palette || palette.length < 3) return undefined;
    const ColorSpace = ["Indexed", "DeviceRGB", Math.floor(palette.length / 3) - 1, palette];
    return { entries: { ...entriesFor(1), ColorSpace, Filter: "FlateDecode" }, data };
  }
  const colors = flags & PngFlag.Color ? 3 : 1;
  if (!(flags & PngFlag.Alpha)) return { entries: { ...entriesFor(colors), Filter: "FlateDecode" }, data };

  const rows = depth === 8 ? inflated(data, Height * (1 + Width * (colors + 1))) : undefined;
  if (!rows) return undefined;
  const [color, alpha] = separate(rows, Width, Height, colors);
  return { entries: entriesFor(colors), data: color, alpha: { entries: entriesFor(1), data: alpha } };
}

function inflated(data: Uint8Array, size: number): Uint8Array | undefined {
  if (size > MOST_INFLATED_BYTES) return undefined;
  try {
    const rows = platform.inflate(data.subarray(2), size, size);
    return rows?.length === size ? rows : undefined;
  } catch {
    // A decoder may still make something of damaged data.
    return undefined;
  }
}

/** Parts colour from opacity. PNG filters each channel by itself, so the rows can stay filtered. */
function separate(rows: Uint8Array, width: number, height: number, colors: number): [Uint8Array, Uint8Array] {
  const color = new Uint8Array(height * (1 + width * colors));
  const alpha = new Uint8Array(height * (1 + width));
  for (let from = 0, toColor = 0, toAlpha = 0; from < rows.length;) {
    color[toColor++] = alpha[toAlpha++] = rows[from++]!;
    for (let column = 0; column < width; column++) {
      color[toColor++] = rows[from++]!;
      if (colors === 3) {
        color[toColor++] = rows[from++]!;
        color[toColor++] = rows[from++]!;
      }
      alpha[toAlpha++] = rows[from++]!;
    }
  }
  return [color, alpha];
}
