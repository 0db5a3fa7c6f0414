import { zipSync } from "fflate";
import { Archive } from "../../src/zip/archive.js";
import { memorySource } from "../../src/zip/bytes.js";
import type { ZipEntry, ZipLimits } from "../../src/zip/entry.js";

export const limits = { maxEntries: 100_000, maxPartSize: 1 << 26, maxTotalSize: 1 << 28 };
export const utf8 = (text: string) => new TextEncoder().encode(text);
export const files = { "a.xml": utf8("<a>é</a>".repeat(200)), "b/c.xml": utf8("<c/>".repeat(99)), empty: utf8("") };
export const sample = () => Buffer.from(zipSync(files, { mtime: "2020-01-01" }));
export const open = (bytes: Uint8Array, own: Partial<ZipLimits> = {}) =>
  new Archive(memorySource(bytes), { ...limits, ...own }).entries();
export const contents = (entries: ZipEntry[]) => Object.fromEntries(entries.map((entry) => [entry.name, entry.read()]));
export const copies = (entries: ZipEntry[]) => entries.map((entry) => ({ name: entry.name, copyOf: entry }));

/** The position of an entry's header in the central directory. */
export const centralHeader = (zip: Buffer, name: string) => zip.lastIndexOf(name) - 46;

/** Seeded integers below a bound. */
export function random(seed: number) {
  return (bound: number) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * bound);
}

export function noise(size: number) {
  const next = random(size);
  return new Uint8Array(size).map(() => next(256));
}

export function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
