import { concatBytes, viewOf } from "../zip/bytes.js";

/** Numbers as four little-endian bytes each. */
export function uint32s(...values: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(values.length * 4);
  for (const [at, value] of values.entries()) viewOf(bytes).setUint32(at * 4, value, true);
  return bytes;
}

/** Text as UTF-16LE, unit for unit: a password is not normalized. */
export function utf16(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 2);
  for (let at = 0; at < text.length; at++) viewOf(bytes).setUint16(at * 2, text.charCodeAt(at), true);
  return bytes;
}

/** Bytes cut to a size, or filled up to it. */
export function resized(bytes: Uint8Array, size: number, filler = 0): Uint8Array {
  if (bytes.length >= size) return bytes.subarray(0, size);
  return concatBytes([bytes, new Uint8Array(size - bytes.length).fill(filler)]);
}

export function roundUp(size: number, unit: number): number {
  return Math.ceil(size / unit) * unit;
}

/** Compares secrets in a time that does not tell where they differ. */
export function equalSecrets(a: Uint8Array, b: Uint8Array): boolean {
  return a.reduce((difference, byte, at) => difference | (byte ^ (b[at] ?? 0)), a.length ^ b.length) === 0;
}
