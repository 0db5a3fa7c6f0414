import { expect, it } from "vitest";
import { readCompound } from "../../src/compound/reader.js";
import { writeCompound } from "../../src/compound/writer.js";
import { failsWith } from "../support/decks.js";

const filled = (size: number) => new Uint8Array(size).map((_, at) => at % 251);

it("keeps streams of every size class, up to those whose tables overflow the header", () => {
  const sizes = [0, 1, 64, 65, 4095, 4096, 4097, 16_000_000];
  const streams = new Map(sizes.map((size) => [`${size % 2 ? "Odd/Deep/" : ""}s${size}`, filled(size)]));
  const read = readCompound(writeCompound(streams));
  expect([...read.keys()].sort()).toEqual([...streams.keys()].sort());
  for (const [path, data] of streams) expect(Buffer.compare(read.get(path), data), path).toBe(0);
});

it("ends with streams or a typed error, whichever word of a file is wrong", () => {
  const file = writeCompound(Object.entries({ a: filled(200), "b/c": filled(4200), d: filled(70) }));
  const outcomes = new Set();
  for (let at = 0; at < file.length; at += 4) {
    for (const word of [0, 1, 9, 0x7fffffff]) {
      const damaged = file.slice();
      new DataView(damaged.buffer).setUint32(at, word, true);
      try {
        readCompound(damaged);
        outcomes.add("read");
      } catch (error) {
        outcomes.add(error.code);
      }
    }
  }
  expect(outcomes).toEqual(new Set(["read", "INVALID_PART"]));
  expect(() => readCompound(file.subarray(0, 2000))).toThrow(failsWith("INVALID_PART"));
});
