import {
  familyOf,
  ORPHAN_INDEX,
  placeholderElement,
  placeholderOf,
  placeholderOfFamily,
  placeholderShapes,
} from "../../drawing/placeholders.js";
import { inheritanceChain } from "../../drawing/theme/lookup.js";
import { type Markup, xml } from "../../opc/markup.js";
import type { Part } from "../../opc/part.js";
import { ensureChild, insertChild } from "../../schema/children.js";
import { deckOf } from "../../schema/deck.js";
import { type Box, readFrame, writeFrame } from "../../shapes/frame.js";
import { identityMarkup } from "../../shapes/new-shapes.js";
import { isShapeMember, nextShapeId } from "../../shapes/shape-elements.js";
import type { XmlElement } from "../../xml/element.js";
import { emptyPlaceholder } from "../new-slide.js";

/** For a deck whose master lacks one: the name, the alignment, the font size, and the box in percent of the page. */
const STAND_INS = {
  title: ["Title", "l", 36, 6, 5, 88, 17],
  body: ["Notes Placeholder", "l", 12, 10, 48, 80, 42],
  hdr: ["Header Placeholder", "l", 12, 6, 1, 42, 5],
  dt: ["Date Placeholder", "l", 12, 6, 93, 24, 5],
  ftr: ["Footer Placeholder", "ctr", 12, 32, 93, 36, 5],
  sldNum: ["Slide Number Placeholder", "r", 12, 70, 93, 24, 5],
} as const;

/** The types of placeholder that can be added whatever the layout and the master hold. */
export type StandardType = keyof typeof STAND_INS;

/** Adds an empty placeholder that follows one of a layout or master. */
export function addPlaceholderLike(part: Part, model: XmlElement): XmlElement {
  return insert(part, emptyPlaceholder(model, nextShapeId(part)));
}

/** The placeholder of a slide's layout, or else of its master, that a new one of a type would follow. */
export function modelFor(part: Part, type: StandardType): XmlElement | undefined {
  return inheritanceChain(part)
    .slice(1)
    .map((parent) => placeholderOfFamily(parent, type))
    .find((model) => model !== undefined);
}

/** Adds an empty placeholder to a slide or notes page. One that the layout lacks gets a frame of its own. */
export function addPlaceholder(part: Part, type: StandardType): XmlElement {
  const model = modelFor(part, type);
  const shape = model ? addPlaceholderLike(part, model) : insert(part, standIn(type, nextShapeId(part)));
  const isNotes = part.root.name === "p:notes";
  if (isNotes) makeIndexUnique(part, shape);
  if (model && model.ownerDocument?.root.name !== "p:sldMaster") return shape;
  if (!isNotes) placeholderElement(shape)!.setAttr("idx", ORPHAN_INDEX);
  const { slideSize, notesSize } = deckOf(part).presentation;
  writeFrame(shape, model ? readFrame(model) : standInBox(type, isNotes ? notesSize : slideSize));
  return shape;
}

function insert(part: Part, markup: Markup): XmlElement {
  const tree = ensureChild(ensureChild(part.root, "p:cSld"), "p:spTree");
  const shape = markup.stamp();
  // Screen readers go from back to front, and should start with the title.
  const next = familyOf(shape) === "title" ? tree.children.find(isShapeMember) : undefined;
  return next ? tree.insertAt(next.position, shape) : insertChild(tree, shape);
}

/** A notes page follows its master by type, so its indexes may differ from the master's and collide with them. */
function makeIndexUnique(notes: Part, shape: XmlElement): void {
  const others = placeholderShapes(notes).filter((other) => other !== shape);
  const taken = new Set(others.map((other) => placeholderOf(other)!.index));
  let { index } = placeholderOf(shape)!;
  if (!taken.has(index)) return;
  for (index = 10; taken.has(index);) index++;
  placeholderElement(shape)!.setAttr("idx", index);
}

function standIn(type: StandardType, id: number): Markup {
  const [name, alignment, size] = STAND_INS[type];
  return xml`
    <p:sp>
      <p:nvSpPr>
        ${identityMarkup(id, name)}<p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph type="${type}"/></p:nvPr>
      </p:nvSpPr>
      <p:spPr><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></p:spPr>
      <p:txBody>
        <a:bodyPr/>
        <a:lstStyle><a:lvl1pPr algn="${alignment}"><a:defRPr sz="${size * 100}"/></a:lvl1pPr></a:lstStyle>
        <a:p/>
      </p:txBody>
    </p:sp>`;
}

function standInBox(type: StandardType, page: Pick<Box, "width" | "height">): Box {
  const [, , , x, y, width, height] = STAND_INS[type];
  const [across, down] = [page.width / 100, page.height / 100];
  return { x: x * across, y: y * down, width: width * across, height: height * down };
}
