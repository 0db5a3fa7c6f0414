import { Zip, ZipDeflate, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { SlidewrightError } from "../../src/errors.js";
import type { ZipEntry } from "../../src/zip/entry.js";
import { writeZipSync } from "../../src/zip/writer.js";
import { centralHeader, contents, copies, files, open, random, sample, thrownBy, utf8 } from "./fixtures.js";

/** The sample with every size, offset and count moved to ZIP64 records. */
function zip64() {
  const zip = sample();
  const start = centralHeader(zip, "a.xml");
  const headers = Object.keys(files).map((name) => {
    const at = centralHeader(zip, name);
    const header = zip.subarray(at, at + 46 + name.length);
    const extra = Buffer.alloc(32);
    extra.set([0x99, 0x99, 0, 0, 1, 0, 24, 0]);
    for (const [index, field] of [24, 20, 42].entries()) {
      extra.writeUInt32LE(header.readUInt32LE(field), 8 + index * 8);
      header.fill(0xff, field, field + 4);
    }
    header.writeUInt16LE(extra.length, 30);
    return Buffer.concat([header, extra]);
  });
  const size = Buffer.concat(headers).length;
  const end = Buffer.alloc(98).fill(0xff, 80, 96);
  const fields = {
    0: 0x06064b50,
    4: 44,
    24: 3,
    32: 3,
    40: size,
    48: start,
    56: 0x07064b50,
    64: start + size,
    72: 1,
    76: 0x06054b50,
  };
  for (const [at, value] of Object.entries(fields)) end.writeUInt32LE(value, Number(at));
  return Buffer.concat([zip.subarray(0, start), ...headers, end]);
}

function streamed() {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, content] of Object.entries(files)) {
    const entry = new ZipDeflate(name);
    zip.add(entry);
    entry.push(content, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

function commented(comment: Uint8Array) {
  const zip = sample();
  zip.writeUInt16LE(comment.length, zip.length - 2);
  return Buffer.concat([zip, comment]);
}

function patched(field: number, value: number, width = 4, name = "a.xml") {
  const zip = sample();
  zip.writeUIntLE(value, centralHeader(zip, name) + field, width);
  return zip;
}

describe("spellings", () => {
  it.each(
    Object.entries({
      deflated: sample,
      stored: () => zipSync(files, { level: 0 }),
      "data descriptors": streamed,
      ZIP64: zip64,
      "the longest comment": () => commented(new Uint8Array(0xffff)),
      "an end record in the comment": () => commented(zipSync({})),
      "junk before": () => Buffer.concat([utf8("junk\n"), sample()]),
      "junk before ZIP64": () => Buffer.concat([utf8("junk\n"), zip64()]),
      "junk after": () => Buffer.concat([sample(), Buffer.alloc(200_000, "P")]),
      "a size declared too small": () => patched(24, 1),
      "a size declared too large": () => patched(24, 0xfffffff0),
      "a directory out of order": () => {
        const zip = sample();
        const [first, second] = [centralHeader(zip, "a.xml"), centralHeader(zip, "b/c.xml")];
        return Buffer.concat([
          zip.subarray(0, first),
          zip.subarray(second, -22),
          zip.subarray(first, second),
          zip.subarray(-22),
        ]);
      },
    }),
  )("reads and copies %s", (_, make) => {
    expect(contents(open(make()))).toEqual(files);
    expect(contents(open(writeZipSync(copies(open(make())))))).toEqual(files);
  });

  it("lists folders and decodes UTF-8 and CP437 names", () => {
    const zip = Buffer.from(zipSync({ "d/": utf8(""), "日本.xml": utf8("1"), "caf#": utf8("2") }));
    zip[zip.lastIndexOf("caf#") + 3] = 0x82;
    expect(open(zip).map((entry) => entry.name)).toEqual(["d/", "日本.xml", "café"]);
  });

  it("reads an empty archive", () => {
    expect(open(zipSync({}))).toEqual([]);
  });
});

describe("refusals", () => {
  it("reports a cut anywhere as truncation, even after a nested archive", () => {
    const zip = zipSync({ first: utf8("1"), "book.xlsx": sample(), last: utf8("2") }, { level: 0 });
    for (let size = 0; size < zip.length; size++) {
      expect(thrownBy(() => open(zip.subarray(0, size)))).toMatchObject({ code: "ZIP_TRUNCATED" });
    }
  });

  it.each([
    ["a wrong checksum", "CRC_MISMATCH", patched(16, 1)],
    ["encryption", "ZIP_UNSUPPORTED", patched(8, 1, 2)],
    ["another method", "ZIP_UNSUPPORTED", patched(10, 12, 2)],
    ["short data", "ZIP_CORRUPT", patched(20, 5)],
    ["data that runs into the next entry", "ZIP_CORRUPT", patched(20, 100)],
    ["a wrong offset", "ZIP_CORRUPT", patched(42, 1)],
  ])("refuses only the entry with %s", (_, code, zip) => {
    const [broken, sound] = open(zip);
    expect(thrownBy(() => broken?.read())).toMatchObject({ code, part: "a.xml" });
    expect(sound?.read()).toEqual(files["b/c.xml"]);
  });

  it("reports lost bytes and a damaged directory as corruption", () => {
    const shortened = Buffer.concat([sample().subarray(0, 40), sample().subarray(50)]);
    expect(thrownBy(() => open(shortened))).toMatchObject({ code: "ZIP_CORRUPT" });
    expect(thrownBy(() => open(patched(0, 0, 4, "empty")))).toMatchObject({ code: "ZIP_CORRUPT" });
  });

  it("does not copy the same bytes under two names", () => {
    const entries = open(patched(42, 0, 4, "b/c.xml"));
    expect(thrownBy(() => writeZipSync(copies(entries)))).toMatchObject({ code: "ZIP_CORRUPT" });
  });

  it("gives only success or a typed error for mutated archives", () => {
    const next = random(1);
    const seeds = [sample(), zip64(), streamed()];
    const joined = (entries: ZipEntry[]) => Buffer.concat(entries.map((entry) => entry.read()));
    const outcomes = new Set<string>();
    for (let round = 0; round < Number(process.env.FUZZ_CASES ?? 3000); round++) {
      const zip = Buffer.from(seeds[round % seeds.length] ?? []);
      for (let edits = 1 + next(3); edits > 0; edits--) {
        const at = next(zip.length - 4);
        zip.fill([0, 0xff, next(256)][next(3)] ?? 0, at, at + 1 + next(4));
      }
      try {
        const entries = open(zip);
        const copy = writeZipSync(copies(entries));
        expect(joined(entries).equals(joined(open(copy)))).toBe(true);
        outcomes.add("read");
      } catch (error) {
        if (!(error instanceof SlidewrightError)) throw error;
        outcomes.add(error.code);
      }
    }
    expect([...outcomes].sort()).toEqual(["CRC_MISMATCH", "ZIP_CORRUPT", "ZIP_TRUNCATED", "ZIP_UNSUPPORTED", "read"]);
  });
});

describe("limits", () => {
  const size = files["a.xml"].length;

  it("bounds the number of entries", () => {
    expect(open(sample(), { maxEntries: 3 })).toHaveLength(3);
    expect(thrownBy(() => open(sample(), { maxEntries: 2 }))).toMatchObject({ code: "LIMIT_EXCEEDED" });
  });

  it.each([
    ["honest", sample()],
    ["lying", patched(24, 1)],
    ["stored", zipSync(files, { level: 0 })],
  ])("bounds a part to the byte: %s", (_, zip) => {
    expect(open(zip, { maxPartSize: size })[0]?.read()).toHaveLength(size);
    const error = thrownBy(() => open(zip, { maxPartSize: size - 1 })[0]?.read());
    expect(error).toMatchObject({ code: "LIMIT_EXCEEDED", part: "a.xml" });
    expect(String(error)).toContain("limits.maxPartSize");
  });

  it("counts each entry once in the total", () => {
    const [first, second] = open(sample(), { maxTotalSize: size + 1 });
    expect(first?.read()).toEqual(first?.read());
    expect(String(thrownBy(() => second?.read()))).toContain("limits.maxTotalSize");
  });

  it("takes Infinity as no limit", () => {
    expect(
      contents(open(patched(24, 1), { maxEntries: Infinity, maxPartSize: Infinity, maxTotalSize: Infinity })),
    ).toEqual(files);
  });
});
