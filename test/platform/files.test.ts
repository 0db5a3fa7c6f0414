import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { platform } from "../../src/platform/node.js";
import { noise, thrownBy, utf8 } from "../zip/fixtures.js";

let folder: string;
let path: string;
const write = (target: string | URL, ...texts: string[]) => platform.writeFile(target, Readable.from(texts.map(utf8)));
const textOf = (file: string) => fs.readFileSync(file, "utf8");

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "files-"));
  path = join(folder, "a deck.pptx");
  fs.writeFileSync(path, "old");
});

afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

describe.each([false, true])("openFile, lazy: %s", (lazy) => {
  it("reads ranges from a path, a URL and a URL's text", async () => {
    const data = noise(300_000);
    fs.writeFileSync(path, data);
    for (const location of [path, pathToFileURL(path), pathToFileURL(path).href]) {
      const source = await platform.openFile(location, lazy);
      const ranges = [
        [5, 9],
        [65_530, 30],
        [0, 200_000],
        [299_990, 99],
        [400_000, 1],
        [1, 1],
      ] as const;
      const reads = ranges.map(([at, size]) => [source.read(at, size), data.subarray(at, at + size)] as const);
      for (const [actual, expected] of reads) expect(Buffer.compare(actual, expected)).toBe(0);
      await source.close();
    }
  });

  it("gives typed errors", async () => {
    await expect(platform.openFile(join(folder, "none"), lazy)).rejects.toMatchObject({ code: "FILE_NOT_FOUND" });
    await expect(platform.openFile(folder, lazy)).rejects.toMatchObject({ code: "READ_FAILED" });
    await expect(platform.openFile(new URL("data:,a"), lazy)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  });
});

describe("a lazy file", () => {
  it("survives a save over its path, and refuses reads once closed", async () => {
    const source = await platform.openFile(path, true);
    await write(path, "newer");
    expect(source.read(0, 9)).toEqual(utf8("old"));
    await source.close();
    await source.close();
    expect(thrownBy(() => source.read(0, 1))).toMatchObject({ code: "FILE_CLOSED" });
  });

  it.each(["", "new", "longer"])("notices being overwritten with %j", async (text) => {
    fs.utimesSync(path, 1, 1);
    const source = await platform.openFile(path, true);
    fs.writeFileSync(path, text);
    expect(thrownBy(() => source.read(0, 1))).toMatchObject({ code: "FILE_CHANGED" });
    await source.close();
  });
});

describe("writeFile", () => {
  it("writes many chunks in order and keeps the mode", async () => {
    fs.chmodSync(path, 0o662);
    const texts = Array.from({ length: 5000 }, (_, index) => String(index).repeat(index % 400));
    await write(path, ...texts);
    expect(textOf(path) === texts.join("")).toBe(true);
    expect(fs.statSync(path).mode & 0o777).toBe(0o662);
    expect(fs.readdirSync(folder)).toEqual(["a deck.pptx"]);
  });

  it.each(["a deck.pptx", "dangling", "n".repeat(255)])("follows links to %s", async (name) => {
    fs.symlinkSync(name, join(folder, "inner"));
    fs.symlinkSync(join(folder, "inner"), join(folder, "outer"));
    await write(join(folder, "outer"), "new");
    expect(textOf(join(folder, name))).toBe("new");
    expect(fs.lstatSync(join(folder, "outer")).isSymbolicLink()).toBe(true);
  });

  it("refuses a read-only file, a folder, a missing folder and a cycle of links", async () => {
    fs.chmodSync(path, 0o444);
    fs.symlinkSync("loop", join(folder, "loop"));
    for (const target of [path, folder, join(folder, "no/a"), join(folder, "no/"), join(folder, "loop")]) {
      await expect(write(target, "new")).rejects.toMatchObject({ code: "WRITE_FAILED" });
    }
    expect(textOf(path)).toBe("old");
    expect(fs.readdirSync(folder)).toEqual(["a deck.pptx", "loop"]);
  });

  it.each(["chunks", "rename"])("leaves only the old file when the %s step fails", async (step) => {
    const cause = new Error("failed");
    function* chunks() {
      yield new Uint8Array(2 << 20);
      if (step === "chunks") throw cause;
    }
    if (step === "rename") vi.spyOn(fs.promises, "rename").mockRejectedValue(cause);
    await expect(platform.writeFile(path, Readable.from(chunks()))).rejects.toMatchObject({
      code: "WRITE_FAILED",
      cause,
    });
    expect(textOf(path)).toBe("old");
    expect(fs.readdirSync(folder)).toEqual(["a deck.pptx"]);
  });
});
