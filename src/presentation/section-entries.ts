// Sections list every slide once, by id and in the deck's order, and must follow each change to the slide list.
import type { Part } from "../opc/part.js";
import { findExtension } from "../schema/extensions.js";
import type { XmlElement } from "../xml/element.js";

export const SECTIONS_URI = "{521415D9-36F7-43E2-AB2F-B90AF26B5E84}";

export function sectionElements(main: Part): XmlElement[] {
  return findExtension(main.root, SECTIONS_URI)?.child("p14:sectionLst")?.childrenNamed("p14:section") ?? [];
}

/** Puts a slide into the section of the slide before it, or at the start of the first section. */
export function listInSection(main: Part, id: number, previousId: string | undefined): void {
  const sections = sectionElements(main);
  const [first] = sections;
  if (!first) return;
  const entry = first.create("p14:sldId").setAttr("id", id);
  for (const section of previousId === undefined ? [] : sections.reverse()) {
    const previous = section.child("p14:sldIdLst")?.children.findLast((each) => each.attr("id") === previousId);
    if (!previous) continue;
    previous.parent!.insertAt(previous.position + 1, entry);
    return;
  }
  (first.child("p14:sldIdLst") ?? first.insertAt(0, first.create("p14:sldIdLst"))).insertAt(0, entry);
}
