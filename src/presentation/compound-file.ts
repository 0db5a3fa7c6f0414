// Just enough of Microsoft's compound file format ([MS-CFB]) to tell what kind of document a file is.
import type { ByteSource } from "../platform/platform.js";
import { viewOf } from "../zip/bytes.js";

const SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];
const SECTOR_SHIFT_AT = 30;
const DIRECTORY_AT = 48;
const NEXT_TABLE_LIST_AT = 68;
const TABLE_LIST_AT = 76;
const TABLES_IN_HEADER = 109;
const ENTRY_SIZE = 128;
const NAME_SIZE = 64;
const LEFT_AT = 68;
const RIGHT_AT = 72;
const CHILD_AT = 76;
const NONE = 0xffffffff;
/** Ends every walk, since the links of a hostile file may form cycles. */
const MOST_STEPS = 512;

export function isCompoundFile(head: Uint8Array): boolean {
  return SIGNATURE.every((byte, index) => head[index] === byte);
}

/** The names at the top level, which leaves out those of embedded documents. A damaged file gives fewer. */
export function topLevelNames(source: ByteSource): Set<string> {
  const entries = directoryEntries(source);
  const names = new Set<string>();
  const pending = new Set([uint32At(source, (entries[0] ?? source.size) + CHILD_AT)]);
  for (const index of pending) {
    const entry = entries[index];
    if (entry === undefined || entry + ENTRY_SIZE > source.size) continue;
    const view = viewOf(source.read(entry, ENTRY_SIZE));
    const codes = Array.from({ length: NAME_SIZE / 2 }, (_, at) => view.getUint16(at * 2, true));
    names.add(String.fromCharCode(...codes).split("\0")[0]!);
    pending.add(view.getUint32(LEFT_AT, true)).add(view.getUint32(RIGHT_AT, true));
  }
  return names;
}

/** The position of each entry of the directory. */
function directoryEntries(source: ByteSource): number[] {
  const sectorSize = source.read(SECTOR_SHIFT_AT, 1)[0] === 12 ? 4096 : 512;
  const perSector = sectorSize / 4;
  const startOf = (sector: number): number => (sector + 1) * sectorSize;
  const itemOf = (sector: number, index: number): number => uint32At(source, startOf(sector) + index * 4);
  const tableSector = (table: number): number => {
    if (table < TABLES_IN_HEADER) return uint32At(source, TABLE_LIST_AT + table * 4);
    let list = uint32At(source, NEXT_TABLE_LIST_AT);
    let rest = table - TABLES_IN_HEADER;
    for (let step = 0; rest >= perSector - 1 && step < MOST_STEPS; step++, rest -= perSector - 1)
      list = itemOf(list, perSector - 1);
    return itemOf(list, rest);
  };
  const entries: number[] = [];
  const seen = new Set<number>();
  let sector = uint32At(source, DIRECTORY_AT);
  while (startOf(sector) < source.size && !seen.has(sector) && seen.size < MOST_STEPS) {
    seen.add(sector);
    for (let at = 0; at < sectorSize; at += ENTRY_SIZE) entries.push(startOf(sector) + at);
    sector = itemOf(tableSector(Math.floor(sector / perSector)), sector % perSector);
  }
  return entries;
}

function uint32At(source: ByteSource, position: number): number {
  return position + 4 > source.size ? NONE : viewOf(source.read(position, 4)).getUint32(0, true);
}
