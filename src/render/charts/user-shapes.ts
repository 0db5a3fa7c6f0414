import { compose, type Point, scaling, translation } from "../../drawing/matrix.js";
import type { Part } from "../../opc/part.js";
import { EMU_PER_POINT } from "../../schema/units.js";
import type { XmlElement } from "../../xml/element.js";
import { boxAround } from "../scene/paths.js";
import type { SceneNode } from "../scene/scene.js";
import { drawnShapeNodes } from "../shapes/drawn-shape.js";
import { guarded } from "../shapes/guarded.js";
import { frameOf, identityOf, onSlide, spaceOf, type Surroundings } from "../shapes/placement.js";
import type { ChartContext } from "./chart-context.js";
import { isOn } from "./settings.js";

/** The shapes that are drawn on a chart. Their anchors place them, whatever their own transforms say. */
export function userShapes(chart: ChartContext, part: Part): SceneNode[] {
  const drawing = part.rels.get(chart.root.child("c:userShapes")?.attr("r:id"))?.part;
  return (drawing?.root.children ?? []).flatMap((anchor) => {
    const corner = (name: string): Point => ({
      x: (Number(anchor.find(name, "cdr:x")?.text) || 0) * chart.box.width,
      y: (Number(anchor.find(name, "cdr:y")?.text) || 0) * chart.box.height,
    });
    const extent = (name: string): number => (Number(anchor.child("cdr:ext")?.attr(name)) || 0) / EMU_PER_POINT;
    const from = corner("cdr:from");
    const box = boxAround([
      from,
      anchor.child("cdr:to") ? corner("cdr:to") : { x: from.x + extent("cx"), y: from.y + extent("cy") },
    ]);
    const shape = anchor.children.at(-1);
    if (!shape) return [];
    const own = frameOf(shape);
    const frame = { ...own, ...box, rotation: 0, flipH: false, flipV: false };
    const [scaleX, scaleY] = [box.width / (own.width || 1), box.height / (own.height || 1)];
    const matrix = compose(translation(box.x, box.y), scaling(scaleX, scaleY), translation(-own.x, -own.y));
    const around = { spaces: [{ frame, childBox: own, scaleX, scaleY, matrix }], copies: 0 };
    return guarded(chart, "A shape on a chart", () => memberNodes(chart, shape, around));
  });
}

function memberNodes(chart: ChartContext, shape: XmlElement, around: Surroundings): SceneNode[] {
  if (isOn(identityOf(shape)?.attr("hidden"))) return [];
  if (shape.name === "cdr:grpSp") {
    const inside = { ...around, spaces: [spaceOf(shape), ...around.spaces] };
    return shape.children.flatMap((member) => memberNodes(chart, member, inside));
  }
  if (shape.name === "cdr:graphicFrame") chart.warn("NOT_DRAWN", "A graphic frame on a chart is not drawn.");
  return /^cdr:(sp|pic|cxnSp)$/.test(shape.name)
    ? drawnShapeNodes(chart, shape, onSlide(frameOf(shape), around), around)
    : [];
}
