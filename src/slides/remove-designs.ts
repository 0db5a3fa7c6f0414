import { refusal } from "../errors.js";
import { removePart } from "../graph/remove-part.js";
import type { Part } from "../opc/part.js";
import { referrersOf } from "../opc/referrers.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { deckOf } from "../schema/deck.js";
import { layoutListOf, masterListOf, slideListOf } from "./part-list.js";

export function isLayoutInUse(layout: Part): boolean {
  const slides = slideListOf(deckOf(layout).main);
  return referrersOf(layout).some(({ source }) => slides.entryOf(source));
}

export function isMasterInUse(master: Part): boolean {
  return layoutListOf(master).parts().some(isLayoutInUse);
}

export function removeLayout(layout: Part, master: Part): void {
  if (isLayoutInUse(layout)) throw refusal("This layout is in use. Give its slides another layout first.");
  if (layoutListOf(master).length === 1) throw refusal("A master must keep one layout. Remove the master instead.");
  layoutListOf(master).remove(layout);
  removePart(layout);
}

export function removeMaster(master: Part): void {
  const { main } = deckOf(master);
  const masters = masterListOf(main);
  if (isMasterInUse(master)) throw refusal("This master is in use. Give its slides the layouts of another first.");
  if (masters.length === 1) throw refusal("A deck must keep one master.");
  const layouts = layoutListOf(master).parts();
  masters.remove(master);
  // The presentation names its first master's theme.
  const link = main.rels
    .ofType(RelationshipType.theme)
    .find(({ part }) => part === master.rels.related(RelationshipType.theme));
  const nextTheme = masters.partAt(0).rels.related(RelationshipType.theme);
  if (link && nextTheme) {
    main.rels.remove(link);
    main.rels.add(RelationshipType.theme, nextTheme);
  }
  for (const part of [...layouts, master]) removePart(part);
}
