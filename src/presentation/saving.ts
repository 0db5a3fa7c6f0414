import { isStrict } from "../graph/import-markup.js";
import { archiveEntries } from "../opc/archive.js";
import { unlessDamaged } from "../opc/damage.js";
import { isXmlType } from "../opc/media-types.js";
import type { Package } from "../opc/package.js";
import { isLitter, mayHoldLitter } from "../opc/part-names.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { sweep } from "../opc/sweep.js";
import { toTransitional } from "../schema/strict.js";
import { slideLinksOf } from "../slides/cloning/slide-links.js";
import { declareUtf8 } from "../xml/encoding.js";
import { tentatively } from "../xml/transaction.js";
import type { ZipInput } from "../zip/entry.js";
import { refreshStatistics } from "./properties/statistics.js";
import { allowsMacros, formatOfContentType, mainContentType, type SaveFormat } from "./save-format.js";

/**
 * The entries of the file that a deck is saved as. They are taken at once, so later edits cannot tear the file, and
 * whatever is done to prepare them is undone, so saving never changes the deck.
 */
export function entriesToSave(main: Part, format: SaveFormat): ZipInput[] {
  const { pkg } = main;
  return pkg.withWarningsAfter(() =>
    tentatively(() => {
      prepare(main, format);
      return archiveEntries(pkg);
    }),
  );
}

function prepare(main: Part, format: SaveFormat): void {
  const { pkg } = main;
  if (formatOfContentType(main.contentType) !== format) main.contentType = mainContentType(format);
  if (!allowsMacros(format)) dropMacros(main, format);
  sweep(pkg);
  if (!pkg.changed) return;
  for (const { name } of slideLinksOf(pkg).partsWithLostLinks()) {
    pkg.warn("LINK_DROPPED", `${name} has lost a link, because the slide that it led to was not cloned too.`, name);
  }
  refreshStatistics(main);
  dropSignatures(pkg);
  dropLitter(pkg);
  if (isStrict(main.root)) convertToTransitional(pkg);
}

/** A part without a content type makes PowerPoint offer a repair. */
function dropLitter(pkg: Package): void {
  if (!mayHoldLitter(pkg.keys())) return;
  for (const part of pkg.parts().filter(({ name }) => isLitter(name))) {
    pkg.discard(part);
    pkg.warn(
      "STRAY_FILE_DROPPED",
      `${part.name} is left out: a file manager put it there, and it is no part of the deck.`,
      part.name,
    );
  }
}

function dropMacros(main: Part, format: SaveFormat): void {
  for (const project of main.rels.ofType(RelationshipType.vbaProject)) {
    main.rels.remove(project);
    main.pkg.warn(
      "MACROS_DROPPED",
      `The macros are left out, because a ${format} file cannot hold any.`,
      project.part?.name,
    );
  }
}

function dropSignatures(pkg: Package): void {
  const origins = pkg.rels.ofType(RelationshipType.signatureOrigin);
  if (origins.length === 0) return;
  for (const origin of origins) pkg.rels.remove(origin);
  sweep(pkg);
  pkg.warn("SIGNATURE_REMOVED", "The digital signature is left out, because the deck has changed since it was signed.");
}

/** New markup is Transitional, and a file must not mix the two. */
function convertToTransitional(pkg: Package): void {
  for (const part of pkg.parts()) {
    const text = isXmlType(part.contentType) ? unlessDamaged(() => part.text()) : undefined;
    const converted = text && toTransitional(text);
    if (converted && converted !== text) part.replace(declareUtf8(converted));
  }
}
