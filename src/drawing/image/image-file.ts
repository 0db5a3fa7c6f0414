// What the bytes of an image say about it.
import { imageMeta } from "image-meta";
import { invalidArgument, SlidewrightError } from "../../errors.js";
import { viewOf } from "../../zip/bytes.js";
import { findOrientation, type OrientationTag, withParkedOrientation } from "./exif.js";
import { type Header, readMetafileHeader } from "./metafile.js";

export const SVG_TYPE = "image/svg+xml";

/** The types that every PowerPoint shows. */
const CONTENT_TYPES: Readonly<Record<string, string>> = {
  png: "image/png",
  jpeg: "image/jpeg",
  gif: "image/gif",
  bmp: "image/bmp",
  tiff: "image/tiff",
  emf: "image/x-emf",
  wmf: "image/x-wmf",
  svg: SVG_TYPE,
};
const OTHER_TYPES = ["webp", "avif", "heic", "jxl", "jp2", "psd"];
const BMP_HEADER_SIZES = [12, 16, 40, 52, 56, 64, 108, 124];
const PNG_END = 0x49454e44;
const LONGEST_SVG_PROLOG = 65_536;
const SVG_PROLOG_ITEM = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^\]]*\]\s*)?>)/y;
/** The size that CSS gives an image that states none. */
const UNSIZED_SVG: Header = { type: "svg", width: 300, height: 150 };

/** The size is as displayed. */
export interface ImageInfo extends Header {
  /** `undefined` for a type that cannot be added. */
  readonly contentType: string | undefined;
  readonly tag: OrientationTag | undefined;
}

/** An image that has been checked, in the form in which it is stored. */
export interface ImageFile {
  readonly bytes: Uint8Array;
  readonly contentType: string;
  readonly namePattern: string;
}

export function readImageInfo(bytes: Uint8Array): ImageInfo | undefined {
  const header = readMetafileHeader(bytes) ?? readHeader(bytes);
  if (!header) return undefined;
  const tag = findOrientation(bytes);
  const { type, width, height } = header;
  const size = tag && tag.orientation >= 5 ? { width: height, height: width } : { width, height };
  return { type, ...size, contentType: CONTENT_TYPES[type], tag };
}

/** Checks a caller's image. `name` names the argument in errors. */
export function checkedImageFile(given: unknown, name: string): ImageFile {
  const bytes = given instanceof ArrayBuffer ? new Uint8Array(given) : given;
  if (!ArrayBuffer.isView(bytes)) throw invalidArgument(name, given, "the bytes of an image file, as a Uint8Array");
  const content = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const info = readImageInfo(content);
  if (!info?.contentType || (info.type === "png" && !isWholePng(content))) {
    const found =
      info && OTHER_TYPES.includes(info.type) ? `a ${info.type} image. Convert it to PNG or JPEG first` : "";
    const message = `${name} must be a PNG, JPEG, GIF, BMP, TIFF, EMF, WMF or SVG file, but got ${found || "something else, or a damaged one"}.`;
    throw new SlidewrightError("UNSUPPORTED_IMAGE", message);
  }
  const namePattern = `/ppt/media/image.${info.type}`;
  return { bytes: withParkedOrientation(content), contentType: info.contentType, namePattern };
}

function readHeader(bytes: Uint8Array): Header | undefined {
  const header = sniff(bytes);
  // The library takes any text with an <svg> in it, such as a web page, and any that starts with "BM".
  if (!header || header.type === "svg") return hasSvgRoot(bytes) ? (header ?? UNSIZED_SVG) : undefined;
  return header.type === "bmp" && !BMP_HEADER_SIZES.includes(bytes[14]! + 256 * bytes[15]!) ? undefined : header;
}

function sniff(bytes: Uint8Array): Header | undefined {
  try {
    const { type, width, height } = imageMeta(bytes);
    return type && width && height ? { type: type === "jpg" ? "jpeg" : type, width, height } : undefined;
  } catch {
    return undefined;
  }
}

function hasSvgRoot(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes.subarray(0, LONGEST_SVG_PROLOG));
  let start = (SVG_PROLOG_ITEM.lastIndex = 0);
  while (SVG_PROLOG_ITEM.test(text)) start = SVG_PROLOG_ITEM.lastIndex;
  return /^\s*<(?:\w+:)?svg[\s/>]/.test(text.slice(start));
}

/** A PNG that was cut short has a sound header, and yet may show as a blank. */
function isWholePng(bytes: Uint8Array): boolean {
  const view = viewOf(bytes);
  for (let at = 8; at + 8 <= bytes.length; at += view.getUint32(at) + 12) {
    if (view.getUint32(at + 4) === PNG_END) return true;
  }
  return false;
}
