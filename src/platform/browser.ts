import { Inflate, deflateSync } from "fflate";
import { SlidewrightError } from "../errors.js";
import { cryptography } from "./browser-cryptography.js";
import type { Platform } from "./platform.js";

/** Input is inflated this many bytes at a time, so the output passes its limit by at most about 16 MiB. */
const INFLATE_STEP = 16 << 10;
/** This much input without output is junk after the end of the data, which fflate would keep copying. */
const LONGEST_SILENCE = 1 << 20;
const CRC_POLYNOMIAL = 0xedb88320;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
let crcTable: Int32Array | undefined;

function inflate(data: Uint8Array, _expectedSize: number, limit: number): Uint8Array | undefined {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let silence = 0;
  const stream = new Inflate((chunk) => {
    if (chunk.length === 0) return;
    chunks.push(chunk);
    size += chunk.length;
    silence = 0;
  });
  for (let at = 0; at < data.length && silence < LONGEST_SILENCE; at += INFLATE_STEP) {
    silence += INFLATE_STEP;
    stream.push(data.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= data.length);
    if (size > limit) return undefined;
  }
  if (chunks.length === 1) return chunks[0];
  const content = new Uint8Array(size);
  for (const chunk of chunks.reverse()) content.set(chunk, (size -= chunk.length));
  return content;
}

// fflate does not export its checksum.
function crc32(data: Uint8Array): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => crcOfByte(byte)));
  let crc = -1;
  for (let at = 0; at < data.length; at++) crc = (table[(crc ^ (data[at] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

function crcOfByte(byte: number): number {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ CRC_POLYNOMIAL : crc >>> 1;
  return crc;
}

function decodeUtf8(data: Uint8Array): string | undefined {
  try {
    // Browsers refuse to decode shared memory.
    return decoder.decode(data.buffer instanceof ArrayBuffer ? data : data.slice());
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

function refusePath(remedy: string): Promise<never> {
  return Promise.reject(new SlidewrightError("UNSUPPORTED_PLATFORM", `File paths work only in Node.js. ${remedy}`));
}

/** The platform of browsers, and of any other runtime without the modules of Node.js. */
export const platform: Platform = {
  inflate,
  inflateBriefly: inflate,
  deflate: (data) => deflateSync(data),
  withDeflater: (work) => work((data) => deflateSync(data)),
  deflateAll: (inputs) => Promise.resolve(inputs.map((data) => deflateSync(data))),
  crc32,
  equalBytes: (a, b) => a.length === b.length && a.every((byte, index) => byte === b[index]),
  encodeUtf8: (text) => encoder.encode(text),
  encodeBriefly: (text) => encoder.encode(text),
  decodeUtf8,
  decodeSingleBytes: (data) => new TextDecoder("latin1").decode(data),
  copyCodeUnits(text, target) {
    for (let index = 0; index < text.length; index++) target[index] = text.charCodeAt(index);
  },
  openFile: () => refusePath("Pass the content instead, as a Blob, a File or a Uint8Array."),
  writeFile: () => refusePath("Use toBlob(), toBytes() or toStream() instead."),
  // Not imported on demand: Vite cannot bundle a worker that has a dynamic import unless it is configured to.
  cryptography: () => Promise.resolve(cryptography),
};
