import { SlidewrightError } from "../errors.js";
import { readPackage } from "../opc/archive.js";
import type { PackageOptions } from "../opc/package.js";
import { CONTENT_TYPES_NAME } from "../opc/part-names.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import type { ByteSource } from "../platform/platform.js";

/** Opens a deck's package and returns its presentation part, or says why the source is no deck. */
export function openMainPart(source: ByteSource, options: PackageOptions): Part {
  if (source.size === 0)
    throw new SlidewrightError("EMPTY_FILE", "The file is empty. Its upload or download may have failed.");
  const [first, second] = source.read(0, 2);
  if (first !== 0x50 || second !== 0x4b) throw notADeck("it is not a ZIP archive, as every .pptx file is");
  const pkg = readPackage(source, options);
  const main = pkg.find(CONTENT_TYPES_NAME) && pkg.rels.related(RelationshipType.officeDocument);
  if (main?.root.name !== "p:presentation") throw notADeck("the archive holds no presentation");
  return main;
}

function notADeck(reason: string): SlidewrightError {
  return new SlidewrightError("NOT_A_PRESENTATION", `This is not a PowerPoint deck: ${reason}.`);
}
