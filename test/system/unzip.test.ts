import { execFileSync } from "node:child_process";
import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { zipSync } from "fflate";
import { expect, it } from "vitest";
import type { ZipInput } from "../../src/zip/entry.js";
import { writeZip } from "../../src/zip/writer.js";
import { inScratchFolder } from "../support/index.js";
import { copies, noise, open, sample } from "../zip/fixtures.js";

const many = (count: number, compress = false) =>
  Array.from({ length: count }, (_, index) => ({ name: `p/${index}`, content: `é${index}`, compress }));

it.each<[string, () => ZipInput[]]>([
  [
    "copied and new entries",
    () => [
      ...copies(open(sample())),
      ...many(200, true),
      { name: "日本.xml", content: "<a>text</a>".repeat(200_000), compress: true },
      { name: "noise", content: noise(100_000), compress: true },
      { name: "media", content: noise(70_000), compress: false },
      { name: "nothing", content: "", compress: true },
    ],
  ],
  ["a large entry copied in slices", () => copies(open(zipSync({ video: noise(3 << 20) }, { level: 0 })))],
  ["the most entries without ZIP64", () => many(65_535)],
  ["the fewest entries with ZIP64", () => many(65_536)],
])("unzip accepts an archive of %s", (_, inputs) =>
  inScratchFolder(async (folder) => {
    const path = join(folder, "a.zip");
    await pipeline(writeZip(inputs()), createWriteStream(path));
    expect(execFileSync("unzip", ["-tq", path], { encoding: "utf8" })).toContain("No errors");
  }),
);
