import type { Cryptography } from "./cryptography.js";

/** Random access to the bytes of an archive, in memory or in an open file. */
export interface ByteSource {
  readonly size: number;
  /** The bytes at a position, cut short at the end. The result may share memory with the source. */
  read(offset: number, length: number): Uint8Array;
  close(): Promise<void>;
}

export type Deflate = (data: Uint8Array) => Uint8Array;

/** All that differs between Node.js and browsers. `#platform` exports one of these as `platform`. */
export interface Platform {
  /** Inflates raw deflate data, or returns `undefined` as soon as the output passes `limit` bytes. */
  inflate(data: Uint8Array, expectedSize: number, limit: number): Uint8Array | undefined;
  /** As `inflate`, but the bytes hold only until something else is inflated or deflated. */
  inflateBriefly(data: Uint8Array, expectedSize: number, limit: number): Uint8Array | undefined;
  /** Deflates each input to raw deflate data. The output depends on the input alone. */
  deflateAll(inputs: readonly Uint8Array[]): Promise<Uint8Array[]>;
  deflate(data: Uint8Array): Uint8Array;
  /** Lends a quicker `deflate` for many inputs. Its output may also depend on the inputs that it had before. */
  withDeflater<T>(work: (deflate: Deflate) => T): T;
  crc32(data: Uint8Array): number;
  equalBytes(a: Uint8Array, b: Uint8Array): boolean;
  encodeUtf8(text: string): Uint8Array;
  /** As `encodeUtf8`, but the bytes hold only until the next call. Reusing memory is far quicker than getting more. */
  encodeBriefly(text: string): Uint8Array;
  /** Decodes UTF-8, keeping a byte-order mark, or returns `undefined` where the bytes are not UTF-8. */
  decodeUtf8(data: Uint8Array): string | undefined;
  /** A character for each byte. Those of ASCII stand for themselves, and no other does. */
  decodeSingleBytes(data: Uint8Array): string;
  /** Puts the UTF-16 code units of a text at the start of an array that has room for them. */
  copyCodeUnits(text: string, target: Uint16Array): void;
  /** Reads a file whole or, with `lazy`, holds it open and reads on demand. */
  openFile(path: string | URL, lazy: boolean): Promise<ByteSource>;
  /** Writes a file so that it is either wholly replaced or left as it was. */
  writeFile(path: string | URL, chunks: AsyncIterable<Uint8Array>): Promise<void>;
  /** Loads what only passwords need. */
  cryptography(): Promise<Cryptography>;
}
