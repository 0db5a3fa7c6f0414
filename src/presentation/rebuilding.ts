// Zipping a deck's folder by hand easily loses `_rels/.rels`, a hidden file, or `[Content_Types].xml`, which a shell
// takes for a pattern. Either can be made again from the other.
import { unlessDamaged } from "../opc/damage.js";
import { ContentType } from "../opc/media-types.js";
import type { Package } from "../opc/package.js";
import { extensionOf, isLitter, isRelationshipsName } from "../opc/part-names.js";
import type { Part } from "../opc/part.js";
import { referrersOf } from "../opc/referrers.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { formatOfContentType, mainContentType, SaveFormat } from "./save-format.js";

const OFFICE = "application/vnd.openxmlformats-officedocument.";
const PROPERTIES = ["coreProperties", "extendedProperties", "customProperties"] as const;

/** Content types by the last word of the relationship's type, where `ContentType` has none of that name. */
const BY_RELATIONSHIP: readonly (readonly [RegExp, string])[] = [
  [/^(handoutMaster|presProps|viewProps|tags)$/, `${OFFICE}presentationml.$1+xml`],
  [/^(diagramData|diagramLayout|diagramColors)$/, `${OFFICE}drawingml.$1+xml`],
  [/^diagramQuickStyle$/, `${OFFICE}drawingml.diagramStyle+xml`],
  [/^diagramDrawing$/, "application/vnd.ms-office.drawingml.diagramDrawing+xml"],
  [/^chartUserShapes$/, `${OFFICE}drawingml.chartshapes+xml`],
  [/^chartStyle$/, "application/vnd.ms-office.chartstyle+xml"],
  [/^chartColorStyle$/, "application/vnd.ms-office.chartcolorstyle+xml"],
  [/^chartEx$/, "application/vnd.ms-office.chartex+xml"],
  [/^themeOverride$/, `${OFFICE}themeOverride+xml`],
  [/^(vmlDrawing|oleObject)$/, `${OFFICE}$1`],
  [/^vbaProject$/, "application/vnd.ms-office.vbaProject"],
];

const BY_EXTENSION: readonly (readonly [RegExp, string])[] = [
  [/^(png|gif|bmp)$/, "image/$1"],
  [/^jpe?g$/, "image/jpeg"],
  [/^tiff?$/, "image/tiff"],
  [/^svg$/, "image/svg+xml"],
  [/^(emf|wmf)$/, "image/x-$1"],
  [/^mp4$/, "video/mp4"],
  [/^mp3$/, "audio/mpeg"],
  [/^wav$/, "audio/wav"],
  [/^xlsx$/, ContentType.workbook],
  [/^xml$/, "application/xml"],
];

/** Relates the package to its presentation and properties, found by their content types. Returns the presentation. */
export function rebuildRootRelationships(pkg: Package): Part | undefined {
  const main = pkg.parts().find(({ contentType }) => formatOfContentType(contentType));
  if (!main || pkg.rels.storage) return undefined;
  pkg.rels.add(RelationshipType.officeDocument, main);
  for (const kind of PROPERTIES) {
    const part = pkg.parts().find(({ contentType }) => contentType === ContentType[kind]);
    if (part) pkg.rels.add(RelationshipType[kind], part);
  }
  const thumbnail = pkg.parts().find(({ name }) => /^\/docProps\/thumbnail\./i.test(name));
  if (thumbnail) pkg.rels.add(RelationshipType.thumbnail, thumbnail);
  pkg.warn("PACKAGE_REBUILT", "The archive lacks _rels/.rels, which has been made again.");
  return main;
}

/** Gives every part the content type that its relationship or its extension implies. */
export function rebuildContentTypes(main: Part): void {
  const { pkg } = main;
  const types = new Map<Part | undefined, string>(
    PROPERTIES.map((kind) => [pkg.rels.related(RelationshipType[kind]), ContentType[kind]]),
  );
  const hasMacros = unlessDamaged(() => main.rels.related(RelationshipType.vbaProject));
  types.set(main, mainContentType(hasMacros ? SaveFormat.Pptm : SaveFormat.Pptx));
  for (const part of pkg.parts()) if (!isLitter(part.name)) part.contentType = types.get(part) ?? impliedType(part);
  pkg.warn("PACKAGE_REBUILT", "The archive lacks [Content_Types].xml, which has been made again.");
}

function impliedType(part: Part): string {
  if (isRelationshipsName(part.name)) return ContentType.relationships;
  const type = referrersOf(part)[0]?.relationship.type ?? "";
  const kind =
    Object.entries(RelationshipType).find(([, each]) => each === type)?.[0] ?? type.slice(type.lastIndexOf("/") + 1);
  if (Object.hasOwn(ContentType, kind)) return ContentType[kind as keyof typeof ContentType];
  return lookUp(BY_RELATIONSHIP, kind) ?? lookUp(BY_EXTENSION, extensionOf(part.name)) ?? ContentType.binary;
}

function lookUp(table: typeof BY_EXTENSION, word: string): string | undefined {
  const row = table.find(([pattern]) => pattern.test(word));
  return row && word.replace(...row);
}
