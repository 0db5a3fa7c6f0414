import { compose, scaling, translation } from "../../drawing/matrix.js";
import { type Part, partOf } from "../../opc/part.js";
import { alternativesOf, unwrap } from "../../schema/alternate-content.js";
import { diagramDrawingOf, legacyPreviewOf } from "../../shapes/companions.js";
import type { Box, ShapeFrame } from "../../shapes/frame.js";
import { fillIn } from "../../effective/fill.js";
import { resolveLine } from "../../effective/line.js";
import { frameMatrix, type GroupSpace } from "../../shapes/spaces.js";
import type { XmlElement } from "../../xml/element.js";
import { chartNodes } from "../charts/chart.js";
import { figureNodes } from "../paint/figure.js";
import { imageNodes } from "../pictures/picture.js";
import type { LayoutContext } from "../scene/context.js";
import { rectangle } from "../scene/paths.js";
import type { SceneNode } from "../scene/scene.js";
import { tableNodes } from "../tables/table.js";
import { drawnShapeNodes } from "./drawn-shape.js";
import { frameOf, ON_SLIDE, ownBox, spaceOfTransform, type Surroundings } from "./placement.js";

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
      return previewNodes(context, alternativesOf(stored), frame);
    default:
      return undefined;
  }
}

/** The picture of an OLE object or a control, from whichever of its forms has one. */
export function previewNodes(
  context: LayoutContext,
  forms: readonly XmlElement[],
  frame?: ShapeFrame,
): SceneNode[] | undefined {
  const picture = forms.map((form) => form.child("p:pic")).find(Boolean);
  if (picture) return drawnShapeNodes(context, picture, frame ?? frameOf(picture), ON_SLIDE);
  for (const form of forms) {
    const part = partOf(form);
    const image = legacyPreviewOf(form, part)?.image.part;
    const box = frame ?? legacyBoxOf(form, part);
    if (image && box) return imageNodes(context, image, box);
  }
  return undefined;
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

/** Where the VML drawing puts a control, which has no frame of its own. */
function legacyBoxOf(control: XmlElement, part: Part): Box | undefined {
  const id = control.attr("spid");
  const shapes = legacyPreviewOf(control, part)?.drawing.root.descendants("v:shape");
  const style = shapes?.find((shape) => shape.attr("id") === id || shape.attr("o:spid") === id)?.attr("style");
  if (style === undefined) return undefined;
  const length = (name: string): number => {
    const [, value = 0, unit] = new RegExp(`(?:^|[;\\s-])${name}:\\s*(-?[\\d.]+)(pt|in)?`).exec(style) ?? [];
    return Number(value) * (unit === "in" ? 72 : 1) || 0;
  };
  return { x: length("left"), y: length("top"), width: length("width"), height: length("height") };
}
