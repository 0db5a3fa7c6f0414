// A modern comment is anchored to a slide, a shape or a range of text, by a list of monikers from the deck down.
import type { Point } from "../../drawing/matrix.js";
import { xml } from "../../opc/markup.js";
import type { Part } from "../../opc/part.js";
import { insertChild } from "../../schema/children.js";
import { deckOf } from "../../schema/deck.js";
import { absoluteFrameOf } from "../../shapes/spaces.js";
import type { XmlElement } from "../../xml/element.js";
import { slideListOf } from "../part-list.js";

const SLIDE_ANCHOR = xml`<pc:sldMkLst><pc:docMk/><pc:sldMk/></pc:sldMkLst>`;
const SHAPE_MONIKERS = new Set(["ac:spMk", "ac:picMk", "ac:cxnSpMk", "ac:grpSpMk", "ac:graphicFrameMk"]);

/** Anchors a thread to its slide as a whole. */
export function anchorToSlide(thread: XmlElement, slide: Part): void {
  const slideId = slideListOf(deckOf(slide).main).entryOf(slide)?.attr("id");
  repointAnchors(insertChild(thread, SLIDE_ANCHOR.stamp()), slide, Number(slideId) || 0);
}

/** Makes the anchors in an element name a slide. */
export function repointAnchors(element: XmlElement, slide: Part, slideId: number): void {
  const creationId = slide.root.find("p:cSld", "p:extLst")?.descendants("p14:creationId")[0]?.attr("val");
  for (const moniker of element.descendants("pc:sldMk")) {
    moniker.setAttr("cId", creationId ?? "0").setAttr("sldId", slideId);
  }
}

/** The point of the slide from which a thread's position counts: the corner of the shape that it is anchored to. */
export function originOf(thread: XmlElement, slide: Part): Point {
  const anchor = thread.children.find(({ name }) => name === "ac:deMkLst" || name === "ac:txMkLst");
  const id = anchor?.children.findLast(({ name }) => SHAPE_MONIKERS.has(name))?.attr("id");
  const identity = id && slide.root.descendants("p:cNvPr").find((element) => element.attr("id") === id);
  return identity ? absoluteFrameOf(identity.parent!.parent!) : { x: 0, y: 0 };
}
