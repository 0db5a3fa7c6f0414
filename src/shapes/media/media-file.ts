import { invalidArgument, SlidewrightError } from "../../errors.js";
import { mediaStoreOf } from "../../graph/media-store.js";
import type { Package } from "../../opc/package.js";
import type { Part } from "../../opc/part.js";

export type MediaKind = "video" | "audio";

/** The bytes of a file to embed, or the URL or path of one to link to. */
export type MediaInput = Uint8Array | ArrayBuffer | string;

/** How a file starts, and its extension and subtype as a video and as a sound. The first match counts. */
const FORMATS: readonly (readonly [RegExp, video: string, audio: string])[] = [
  [/^.{4}ftyp(hei|mif1|msf1|avi)/s, "", ""],
  [/^.{4}ftypM4[AB]/s, "", "m4a mp4"],
  [/^.{4}(ftypqt|moov|mdat|wide)/s, "mov quicktime", ""],
  [/^.{4}ftyp/s, "mp4 mp4", "m4a mp4"],
  [/^RIFF.{4}AVI/s, "avi x-msvideo", ""],
  [/^RIFF.{4}WAVE/s, "", "wav x-wav"],
  [/^0&\xb2u\x8ef\xcf/, "wmv x-ms-wmv", "wma x-ms-wma"],
  [/^.E\xdf\xa3.*webm/s, "webm webm", "webm webm"],
  [/^.E\xdf\xa3/, "mkv x-matroska", "mka x-matroska"],
  [/^\0\0.[\xb3\xba]/, "mpg mpeg", ""],
  [/^OggS/, "ogv ogg", "ogg ogg"],
  [/^fLaC/, "", "flac flac"],
  [/^FORM.{4}AIF/s, "", "aiff x-aiff"],
  [/^MThd/, "", "mid midi"],
  [/^\.snd/, "", "au basic"],
  [/^\xff[\xf0\xf1\xf8\xf9]/, "", "aac aac"],
  [/^(ID3|\xff[\xe2\xe3\xf2-\xf5\xfa-\xfd])/, "", "mp3 mpeg"],
];
const HEADER_LENGTH = 48;

/** The part that holds a caller's bytes, stored once, or a caller's link. It checks its arguments. */
export function targetOf(pkg: Package, kind: MediaKind, source: unknown, contentType: unknown): Part | string {
  const subtype = typeof contentType === "string" && new RegExp(`^${kind}/(\\w[\\w.+-]*)$`).exec(contentType)?.[1];
  if (contentType !== undefined && !subtype) {
    throw invalidArgument("contentType", contentType, `a type like ${kind}/mp4`);
  }
  if (typeof source === "string" && /^(?!data:|\s*$)\P{Cc}+$/iu.test(source)) return source;
  const view = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (!ArrayBuffer.isView(view) || view.byteLength === 0) {
    throw invalidArgument("source", source, "the bytes of a file to embed, or a URL or path to link to");
  }
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  const header = String.fromCharCode(...bytes.subarray(0, HEADER_LENGTH));
  const column = kind === "video" ? 1 : 2;
  const found = FORMATS.find(([start]) => start.test(header));
  const format = found ? found[column] : subtype && formatFor(subtype, column);
  if (!format) {
    const remedy = found ? "" : " If it is one, pass its contentType.";
    throw new SlidewrightError("UNSUPPORTED_FORMAT", `source is not a known kind of ${kind} file.${remedy}`);
  }
  const [extension, name] = format.split(" ");
  return mediaStoreOf(pkg).store(bytes, `${kind}/${name}`, `/ppt/media/media.${extension}`);
}

function formatFor(subtype: string, column: 1 | 2): string {
  const known = FORMATS.find((format) => format[column].endsWith(` ${subtype}`));
  return known?.[column] ?? `${/[a-z\d]+$/i.exec(subtype)?.[0] ?? "bin"} ${subtype}`;
}
