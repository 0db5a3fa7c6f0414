import { unzipSync, type Zippable, zipSync } from "fflate";
import { expect, it } from "vitest";
import { writeZipSync } from "../../src/zip/writer.js";
import { centralHeader, copies, files, open, sample, utf8 } from "./fixtures.js";

const saved = (inputs: Parameters<typeof writeZipSync>[0]) => Buffer.from(writeZipSync(inputs));
const localHeader = (zip: Buffer, name: string) => zip.indexOf(name) - 30;

it("copies untouched entries with their headers", () => {
  expect(saved(copies(open(sample())))).toEqual(sample());
});

it("lists a run at its new place, after an entry that has grown", () => {
  const first = { name: "a.xml", content: "x".repeat(5000), compress: false };
  const zip = saved([first, ...copies(open(sample())).slice(1)]);
  expect(unzipSync(zip)).toEqual({ ...files, "a.xml": utf8(first.content) });
});

it("leaves out what lies between the entries that are kept, and follows a new order or name", () => {
  const [a, b, empty] = copies(open(sample()));
  expect(saved([a!, empty!]).includes("b/c.xml")).toBe(false);
  expect(Object.entries(unzipSync(saved([b!, a!, empty!])))).toEqual(
    (["b/c.xml", "a.xml", "empty"] as const).map((name) => [name, files[name]]),
  );
  expect(unzipSync(saved([a!, { ...b!, name: "d.xml" }]))).toEqual({
    "a.xml": files["a.xml"],
    "d.xml": files["b/c.xml"],
  });
});

it.each([
  ["checksum", 14],
  ["size", 22],
  ["name", 30],
])("writes a header afresh whose %s differs from the directory's", (_, offset) => {
  const source = sample();
  source[localHeader(source, "b/c.xml") + offset]! ^= 1;
  const zip = saved(copies(open(source)));
  const [local, central] = [localHeader(zip, "b/c.xml"), centralHeader(zip, "b/c.xml")];
  expect(zip.readUInt32LE(local)).toBe(0x04034b50);
  expect(zip.subarray(local + 4, local + 30)).toEqual(zip.subarray(central + 6, central + 32));
  expect(unzipSync(zip)).toEqual(files);
});

it("keeps the headers of the neighbours of an entry that has a comment", () => {
  const names = ["a.xml", "b.xml", "c.xml", "d.xml", "e.xml"];
  const optionsOf = (name: string) => (name === "c.xml" ? { comment: "note" } : {});
  const entries = names.map((name) => [name, [utf8("<x/>"), optionsOf(name)]]);
  const zip = saved(copies(open(zipSync(Object.fromEntries(entries) as Zippable, { mtime: "2020-06-01" }))));
  const years = names.map((name) => 1980 + (zip.readUInt16LE(localHeader(zip, name) + 12) >> 9));
  expect(years).toEqual([2020, 2020, 1980, 2020, 2020]);
});

it("writes a header afresh that asks for an unknown version", () => {
  const source = sample();
  source[localHeader(source, "b/c.xml") + 4] = source[centralHeader(source, "b/c.xml") + 6] = 100;
  const zip = saved(copies(open(source)));
  expect([zip[localHeader(zip, "b/c.xml") + 4], zip[centralHeader(zip, "b/c.xml") + 6]]).toEqual([20, 20]);
});

it.each([
  ["keeps Office's padding", [0x20, 0xa2, 2, 0, 0, 0], 6],
  ["drops padding that overruns", [0x20, 0xa2, 9, 0, 0, 0], 0],
  ["drops an unknown field", [0x75, 0x70, 2, 0, 0, 0], 0],
])("%s in a local header", (_, extra, savedSize) => {
  const plain = sample();
  const [local, directory] = [localHeader(plain, "empty"), centralHeader(plain, "a.xml")];
  const nameEnd = local + 30 + "empty".length;
  const source = Buffer.concat([plain.subarray(0, nameEnd), Buffer.from(extra), plain.subarray(nameEnd)]);
  source.writeUInt16LE(extra.length, local + 28);
  source.writeUInt32LE(directory + extra.length, source.length - 6);
  const zip = saved(copies(open(source)));
  expect(zip.readUInt16LE(localHeader(zip, "empty") + 28)).toBe(savedSize);
  expect(unzipSync(zip)).toEqual(files);
});
