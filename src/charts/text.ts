// Where a chart keeps its text.
import { SlidewrightError } from "../errors.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { ALTERNATE_CONTENT, chosenBranch } from "../schema/alternate-content.js";
import { Slot } from "../schema/slot.js";
import type { Passage } from "../text/search/search.js";
import type { XmlElement } from "../xml/element.js";
import { chartSpaceSlot } from "./chart-part.js";
import { labelsOf } from "./text-labels.js";

const DAMAGE = ["MISSING_PART", "INVALID_PART", "MALFORMED_XML", "CRC_MISMATCH", "ZIP_CORRUPT"];

/** The text of the chart in a frame. A damaged part has none, and nor has one in `seen`, which another frame shares. */
export function chartPassages(frame: XmlElement, seen: Set<Part>): Passage[] {
  const data = frame.find("a:graphic", "a:graphicData");
  if (!data?.child("c:chart") && !data?.child("cx:chart")) return [];
  return unlessDamaged(() => {
    const { part } = chartSpaceSlot(Slot.of(frame));
    if (seen.has(part)) return [];
    seen.add(part);
    const drawing = part.rels.related(RelationshipType.chartUserShapes);
    // A plain chartEx title is a label, which its text properties repeat.
    const copies = part.root.name === "cx:chartSpace" ? part.root.descendants("cx:txPr") : [];
    return [
      passageOf(frame, part.root.descendants("c:rich", "cx:rich")),
      { shown: [], copies: copies.filter((body) => body.descendants("a:t").length > 0), labels: labelsOf(frame, part) },
      ...unlessDamaged(() => (drawing ? [passageOf(frame, drawing.root.descendants("cdr:txBody"))] : [])),
    ];
  });
}

function passageOf(shape: XmlElement, bodies: readonly XmlElement[]): Passage {
  return {
    shown: bodies.filter(isShown).map((body) => ({ shape, body })),
    copies: bodies.filter((body) => !isShown(body)),
  };
}

function isShown(element: XmlElement): boolean {
  const { parent } = element;
  return !parent || ((parent.name !== ALTERNATE_CONTENT || chosenBranch(parent) === element) && isShown(parent));
}

function unlessDamaged(read: () => Passage[]): Passage[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof SlidewrightError && DAMAGE.includes(error.code)) return [];
    throw error;
  }
}
