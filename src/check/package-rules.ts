// The rules of the container: entries, content types and relationships.
import type { Package } from "../opc/package.js";
import { CONTENT_TYPES_NAME, extensionOf, isRelationshipsName, keyOf, partNameOf } from "../opc/part-names.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import type { Relationships } from "../opc/relationships.js";
import { quote, repeats, type Report } from "./report.js";

const MAIN_TYPES = new Map([
  ["pptx", "presentationml.presentation"],
  ["potx", "presentationml.template"],
  ["ppsx", "presentationml.slideshow"],
  ["pptm", "presentation.macroenabled"],
  ["potm", "template.macroenabled"],
  ["ppsm", "slideshow.macroenabled"],
]);

/** The relationships whose last word is also that of their target's content type. */
const TYPED_TARGET = /2006\/relationships\/(slide(?:Layout|Master)?|notes(?:Slide|Master)|handoutMaster|theme|chart)$/;

/** Office leaves entries of this folder behind as padding. They are no parts. */
export function isTrash({ name }: Part): boolean {
  return /^\/\[trash\]/i.test(name);
}

export function checkPackage(report: Report, main: Part, fileName: string | undefined): void {
  const { pkg } = main;
  for (const name of pkg.duplicateNames) {
    report.error("DUPLICATE_ENTRY", partNameOf(name), "The archive holds more than one entry of this name.");
  }
  checkContentTypes(report, pkg);
  const type = main.contentType.toLowerCase();
  const extension = extensionOf(fileName?.replaceAll("\\", "/") ?? "");
  const wanted = MAIN_TYPES.get(extension);
  if (wanted && !type.includes(`${wanted}.main`)) {
    report.error(
      "EXTENSION_MISMATCH",
      main.name,
      `The file is named .${extension}, but its content is ${main.contentType}.`,
    );
  }
  if (!type.includes("macroenabled") && report.related(main, RelationshipType.vbaProject).length > 0) {
    report.error("UNEXPECTED_MACROS", main.name, "The deck has macros, but its format allows none.");
  }

  const used = new Set<Part>();
  let complete = checkRelationships(report, pkg.rels, used);
  for (const part of used) complete = checkRelationships(report, part.rels, used) && complete;
  for (const part of pkg.parts()) {
    if (isTrash(part)) continue;
    const unused = !used.has(part) && !isRelationshipsName(part.name);
    if (!part.contentType) report.error("MISSING_CONTENT_TYPE", part.name, "The part has no content type.");
    if (!unused) continue;
    if (complete) report.unused.add(part.name);
    if (complete) report.warn("UNUSED_PART", part.name, "Nothing in the deck refers to this part.");
    checkRelationships(report, part.rels);
  }
}

function checkContentTypes(report: Report, pkg: Package): void {
  const entries = report.rootOf(pkg.contentTypesPart)?.children ?? [];
  const names = entries.flatMap((entry) => entry.attr("PartName") ?? []);
  const extensions = entries.flatMap((entry) => entry.attr("Extension") ?? []);
  for (const name of [...repeats(names, keyOf), ...repeats(extensions, keyOf)]) {
    report.error("DUPLICATE_CONTENT_TYPE", CONTENT_TYPES_NAME, `${quote(name)} is given a content type twice.`);
  }
  for (const name of names.filter((name) => !pkg.find(partNameOf(name)))) {
    report.error(
      "CONTENT_TYPE_WITHOUT_PART",
      CONTENT_TYPES_NAME,
      `${quote(name)} has a content type, but is not in the file.`,
    );
  }
}

/** Adds the targets to `used`, which an unused part does not have. False where the relationships cannot be read. */
function checkRelationships(report: Report, rels: Relationships, used?: Set<Part>): boolean {
  const links = report.linksOf(rels);
  const source = rels.sourceName === "/" ? "/_rels/.rels" : rels.sourceName;
  const severity = used ? "error" : "warning";
  for (const { id } of repeats(links ?? [], (link) => link.id)) {
    report.add(severity, "DUPLICATE_RELATIONSHIP_ID", source, `Two relationships have the id ${quote(id)}.`);
  }
  for (const { id, part, target, type, external } of links ?? []) {
    if (part) {
      if (!used || used.has(part)) continue;
      used.add(part);
      const kind = TYPED_TARGET.exec(type)?.[1];
      if (!kind || !part.contentType || keyOf(part.contentType).includes(keyOf(`.${kind}+xml`))) continue;
      report.error(
        "WRONG_CONTENT_TYPE",
        part.name,
        `The part is used as a ${kind}, but its content type is ${quote(part.contentType)}.`,
      );
    } else if (!external) {
      // PowerPoint itself writes NULL for a link that it has lost.
      const message = `The relationship ${quote(id)} points to ${quote(target)}, which is not in the file.`;
      report.add(/(^|\/)NULL$/.test(target) ? "warning" : severity, "MISSING_PART", source, message);
    }
  }
  return links !== undefined;
}
