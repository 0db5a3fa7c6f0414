import { platform } from "#platform";
import type { ByteSource } from "../platform/platform.js";
import { concatBytes } from "../zip/bytes.js";
import type { ZipEntry, ZipInput } from "../zip/entry.js";
import { readZip } from "../zip/reader.js";
import { DEFAULT_LIMITS } from "./limits.js";
import { isCompressedType } from "./media-types.js";
import { Package, type PackageOptions } from "./package.js";
import { isEntry, type PartContent } from "./part.js";

const PIECE = /^(.+)\/\[(\d+)\](?:\.last)?\.piece$/;

/** Opens a package. Only the archive's directory is read. */
export function readPackage(source: ByteSource, options: PackageOptions = {}): Package {
  const entries = readZip(source, options.limits ?? DEFAULT_LIMITS);
  return new Package(joinPieces(entries), options);
}

/** A package may store a part in pieces, named `part/[0].piece` to `part/[n].last.piece`. */
function joinPieces(entries: readonly ZipEntry[]): [string, PartContent][] {
  const whole: [string, PartContent][] = [];
  const pieces = new Map<string, [number, ZipEntry][]>();
  entries.forEach((entry) => {
    const piece = entry.name.endsWith(".piece") && PIECE.exec(entry.name);
    if (!piece) whole.push([entry.name, entry]);
    else (pieces.get(piece[1]!) ?? pieces.set(piece[1]!, []).get(piece[1]!)!).push([Number(piece[2]), entry]);
  });
  for (const [name, list] of pieces) {
    whole.push([name, concatBytes(list.sort(([a], [b]) => a - b).map(([, entry]) => entry.read()))]);
  }
  return whole;
}

/** Makes the content types describe the parts, where any were added, removed or given another type. */
export function updateContentTypes(pkg: Package): void {
  if (pkg.restructured) pkg.contentTypes.update(pkg.parts(), pkg.lostParts());
}

/**
 * The package as it is now, ready to be zipped; later edits do not reach it. This brings the content types up to
 * date, so call it inside `tentatively` where the package stays in use.
 */
export function archiveEntries(pkg: Package): ZipInput[] {
  const table = pkg.contentTypesPart;
  const parts = pkg.parts();
  updateContentTypes(pkg);
  // Tools that guess a file's type expect the content types first.
  return [table, ...parts].map((part) => {
    const name = part.name.slice(1);
    const content = part.snapshot();
    if (isEntry(content)) return { name, copyOf: content };
    // Text that was just serialised is in thousands of pieces, which are cheap to free while they are young.
    if (typeof content === "string") return { name, content: platform.encodeUtf8(content), compress: true };
    return { name, content, compress: !isCompressedType(part.contentType) };
  });
}
