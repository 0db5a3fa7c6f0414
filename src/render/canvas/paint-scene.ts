import { loadGraphics } from "#render-host";
import { compose, type Matrix, scaling, translation } from "../../drawing/matrix.js";
import type { Box } from "../../shapes/frame.js";
import type { Context2D } from "../host/graphics.js";
import { extentOf, grown } from "../paint/extent.js";
import { textOutline, scaleOf } from "../scene/painting.js";
import type { Bitmap, GroupNode, ImageNode, MaskFilter, Path, PathNode, SceneNode, TextNode } from "../scene/scene.js";
import { filtered, maskOf } from "./filters.js";
import { fillPath, strokePath } from "./paints.js";
import { Pictures } from "./pictures.js";
import { begin, cssColor, drawLayer, layerFor, type Target, trace, within } from "./target.js";

/** The most pixels that {@link rasterize} makes. A larger picture is made more coarsely. */
const MOST_RASTER_PIXELS = 1 << 24;
const LONGEST_RASTER_SIDE = 16_384;

const glyphPaths = new WeakMap<Path, Path2D>();

/**
 * Paints nodes through a matrix from their space to pixels, and leaves the context's state as it was.
 * `prepare` runs once all is loaded, so that nothing shows between it and the painting.
 * Resolves to the number of pictures that could not be decoded, which are left out.
 */
export async function paintNodes(
  context: Context2D,
  nodes: readonly SceneNode[],
  matrix: Matrix,
  prepare?: () => void,
): Promise<number> {
  const graphics = await loadGraphics();
  const pictures = new Pictures(graphics);
  const unreadable = await pictures.load(nodes);
  prepare?.();
  context.save();
  try {
    paint({ context, matrix, graphics, pictures, paint }, nodes);
  } finally {
    context.restore();
  }
  return unreadable;
}

/** A transparent PNG of exactly a box of the nodes' space, at about `scale` pixels to a unit. */
export async function rasterize(nodes: readonly SceneNode[], box: Box, scale: number): Promise<Bitmap> {
  const { graphics, context } = await painted(nodes, box, scale);
  const { width, height } = context.canvas;
  return { type: "image/png", bytes: await graphics.encode(context, "image/png"), width, height };
}

/** A filter's mask over its bounds, at about `scale` pixels to a unit: a byte for each pixel's opacity. */
export async function rasterizeMask(
  nodes: readonly SceneNode[],
  filter: MaskFilter,
  scale: number,
): Promise<{ width: number; height: number; data: Uint8Array }> {
  const layer = await painted(nodes, filter.bounds, scale);
  const { width, height } = layer.context.canvas;
  return { width, height, data: maskOf(layer, filter) };
}

/** A new canvas that shows exactly a box. */
async function painted(nodes: readonly SceneNode[], box: Box, scale: number): Promise<Target> {
  const graphics = await loadGraphics();
  const pictures = new Pictures(graphics);
  await pictures.load(nodes);
  const bounded = Math.min(scale, Math.sqrt(MOST_RASTER_PIXELS / (box.width * box.height)));
  const pixels = (length: number): number => Math.min(Math.ceil(length * bounded) || 1, LONGEST_RASTER_SIDE);
  const [width, height] = [pixels(box.width), pixels(box.height)];
  const matrix = compose(scaling(width / box.width, height / box.height), translation(-box.x, -box.y));
  const target = { context: graphics.createContext(width, height), matrix, graphics, pictures, paint };
  paint(target, nodes);
  return target;
}

function paint(target: Target, nodes: readonly SceneNode[]): void {
  const scale = scaleOf(target.matrix);
  if (!(scale > 0 && scale < Infinity)) return;
  for (const node of nodes) {
    if (node.kind === "group") paintGroup(node.transform ? within(target, node.transform) : target, node);
    else if (node.kind === "path") paintPath(target, node);
    else if (node.kind === "text") paintText(target, node);
    else if (node.kind === "image") paintImage(target, node);
  }
}

function paintGroup(target: Target, { children, clip, filter, opacity = 1 }: GroupNode): void {
  const { context, matrix } = target;
  if (opacity <= 0 || !(scaleOf(matrix) > 0)) return;
  if (clip) {
    context.save();
    begin(target, clip);
    context.clip("evenodd");
  }
  if (filter) {
    const layer = filtered(target, children, filter);
    if (layer) drawLayer(target, layer, opacity);
  } else if (opacity >= 1) {
    paint(target, children);
  } else if (children.length === 1 && children[0]!.kind === "image") {
    context.globalAlpha = opacity;
    paint(target, children);
    context.globalAlpha = 1;
  } else {
    const layer = layerFor(target, grown(extentOf(children), 1 / scaleOf(matrix)));
    if (layer) paint(layer, children);
    if (layer) drawLayer(target, layer, opacity);
  }
  if (clip) context.restore();
}

function paintPath(target: Target, { path, fill, fillRule = "evenodd", stroke }: PathNode): void {
  if (fill) fillPath(target, path, fill, fillRule);
  if (stroke) strokePath(target, path, stroke);
}

function paintText(target: Target, node: TextNode): void {
  const { fill, stroke, size, slant = 0 } = node;
  if (stroke || fill?.kind !== "solid") {
    paintPath(target, { kind: "path", path: textOutline(node), fill, fillRule: "nonzero", stroke });
    return;
  }
  const { context, matrix, graphics } = target;
  context.fillStyle = cssColor(fill.color);
  for (const glyph of node.glyphs) {
    const outline = node.face.outline(glyph.id);
    if (outline.length === 0) continue;
    let path = glyphPaths.get(outline);
    if (!path) {
      glyphPaths.set(outline, (path = graphics.createPath()));
      trace(path, outline);
    }
    context.setTransform(...compose(matrix, [size, 0, -slant * size, size, node.x + glyph.x, node.y + glyph.y]));
    context.fill(path, "nonzero");
  }
}

function paintImage({ context, matrix, pictures }: Target, { bitmap, box }: ImageNode): void {
  const [a, b, c, d] = matrix;
  const picture = pictures.near(bitmap, box.width * Math.hypot(a, b), box.height * Math.hypot(c, d));
  if (!picture) return;
  context.setTransform(...matrix);
  context.drawImage(picture, box.x, box.y, box.width, box.height);
}
