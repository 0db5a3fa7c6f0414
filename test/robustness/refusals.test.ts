import { strToU8, zipSync } from "fflate";
import { Presentation, SlidewrightError } from "slidewright";
import { expect, it } from "vitest";
import { failsWith } from "../support/decks.js";
import { png } from "../support/images.js";
import { unzip, zip } from "../support/index.js";
import { Dice, mutateBytes } from "./mutations.js";

const deck = await new Presentation().toBytes();
const NONE = 0xffffffff;

/** A compound file with a directory of two sectors: some streams at the top, and one inside the first of them. */
function compoundFile(name: string, embedded = "Other"): Buffer {
  const file = Buffer.alloc(512 * 4);
  file.write("d0cf11e0a1b11ae1", "hex");
  file.writeUInt16LE(9, 30);
  file.writeUInt32LE(1, 48);
  file.fill(0xff, 512, 1024).writeUInt32LE(2, 512 + 4);
  const entries = [
    ["Root Entry", NONE, 1],
    ["ObjectPool", 3, 2],
    [embedded, NONE, NONE],
    ["\x05SummaryInformation", 4, NONE],
    [name, NONE, NONE],
  ] as const;
  for (const [index, [entryName, right, child]] of entries.entries()) {
    const at = 1024 + index * 128;
    file.write(entryName, at, "utf16le");
    [NONE, right, child].forEach((link, field) => file.writeUInt32LE(link, at + 68 + field * 4));
  }
  return file;
}

const archiveOf = (files: Record<string, string>) =>
  zip(new Map(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

const officeFile = (main: string) =>
  archiveOf({
    "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
    "_rels/.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="rId1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="${main}"/></Relationships>`,
    [main]: "<other/>",
  });

const stored = Buffer.from(zipSync(Object.fromEntries(unzip(deck)), { level: 0 }));
stored.write("X", stored.indexOf("<p:sldSz") + 3);

it.each([
  ["an empty file", new Uint8Array(0), "EMPTY_FILE", "fresh copy"],
  ["an encrypted deck", compoundFile("EncryptedPackage"), "ENCRYPTED", "Remove the protection"],
  ["a .ppt", compoundFile("PowerPoint Document"), "LEGACY_PPT", "Save it as .pptx"],
  ["a .ppt that holds a ZIP", Buffer.concat([compoundFile("PowerPoint Document"), deck]), "LEGACY_PPT", ".ppt"],
  ["a .doc that embeds a deck", compoundFile("WordDocument", "PowerPoint Document"), "WORD_DOCUMENT", "Word"],
  ["an .xls", compoundFile("Workbook"), "EXCEL_WORKBOOK", "Excel"],
  ["another compound file", compoundFile("Contents"), "NOT_A_PRESENTATION", "compound file"],
  ["an ODP", archiveOf({ mimetype: "application/vnd.oasis.opendocument.presentation" }), "OPEN_DOCUMENT", ".odp"],
  ["an ODT", archiveOf({ mimetype: "application/vnd.oasis.opendocument.text" }), "OPEN_DOCUMENT", "text"],
  ["a DOCX", officeFile("word/document.xml"), "WORD_DOCUMENT", "Word"],
  ["an XLSX", officeFile("xl/workbook.xml"), "EXCEL_WORKBOOK", "Excel"],
  ["a folder", zip(new Map([...unzip(deck)].map(([name, data]) => [`Q1/${name}`, data]))), "ZIPPED_FOLDER", '"Q1"'],
  ["a zipped deck", archiveOf({ "__MACOSX/._a.pptx": "", "a.pptx": "" }), "ZIPPED_DECK", '"a.pptx"'],
  ["Keynote", archiveOf({ "Index/Document.iwa": "" }), "NOT_A_PRESENTATION", "Keynote"],
  ["another archive", archiveOf({ "a.txt": "" }), "NOT_A_PRESENTATION", "holds no presentation"],
  ["a truncated deck", deck.subarray(0, deck.length - 100), "ZIP_TRUNCATED", "cut short"],
  ["a wrong checksum", stored, "CRC_MISMATCH", "checksum"],
  ["a PDF", strToU8("%PDF-1.7\n"), "NOT_A_PRESENTATION", "PDF"],
  ["an error page", strToU8("\n<!DOCTYPE html><title>404</title>"), "NOT_A_PRESENTATION", "HTML"],
  ["a server's error", strToU8('{"error":404}'), "NOT_A_PRESENTATION", "JSON"],
  ["an LFS pointer", strToU8("version https://git-lfs.github.com/spec/v1\n"), "NOT_A_PRESENTATION", "git lfs pull"],
  ["a lock file", strToU8("\x04User".padEnd(165)), "NOT_A_PRESENTATION", "lock file"],
  ["Base64", strToU8(Buffer.from(deck).toString("base64")), "NOT_A_PRESENTATION", "Base64"],
  ["an image", png(), "NOT_A_PRESENTATION", "image"],
  ["zeros", new Uint8Array(5000), "NOT_A_PRESENTATION", "zeros"],
  ["text", strToU8("PKI notes"), "NOT_A_PRESENTATION", "not a ZIP"],
])("refuses %s", async (_, bytes, code, words) => {
  await expect(Presentation.open(bytes)).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
});

it("refuses a missing file", async () => {
  await expect(Presentation.open("no such deck.pptx")).rejects.toEqual(failsWith("FILE_NOT_FOUND"));
});

it.each([1, 2000])("opens a deck after %i lines of a server's output", async (lines) => {
  const pres = await Presentation.open(Buffer.concat([strToU8("<html>\n".repeat(lines)), deck]));
  expect(pres.slides.length).toBe(1);
});

it("gives a typed error for any damaged compound file", async () => {
  const cyclic = compoundFile("Contents");
  cyclic.writeUInt32LE(1, 512 + 8);
  cyclic.writeUInt32LE(1, 1024 + 4 * 128 + 72);
  for (let seed = 0; seed < 300; seed++)
    await expect(Presentation.open(mutateBytes(cyclic, new Dice(seed)))).rejects.toBeInstanceOf(SlidewrightError);
});
