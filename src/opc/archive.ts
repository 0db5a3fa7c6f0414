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
  for (const entry of entries) {
    const [, name, index] = (entry.name.endsWith(".piece") && PIECE.exec(entry.name)) || [];
    if (name === undefined) whole.push([entry.name, entry]);
    else (pieces.get(name) ?? pieces.set(name, []).get(name)!).push([Number(index), entry]);
  }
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
    return { name, content, compress: typeof content === "string" || !isCompressedType(part.contentType) };
  });
}
