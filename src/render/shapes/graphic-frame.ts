import { compose, scaling, translation } from "../../drawing/matrix.js";
import { partOf } from "../../opc/part.js";
import { alternativesOf, unwrap } from "../../schema/alternate-content.js";
import { diagramDrawingOf } from "../../shapes/companions.js";
import type { Box, ShapeFrame } from "../../shapes/frame.js";
import { fillIn } from "../../effective/fill.js";
import { resolveLine } from "../../effective/line.js";
import { frameMatrix, type GroupSpace } from "../../shapes/spaces.js";
import type { XmlElement } from "../../xml/element.js";
import { chartNodes } from "../charts/chart.js";
import { figureNodes } from "../paint/figure.js";
import type { LayoutContext } from "../scene/context.js";
import { rectangle } from "../scene/paths.js";
import type { SceneNode } from "../scene/scene.js";
import { tableNodes } from "../tables/table.js";
import { frameOf, ownBox, spaceOfTransform, type Surroundings } from "./placement.js";
import { objectNodes } from "./previews.js";

/** Lays out the members of a drawing that a frame holds. */
type LayOutMembers = (tree: XmlElement, around: Surroundings) => SceneNode[];

/** What a graphic frame holds, or `undefined` where that cannot be drawn. */
export function graphicNodes(
  context: LayoutContext,
  element: XmlElement,
  frame: ShapeFrame,
  around: Surroundings,
  members: LayOutMembers,
): SceneNode[] | undefined {
  const stored = element.find("a:graphic", "a:graphicData")?.children[0];
  if (!stored) return undefined;
  const content = unwrap(stored);
  const box: Box = { x: frame.x, y: frame.y, width: frame.width, height: frame.height };
  switch (content.name) {
    case "a:tbl":
      return tableNodes(context, content, box);
    case "c:chart":
    case "cx:chart": {
      const chart = partOf(element).rels.get(content.attr("r:id"))?.part;
      return chart && chartNodes(context, chart, box);
    }
    case "dgm:relIds": {
      const tree = diagramDrawingOf(content, partOf(element))?.part?.root.child("dsp:spTree");
      if (!tree?.children.some(({ name }) => name === "dsp:sp" || name === "dsp:grpSp")) return undefined;
      const own = frameOf(element);
      const space = { frame: own, childBox: ownBox(own), scaleX: 1, scaleY: 1, matrix: frameMatrix(own) };
      return [
        ...diagramBackground(context, content, box),
        ...members(tree, { ...around, spaces: [space, ...around.spaces] }),
      ];
    }
    case "lc:lockedCanvas":
      return members(content, { ...around, spaces: [canvasSpace(element, content), ...around.spaces] });
    case "p:oleObj":
      return objectNodes(context, alternativesOf(stored), frame);
    default:
      return undefined;
  }
}

function diagramBackground(context: LayoutContext, relIds: XmlElement, box: Box): SceneNode[] {
  const data = partOf(relIds).rels.get(relIds.attr("r:dm"))?.part?.root;
  const line = resolveLine(context.surface, [{ element: data?.find("dgm:whole", "a:ln") }]);
  return figureNodes(context, rectangle(box), fillIn(context.surface, data?.child("dgm:bg")), line, box);
}

/** A locked canvas is a group whose child space is stretched to the graphic frame. */
function canvasSpace(element: XmlElement, canvas: XmlElement): GroupSpace {
  const frame = frameOf(element);
  const { childBox } = spaceOfTransform(canvas.find("a:grpSpPr", "a:xfrm"));
  const [scaleX, scaleY] = [frame.width / (childBox.width || 1), frame.height / (childBox.height || 1)];
  const matrix = compose(frameMatrix(frame), scaling(scaleX, scaleY), translation(-childBox.x, -childBox.y));
  return { frame, childBox, scaleX, scaleY, matrix };
}
