import { Color } from "../../drawing/color/color.js";
import {
  compose,
  IDENTITY,
  invert,
  type Matrix,
  type Point,
  rotation,
  transformPoint,
  translation,
} from "../../drawing/matrix.js";
import type { EffectiveEffectFormat } from "../../effective/effects.js";
import type { Box } from "../../shapes/frame.js";
import { union } from "../../shapes/spaces.js";
import type { LayoutContext } from "../scene/context.js";
import type { Filter, SceneNode } from "../scene/scene.js";
import { extentOf, grown, transformBox } from "./extent.js";
import { linearPaint } from "./gradient.js";
import { presetShadows, type Shadow } from "./preset-shadows.js";

type Nodes = readonly SceneNode[];

/** How many standard deviations of a Gaussian blur a blur radius is. */
const DEVIATIONS = 3;
/** In points. A wider blur looks no different and costs more. */
const WIDEST_BLUR = 600;

/** Nodes with their effects. `box` is what a shadow is aligned to and what a reflection mirrors. */
export function withEffects(
  context: LayoutContext,
  nodes: Nodes,
  effects: EffectiveEffectFormat,
  box: Box,
): SceneNode[] {
  if (effects.isNoEffects) return [...nodes];
  if (effects.fillOverlayEffect) context.warn("NOT_DRAWN", "A fill overlay on anything but a shape is not drawn.");
  const body = withInnerEffects(nodes, effects);
  return [...effectsBehind(body, effects, box), ...body];
}

/** Nodes with the effects that change their own picture: inner shadow, soft edge and blur. */
export function withInnerEffects(nodes: Nodes, effects: EffectiveEffectFormat): Nodes {
  const { innerShadowEffect: shadow, softEdgeEffect: edge, blurEffect: blur } = effects;
  if (nodes.length === 0 || !(shadow ?? edge ?? blur)) return nodes;
  const bounds = extentOf(nodes);
  let result = nodes;
  if (shadow) {
    // The direction names the side that is shaded, so the surroundings move the other way.
    const offset = offsetOf(shadow.direction, -shadow.distance);
    const filter = { bounds, color: shadow.shadowColor, offset, blur: 1.5 * deviationOf(shadow.blurRadius) };
    result = [...result, filtered(nodes, { kind: "innerShadow", ...filter })];
  }
  if (edge?.radius)
    result = [filtered(result, { kind: "softEdge", bounds, radius: Math.min(edge.radius, WIDEST_BLUR) })];
  if (blur?.radius) {
    const deviation = deviationOf(blur.radius);
    result = [
      filtered(result, {
        kind: "blur",
        bounds: grown(bounds, blur.grow ? DEVIATIONS * deviation : 0),
        blur: deviation,
      }),
    ];
  }
  return result;
}

/** The reflection, shadows and glow of nodes that are already in place. `placement` is what put `box` there. */
export function effectsBehind(
  nodes: Nodes,
  effects: EffectiveEffectFormat,
  box: Box,
  placement = IDENTITY,
): SceneNode[] {
  if (effects.isNoEffects || nodes.length === 0) return [];
  const { glowEffect: glow, outerShadowEffect: outer, reflectionEffect: reflection } = effects;
  const copy = withoutLinks(nodes);
  const behind: SceneNode[] = [];
  if (reflection) behind.push(reflectionNode(copy, reflection, transformBox(placement, box)));
  for (const shadow of outer ? [outer] : presetShadows(effects.presetShadowEffect)) {
    const transform = shadow.rotateShadowWithShape
      ? compose(placement, projection(shadow, box), invert(placement))
      : projection(shadow, transformBox(placement, box));
    behind.push(
      silhouette([{ kind: "group", transform, children: copy }], shadow.shadowColor, 0, deviationOf(shadow.blurRadius)),
    );
  }
  if (glow?.radius) {
    const radius = Math.min(glow.radius, WIDEST_BLUR);
    behind.push(silhouette(copy, glow.color, radius / 2, radius / 4));
  }
  return behind;
}

function filtered(children: Nodes, filter: Filter): SceneNode {
  return { kind: "group", children, filter };
}

function silhouette(nodes: Nodes, color: Color, grow: number, blur: number): SceneNode {
  return filtered(nodes, {
    kind: "silhouette",
    bounds: grown(extentOf(nodes), grow + DEVIATIONS * blur),
    color,
    grow,
    blur,
  });
}

function reflectionNode(
  nodes: Nodes,
  reflection: NonNullable<EffectiveEffectFormat["reflectionEffect"]>,
  box: Box,
): SceneNode {
  const transform = projection(reflection, box);
  const children: Nodes = [{ kind: "group", transform, children: nodes }];
  const stop = (position: number, opacity: number): { offset: number; color: Color } => ({
    offset: Math.min(1, Math.max(0, position / 100)),
    color: Color.fromArgb(Math.min(255, Math.max(0, opacity * 2.55)), 0, 0, 0),
  });
  const stops = [
    stop(reflection.startPosAlpha, reflection.startReflectionOpacity),
    stop(reflection.endPosAlpha, reflection.endReflectionOpacity),
  ].sort((one, other) => one.offset - other.offset);
  const area = transformBox(transform, box);
  const blur = deviationOf(reflection.blurRadius);
  const bounds = grown(union(area, extentOf(children)), DEVIATIONS * blur);
  return filtered(children, { kind: "fade", bounds, mask: linearPaint(stops, area, reflection.fadeDirection), blur });
}

/** Scales and skews about a point of the box, and then moves. */
function projection(effect: Omit<Shadow, "shadowColor">, box: Box): Matrix {
  const align = effect.rectangleAlign === "ctr" ? "" : effect.rectangleAlign;
  const x = box.x + box.width * (align.endsWith("l") ? 0 : align.endsWith("r") ? 1 : 0.5);
  const y = box.y + box.height * (align.startsWith("t") ? 0 : align.startsWith("b") ? 1 : 0.5);
  const offset = offsetOf(effect.direction, effect.distance);
  const slope = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);
  const [scaleX, scaleY] = [effect.scaleHorizontal / 100, effect.scaleVertical / 100];
  return compose(
    translation(x + offset.x, y + offset.y),
    [scaleX, scaleX * slope(effect.skewVertical), scaleY * slope(effect.skewHorizontal), scaleY, 0, 0],
    translation(-x, -y),
  );
}

function offsetOf(direction: number, distance: number): Point {
  return transformPoint(rotation(direction), { x: distance, y: 0 });
}

function deviationOf(radius: number): number {
  return Math.min(radius, WIDEST_BLUR) / DEVIATIONS;
}

/** A copy to cast a shadow or be mirrored, which leads nowhere and is not described a second time. */
function withoutLinks(nodes: Nodes): SceneNode[] {
  return nodes
    .filter(({ kind }) => kind !== "link")
    .map((node) =>
      node.kind === "group" ? { ...node, label: undefined, children: withoutLinks(node.children) } : node,
    );
}
