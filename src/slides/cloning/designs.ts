// Copies masters and layouts. A design comes into a deck once, and an equal one that is already there is reused.
import { parentPartOf } from "../../drawing/theme/lookup.js";
import { PartCopier } from "../../graph/part-copier.js";
import { onePer } from "../../opc/one-per.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { deckOf } from "../../schema/deck.js";
import { IdCounter } from "../../schema/id-counter.js";
import type { XmlElement } from "../../xml/element.js";
import { layoutListOf, masterListOf } from "../part-list.js";
import { designDigest } from "./design-digest.js";
import type { Fit } from "./scaling.js";
import { transfer } from "./transfer.js";

/** Masters and layouts draw their ids from one pool. */
const designIds = onePer((root: XmlElement) => {
  const masters = masterListOf(root.document!.owner as Part).parts();
  const lists = [root.child("p:sldMasterIdLst"), ...masters.map((master) => master.root.child("p:sldLayoutIdLst"))];
  const inUse = lists.flatMap((list) => list?.children ?? []).map((entry) => entry.attr("id"));
  return new IdCounter(2 ** 31, 2 ** 32 - 1, inUse);
});

/**
 * The copies that a presentation part or a master has been given, by the digest of their originals. They are found
 * again even after they have been scaled, mended or edited.
 */
const copiesIn = onePer<Part, Map<string, Part>>(() => new Map());

/** The layout of a deck that stands for a layout of another, brought over with its master if need be. */
export function importLayout(layout: Part, main: Part, fit?: Fit): Part {
  const sourceMaster = masterOf(layout);
  const master =
    findEqual(sourceMaster, main, () => masterListOf(main).parts(), fit) ?? copyMaster(sourceMaster, main, fit);
  return findEqual(layout, master, () => layoutListOf(master).parts(), fit) ?? copyLayout(layout, master, fit);
}

/** Adds a copy of a master, with its theme and all its layouts, to a deck. */
export function copyMaster(source: Part, main: Part, fit?: Fit): Part {
  const id = designIds(main.root).next();
  const master = transfer(source, main, { without: [RelationshipType.slideLayout], fit });
  if (!master.rels.related(RelationshipType.theme)) {
    const theme = deckOf(source).main.rels.related(RelationshipType.theme) ?? main.rels.require(RelationshipType.theme);
    master.rels.add(RelationshipType.theme, new PartCopier(main.pkg).copy(theme));
  }
  const masters = masterListOf(main);
  masters.insert(masters.length, master, id);
  for (const layout of layoutListOf(source).parts()) copyLayout(layout, master, fit);
  remember(source, main, master, fit);
  return master;
}

/** Adds a copy of a layout to a master of any deck. */
export function copyLayout(source: Part, master: Part, fit?: Fit): Part {
  const { main } = deckOf(master);
  const layout = transfer(source, main, { without: [RelationshipType.slideMaster], fit });
  layout.rels.add(RelationshipType.slideMaster, master);
  const layouts = layoutListOf(master);
  layouts.insert(layouts.length, layout, designIds(main.root).next());
  remember(source, master, layout, fit);
  return layout;
}

export function masterOf(layout: Part): Part {
  return parentPartOf(layout) ?? layout.rels.require(RelationshipType.slideMaster);
}

function findEqual(source: Part, owner: Part, candidates: () => Part[], fit: Fit | undefined): Part | undefined {
  const known = copiesIn(owner).get(keyOf(source, fit));
  if (known && !known.removed) return known;
  const digest = designDigest(source);
  const equal = fit ? undefined : candidates().find((candidate) => designDigest(candidate) === digest);
  if (equal) remember(source, owner, equal, fit);
  return equal;
}

function remember(source: Part, owner: Part, copy: Part, fit: Fit | undefined): void {
  if (source.pkg !== owner.pkg) copiesIn(owner).set(keyOf(source, fit), copy);
}

function keyOf(source: Part, fit: Fit | undefined): string {
  return fit ? `${designDigest(source)} ${fit.factor} ${fit.dx} ${fit.dy}` : designDigest(source);
}
