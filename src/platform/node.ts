import type { ZlibOptions } from "node:zlib";
import { openFile } from "./node-open.js";
import { codeOf, plainBytes } from "./node-support.js";
import { writeFile } from "./node-write.js";
import { OUTPUT_SIZE, ZlibEngine } from "./node-zlib-engine.js";
import type { Deflate, Platform } from "./platform.js";

const zlib = process.getBuiltinModule("node:zlib");
const { constants, isUtf8 } = process.getBuiltinModule("node:buffer");

/** Less than this many bytes are deflated sooner than they are handed to another thread. */
const SMALLEST_POOLED = 128 << 10;
/** On slides this takes about half the time of the default level, for about 10% more bytes. */
const QUICK_LEVEL = 3;
const LARGEST_CHUNK = 1 << 20;
const IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

const inflater = new ZlibEngine(() => zlib.createInflateRaw());
let scratch = Buffer.allocUnsafeSlow(0);

function inflateBriefly(data: Uint8Array, expectedSize: number, limit: number): Uint8Array | undefined {
  return (expectedSize < OUTPUT_SIZE ? inflater.run(data, limit) : undefined) ?? inflate(data, expectedSize, limit);
}

function inflate(data: Uint8Array, expectedSize: number, limit: number): Uint8Array | undefined {
  // With room to spare for the expected size, zlib allocates once and nothing is copied.
  const expected = Math.min(expectedSize, limit);
  const content = inflateUpTo(data, expected, Math.min(expected + 1, 1 << 30));
  return content ?? (expected < limit ? inflateUpTo(data, limit, LARGEST_CHUNK) : undefined);
}

function inflateUpTo(data: Uint8Array, limit: number, chunkSize: number): Uint8Array | undefined {
  try {
    const content = zlib.inflateRawSync(data, {
      chunkSize: Math.max(Math.ceil(chunkSize), zlib.constants.Z_MIN_CHUNK),
      maxOutputLength: Math.min(Math.max(limit, 1), constants.MAX_LENGTH),
    });
    return content.length > limit ? undefined : plainBytes(content);
  } catch (error) {
    if (codeOf(error) === "ERR_BUFFER_TOO_LARGE") return undefined;
    throw error;
  }
}

function deflateOptions(data: Uint8Array): ZlibOptions {
  // A large part decides the size of its file, and has a thread to itself.
  const chunkSize = Math.min((data.length >>> 3) + 512, LARGEST_CHUNK);
  if (data.length >= SMALLEST_POOLED) return { chunkSize };
  // For a small one, clearing tables of the usual size would take longer than deflating it.
  const windowBits = Math.min(15, Math.max(10, 32 - Math.clz32(data.length)));
  return { chunkSize, level: QUICK_LEVEL, windowBits, memLevel: windowBits - 8 };
}

function deflate(data: Uint8Array): Uint8Array {
  return plainBytes(zlib.deflateRawSync(data, deflateOptions(data)));
}

function withDeflater<T>(work: (deflate: Deflate) => T): T {
  const engine = new ZlibEngine(() => zlib.createDeflateRaw({ level: QUICK_LEVEL }));
  try {
    return work((data) => {
      const deflated = data.length < SMALLEST_POOLED ? engine.run(data, Infinity) : undefined;
      return deflated ? plainBytes(Buffer.from(deflated)) : deflate(data);
    });
  } finally {
    engine.close();
  }
}

function deflateOnPool(data: Uint8Array): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    zlib.deflateRaw(data, deflateOptions(data), (error, result) => {
      if (error) reject(error);
      else resolve(plainBytes(result));
    });
  });
}

function deflateAll(inputs: readonly Uint8Array[]): Promise<Uint8Array[]> {
  // The large inputs start first, so that the pool works while this thread does the small ones.
  const pooled = inputs.map((data) => (data.length >= SMALLEST_POOLED ? deflateOnPool(data) : undefined));
  return Promise.all(inputs.map((data, index) => pooled[index] ?? Promise.resolve(deflate(data))));
}

function encodeBriefly(text: string): Uint8Array {
  const mostBytes = text.length * 3;
  if (scratch.length < mostBytes) scratch = Buffer.allocUnsafeSlow(Math.max(mostBytes, scratch.length * 2));
  return new Uint8Array(scratch.buffer, 0, scratch.write(text));
}

function copyCodeUnits(text: string, target: Uint16Array): void {
  const bytes = Buffer.from(target.buffer, target.byteOffset, text.length * 2);
  bytes.write(text, "utf16le");
  if (IS_BIG_ENDIAN) bytes.swap16();
}

/** The platform of Node.js. */
export const platform: Platform = {
  inflate,
  inflateBriefly,
  deflate,
  withDeflater,
  deflateAll,
  crc32: (data) => zlib.crc32(data),
  equalBytes: (a, b) => Buffer.compare(a, b) === 0,
  encodeUtf8: (text) => plainBytes(Buffer.from(text)),
  encodeBriefly,
  decodeUtf8: (data) => (isUtf8(data) ? Buffer.from(data.buffer, data.byteOffset, data.length).toString() : undefined),
  decodeSingleBytes: (data) => Buffer.from(data.buffer, data.byteOffset, data.length).toString("latin1"),
  copyCodeUnits,
  openFile,
  writeFile,
  cryptography: async () => (await import("./node-cryptography.js")).cryptography,
};
