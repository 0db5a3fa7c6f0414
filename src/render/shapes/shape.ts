import { fillElementIn } from "../../drawing/fill/fill-element.js";
import { placeholderElement } from "../../drawing/placeholders.js";
import { shapeEffects, shapeThreeD } from "../../effective/shape.js";
import { partOf } from "../../opc/part.js";
import { ALTERNATE_CONTENT, chosenBranch } from "../../schema/alternate-content.js";
import { boolean } from "../../schema/codecs.js";
import type { ShapeFrame } from "../../shapes/frame.js";
import { boundsOf, frameMatrix } from "../../shapes/spaces.js";
import type { XmlElement } from "../../xml/element.js";
import { effectsBehind, withInnerEffects } from "../paint/effects.js";
import type { LayoutContext } from "../scene/context.js";
import type { SceneNode } from "../scene/scene.js";
import { linkNode } from "../text/links.js";
import { cameraMatrix, transformed } from "./camera.js";
import { drawnShapeNodes } from "./drawn-shape.js";
import { graphicNodes } from "./graphic-frame.js";
import { guarded } from "./guarded.js";
import {
  frameOf,
  identityOf,
  localName,
  ON_SLIDE,
  onSlide,
  ownBox,
  propertiesOf,
  spaceOf,
  type Surroundings,
} from "./placement.js";
import { hasText } from "./shape-text.js";

const SHAPES: ReadonlySet<string> = new Set(["sp", "pic", "cxnSp", "grpSp", "graphicFrame", "contentPart"]);
/** Effects copy a group's members, so nesting them multiplies the work. */
const MOST_NESTED_EFFECTS = 2;
const DEEPEST_GROUP = 100;

const CONTENT_NAMES: Readonly<Record<string, string>> = {
  diagram: "this SmartArt has no stored drawing",
  ole: "this object has no preview picture",
  chart: "this chart is missing or of a kind that is not supported",
  chartex: "this kind of chart is not supported, and it has no stored picture",
};

/** A member of a shape tree, or nothing and a warning where it cannot be drawn. Other elements give nothing. */
export function shapeNodes(context: LayoutContext, element: XmlElement, around = ON_SLIDE): SceneNode[] {
  if (element.name === ALTERNATE_CONTENT) return alternateNodes(context, element, around);
  if (!SHAPES.has(localName(element))) return [];
  return guarded(context, subjectOf(element), () => {
    const nodes = labelledNodes(context, element, around);
    if (!nodes) context.warn("NOT_DRAWN", `${subjectOf(element)} is not drawn: ${reasonOf(element)}.`);
    return nodes ?? [];
  });
}

function memberNodes(context: LayoutContext, tree: XmlElement, around: Surroundings): SceneNode[] {
  return tree.children.flatMap((member) => shapeNodes(context, member, around));
}

/** The chosen branch where it can be drawn, or else the fallback, which is mostly a picture of it. */
function alternateNodes(context: LayoutContext, alternate: XmlElement, around: Surroundings): SceneNode[] {
  const chosen = chosenBranch(alternate);
  const fallback = alternate.child("mc:Fallback");
  const content = chosen?.children[0];
  if (!content) return [];
  if (chosen === fallback || !fallback?.children.length) return memberNodes(context, chosen, around);
  if (localName(content) === "contentPart" || (content.name === "p:sp" && content.descendants("a14:m").length > 0)) {
    return memberNodes(context, fallback, around);
  }
  if (localName(content) !== "graphicFrame") return memberNodes(context, chosen, around);
  const nodes = guarded(context, subjectOf(content), () => labelledNodes(context, content, around) ?? []);
  return nodes.length > 0 || isHidden(content) ? nodes : memberNodes(context, fallback, around);
}

/** A shape with its description and its link, or `undefined` where its content cannot be drawn. */
function labelledNodes(context: LayoutContext, shape: XmlElement, around: Surroundings): SceneNode[] | undefined {
  if (isHidden(shape) || isEmptyPlaceholder(shape)) return [];
  const frame = onSlide(frameOf(shape), around);
  if (!Number.isFinite(frame.x + frame.y + frame.width + frame.height)) throw new RangeError("its frame is too large.");
  const children = contentNodes(context, shape, frame, around);
  if (!children) return undefined;
  const identity = identityOf(shape);
  const click = identity?.child("a:hlinkClick");
  const link = click && linkNode(context, click, partOf(shape), boundsOf(frame));
  // Links in a shape's text lie on top of its own.
  if (link) children.unshift(link);
  const label = [identity?.attr("descr"), identity?.attr("title")].find(Boolean);
  return label && children.length > 0 ? [{ kind: "group", label, children }] : children;
}

function contentNodes(
  context: LayoutContext,
  shape: XmlElement,
  frame: ShapeFrame,
  around: Surroundings,
): SceneNode[] | undefined {
  switch (localName(shape)) {
    case "grpSp":
      return groupNodes(context, shape, frame, around);
    case "graphicFrame":
      return graphicNodes(context, shape, frame, around, (tree, inside) => memberNodes(context, tree, inside));
    case "contentPart":
      return undefined;
    default:
      return drawnShapeNodes(context, shape, frame, around);
  }
}

function groupNodes(context: LayoutContext, group: XmlElement, frame: ShapeFrame, around: Surroundings): SceneNode[] {
  if (around.spaces.length >= DEEPEST_GROUP) throw new RangeError(`it lies in more than ${DEEPEST_GROUP} groups.`);
  const effects = shapeEffects(context.surface, group);
  const fill = fillElementIn(propertiesOf(group));
  const members = memberNodes(context, group, {
    spaces: [spaceOf(group), ...around.spaces],
    copies: around.copies + (effects.isNoEffects ? 0 : 1),
    filledGroup: fill && fill.name !== "a:grpFill" ? frame : around.filledGroup,
  });
  const camera = cameraMatrix(shapeThreeD(context.surface, group), frame);
  const nodes = camera ? transformed(members, camera) : members;
  if (effects.isNoEffects) return nodes;
  if (around.copies >= MOST_NESTED_EFFECTS) {
    context.warn(
      "NOT_DRAWN",
      `The effects of a group inside ${MOST_NESTED_EFFECTS} others with effects are not drawn.`,
    );
    return nodes;
  }
  const body = withInnerEffects(nodes, effects);
  return [...effectsBehind(body, effects, ownBox(frame), frameMatrix(frame)), ...body];
}

function isHidden(shape: XmlElement): boolean {
  return boolean.read(identityOf(shape)?.attr("hidden")) === true;
}

/** Such a placeholder shows only while the slide is edited. One that is filled with a picture is not empty. */
function isEmptyPlaceholder(shape: XmlElement): boolean {
  if (shape.name !== "p:sp" || !placeholderElement(shape)) return false;
  return !hasText(shape) && fillElementIn(propertiesOf(shape))?.name !== "a:blipFill";
}

function subjectOf(shape: XmlElement): string {
  const name = identityOf(shape)?.attr("name");
  return name ? `The shape ${JSON.stringify(name)}` : "A shape";
}

function reasonOf(shape: XmlElement): string {
  const kind = shape.find("a:graphic", "a:graphicData")?.attr("uri")?.split("/").at(-1) ?? "";
  return Object.hasOwn(CONTENT_NAMES, kind)
    ? CONTENT_NAMES[kind]!
    : "its content is not supported, and has no stored picture";
}
