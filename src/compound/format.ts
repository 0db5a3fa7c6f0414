// The layout of Microsoft's compound file format ([MS-CFB]): a small file system of streams in chains of sectors.

export const SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];

// Positions in the header.
export const SECTOR_SHIFT_AT = 30;
export const TABLE_COUNT_AT = 44;
export const DIRECTORY_AT = 48;
export const MINI_TABLE_AT = 60;
export const NEXT_TABLE_LIST_AT = 68;
export const TABLE_LIST_AT = 76;
export const TABLES_IN_HEADER = 109;

// Positions in an entry of the directory.
export const NAME_SIZE = 64;
export const TYPE_AT = 66;
export const LEFT_AT = 68;
export const RIGHT_AT = 72;
export const CHILD_AT = 76;
export const CLASS_AT = 80;
export const START_AT = 116;
export const SIZE_AT = 120;
export const ENTRY_SIZE = 128;

// Types of entry.
export const STORAGE = 1;
export const STREAM = 2;
export const ROOT = 5;

export const MINI_SECTOR_SIZE = 64;
/** A shorter stream is kept in mini sectors, inside the root's own stream. */
export const MINI_CUTOFF = 4096;
export const END_OF_CHAIN = 0xfffffffe;
export const NONE = 0xffffffff;

export function isCompoundFile(head: Uint8Array): boolean {
  return SIGNATURE.every((byte, index) => head[index] === byte);
}
