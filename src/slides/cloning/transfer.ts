import { PartCopier } from "../../graph/part-copier.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { deckOf } from "../../schema/deck.js";
import { derivedNumber } from "../../schema/derived-ids.js";
import { findExtension } from "../../schema/extensions.js";
import { carryTableStyles } from "../../tables/table-styles.js";
import { notesMasterOf } from "../notes/notes-master.js";
import { keepDefaultText } from "./default-text.js";
import { mendCopy } from "./mend.js";
import { type Fit, scalePart } from "./scaling.js";
import { slideLinksOf } from "./slide-links.js";

const CREATION_ID_URI = "{BB962C8B-B14F-4D97-AF65-F5344CB8AC3E}";
const SCALED_WITH_SLIDE = /drawingml\.(chart|diagramDrawing)\+xml$/;

export interface TransferOptions {
  /** The types of the relationships that the caller makes anew. */
  readonly without: readonly string[];
  readonly fit?: Fit | undefined;
  /** Set where the copy takes on the target deck's design, and so its default text style too. */
  readonly restyles?: boolean;
}

/** Copies a slide, layout or master into a deck with all that it owns, mended and fitted. The copy is not yet listed. */
export function transfer(source: Part, main: Part, { without, fit, restyles = false }: TransferOptions): Part {
  const { pkg } = main;
  const copier = new PartCopier(pkg, {
    find: (_, type) => (type === RelationshipType.notesMaster ? notesMasterOf(main) : undefined),
    dropping(element, part) {
      if (element.name.startsWith("a:hlink")) slideLinksOf(pkg).hold(element, part);
    },
  });
  const copy = copier.copy(source, ({ type }) => !without.includes(type));
  for (const [original, each] of copier.copies) {
    if (each === copy || each === copy.rels.related(RelationshipType.notesSlide)) {
      // An index has been checked against the limits of its own deck only.
      if (!original.changed && source.pkg.limits === pkg.limits) each.parseWith(original.root.document!.index);
      mendCopy(each, original);
      renewCreationId(each);
      if (source.pkg !== pkg) settleIn(each, original);
    } else if (fit && SCALED_WITH_SLIDE.test(each.contentType)) {
      scalePart(each, fit);
    }
  }
  const styleSource = restyles ? main : deckOf(source).main;
  if (source.pkg !== pkg) keepDefaultText(copy, styleSource, main, fit !== undefined && fit.factor !== 1);
  if (fit) scalePart(copy, fit);
  return copy;
}

/** Brings what a copy needs from its old deck, and cuts what cannot come. */
function settleIn(copy: Part, source: Part): void {
  const text = source.keptText();
  if (text.includes("tableStyleId")) carryTableStyles(copy.root, source, copy);
  if (!text.includes("ppaction://customshow")) return;
  for (const link of copy.root.descendants("a:hlinkClick", "a:hlinkHover", "a:hlinkMouseOver")) {
    if (link.attr("action")?.startsWith("ppaction://customshow")) link.remove();
  }
  copy.pkg.warn("LINK_DROPPED", `A link to a custom show of the other deck is dropped from ${copy.name}.`, copy.name);
}

function renewCreationId(copy: Part): void {
  const id = findExtension(copy.root.child("p:cSld"), CREATION_ID_URI)?.child("p14:creationId");
  id?.setAttr("val", derivedNumber(`${copy.name} ${id.attr("val") ?? ""}`));
}
