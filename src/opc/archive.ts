import { platform } from "#platform";
import type { ByteSource } from "../platform/platform.js";
import { remembering } from "../xml/remembering.js";
import { Archive } from "../zip/archive.js";
import { concatBytes } from "../zip/bytes.js";
import type { Packed, ZipEntry, ZipInput } from "../zip/entry.js";
import { packText } from "../zip/writer.js";
import { DEFAULT_LIMITS } from "./limits.js";
import { isCompressedType } from "./media-types.js";
import { Package, type PackageOptions } from "./package.js";
import type { Contents } from "./part-table.js";
import { isEntry, Part } from "./part.js";

/** A longer text is worth another thread, and so is deflated later. */
const LONGEST_PACKED = 128 << 10;
/** Many short parts are alike, such as the relationships of slides. */
const LONGEST_REPEATED = 2048;
const PIECE = /^(.+)\/\[(\d+)\](?:\.last)?\.piece$/;

/** Opens a package. Only the archive's directory is read. */
export function readPackage(source: ByteSource, options: PackageOptions = {}): Package {
  const archive = new Archive(source, options.limits ?? DEFAULT_LIMITS);
  const hasPieces = archive.directory.names.join("\n").includes(".piece");
  return new Package(hasPieces ? withPiecesJoined(archive.entries()) : archive, options);
}

/** A package may store a part in pieces, named `part/[0].piece` to `part/[n].last.piece`. */
function withPiecesJoined(entries: readonly ZipEntry[]): Contents {
  const whole = entries.filter(({ name }) => !PIECE.test(name));
  const pieces = new Map<string, [number, ZipEntry][]>();
  for (const entry of entries) {
    const [, name, number] = PIECE.exec(entry.name) ?? [];
    if (name) (pieces.get(name) ?? pieces.set(name, []).get(name)!).push([Number(number), entry]);
  }
  const join = (list: [number, ZipEntry][]): Uint8Array =>
    concatBytes(list.sort(([a], [b]) => a - b).map(([, entry]) => entry.read()));
  return [
    ...whole.map((entry) => [entry.name, entry] as const),
    ...Array.from(pieces, ([name, list]) => [name, join(list)] as const),
  ];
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
  updateContentTypes(pkg);
  return platform.withDeflater((deflate) => {
    const pack = (text: string): Packed => packText(text, deflate);
    const packOnce = remembering(pack);
    // Tools that guess a file's type expect the content types first.
    return [pkg.contentTypesPart, ...pkg.partsAndSpans()].map((part) => {
      if (!(part instanceof Part)) return part;
      const name = part.name.slice(1);
      const content = part.snapshot();
      if (isEntry(content)) return { name, copyOf: content };
      if (typeof content !== "string") return { name, content, compress: !isCompressedType(part.contentType) };
      // Text that was just serialised is in thousands of pieces, which are cheap to free while they are young.
      if (content.length > LONGEST_PACKED) return { name, content: platform.encodeUtf8(content), compress: true };
      return { name, packed: content.length <= LONGEST_REPEATED ? packOnce(content) : pack(content) };
    });
  });
}
