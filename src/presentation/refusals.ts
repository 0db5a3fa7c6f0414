/* eslint-disable no-control-regex -- the first bytes of a format are often control characters */
import { isCompoundFile } from "../compound/format.js";
import { topLevelNames } from "../compound/reader.js";
import { SlidewrightError } from "../errors.js";
import { unlessDamaged } from "../opc/damage.js";
import type { Package } from "../opc/package.js";
import type { ByteSource } from "../platform/platform.js";
import { locateDirectory } from "../zip/locate-directory.js";

const HEAD_SIZE = 1024;
const LOCK_FILE_SIZES = [162, 165];
const LONGEST_MIME_TYPE = 200;
const CHOOSE = "Choose a .pptx file";
const UNPACK = "Unpack it and open the deck inside";

/** What a file that starts so is, and what to do about it. */
const LOOKALIKES: readonly (readonly [start: RegExp, kind: string, remedy: string])[] = [
  [/^%PDF-/, "a PDF", "Open the deck that it was exported from"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer", 'Run "git lfs pull" to fetch the deck'],
  [/<!doctype html|<html[\s>]/i, "an HTML page, perhaps an error or sign-in page", "Check the download"],
  [/<pkg:package\b/, "a PowerPoint XML presentation", "Save it as .pptx in PowerPoint"],
  [/^(\xEF\xBB\xBF)?\s*(<[?\w]|\{\s*")/, "XML or JSON text, perhaps a server's error", "Check the download"],
  [/^(data:[^,]*,)?UEsDB/, "Base64 text", "Decode it to bytes first"],
  [/^\{\\rtf/, "an RTF document", CHOOSE],
  [/^(\x89PNG|\xFF\xD8\xFF|GIF8)/, "an image", CHOOSE],
  [/^(\x1F\x8B|7z\xBC\xAF|Rar!)/, "a gzip, 7-Zip or RAR archive", UNPACK],
  [/^\0\x05\x16\x07/, 'the "._" file that macOS keeps beside a deck', 'Open the file without "._" in its name'],
  [/^\0+$/, "filled with zeros, as after a failed copy", "Get a fresh copy, or restore it from a backup"],
];

/** Throws, saying what the file is instead, unless it is a ZIP archive or the start of one. */
export function refuseUnlessZip(source: ByteSource): void {
  if (source.size === 0) {
    const message = "The file is empty. Its upload or download may have failed: get a fresh copy.";
    throw new SlidewrightError("EMPTY_FILE", message);
  }
  const start = source.read(0, 8);
  if (start[0] === 0x50 && start[1] === 0x4b && (start[2] ?? 0) <= 7) return;
  // These hold ZIP archives of their own, which must not be taken for a deck with junk before it.
  if (isCompoundFile(start)) throw compoundRefusal(topLevelNames(source));
  const head = String.fromCharCode(...source.read(0, HEAD_SIZE));
  if (head.includes("PK\x03\x04") || hasDirectory(source)) return;
  const lookalike = LOOKALIKES.find(([pattern]) => pattern.test(head));
  if (lookalike) throw notADeck(`it is ${lookalike[1]}`, lookalike[2]);
  // A lock file starts with the length of its owner's name.
  if (LOCK_FILE_SIZES.includes(source.size) && head.charCodeAt(0) < 55)
    throw notADeck("it looks like the lock file that Office keeps beside an open deck", 'Skip names starting "~$"');
  throw notADeck("it is not a ZIP archive, as every .pptx file is", CHOOSE);
}

/** Says what an archive that holds no presentation is instead. */
export function refusalFor(pkg: Package): SlidewrightError {
  const names = pkg.parts().map(({ name }) => name);
  const find = (pattern: RegExp): string | undefined =>
    names.find((name) => pattern.test(name) && !name.startsWith("/__MACOSX/"));
  if (pkg.find("/mimetype") ?? pkg.find("/content.xml")) {
    const refusal = openDocumentRefusal(pkg);
    if (refusal) return refusal;
  }
  if (find(/^\/word\/document\d*\.xml$/i)) return wordRefusal();
  if (find(/^\/xl\/workbook\.(xml|bin)$/i)) return excelRefusal();
  if (find(/^\/Index(\/Document\.iwa|\.zip|\.apxl)$/i))
    return notADeck("it is a Keynote, Pages or Numbers document", "Export it from Keynote as PowerPoint");
  if (find(/^\/ppt\/presentation\.xml$/i))
    return notADeck("the parts that lead to its presentation are missing or damaged", "Get a fresh copy");
  const nested = find(/.\/ppt\/presentation\.xml$/i);
  if (nested) {
    const folder = JSON.stringify(nested.slice(1, -"/ppt/presentation.xml".length));
    const message = `The deck's parts are inside the folder ${folder} of the archive. Zip the contents of that folder, not the folder itself.`;
    return new SlidewrightError("ZIPPED_FOLDER", message);
  }
  const deck = find(/\.(ppt|pot|pps)[xm]?$/i);
  if (deck) {
    const message = `This is a ZIP archive that holds the deck ${JSON.stringify(deck.slice(1))}. ${UNPACK}.`;
    return new SlidewrightError("ZIPPED_DECK", message);
  }
  if (find(/^\/theme\/theme\/themeManager\.xml$/i))
    return notADeck("it is an Office theme", "Apply it to a deck in PowerPoint and save that as .pptx or .potx");
  return notADeck("it is a ZIP archive that holds no presentation", CHOOSE);
}

function hasDirectory(source: ByteSource): boolean {
  try {
    locateDirectory(source);
    return true;
  } catch (error) {
    if (error instanceof SlidewrightError && error.code.startsWith("ZIP_")) return error.code !== "ZIP_TRUNCATED";
    throw error;
  }
}

function compoundRefusal(names: ReadonlySet<string>): SlidewrightError {
  if (names.has("EncryptedPackage")) {
    const message = names.has("EncryptionInfo")
      ? "The file is encrypted. Give its password, as in Presentation.open(source, { password })."
      : "The file is encrypted by rights management. Remove the protection in PowerPoint (File > Info > Protect Presentation) and save a copy.";
    return new SlidewrightError("ENCRYPTED", message);
  }
  if (names.has("PowerPoint Document") || names.has("PP40")) {
    const message = "This is a deck in the binary .ppt format of PowerPoint 2003 and earlier. Save it as .pptx first.";
    return new SlidewrightError("LEGACY_PPT", message);
  }
  if (names.has("WordDocument")) return wordRefusal();
  if (names.has("Workbook") || names.has("Book")) return excelRefusal();
  return notADeck("it is a compound file of another program, or a damaged .ppt or encrypted file", CHOOSE);
}

function openDocumentRefusal(pkg: Package): SlidewrightError | undefined {
  const bytes = unlessDamaged(() => pkg.find("/mimetype")?.bytes()) ?? new Uint8Array(0);
  const type = String.fromCharCode(...bytes.subarray(0, LONGEST_MIME_TYPE));
  if (!type.includes("opendocument") && !pkg.find("/META-INF/manifest.xml")) return undefined;
  const message = /text|spreadsheet|graphics/.test(type)
    ? `This is an OpenDocument text, spreadsheet or drawing, not a PowerPoint deck. ${CHOOSE}.`
    : "This is an OpenDocument presentation (.odp). Save it as .pptx in LibreOffice or PowerPoint first.";
  return new SlidewrightError("OPEN_DOCUMENT", message);
}

function wordRefusal(): SlidewrightError {
  return new SlidewrightError("WORD_DOCUMENT", `This is a Word document, not a PowerPoint deck. ${CHOOSE}.`);
}

function excelRefusal(): SlidewrightError {
  return new SlidewrightError("EXCEL_WORKBOOK", `This is an Excel workbook, not a PowerPoint deck. ${CHOOSE}.`);
}

function notADeck(cause: string, remedy: string): SlidewrightError {
  return new SlidewrightError("NOT_A_PRESENTATION", `This is not a PowerPoint deck: ${cause}. ${remedy}.`);
}
