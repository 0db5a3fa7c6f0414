// The picture that stands for an object. `forms` are the alternative `p:oleObj` elements that a file has for one object.
import { readBlip, writeBlip } from "../../drawing/image/blip.js";
import { Image } from "../../drawing/image/image.js";
import { xml } from "../../opc/markup.js";
import type { Part } from "../../opc/part.js";
import { insertChild } from "../../schema/children.js";
import type { XmlElement } from "../../xml/element.js";
import { boxMarkup, readFrame } from "../frame.js";
import { legacyPreviewOf, legacyShapeOf, setLegacyPreview } from "./legacy-shapes.js";

export function readPreview(forms: readonly XmlElement[], part: Part): Image | undefined {
  for (const blip of forms.flatMap((form) => blipOf(form) ?? [])) {
    const { plain, svg } = readBlip(blip, part);
    if (svg) return Image.of(svg, plain);
    if (plain) return Image.of(plain);
  }
  const legacy = forms.map((form) => legacyShapeOf(form, part)).find(Boolean);
  const image = legacy && legacyPreviewOf(legacy)?.part;
  return image && Image.of(image);
}

export function writePreview(forms: readonly XmlElement[], part: Part, image: Image): void {
  const parts = image.blipParts();
  for (const form of forms) {
    const legacy = legacyShapeOf(form, part);
    const isInDrawing = legacy && legacyPreviewOf(legacy);
    if (isInDrawing) setLegacyPreview(legacy, parts.plain ?? image.part);
    const blip = blipOf(form) ?? (isInDrawing ? undefined : addPreviewPicture(form));
    if (blip) writeBlip(blip, part, parts);
  }
}

/** Gives an object a picture of its own, and returns the empty `a:blip`. */
export function addPreviewPicture(object: XmlElement): XmlElement {
  const picture = xml`
    <p:pic>
      <p:nvPicPr><p:cNvPr id="0" name=""/><p:cNvPicPr/><p:nvPr/></p:nvPicPr>
      <p:blipFill><a:blip/><a:stretch><a:fillRect/></a:stretch></p:blipFill>
      <p:spPr>
        <a:xfrm>${boxMarkup(readFrame(object.closest("p:graphicFrame")!))}</a:xfrm>
        <a:prstGeom prst="rect"><a:avLst/></a:prstGeom>
      </p:spPr>
    </p:pic>`;
  object.child("p:pic")?.remove();
  insertChild(object, picture.stamp());
  return blipOf(object)!;
}

function blipOf(object: XmlElement): XmlElement | undefined {
  return object.find("p:pic", "p:blipFill", "a:blip");
}
