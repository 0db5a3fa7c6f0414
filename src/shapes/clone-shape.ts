import {
  masterTypeOf,
  matchPlaceholder,
  ORPHAN_INDEX,
  placeholderElement,
  placeholderOf,
} from "../drawing/placeholders.js";
import { parentPartOf } from "../drawing/theme/lookup.js";
import { SlidewrightError } from "../errors.js";
import { referencesOf } from "../graph/dead-references.js";
import { importMarkup } from "../graph/import-markup.js";
import { PartCopier } from "../graph/part-copier.js";
import { type Part, partOf } from "../opc/part.js";
import { alternativesOf, unwrap, wrapperOf } from "../schema/alternate-content.js";
import { removeExtension } from "../schema/extensions.js";
import { carryTableStyles } from "../tables/table-styles.js";
import type { XmlElement } from "../xml/element.js";
import { copyCompanions } from "./companions.js";
import { indexConnectors } from "./connectors/glue.js";
import { placeShape } from "./frame-changes.js";
import { readFrame, type ShapeFrame } from "./frame.js";
import { copyPlayback } from "./media/playback.js";
import { groupOf, isPreview, nextShapeId } from "./shape-elements.js";
import { absoluteFrameOf, frameInside } from "./spaces.js";

const CREATION_ID_URI = "{FF2B5EF4-FFF2-40B4-BE49-F238E27FC236}";

/**
 * Copies a shape of any deck into a part, with its images, links and owned parts. `insert` puts the copy into its
 * shape tree or group; it then lies where the original does on its slide.
 */
export function cloneShape(source: XmlElement, to: Part, insert: (member: XmlElement) => void): XmlElement {
  const from = partOf(source);
  requireContent(source);
  const copier = new PartCopier(to.pkg);
  const member = importMarkup(wrapperOf(source), to, copier);
  const [ownFrame, absoluteFrame] = [readFrame(source), absoluteFrameOf(source)];
  renumber(member, to);
  insert(member);
  const copy = unwrap(member);
  copyCompanions(wrapperOf(source), from, member, to, copier);
  if (from.pkg !== to.pkg) carryTableStyles(member, from, to);
  if (from !== to) for (const shape of alternativesOf(member)) adaptPlaceholder(shape, to);
  const frame = groupOf(copy) === groupOf(source) ? ownFrame : frameInside(absoluteFrame, copy);
  if (!isSameFrame(frame, readFrame(copy))) placeShape(copy, frame);
  indexConnectors(member);
  copyPlayback(source, copy);
  return member;
}

/** Gives every shape a new id. Glue holds between shapes that were copied together, and is cut to the others. */
function renumber(member: XmlElement, part: Part): void {
  const newIds = new Map<string | undefined, number>();
  const twinIds = new Map<XmlElement, Map<string | undefined, number>>();
  for (const identity of member.descendants("p:cNvPr", "p14:cNvPr")) {
    const old = identity.attr("id");
    removeExtension(identity, CREATION_ID_URI);
    if (isPreview(identity) && old === "0") continue;
    const alternate = identity.closest("mc:AlternateContent");
    const twins = alternate && (twinIds.get(alternate) ?? twinIds.set(alternate, new Map()).get(alternate));
    const id = (isPreview(identity) ? newIds.get(old) : twins?.get(old)) ?? nextShapeId(part);
    twins?.set(old, id);
    newIds.set(old, id);
    identity.setAttr("id", id);
  }
  for (const end of member.descendants("a:stCxn", "a:endCxn")) {
    const id = newIds.get(end.attr("id"));
    if (id === undefined) end.remove();
    else end.setAttr("id", id);
  }
}

/** A chart or object whose part is missing would only be a damaged frame. */
function requireContent(source: XmlElement): void {
  const from = partOf(source);
  const data = source.find("a:graphic", "a:graphicData");
  const isDead = (id: string): boolean => !from.rels.get(id)?.external && !from.rels.get(id)?.part;
  const named = (data?.descendants("c:chart", "cx:chart", "dgm:relIds", "p:oleObj") ?? []).flatMap(referencesOf);
  if (!named.some(([, id]) => isDead(id))) return;
  const message = `The shape cannot be cloned, because its content is missing from the deck.`;
  throw new SlidewrightError("MISSING_PART", message, { part: from.name });
}

/** A placeholder that its new layout lacks follows the master, and those of a notes page fit no other. */
function adaptPlaceholder(shape: XmlElement, part: Part): void {
  const [element, placeholder] = [placeholderElement(shape), placeholderOf(shape)];
  if (!element || !placeholder) return;
  const kind = part.root.name;
  const layout = kind === "p:sld" ? parentPartOf(part) : undefined;
  const match = layout && matchPlaceholder(placeholder, layout);
  if (/hdr|sldImg/.test(placeholder.type) && !kind.startsWith("p:notes")) element.remove();
  else if (layout && masterTypeOf(placeholder.type) !== "title") {
    const isAlike = match && masterTypeOf(placeholderOf(match)!.type) === masterTypeOf(placeholder.type);
    element.setAttr("idx", isAlike ? placeholderOf(match)!.index : ORPHAN_INDEX);
  }
}

function isSameFrame(a: ShapeFrame, b: ShapeFrame): boolean {
  return (Object.keys(a) as (keyof ShapeFrame)[]).every((name) => a[name] === b[name]);
}
