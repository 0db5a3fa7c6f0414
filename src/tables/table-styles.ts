// A table names its style by id. Only PowerPoint knows the built-in ones by heart, so whatever is used is embedded.
import { importMarkup } from "../graph/import-markup.js";
import { xml } from "../opc/markup.js";
import { ContentType } from "../opc/media-types.js";
import type { Package } from "../opc/package.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { deckOf } from "../schema/deck.js";
import { derivedGuid } from "../schema/derived-ids.js";
import type { XmlElement } from "../xml/element.js";
import { builtInStyle } from "./built-in-styles.js";
import { TableStylePreset } from "./table-style-preset.js";

export const DEFAULT_STYLE = TableStylePreset.MediumStyle2Accent1;
const PART_NAME = "/ppt/tableStyles.xml";

// Finding the part means going through the relationships of every slide.
const styleParts = new WeakMap<Package, Part>();
const builtIns = new Map<string, XmlElement>();

/** A style's id as it is compared. */
export function styleKey(id: string | undefined): string {
  return id?.trim().toUpperCase() ?? "";
}

/** A style's `a:tblStyle`: the definition in the deck of `part`, or else the built-in one. Do not change it. */
export function tableStyleElement(part: Part, id: string): XmlElement | undefined {
  return embeddedStyle(part, styleKey(id)) ?? builtInElement(styleKey(id));
}

/** Makes sure that the deck of `part` defines a built-in style. */
export function embedBuiltInStyle(part: Part, id: string): void {
  const style = embeddedStyle(part, id) ? undefined : builtInElement(id);
  if (style) ensureStylesPart(part).root.append(style.clone());
}

/** Embeds the styles of the tables under `root`, which were copied from the deck of `from` for that of `to`. */
export function carryTableStyles(root: XmlElement, from: Part, to: Part): void {
  if (from.pkg === to.pkg) return;
  for (const reference of root.descendants("a:tableStyleId")) {
    let id = styleKey(reference.text);
    const style = embeddedStyle(from, id);
    if (!style) {
      embedBuiltInStyle(to, id);
      continue;
    }
    const rival = embeddedStyle(to, id);
    // Some producers give the same id to a different style in every deck.
    if (rival && !builtInElement(id) && definition(rival) !== definition(style)) {
      reference.text = id = derivedGuid(definition(style));
    }
    if (embeddedStyle(to, id)) continue;
    const target = ensureStylesPart(to);
    target.root.append(importMarkup(style, target)).setAttr("styleId", id);
  }
}

function definition(style: XmlElement): string {
  return style.children.join("");
}

function builtInElement(id: string): XmlElement | undefined {
  const style = builtIns.get(id) ?? builtInStyle(id)?.stamp();
  if (style) builtIns.set(id, style);
  return style;
}

function embeddedStyle(part: Part, id: string): XmlElement | undefined {
  return stylesPart(part)?.root.children.find((style) => styleKey(style.attr("styleId")) === id);
}

function stylesPart(part: Part): Part | undefined {
  const known = styleParts.get(part.pkg);
  if (known && !known.removed) return known;
  const found = deckOf(part).main.rels.related(RelationshipType.tableStyles);
  if (found) styleParts.set(part.pkg, found);
  return found;
}

function ensureStylesPart(part: Part): Part {
  const existing = stylesPart(part);
  if (existing) return existing;
  const { pkg } = part;
  const { rels } = deckOf(part).main;
  // A deck may have only one such relationship, and any that is here leads nowhere.
  for (const dangling of rels.ofType(RelationshipType.tableStyles)) rels.remove(dangling);
  const name = pkg.find(PART_NAME) ? pkg.freeName(PART_NAME) : PART_NAME;
  const added = pkg.add(name, ContentType.tableStyles, xml`<a:tblStyleLst def="${DEFAULT_STYLE}"/>`.toDocument(["a"]));
  rels.add(RelationshipType.tableStyles, added);
  return added;
}
