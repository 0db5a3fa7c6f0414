import { viewOf } from "../zip/bytes.js";
import {
  CHILD_AT,
  CLASS_AT,
  DIRECTORY_AT,
  END_OF_CHAIN,
  ENTRY_SIZE,
  LEFT_AT,
  MINI_CUTOFF,
  MINI_SECTOR_SIZE,
  MINI_TABLE_AT,
  NAME_SIZE,
  NEXT_TABLE_LIST_AT,
  NONE,
  RIGHT_AT,
  ROOT,
  SIGNATURE,
  SIZE_AT,
  START_AT,
  STORAGE,
  STREAM,
  TABLE_COUNT_AT,
  TABLE_LIST_AT,
  TABLES_IN_HEADER,
  TYPE_AT,
} from "./format.js";

const SECTOR_SIZE = 512;
const PER_SECTOR = SECTOR_SIZE / 4;
const TABLE_SECTOR = 0xfffffffd;
const TABLE_LIST_SECTOR = 0xfffffffc;
/** What follows the signature: no class, version 3.62, little-endian, and the shifts of the two sector sizes. */
const VERSION_AT = 24;
const VERSION = [0x3e, 0, 3, 0, 0xfe, 0xff, 9, 0, 6];

interface Entry {
  readonly name: string;
  readonly index: number;
  readonly children: Entry[];
  readonly data: Uint8Array | undefined;
}

/**
 * A version 3 compound file of streams, by paths such as `VBA/dir` whose names have at most 31 characters.
 * `classId` is the 16 bytes that tell OLE which program owns the file.
 */
export function writeCompound(
  streams: Iterable<readonly [string, Uint8Array]>,
  classId: ArrayLike<number> = [],
): Uint8Array {
  const entries = entriesOf(streams);
  const directory = new Uint8Array(Math.ceil((entries.length * ENTRY_SIZE) / SECTOR_SIZE) * SECTOR_SIZE);
  const view = viewOf(directory);
  for (let at = 0; at < directory.length; at += ENTRY_SIZE) directory.fill(0xff, at + LEFT_AT, at + CLASS_AT);
  directory.set(classId, CLASS_AT);
  const large = new Chains(SECTOR_SIZE);
  const small = new Chains(MINI_SECTOR_SIZE);
  const store = (at: number, chains: Chains, data: Uint8Array): void => {
    setWords(view, at + START_AT, [chains.add(data)]);
    setWords(view, at + SIZE_AT, [data.length]);
  };
  for (const { name, index, children, data } of entries) {
    const at = index * ENTRY_SIZE;
    for (let each = 0; each < name.length; each++) view.setUint16(at + each * 2, name.charCodeAt(each), true);
    directory[at + NAME_SIZE] = name.length * 2 + 2;
    directory[at + TYPE_AT] = index === 0 ? ROOT : data ? STREAM : STORAGE;
    setWords(view, at + CHILD_AT, [linkTree(view, children.sort(byName), Math.floor(Math.log2(children.length + 1)))]);
    if (data) store(at, data.length < MINI_CUTOFF ? small : large, data);
  }
  directory[TYPE_AT + 1] = 1;
  store(0, large, small.toBytes(0));
  const miniTable = tableBytes(small.table);
  const miniTableStart = large.add(miniTable);
  const directoryStart = large.add(directory);
  const { tables, lists } = addTables(large);

  const file = large.toBytes(SECTOR_SIZE);
  const header = viewOf(file);
  file.set(SIGNATURE);
  file.set(VERSION, VERSION_AT);
  setWords(header, TABLE_COUNT_AT, [tables.length]);
  setWords(header, DIRECTORY_AT, [directoryStart, 0, MINI_CUTOFF]);
  setWords(header, MINI_TABLE_AT, [miniTableStart, miniTable.length / SECTOR_SIZE]);
  setWords(header, NEXT_TABLE_LIST_AT, [lists[0] ?? END_OF_CHAIN, lists.length]);
  const listOf = (from: number, length: number): number[] =>
    Array.from({ length }, (_, at) => tables[from + at] ?? NONE);
  setWords(header, TABLE_LIST_AT, listOf(0, TABLES_IN_HEADER));
  lists.forEach((sector, at) => {
    const list = listOf(TABLES_IN_HEADER + at * (PER_SECTOR - 1), PER_SECTOR - 1);
    setWords(header, (sector + 1) * SECTOR_SIZE, [...list, lists[at + 1] ?? END_OF_CHAIN]);
  });
  file.set(tableBytes(large.table), (tables[0]! + 1) * SECTOR_SIZE);
  return file;
}

/** Streams laid one after another, and the table that gives each sector's successor. */
class Chains {
  readonly table: number[] = [];
  private readonly pieces: [number, Uint8Array][] = [];

  constructor(private readonly step: number) {}

  /** Returns the first sector. */
  add(data: Uint8Array): number {
    const first = this.table.length;
    this.pieces.push([first * this.step, data]);
    for (let left = data.length; left > 0; left -= this.step)
      this.table.push(left > this.step ? this.table.length + 1 : END_OF_CHAIN);
    return data.length > 0 ? first : END_OF_CHAIN;
  }

  toBytes(headerSize: number): Uint8Array {
    const bytes = new Uint8Array(headerSize + this.table.length * this.step);
    for (const [at, data] of this.pieces) bytes.set(data, headerSize + at);
    return bytes;
  }
}

function entriesOf(streams: Iterable<readonly [string, Uint8Array]>): Entry[] {
  const entries = new Map<string, Entry>([["", { name: "Root Entry", index: 0, children: [], data: undefined }]]);
  const add = (path: string, data?: Uint8Array): Entry => {
    const cut = path.lastIndexOf("/");
    const folder = path.slice(0, Math.max(cut, 0));
    const parent = entries.get(folder) ?? add(folder);
    const entry = { name: path.slice(cut + 1), index: entries.size, children: [], data };
    entries.set(path, entry);
    parent.children.push(entry);
    return entry;
  };
  for (const [path, data] of streams) add(path, data);
  return [...entries.values()];
}

function byName({ name: a }: Entry, { name: b }: Entry): number {
  return a.length - b.length || (a.toUpperCase() < b.toUpperCase() ? -1 : 1);
}

/** Links sorted siblings as a red-black tree, whose full levels are black, and returns the index of its top. */
function linkTree(directory: DataView, siblings: readonly Entry[], fullLevels: number): number {
  const middle = siblings.length >> 1;
  const top = siblings[middle];
  if (!top) return NONE;
  const at = top.index * ENTRY_SIZE;
  directory.setUint8(at + TYPE_AT + 1, fullLevels > 0 ? 1 : 0);
  setWords(directory, at + LEFT_AT, [linkTree(directory, siblings.slice(0, middle), fullLevels - 1)]);
  setWords(directory, at + RIGHT_AT, [linkTree(directory, siblings.slice(middle + 1), fullLevels - 1)]);
  return top.index;
}

/** Reserves the sectors of the table, which lists its own too, and of the lists of those that the header cannot hold. */
function addTables({ table }: Chains): { tables: number[]; lists: number[] } {
  const tables: number[] = [];
  const lists: number[] = [];
  const listCount = (): number => Math.max(0, Math.ceil((tables.length - TABLES_IN_HEADER) / (PER_SECTOR - 1)));
  while (tables.length * PER_SECTOR < table.length + listCount()) tables.push(table.push(TABLE_SECTOR) - 1);
  while (lists.length < listCount()) lists.push(table.push(TABLE_LIST_SECTOR) - 1);
  return { tables, lists };
}

function tableBytes(table: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(table.length / PER_SECTOR) * SECTOR_SIZE).fill(0xff);
  setWords(viewOf(bytes), 0, table);
  return bytes;
}

function setWords(view: DataView, at: number, words: readonly number[]): void {
  for (const [index, word] of words.entries()) view.setUint32(at + index * 4, word, true);
}
