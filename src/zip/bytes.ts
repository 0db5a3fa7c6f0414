import type { ByteSource } from "../platform/platform.js";

/** A source over bytes in memory, which it shares rather than copies. */
export function memorySource(bytes: Uint8Array): ByteSource {
  // A Node.js Buffer is slower to cut, and its `slice` does not copy.
  const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return {
    size: plain.length,
    read: (offset, length) => plain.subarray(offset, offset + length),
    close: () => Promise.resolve(),
  };
}

/** Joins chunks into an array that has its buffer to itself. */
export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

/** A view for reading and writing the numbers in some bytes. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
