import type { Archive } from "./archive.js";

/** An entry of an opened archive. Its content stays compressed until it is asked for. */
export interface ZipEntry {
  /** The name as the archive spells it. */
  readonly name: string;
  /** The inflated size that the archive declares, which may be false. */
  readonly size: number;
  /** The checksum that the archive declares. */
  readonly crc: number;
  /** Inflates the content and verifies its checksum. The result may share memory with the archive. */
  read(): Uint8Array;
  /** As `read`, but the bytes hold only until something else is inflated or deflated. */
  readBriefly(): Uint8Array;
}

/** What the headers say about the data of an entry. */
export interface EntryHeader {
  readonly method: number;
  readonly flags: number;
  readonly crc: number;
  readonly size: number;
  readonly compressedSize: number;
}

/** The entries of an archive from one index of its directory up to another. */
export interface Span {
  readonly archive: Archive;
  readonly from: number;
  readonly to: number;
}

/** Content that has been deflated, with the size and checksum that it had. */
export interface Packed {
  readonly data: Uint8Array;
  readonly size: number;
  readonly crc: number;
}

/** What to write: entries of an opened archive, which are copied still compressed, or new content. */
export type ZipInput =
  | Span
  | { readonly name: string; readonly copyOf: ZipEntry }
  | { readonly name: string; readonly packed: Packed }
  | { readonly name: string; readonly content: Uint8Array | string; readonly compress: boolean };

/** Bounds on an archive, enforced while reading. */
export interface ZipLimits {
  readonly maxEntries: number;
  readonly maxPartSize: number;
  readonly maxTotalSize: number;
}
