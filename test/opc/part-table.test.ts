import { unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { archiveEntries, readPackage } from "../../src/opc/archive.js";
import { NO_CONTENT_TYPES } from "../../src/opc/content-types.js";
import type { Package } from "../../src/opc/package.js";
import { tentatively } from "../../src/xml/transaction.js";
import { memorySource } from "../../src/zip/bytes.js";
import { writeZipSync } from "../../src/zip/writer.js";
import { utf8 } from "../zip/fixtures.js";

const NAMES = ["a.xml", "b/", "b/c.xml", "[Content_Types].xml", "d1.xml", "d2.xml", "e.xml"];

function packageOf(names: string[]) {
  const contentOf = (name: string) => (name.startsWith("[") ? NO_CONTENT_TYPES : `<x n="${name}"/>`);
  const zip = zipSync(Object.fromEntries(names.map((name) => [name, utf8(contentOf(name))])), { mtime: "2020-01-01" });
  return readPackage(memorySource(zip));
}

const saved = (pkg: Package) => writeZipSync(archiveEntries(pkg));

it("saves what nothing has asked for as spans of the archive", () => {
  const pkg = packageOf(NAMES);
  pkg.find("/E.xml");
  expect(pkg.partsAndSpans().map((item) => ("from" in item ? [item.from, item.to] : item.name))).toEqual([
    [0, 1],
    [2, 3],
    [4, 6],
    "/e.xml",
  ]);
});

const EDITS: Record<string, (pkg: Package) => unknown> = {
  nothing: () => undefined,
  "an edit": (pkg) => pkg.find("/d1.xml")!.root.setAttr("n", "new"),
  "a removal": (pkg) => pkg.discard(pkg.find("/d2.xml")!),
  "a new part": (pkg) => pkg.add(pkg.freeName("/d.xml"), "application/xml", "<new/>"),
  "a part in another's place that was undone": (pkg) => tentatively(() => pkg.add("/d2.xml", "text/xml", "<new/>")),
};

it.each(Object.entries(EDITS))("saves the same bytes after %s, whether or not the parts were listed", (_, edit) => {
  const [unlisted, listed] = [packageOf(NAMES), packageOf(NAMES)];
  listed.parts();
  edit(unlisted);
  edit(listed);
  expect(saved(unlisted)).toEqual(saved(listed));
});

it("numbers a new part after those that nothing has asked for", () => {
  expect(packageOf(["d7.xml"]).freeName("/d.xml")).toBe("/d8.xml");
});

it("keeps the last of two entries with one name, in the place of the first", () => {
  const pkg = packageOf(["[Content_Types].xml", "a.xml", "b.xml", "A.xml"]);
  expect(pkg.duplicateNames).toEqual(["/A.xml"]);
  expect(Object.entries(unzipSync(saved(pkg))).slice(1)).toEqual([
    ["A.xml", utf8('<x n="A.xml"/>')],
    ["b.xml", utf8('<x n="b.xml"/>')],
  ]);
});

it("mends the names of entries that nothing has asked for", () => {
  const names = Object.keys(unzipSync(saved(packageOf(["[Content_Types].xml", "b\\c.xml", "./é.xml"]))));
  expect(names).toEqual(["[Content_Types].xml", "b/c.xml", "é.xml"]);
});
