// A diagram keeps its text twice: in the data model, and in the drawing that PowerPoint made of it.
import { SlidewrightError } from "../../errors.js";
import { type Part, partOf } from "../../opc/part.js";
import { findChild } from "../../schema/children.js";
import type { XmlElement } from "../../xml/element.js";
import { diagramDrawingOf } from "../companions.js";

export function relIdsOf(frame: XmlElement): XmlElement | undefined {
  return findChild(frame.find("a:graphic", "a:graphicData"), "dgm:relIds");
}

/** The part that holds the data model of the diagram in a frame. */
export function dataPartOf(frame: XmlElement): Part {
  const slide = partOf(frame);
  const part = slide.rels.get(relIdsOf(frame)?.attr("r:dm"))?.part;
  if (!part) {
    const message = `A diagram of ${slide.name} has lost its data, so the deck is damaged.`;
    throw new SlidewrightError("MISSING_PART", message, { part: slide.name });
  }
  part.host = slide;
  return part;
}

/** The shapes of the stored drawing. PowerPoint 2007 stored none. */
export function drawnShapesOf(frame: XmlElement): XmlElement[] {
  const relIds = relIdsOf(frame);
  return (relIds && diagramDrawingOf(relIds, partOf(frame))?.part?.root.descendants("dsp:sp")) ?? [];
}

export function pointsOf(model: XmlElement): XmlElement[] {
  return model.child("dgm:ptLst")?.childrenNamed("dgm:pt") ?? [];
}

/** The connections of a type, ordered by one of their attributes. */
export function connectionsOf(model: XmlElement, type: "parOf" | "presOf", order: "srcOrd" | "destOrd"): XmlElement[] {
  const all = model.child("dgm:cxnLst")?.childrenNamed("dgm:cxn") ?? [];
  const orderOf = (connection: XmlElement): number => Number(connection.attr(order)) || 0;
  return all.filter((each) => (each.attr("type") ?? "parOf") === type).sort((a, b) => orderOf(a) - orderOf(b));
}
