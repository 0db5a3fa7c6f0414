// Parts that belong to a shape though no `r:` attribute of it names them.
import type { PartCopier } from "../graph/part-copier.js";
import { unlessDamaged } from "../opc/damage.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import type { Relationship } from "../opc/relationships.js";
import type { XmlElement } from "../xml/element.js";
import { legacyPreviewOf, legacyShapeOf, removeLegacyShape } from "./ole/legacy-shapes.js";
import { addPreviewPicture } from "./ole/preview.js";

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

/** Lets go of the companions of a shape that is about to be removed. */
export function releaseCompanions(shape: XmlElement, part: Part): void {
  for (const relIds of shape.descendants("dgm:relIds")) {
    const drawing = diagramDrawingOf(relIds, part);
    if (drawing) part.rels.remove(drawing);
  }
  for (const object of shape.descendants("p:oleObj")) {
    const legacy = legacyShapeOf(object, part);
    if (legacy) removeLegacyShape(legacy, part);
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
    const legacy = object.child("p:pic") ? undefined : legacyShapeOf(object, from);
    const preview = legacy && legacyPreviewOf(legacy);
    const image = preview && copier.targetFor(preview, legacy.drawing);
    if (image) addPreviewPicture(object).setAttr("r:embed", to.rels.reference(RelationshipType.image, image));
    object.setAttr("spid", undefined);
  }
}
