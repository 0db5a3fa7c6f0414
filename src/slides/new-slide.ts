import { familyOf, placeholderElement, placeholderOf, placeholderShapes } from "../drawing/placeholders.js";
import { type Markup, xml } from "../opc/markup.js";
import { ContentType } from "../opc/media-types.js";
import { onePer } from "../opc/one-per.js";
import { type Part, partOf } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { readFrame, transformOf, writeFrame } from "../shapes/frame.js";
import { identityPath } from "../shapes/shape-elements.js";
import type { XmlElement } from "../xml/element.js";
import type { XmlIndex } from "../xml/records.js";
import { scan } from "../xml/scanner.js";

/** The start of every shape tree. */
export const TREE_HEAD: Markup = xml`
  <p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr>
  <p:grpSpPr>
    <a:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/><a:chOff x="0" y="0"/><a:chExt cx="0" cy="0"/></a:xfrm>
  </p:grpSpPr>`;

interface NewSlide {
  readonly index: XmlIndex;
  /** The layout's placeholders, where two of them share an index. */
  readonly ambiguous: readonly XmlElement[];
}

/** What the slides of a layout start as, by the layout's root. It holds for as long as that is unchanged. */
const newSlides = onePer(newSlideOf);

/** A new slide part with an empty placeholder for each of a layout's, footers aside. It is not yet listed. */
export function newSlidePart(layout: Part): Part {
  const { index, ambiguous } = layout.root.changed ? newSlideOf(layout.root) : newSlides(layout.root);
  const part = layout.pkg.add(layout.pkg.freeName("/ppt/slides/slide.xml"), ContentType.slide, index.text);
  part.parseWith(index);
  part.rels.add(RelationshipType.slideLayout, layout);
  ambiguous.forEach((model, position) => {
    pinIfAmbiguous(placeholderShapes(part)[position]!, model);
  });
  return part;
}

function newSlideOf(layout: XmlElement): NewSlide {
  const content = placeholderShapes(partOf(layout)).filter(isContentPlaceholder);
  const slide = xml`
    <p:sld>
      <p:cSld><p:spTree>${TREE_HEAD}${content.map((shape, index) => emptyPlaceholder(shape, index + 2))}</p:spTree></p:cSld>
      <p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>
    </p:sld>`;
  const indexes = new Set(content.map((shape) => placeholderElement(shape)!.attr("idx")));
  return {
    index: scan(slide.toDocument(), "A new slide", Infinity),
    ambiguous: indexes.size < content.length ? content : [],
  };
}

/** LibreOffice writes layouts whose placeholders share an index. Readers differ on which is meant, so each gets a frame. */
export function pinIfAmbiguous(shape: XmlElement, model: XmlElement): void {
  const isAlike = (other: XmlElement): boolean =>
    other !== model &&
    familyOf(other) === familyOf(model) &&
    placeholderOf(other)!.index === placeholderOf(model)!.index;
  if (!transformOf(shape) && placeholderShapes(partOf(model)).some(isAlike)) writeFrame(shape, readFrame(model));
}

/** Whether a placeholder of a layout is one that each of its slides starts with, as footers are not. */
export function isContentPlaceholder(shape: XmlElement): boolean {
  const family = familyOf(shape);
  return family === "title" || family === "body";
}

/** A shape that takes everything from a placeholder of a layout or master, and has no text yet. */
export function emptyPlaceholder(model: XmlElement, id: number): Markup {
  const placeholder = placeholderElement(model)!;
  const [type, orient, size, index] = ["type", "orient", "sz", "idx"].map((name) => placeholder.attr(name));
  return xml`
    <p:sp>
      <p:nvSpPr>
        <p:cNvPr id="${id}" name="${model.find(...identityPath(model))?.attr("name")}"/>
        <p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr>
        <p:nvPr>
          <p:ph${type && xml` type="${type}"`}${orient && xml` orient="${orient}"`}${size && xml` sz="${size}"`}${index && xml` idx="${index}"`}/>
        </p:nvPr>
      </p:nvSpPr>
      <p:spPr/>
      <p:txBody><a:bodyPr/><a:lstStyle/><a:p/></p:txBody>
    </p:sp>`;
}
