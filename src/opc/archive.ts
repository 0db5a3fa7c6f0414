import type { ByteSource } from "../platform/platform.js";
import type { ZipInput } from "../zip/entry.js";
import { readZip } from "../zip/reader.js";
import { DEFAULT_LIMITS } from "./limits.js";
import { isCompressedType } from "./media-types.js";
import { Package, type PackageOptions } from "./package.js";
import { isEntry } from "./part.js";

/** Opens a package. Only the archive's directory is read. */
export function readPackage(source: ByteSource, options: PackageOptions = {}): Package {
  const entries = readZip(source, options.limits ?? DEFAULT_LIMITS);
  return new Package(
    entries.map((entry) => [entry.name, entry]),
    options,
  );
}

/**
 * The package as it is now, ready to be zipped; later edits do not reach it. This brings the content types up to
 * date, so call it inside `tentatively` where the package stays in use.
 */
export function archiveEntries(pkg: Package): ZipInput[] {
  const table = pkg.contentTypesPart;
  const parts = pkg.parts();
  if (pkg.restructured) pkg.contentTypes.update(parts);
  // Tools that guess a file's type expect the content types first.
  return [table, ...parts].map((part) => {
    const name = part.name.slice(1);
    const content = part.snapshot();
    if (isEntry(content)) return { name, copyOf: content };
    return { name, content, compress: typeof content === "string" || !isCompressedType(part.contentType) };
  });
}
