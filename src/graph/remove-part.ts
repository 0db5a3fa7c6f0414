import { unlessDamaged } from "../opc/damage.js";
import type { Part } from "../opc/part.js";
import { referrersOf } from "../opc/referrers.js";
import { dropReferences } from "./dead-references.js";
import { roleOf } from "./roles.js";

/** Removes a part, every reference to it, and the parts that only it owns. Shared ones go on saving, if unused. */
export function removePart(part: Part): void {
  const owned = unlessDamaged(() => part.rels.all().filter(({ type }) => roleOf(type) === "owned")) ?? [];
  const referrers = referrersOf(part);
  part.pkg.remove(part);
  for (const { part: child } of owned) if (child && referrersOf(child).length === 0) removePart(child);
  for (const { source, relationship } of referrers) {
    if (source.removed) continue;
    unlessDamaged(() => {
      dropReferences(source.root, (id) => id === relationship.id);
    });
    source.rels.remove(relationship);
  }
}
