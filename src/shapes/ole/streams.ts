// The streams by which an object's compound file names its program and holds a plain file ([MS-OLEDS]).
import { FieldReader, joinFields } from "../../compound/fields.js";
import { writeCompound } from "../../compound/writer.js";

export const NATIVE_STREAM = "\x01Ole10Native";
const CLASS_STREAM = "\x01CompObj";

// Class ids, as the four numbers that their bytes make.
const PACKAGER_CLASS = [0x0003000c, 0, 0xc0, 0x46000000];
const ACROBAT_CLASS = [0xb801ca65, 0x11d0a1fc, 0x4544ad85, 0x5453];
const CLASS_HEADER = [0xfffe0001, 0x0a03, 0xffffffff];
const CLASS_HEADER_SIZE = 28;
const UNICODE_MARKER = 0x71b239f4;
/** From here up, a clipboard format is a number that follows, and below, the length of a name. */
const NUMBERED_FORMAT = 0xfffffffe;
const OLE_VERSION = 0x02000001;
/** Says that a package holds a file, and not a link to one. */
const HOLDS_FILE = 0x00030000;

/** The program that a compound file names as its own, or "". */
export function progIdOf(streams: ReadonlyMap<string, Uint8Array>): string {
  const fields = new FieldReader(streams.get(CLASS_STREAM) ?? new Uint8Array());
  fields.bytes(CLASS_HEADER_SIZE);
  fields.counted();
  const format = fields.uint32();
  fields.bytes(format >= NUMBERED_FORMAT ? 4 : format);
  return fields.counted();
}

/** The file in a native stream that Windows' Packager wrote, or `undefined` for another program's. */
export function unpack(stream: Uint8Array): { label: string; data: Uint8Array } | undefined {
  const fields = new FieldReader(stream);
  fields.bytes(6);
  const narrowLabel = fields.terminated();
  const source = fields.terminated();
  if (fields.uint32() !== HOLDS_FILE) return undefined;
  fields.counted();
  const data = fields.bytes(fields.uint32());
  if (fields.overran) return undefined;
  // Newer files repeat the three names in UTF-16. The label is only a caption, and may lack the extension.
  const [, label, path] = [fields.counted(2), fields.counted(2), fields.counted(2)];
  const names = [label, path, narrowLabel, source];
  return { label: names.find((name) => /\.\w+$/.test(name)) ?? (label || narrowLabel), data };
}

/** The compound file of a Packager object, which opens with whatever program has the file name's extension. */
export function pack(data: Uint8Array, fileName: string): Uint8Array {
  const narrow = fileName.replace(/[^ -~]/g, "_");
  const codes = Uint16Array.from({ length: fileName.length }, (_, at) => fileName.charCodeAt(at));
  const wide = joinFields(codes.length, new Uint8Array(codes.buffer));
  const body = joinFields(
    Uint8Array.of(2, 0),
    narrow,
    narrow,
    HOLDS_FILE,
    counted(narrow),
    data.length,
    data,
    wide,
    wide,
    wide,
  );
  return objectFile(PACKAGER_CLASS, "OLE Package", "Package", [[NATIVE_STREAM, joinFields(body.length, body)]]);
}

/** The compound file of an Acrobat object. */
export function packPdf(data: Uint8Array, progId: string): Uint8Array {
  return objectFile(ACROBAT_CLASS, "Acrobat Document", progId, [
    ["\x01Ole", joinFields(OLE_VERSION, 8, 0, 0, 0)],
    ["CONTENTS", data],
  ]);
}

function objectFile(owner: number[], name: string, progId: string, streams: [string, Uint8Array][]): Uint8Array {
  const program = joinFields(...CLASS_HEADER, ...owner, counted(name), 0, counted(progId), UNICODE_MARKER, 0, 0, 0);
  return writeCompound([[CLASS_STREAM, program], ...streams], joinFields(...owner));
}

function counted(text: string): Uint8Array {
  return joinFields(text.length + 1, text);
}
