// Reads just the names and style from a font file: parsing every installed font whole would take seconds.
import type { FontSource } from "./font-source.js";

type Read = (offset: number, length: number) => DataView;
type Description = Omit<FontSource, "read">;

const COLLECTION = 0x74746366;
const [NAME, HEAD, GLYF, CFF] = [0x6e616d65, 0x68656164, 0x676c7966, 0x43464620];
const [FAMILY, FULL_NAME] = [1, 4];
const MACINTOSH = 1;
const MOST_MEMBERS = 256;
const LONGEST_TABLE = 1 << 18;

/** The outline fonts of a TrueType or OpenType file or collection. A damaged file throws a `RangeError`. */
export function describeFonts(read: Read): Description[] {
  const header = read(0, 12);
  const count = header.getUint32(0) === COLLECTION ? Math.min(header.getUint32(8), MOST_MEMBERS) : 0;
  const starts = count ? Array.from({ length: count }, (_, index) => read(12 + 4 * index, 4).getUint32(0)) : [0];
  return starts.flatMap((start, index) => {
    const directory = read(start + 12, 16 * read(start, 12).getUint16(4));
    const tables = new Map<number, [offset: number, length: number]>();
    for (let at = 0; at + 16 <= directory.byteLength; at += 16) {
      const length = Math.min(directory.getUint32(at + 12), LONGEST_TABLE);
      tables.set(directory.getUint32(at), [directory.getUint32(at + 8), length]);
    }
    const [name, head] = [tables.get(NAME), tables.get(HEAD)];
    if (!name || !head || !(tables.has(GLYF) || tables.has(CFF))) return [];
    const style = read(...head).getUint16(44);
    return [{ names: namesIn(read(...name)), bold: (style & 1) !== 0, italic: (style & 2) !== 0, index }];
  });
}

function namesIn(table: DataView): string[] {
  const names = new Set<string>();
  for (let index = 0; index < table.getUint16(2); index++) {
    const field = (position: number): number => table.getUint16(6 + 12 * index + 2 * position);
    if (field(3) !== FAMILY && field(3) !== FULL_NAME) continue;
    const step = field(0) === MACINTOSH ? 1 : 2;
    const start = table.getUint16(4) + field(5);
    let name = "";
    for (let at = start; at < start + field(4); at += step)
      name += String.fromCharCode(step === 1 ? table.getUint8(at) : table.getUint16(at));
    names.add(name);
  }
  return [...names];
}
