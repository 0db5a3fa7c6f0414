// Sections list every slide once, by id and in the deck's order, and must follow each change to the slide list.
import type { Part } from "../opc/part.js";
import { findExtension } from "../schema/extensions.js";
import type { XmlElement } from "../xml/element.js";

export const SECTIONS_URI = "{521415D9-36F7-43E2-AB2F-B90AF26B5E84}";

export function sectionElements(main: Part): XmlElement[] {
  return findExtension(main.root, SECTIONS_URI)?.child("p14:sectionLst")?.childrenNamed("p14:section") ?? [];
}

/** A section's list of slides, added if it is missing. */
export function slideEntriesOf(section: XmlElement): XmlElement {
  return section.child("p14:sldIdLst") ?? section.insertAt(0, section.create("p14:sldIdLst"));
}

/** The entry of a slide in its section. Edits gather at the end, so the search starts there. */
export function sectionEntryOf(main: Part, slideId: string | undefined): XmlElement | undefined {
  for (const section of slideId === undefined ? [] : sectionElements(main).reverse()) {
    const entry = section.child("p14:sldIdLst")?.children.findLast((each) => each.attr("id") === slideId);
    if (entry) return entry;
  }
  return undefined;
}

/** Puts a slide into the section of the slide before it, or at the start of the first section. */
export function listInSection(main: Part, slideId: string, previousId: string | undefined): void {
  const [first] = sectionElements(main);
  if (!first) return;
  const entry = first.create("p14:sldId").setAttr("id", slideId);
  const previous = sectionEntryOf(main, previousId);
  if (previous) previous.parent!.insertAt(previous.position + 1, entry);
  else slideEntriesOf(first).insertAt(0, entry);
}
