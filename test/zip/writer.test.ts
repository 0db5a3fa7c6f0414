import { deflateRawSync } from "node:zlib";
import { unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { Presentation } from "../../src/index.js";
import { concatBytes } from "../../src/zip/bytes.js";
import type { ZipInput } from "../../src/zip/entry.js";
import { writeZip, writeZipSync } from "../../src/zip/writer.js";
import { centralHeader, copies, noise, open, sample, thrownBy, utf8 } from "./fixtures.js";

async function chunksOf(inputs: ZipInput[]) {
  const chunks: Uint8Array[] = [];
  for await (const chunk of writeZip(inputs)) chunks.push(chunk);
  return chunks;
}

const numbered = (count: number, compress: boolean) =>
  Array.from({ length: count }, (_, index) => ({ name: `p/${String(index)}`, content: `é${String(index)}`, compress }));

it("writes what fflate reads, the same whether streamed or not", async () => {
  const added = [
    ...numbered(200, true),
    { name: "日本.xml", content: "<a>text</a>".repeat(200_000), compress: true },
    { name: "noise", content: noise(100_000), compress: true },
    { name: "media", content: noise(70_000), compress: false },
    { name: "nothing", content: "", compress: true },
  ];
  const inputs = [...copies(open(sample())), ...added];
  const zip = concatBytes(await chunksOf(inputs));
  expect(Buffer.compare(zip, writeZipSync(inputs))).toBe(0);
  expect(zip.length).toBeLessThan(220_000);
  const read = unzipSync(zip);
  expect(Object.keys(read)).toEqual(inputs.map((input) => input.name));
  for (const { name, content } of added) {
    expect(Buffer.from(content).equals(read[name] ?? utf8("missing")), name).toBe(true);
  }
});

it("dates every entry 1 January 1980", () => {
  expect(Buffer.from(writeZipSync(numbered(1, true))).readUInt32LE(10)).toBe(0x21 << 16);
});

it("copies a large entry in slices that share the source's memory", async () => {
  const source = zipSync({ video: noise(3 << 20) }, { level: 0 });
  const chunks = await chunksOf(copies(open(source)));
  expect(chunks.filter((chunk) => chunk.buffer === source.buffer).map((chunk) => chunk.length)).toEqual([
    1 << 20,
    1 << 20,
    1 << 20,
  ]);
  expect(Buffer.compare(unzipSync(concatBytes(chunks)).video!, unzipSync(source).video!)).toBe(0);
});

it("gathers small entries into few chunks and copies them unchanged", async () => {
  const source = writeZipSync(numbered(4000, true));
  const chunks = await chunksOf(copies(open(source)));
  expect(chunks.length).toBeLessThan(20);
  expect(Buffer.compare(concatBytes(chunks), source)).toBe(0);
});

it("copies an entry of an unknown method, but not an encrypted one", () => {
  const zip = sample();
  zip.writeUInt16LE(12, centralHeader(zip, "a.xml") + 10);
  expect(Buffer.from(writeZipSync(copies(open(zip)))).readUInt16LE(8)).toBe(12);
  zip.writeUInt16LE(1, centralHeader(zip, "a.xml") + 8);
  expect(thrownBy(() => writeZipSync(copies(open(zip))))).toMatchObject({ code: "ZIP_UNSUPPORTED", part: "a.xml" });
});

it.each([
  [65_535, false],
  [65_536, true],
])("for %i entries, uses ZIP64: %s", (count, isZip64) => {
  const zip = Buffer.from(writeZipSync(numbered(count, false)));
  expect(zip.readUInt32LE(zip.length - 42) === 0x07064b50).toBe(isZip64);
  expect(open(zip)).toHaveLength(count);
  expect(Object.keys(unzipSync(zip))).toHaveLength(count);
});

it.each([
  ["many small slides", 50, 10],
  ["one large slide", 1, 1000],
])("deflates %s to at most 15%% more than zlib's default level", async (_, slides, shapes) => {
  const deck = new Presentation();
  for (let count = 0; count < slides; count++) {
    const slide = deck.slides.addEmptySlide();
    for (let index = 0; index < shapes; index++) slide.shapes.addTextBox(index, count, 90, 40, `Box ${index}`);
  }
  const zip = await deck.toBytes();
  const parts = Object.values(unzipSync(zip));
  const atDefault = parts.reduce((size, part) => size + deflateRawSync(part).length, 0);
  let ours = 0;
  unzipSync(zip, {
    filter({ size }) {
      ours += size;
      return false;
    },
  });
  expect(zip.length / (zip.length - ours + atDefault)).toBeLessThan(1.15);
});
