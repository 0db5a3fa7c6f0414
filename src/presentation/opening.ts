import { readPackage } from "../opc/archive.js";
import { isDamage } from "../opc/damage.js";
import type { Package, PackageOptions } from "../opc/package.js";
import { CONTENT_TYPES_NAME, isRelationshipsName } from "../opc/part-names.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import type { ByteSource } from "../platform/platform.js";
import { rebuildContentTypes, rebuildRootRelationships } from "./rebuilding.js";
import { refusalFor, refuseUnlessZip } from "./refusals.js";

/** Opens a deck's package and returns its presentation part, or says why the source is no deck. */
export function openMainPart(source: ByteSource, options: PackageOptions): Part {
  refuseUnlessZip(source);
  const pkg = readPackage(source, options);
  const main = pkg.rels.related(RelationshipType.officeDocument) ?? rebuildRootRelationships(pkg);
  // A workbook or document may be large, so it is refused by its name and not parsed.
  if (!main || /^\/(word|xl)\//i.test(main.name) || main.root.name !== "p:presentation") throw refusalFor(pkg);
  if (!pkg.find(CONTENT_TYPES_NAME)) rebuildContentTypes(main);
  // Only a caller who listens pays for reading every relationship.
  if (options.onWarning) warnOfBrokenRelationships(pkg);
  return main;
}

function warnOfBrokenRelationships(pkg: Package): void {
  for (const { rels } of [pkg, ...pkg.parts().filter(({ name }) => !isRelationshipsName(name))]) {
    try {
      for (const { external, part, target } of rels.all()) {
        if (external || part) continue;
        const message = `${rels.sourceName} refers to ${JSON.stringify(target)}, which is not in the file.`;
        pkg.warn("MISSING_PART", message, rels.sourceName);
      }
    } catch (error) {
      if (!isDamage(error)) throw error;
      pkg.warn("DAMAGED_PART", error.message, rels.storage?.name);
    }
  }
}
