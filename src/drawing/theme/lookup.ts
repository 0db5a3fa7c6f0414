import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { deckOf } from "../../schema/deck.js";
import type { XmlElement } from "../../xml/element.js";

/** Slide, layout, master: a chart on a slide adds one more, and a damaged deck must not add a cycle. */
const LONGEST_CHAIN = 5;

const PARENT_RELATIONSHIPS: ReadonlyMap<string, string> = new Map([
  ["p:sld", RelationshipType.slideLayout],
  ["p:sldLayout", RelationshipType.slideMaster],
  ["p:notes", RelationshipType.notesMaster],
]);

/** The part that a part inherits from: a slide's layout, a layout's master, or the slide that shows a chart. */
export function parentPartOf(part: Part): Part | undefined {
  if (part.host) return part.host;
  const type = PARENT_RELATIONSHIPS.get(part.root.name);
  if (type === undefined) return undefined;
  return part.rels.related(type) ?? (type === RelationshipType.slideMaster ? masterListing(part) : undefined);
}

/** A layout that has lost its relationships still belongs to the master that lists it. */
function masterListing(layout: Part): Part | undefined {
  const masters = deckOf(layout).main.rels.ofType(RelationshipType.slideMaster);
  return masters.find(({ part }) => part?.rels.find(RelationshipType.slideLayout, layout))?.part;
}

/** A part and all that it inherits from, nearest first. */
export function inheritanceChain(part: Part): Part[] {
  const chain: Part[] = [];
  for (let link: Part | undefined = part; link && chain.length < LONGEST_CHAIN; link = parentPartOf(link))
    chain.push(link);
  return chain;
}

/** One of the three schemes of the theme that applies to a part, overrides included. */
export function themeScheme(part: Part, name: "a:clrScheme" | "a:fontScheme" | "a:fmtScheme"): XmlElement | undefined {
  for (const { root, rels } of inheritanceChain(part)) {
    const scheme =
      root.name === "a:theme"
        ? root.find("a:themeElements", name)
        : (rels.related(RelationshipType.themeOverride)?.root.child(name) ??
          rels.related(RelationshipType.theme)?.root.find("a:themeElements", name));
    if (scheme) return scheme;
  }
  return deckOf(part).main.rels.related(RelationshipType.theme)?.root.find("a:themeElements", name);
}

/** The element whose attributes map `tx1`, `bg1` and the like to the theme's colours. */
export function colorMapOf(part: Part): XmlElement | undefined {
  for (const { root } of inheritanceChain(part)) {
    const map = root.find("p:clrMapOvr", "a:overrideClrMapping") ?? root.child("p:clrMap") ?? root.child("c:clrMapOvr");
    if (map) return map;
  }
  return undefined;
}
