import { unlessDamaged } from "./damage.js";
import { namedIds } from "./named-ids.js";
import type { Package } from "./package.js";
import { isRelationshipsName } from "./part-names.js";
import type { Part } from "./part.js";
import { RelationshipType } from "./relationship-types.js";
import type { Relationship } from "./relationships.js";

/** These hold whether or not an element names them, as a notes page's does to its slide. */
const IMPLICIT_TYPES: ReadonlySet<string> = new Set([
  RelationshipType.slideLayout,
  RelationshipType.slideMaster,
  RelationshipType.notesMaster,
  RelationshipType.notesSlide,
  RelationshipType.theme,
]);

/** Drops the relationships and parts that edits have left unused. What was unused when opened stays. */
export function sweep(pkg: Package): void {
  for (const part of pkg.touchedParts()) {
    for (const unused of unusedRelationships(part)) part.rels.remove(unused);
  }
  const doubtful = reachableFrom([...pkg.suspects, ...pkg.unattached].filter((part) => !part.removed));
  if (doubtful.size === 0) return;
  const certain = pkg.parts().filter((part) => !doubtful.has(part) && !isRelationshipsName(part.name));
  const roots = [...pkg.rels.all().flatMap(({ part }) => part ?? []), ...certain];
  // What a damaged relationships part points at is unknown, so then nothing that the file held is given up.
  const isKnown = roots.every((part) => targetsOf(part) !== undefined);
  const kept = reachableFrom(isKnown ? roots : [...roots, ...[...doubtful].filter((part) => !part.isNew)]);
  for (const part of doubtful) if (!kept.has(part)) pkg.discard(part);
}

/** The relationships of a part that edits have left without an element to name them. */
export function unusedRelationships(part: Part): Relationship[] {
  const document = part.parsed;
  if (!document || isRelationshipsName(part.name)) return [];
  if (!part.rels.hasNewReferences && !(document.mayHaveLostReferences && document.changed)) return [];
  const before = namedIds(document.source);
  if (before.size === 0 && !part.rels.hasNewReferences) return [];
  const now = namedIds(part.text());
  if (!part.rels.hasNewReferences && [...before].every((id) => now.has(id))) return [];
  return part.rels.all().filter(({ id, type, referenced }) => {
    const isBackLink = type === RelationshipType.slide && document.root.name === "p:notes" && !referenced;
    return !now.has(id) && (referenced || before.has(id)) && !IMPLICIT_TYPES.has(type) && !isBackLink;
  });
}

function reachableFrom(roots: readonly Part[]): Set<Part> {
  const reached = new Set(roots);
  for (const part of reached) for (const target of targetsOf(part) ?? []) reached.add(target);
  return reached;
}

/** The parts that a part is related to, or `undefined` where its relationships cannot be read. */
function targetsOf(part: Part): Part[] | undefined {
  return unlessDamaged(() => part.rels.all().flatMap(({ part: target }) => target ?? []));
}
