// Parts that belong to a shape though no `r:` attribute of it names them.
import type { PartCopier } from "../graph/part-copier.js";
import { unlessDamaged } from "../opc/damage.js";
import { xml } from "../opc/markup.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import type { Relationship } from "../opc/relationships.js";
import { insertChild } from "../schema/children.js";
import type { XmlElement } from "../xml/element.js";
import { boxMarkup, readFrame } from "./frame.js";

/** The element by which a diagram's data names the slide's relationship to its stored drawing. */
function drawingLinkOf(relIds: XmlElement, part: Part): XmlElement | undefined {
  const data = part.rels.get(relIds.attr("r:dm"))?.part;
  return unlessDamaged(() => data?.root.descendants("dsp:dataModelExt")[0]);
}

/** The relationship to the drawing that PowerPoint stored for a diagram's `dgm:relIds`. */
export function diagramDrawingOf(relIds: XmlElement, part: Part): Relationship | undefined {
  const relationship = part.rels.get(drawingLinkOf(relIds, part)?.attr("relId"));
  return relationship?.type === RelationshipType.diagramDrawing ? relationship : undefined;
}

/** The shape of the slide's VML drawing that holds an older `p:oleObj`'s preview. */
function legacyShapeOf(object: XmlElement, part: Part): { drawing: Part; shape: XmlElement } | undefined {
  const id = object.attr("spid");
  const drawing = id === undefined ? undefined : part.rels.related(RelationshipType.vmlDrawing);
  const shapes = unlessDamaged(() => drawing?.root.descendants("v:shape"));
  const shape = shapes?.find((each) => each.attr("id") === id || each.attr("o:spid") === id);
  return drawing && shape && { drawing, shape };
}

/** The relationship, from the VML drawing, to an older `p:oleObj`'s preview picture. */
export function legacyPreviewOf(object: XmlElement, part: Part): { drawing: Part; image: Relationship } | undefined {
  const legacy = legacyShapeOf(object, part);
  const data = legacy?.shape.child("v:imagedata");
  const image = legacy?.drawing.rels.get(data?.attr("o:relid") ?? data?.attr("r:id"));
  return legacy && image && { drawing: legacy.drawing, image };
}

/** Lets go of the companions of a shape that is about to be removed. */
export function releaseCompanions(shape: XmlElement, part: Part): void {
  for (const relIds of shape.descendants("dgm:relIds")) {
    const drawing = diagramDrawingOf(relIds, part);
    if (drawing) part.rels.remove(drawing);
  }
  for (const object of shape.descendants("p:oleObj")) {
    const legacy = legacyShapeOf(object, part);
    legacy?.shape.remove();
    if (legacy?.drawing.root.descendants("v:shape").length !== 0) continue;
    part.rels.remove(part.rels.find(RelationshipType.vmlDrawing, legacy.drawing)!);
  }
}

/** Gives an inserted copy of a shape companions of its own. */
export function copyCompanions(source: XmlElement, from: Part, copy: XmlElement, to: Part, copier: PartCopier): void {
  const originals = new Map(
    source
      .descendants("dgm:relIds")
      .map((relIds) => [copier.copies.get(from.rels.get(relIds.attr("r:dm"))?.part ?? from), relIds]),
  );
  for (const relIds of copy.descendants("dgm:relIds")) {
    const original = originals.get(to.rels.get(relIds.attr("r:dm"))?.part);
    const drawing = original && diagramDrawingOf(original, from);
    const target = drawing && copier.targetFor(drawing, from);
    if (target) drawingLinkOf(relIds, to)?.setAttr("relId", to.rels.add(drawing.type, target).id);
  }
  // The copy takes the newer form, in which the object holds its own preview and needs no VML.
  for (const object of copy.descendants("p:oleObj")) {
    const preview = object.child("p:pic") ? undefined : legacyPreviewOf(object, from);
    const image = preview && copier.targetFor(preview.image, preview.drawing);
    if (image) insertChild(object, previewPicture(object, to.rels.reference(RelationshipType.image, image)));
    object.setAttr("spid", undefined);
  }
}

function previewPicture(object: XmlElement, imageId: string): XmlElement {
  return xml`
    <p:pic>
      <p:nvPicPr><p:cNvPr id="0" name=""/><p:cNvPicPr/><p:nvPr/></p:nvPicPr>
      <p:blipFill><a:blip r:embed="${imageId}"/><a:stretch><a:fillRect/></a:stretch></p:blipFill>
      <p:spPr>
        <a:xfrm>${boxMarkup(readFrame(object.closest("p:graphicFrame")!))}</a:xfrm>
        <a:prstGeom prst="rect"><a:avLst/></a:prstGeom>
      </p:spPr>
    </p:pic>`.stamp();
}
