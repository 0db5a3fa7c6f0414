import { deflateRawSync, inflateRawSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { platform as browser } from "../../src/platform/browser.js";
import { platform as node } from "../../src/platform/node.js";
import { noise, utf8 } from "../zip/fixtures.js";

const samples = [
  utf8(""),
  utf8("a"),
  utf8("<a/>".repeat(50_000)),
  noise(5000),
  utf8("<a/>".repeat(5000)),
  new Uint8Array(1 << 20),
  noise(200_000),
  noise(300_000).map((byte) => byte & 7),
];

describe.each(Object.entries({ node, browser }))("%s", (_, platform) => {
  describe.each(["inflate", "inflateBriefly"] as const)("%s", (name) => {
    it("inflates up to the limit, whatever size is expected", () => {
      for (const data of samples) {
        for (const expected of [0, data.length, data.length * 2]) {
          const deflated = deflateRawSync(data);
          expect(Buffer.from(data).equals(platform[name](deflated, expected, data.length) ?? utf8("none"))).toBe(true);
          if (data.length > 0) expect(platform[name](deflated, expected, data.length - 1)).toBeUndefined();
        }
      }
    });

    it("throws on data that is cut short and ignores junk after the end", () => {
      const deflated = deflateRawSync("some text, some more text");
      expect(() => platform[name](deflated.subarray(0, 9), 25, 99)).toThrow();
      for (const junk of [7, 2 << 20]) {
        expect(platform[name](Buffer.concat([deflated, Buffer.alloc(junk, 7)]), 25, 99)).toEqual(
          utf8("some text, some more text"),
        );
      }
    });
  });

  it("lends a deflater whose results last, and repeat for the same inputs", () => {
    const deflateAll = () => platform.withDeflater((deflate) => [...samples, ...samples].map(deflate));
    const [first, second] = [deflateAll(), deflateAll()];
    first.forEach((deflated, index) => {
      expect(inflateRawSync(deflated).equals(samples[index % samples.length]!)).toBe(true);
      expect(Buffer.from(deflated).equals(second[index]!)).toBe(true);
    });
  });

  it("deflates the same alone or in a batch", async () => {
    const batch = await platform.deflateAll(samples);
    for (const [index, data] of samples.entries()) {
      expect(Buffer.from(platform.deflate(data)).equals(batch[index] ?? utf8(""))).toBe(true);
      expect(inflateRawSync(platform.deflate(data)).equals(data)).toBe(true);
    }
  });

  it("computes the standard checksum", () => {
    expect([platform.crc32(utf8("123456789")), platform.crc32(utf8(""))]).toEqual([0xcbf43926, 0]);
  });

  it("keeps a byte-order mark and refuses what is not UTF-8", () => {
    expect(platform.decodeUtf8(platform.encodeUtf8("\ufeffé😀"))).toBe("\ufeffé😀");
    expect(platform.decodeUtf8(Uint8Array.of(0x61, 0xe9))).toBeUndefined();
  });
});

it("refuses paths in a browser", async () => {
  await expect(browser.openFile("a.pptx", false)).rejects.toMatchObject({ code: "UNSUPPORTED_PLATFORM" });
  await expect(browser.writeFile("a.pptx", new Blob([]).stream())).rejects.toMatchObject({
    code: "UNSUPPORTED_PLATFORM",
  });
});
