import { decodeText } from "../../compound/fields.js";
import { isCompoundFile } from "../../compound/format.js";
import { readCompound } from "../../compound/reader.js";
import type { Part } from "../../opc/part.js";
import { officeKindOf } from "./office-files.js";
import { NATIVE_STREAM, progIdOf, unpack } from "./streams.js";

/** The file inside an OLE object. */
export interface EmbeddedFile {
  /** The name that the object stores, or else one made from its part and its content. It never has a folder. */
  readonly fileName: string;
  /** A copy of the file's bytes. */
  readonly data: Uint8Array<ArrayBuffer>;
}

const SIGNATURES = { pdf: "%PDF", rtf: "{\\rtf", psd: "8BPS", bmp: "BM", zip: "PK" };
/** A compound file with one of these streams is itself the document. */
const DOCUMENT_STREAMS = { xls: "Workbook", doc: "WordDocument", ppt: "PowerPoint Document", vsd: "VisioDocument" };

export function extractFile(part: Part): EmbeddedFile {
  const bytes = part.bytes();
  const file = (name: string, data: Uint8Array): EmbeddedFile => ({
    fileName: plainName(name),
    data: new Uint8Array(data),
  });
  const named = (
    data: Uint8Array,
    extension = officeKindOf(data, part.pkg.limits)?.extension ?? extensionOf(data),
  ): EmbeddedFile => file(`${part.name.replace(/\.\w*$/, "")}.${extension ?? "bin"}`, data);
  if (!isCompoundFile(bytes)) return /\.bin$/i.test(part.name) ? named(bytes) : file(part.name, bytes);

  const streams = readCompound(bytes, part.name);
  const document = Object.entries(DOCUMENT_STREAMS).find(([, stream]) => streams.has(stream));
  // An old Graph chart has a workbook stream, but is no file of Excel's.
  if (document && !progIdOf(streams).startsWith("MSGraph")) return named(bytes, document[0]);
  const native = streams.get(NATIVE_STREAM);
  const packed = native && unpack(native);
  if (packed) return file(packed.label, packed.data);
  const inner = streams.get("Package") ?? streams.get("package_stream") ?? streams.get("CONTENTS");
  // Many programs keep private records in these two, which are no file on their own.
  const doubtful = native?.subarray(4) ?? streams.get("Contents");
  return named(inner ?? (doubtful && extensionOf(doubtful) ? doubtful : bytes));
}

export function extensionOf(data: Uint8Array): string | undefined {
  const head = decodeText(data.subarray(0, 8));
  return Object.entries(SIGNATURES).find(([, signature]) => head.startsWith(signature))?.[0];
}

/** The last name of a path, without what a file system or a terminal would act on. */
export function plainName(path: string): string {
  const name = path
    .split(/[\\/]/)
    .pop()!
    .replace(/[\p{Cc}\p{Bidi_Control}<>:"|?*]/gu, "_");
  return /[^. ]/.test(name) ? name : "file";
}
