import type { GeometryPath } from "../../drawing/geometry/geometry-path.js";
import { Outline } from "../../drawing/geometry/outline.js";
import { definitionOf } from "../../drawing/geometry/preset-geometry.js";
import { compose, type Matrix, rotation, transformPoint } from "../../drawing/matrix.js";
import { BLACK, mainColor } from "../../effective/fill.js";
import { shapeEffects, shapeFill, shapeLine, shapeThreeD } from "../../effective/shape.js";
import { shapeText } from "../../effective/text-sources.js";
import type { EffectiveThreeDFormat } from "../../effective/three-d.js";
import { findChild } from "../../schema/children.js";
import type { ShapeFrame } from "../../shapes/frame.js";
import { frameMatrix } from "../../shapes/spaces.js";
import type { XmlElement } from "../../xml/element.js";
import { effectsBehind, withInnerEffects } from "../paint/effects.js";
import { extentOf } from "../paint/extent.js";
import { lineNodes } from "../paint/figure.js";
import { strokeOf } from "../paint/stroke.js";
import type { LayoutContext } from "../scene/context.js";
import type { Paint, Path, SceneNode } from "../scene/scene.js";
import { cameraMatrix, transformed, viewOf } from "./camera.js";
import { faceNodes, framedPaint, paintsOf } from "./faces.js";
import { guarded } from "./guarded.js";
import { withOverlay } from "./overlay.js";
import { ownBox, propertiesOf, type Surroundings } from "./placement.js";
import { textNodes } from "./shape-text.js";
import { bevelNodes, extrusionNodes, lit, plainStroke } from "./solid.js";

/** A shape, connector or picture at its frame on the slide. */
export function drawnShapeNodes(
  context: LayoutContext,
  shape: XmlElement,
  frame: ShapeFrame,
  around: Surroundings,
): SceneNode[] {
  const { surface } = context;
  const geometry = new Outline(definitionOf(geometryIn(surface.chainOf(shape))), frame.width, frame.height);
  const paths = geometry.paths();
  const outline = filledOutline(paths);
  const effects = shapeEffects(surface, shape);
  const threeD = shapeThreeD(surface, shape);
  const [box, flat] = [ownBox(frame), frameMatrix(frame)];
  const camera = cameraMatrix(threeD, frame);
  const placement = camera ? compose(camera, flat) : flat;

  let paints: readonly Paint[] = outline.length > 0 ? paintsOf(context, shape, frame, outline, around) : [];
  const overlay = effects.fillOverlayEffect;
  if (overlay) {
    const opacity = shapeFill(surface, shape).pictureFillFormat?.opacity ?? 100;
    paints = withOverlay(
      context,
      paints,
      framedPaint(context, overlay.fillFormat, frame, outline),
      overlay.blend,
      opacity,
    );
  }
  if (camera ?? threeD.bevelTop) paints = paints.map((paint) => lit(paint, threeD));
  const line = shapeLine(surface, shape);
  const stroke = strokeOf(context, line, box);
  const isFilled = paints.length > 0;
  const front = [
    ...paths.flatMap((path) => faceNodes(path, paints)),
    ...paths.flatMap((path) => (stroke && path.stroke ? lineNodes(path.commands, line, stroke) : [])),
    ...(isFilled ? bevelNodes(outline, threeD, flat) : []),
  ];
  if (isFilled && threeD.contourWidth > 0) {
    const color = threeD.contourColor ?? mainColor(line.fillFormat) ?? BLACK;
    front.unshift({
      kind: "path",
      path: outline,
      stroke: plainStroke(color, 2 * threeD.contourWidth + (stroke?.width ?? 0)),
    });
  }
  const sides = isFilled ? sideNodes(context, shape, outline, placement, frame.rotation, threeD) : [];
  const body = withInnerEffects([...sides, ...transformed(front, placement)], effects);
  if (camera || threeD.bevelTop || sides.length > 0) {
    context.warn("APPROXIMATED", "Bevels, lighting and 3D rotation are approximated, without perspective.");
  }

  let text = guarded(context, "The text of a shape", () =>
    textNodes(context, shape, frame, geometry.textRectangle(), around),
  );
  if (camera && text.length > 0 && !shapeText(surface, shape).frame().keepTextFlat) text = transformed(text, camera);
  const casting = isFilled && !effects.reflectionEffect ? body : [...body, ...text];
  if (effects.isNoEffects) return [...body, ...text];
  const drawn = front.length > 0 ? extentOf(front) : box;
  return [...effectsBehind(casting, effects, drawn, placement), ...body, ...text];
}

function geometryIn(chain: readonly XmlElement[]): XmlElement | undefined {
  return chain
    .map(propertiesOf)
    .map((properties) => findChild(properties, "a:prstGeom") ?? findChild(properties, "a:custGeom"))
    .find(Boolean);
}

/** The paths that give a shape its area. Those that are lightened or darkened mostly lie on top of the others. */
function filledOutline(paths: readonly GeometryPath[]): Path {
  const plain = paths.filter(({ fillMode }) => fillMode === "norm");
  return (plain.length > 0 ? plain : paths.filter(({ fillMode }) => fillMode !== "none")).flatMap(
    ({ commands }) => commands,
  );
}

function sideNodes(
  { surface }: LayoutContext,
  shape: XmlElement,
  outline: Path,
  placement: Matrix,
  turn: number,
  threeD: EffectiveThreeDFormat,
): SceneNode[] {
  const thickness = threeD.extrusionHeight + (threeD.bevelBottom?.height ?? 0);
  if (thickness <= 0) return [];
  const { x, y } = transformPoint(rotation(turn), viewOf(threeD.camera).depth);
  const color =
    threeD.extrusionColor ?? mainColor(shapeLine(surface, shape).fillFormat) ?? mainColor(shapeFill(surface, shape));
  return extrusionNodes(
    outline,
    placement,
    { x: x * thickness, y: y * thickness },
    color ?? surface.schemeColor("bg1"),
    threeD,
  );
}
