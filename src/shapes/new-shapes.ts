// The markup of new shapes, with the theme references that PowerPoint gives one that is drawn by hand.
import { ShapeType } from "../drawing/geometry/shape-type.js";
import { type Markup, xml } from "../opc/markup.js";
import { tokens } from "../schema/codecs.js";
import type { XmlElement } from "../xml/element.js";
import { type Box, boxMarkup } from "./frame.js";

export const presetType = tokens("ShapeType", ShapeType, [ShapeType.Custom]);

/** Presets that are only a stroke. Their text lies on the slide, so it must not be white. */
const OPEN_PRESETS = /^(line|lineInv|arc|(left|right)Brac(e|ket)|brac(e|ket)Pair|\w+Connector\d)$/;

const FILLED_STYLE = xml`
  <p:style>
    <a:lnRef idx="2"><a:schemeClr val="accent1"><a:shade val="50000"/></a:schemeClr></a:lnRef>
    <a:fillRef idx="1"><a:schemeClr val="accent1"/></a:fillRef>
    <a:effectRef idx="0"><a:schemeClr val="accent1"/></a:effectRef>
    <a:fontRef idx="minor"><a:schemeClr val="lt1"/></a:fontRef>
  </p:style>`;

export const STROKE_STYLE: Markup = xml`
  <p:style>
    <a:lnRef idx="2"><a:schemeClr val="accent1"/></a:lnRef>
    <a:fillRef idx="0"><a:schemeClr val="accent1"/></a:fillRef>
    <a:effectRef idx="0"><a:schemeClr val="accent1"/></a:effectRef>
    <a:fontRef idx="minor"><a:schemeClr val="tx1"/></a:fontRef>
  </p:style>`;

/** The `cNvPr` of a new shape, named as PowerPoint names it: "Rectangle 3". */
export function identityMarkup(id: number, label: string): Markup {
  return xml`<p:cNvPr id="${id}" name="${label} ${id - 1}"/>`;
}

/** The transform and preset outline of a new shape. It checks both. */
export function outlineMarkup(type: ShapeType, box: Box): Markup {
  return xml`<a:xfrm>${boxMarkup(box)}</a:xfrm><a:prstGeom prst="${presetType.write(type, "type")}"><a:avLst/></a:prstGeom>`;
}

const labels = new Map<string | undefined, string>();

/** A preset's name for people, such as "Right Arrow". */
export function labelOf(type: ShapeType): string {
  if (labels.size === 0) {
    for (const [name, token] of Object.entries(ShapeType))
      labels.set(token, name.replace(/(?<=[a-z\d])(?=[A-Z])/g, " "));
  }
  return labels.get(type) ?? "Shape";
}

const CENTRED_BODY = xml`<p:txBody><a:bodyPr rtlCol="0" anchor="ctr"/><a:lstStyle/><a:p><a:pPr algn="ctr"/></a:p></p:txBody>`;
const FILLED_SHAPE = xml`<p:sp><p:nvSpPr/><p:spPr/>${FILLED_STYLE}${CENTRED_BODY}</p:sp>`;
const OPEN_SHAPE = xml`<p:sp><p:nvSpPr/><p:spPr/>${STROKE_STYLE}${CENTRED_BODY}</p:sp>`;
const TEXT_BOX = xml`<p:sp><p:nvSpPr/><p:spPr/><p:txBody><a:bodyPr wrap="square" rtlCol="0"/><a:lstStyle/><a:p/></p:txBody></p:sp>`;

export function newAutoShape(id: number, type: ShapeType, box: Box): XmlElement {
  const identity = xml`${identityMarkup(id, labelOf(type))}<p:cNvSpPr/><p:nvPr/>`;
  return stampShape(OPEN_PRESETS.test(type) ? OPEN_SHAPE : FILLED_SHAPE, identity, outlineMarkup(type, box));
}

export function newTextBox(id: number, box: Box): XmlElement {
  const identity = xml`${identityMarkup(id, "TextBox")}<p:cNvSpPr txBox="1"/><p:nvPr/>`;
  return stampShape(TEXT_BOX, identity, xml`${outlineMarkup(ShapeType.Rectangle, box)}<a:noFill/>`);
}

/** Shapes share a template and its index. What is their own stays text until something reads it. */
function stampShape(template: Markup, identity: Markup, properties: Markup): XmlElement {
  const shape = template.stamp();
  shape.child("p:nvSpPr")!.rewriteContent(identity.text);
  shape.child("p:spPr")!.rewriteContent(properties.text);
  return shape;
}

/** A frame around a table, chart or other graphic. `uri` says which. */
export function newGraphicFrame(id: number, label: string, box: Box, uri: string, content: Markup): Markup {
  return xml`
    <p:graphicFrame>
      <p:nvGraphicFramePr>
        ${identityMarkup(id, label)}
        <p:cNvGraphicFramePr><a:graphicFrameLocks noGrp="1"/></p:cNvGraphicFramePr>
        <p:nvPr/>
      </p:nvGraphicFramePr>
      <p:xfrm>${boxMarkup(box)}</p:xfrm>
      <a:graphic><a:graphicData uri="${uri}">${content}</a:graphicData></a:graphic>
    </p:graphicFrame>`;
}
