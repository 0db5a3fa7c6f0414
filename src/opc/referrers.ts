import { unlessDamaged } from "./damage.js";
import type { Package } from "./package.js";
import { isRelationshipsName } from "./part-names.js";
import { livePartOf, type Part } from "./part.js";
import type { Relationship } from "./relationships.js";

/** The relationships that lead to each part. It only grows; those that have gone are passed over when it is read. */
export class ReferrerIndex {
  readonly byTarget = new Map<Part, Relationship[]>();

  constructor(pkg: Package) {
    const sources = [pkg, ...pkg.parts().filter(({ name }) => !isRelationshipsName(name))];
    for (const { rels } of sources) for (const each of unlessDamaged(() => rels.all()) ?? []) this.note(each);
  }

  note(relationship: Relationship): void {
    const target = relationship.part;
    if (!target) return;
    const known = this.byTarget.get(target);
    if (known) known.push(relationship);
    else this.byTarget.set(target, [relationship]);
  }
}

/** The parts that are related to a part. The first call reads all the package's relationships, and later ones none. */
export function referrersOf(part: Part): { source: Part; relationship: Relationship }[] {
  const { pkg } = part;
  const relationships = (pkg.referrers ??= new ReferrerIndex(pkg)).byTarget.get(part) ?? [];
  return relationships.flatMap((relationship) => {
    const source = livePartOf(relationship.element) && pkg.find(relationship.owner.sourceName);
    return source ? { source, relationship } : [];
  });
}
