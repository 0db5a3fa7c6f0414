import { invert, scaling } from "../../drawing/matrix.js";
import { grown, pathExtent, transformBox } from "../paint/extent.js";
import { scaleOf } from "../scene/painting.js";
import { rectangle } from "../scene/paths.js";
import type { LinearPaint, Paint, Path, SolidPaint, Stops, Stroke, TilePaint } from "../scene/scene.js";
import { begin, cssColor, drawLayer, layerFor, type Target, wholeCanvas, within } from "./target.js";

const LARGEST_CELL = 4096;

export function fillPath(target: Target, path: Path, paint: Paint, rule: CanvasFillRule): void {
  const { context } = target;
  begin(target, path);
  if (isPlain(paint)) {
    context.fillStyle = styleOf(target, paint);
    context.fill(rule);
    return;
  }
  context.save();
  context.clip(rule);
  flood(target, paint);
  context.restore();
}

export function strokePath(target: Target, path: Path, stroke: Stroke): void {
  const { paint } = stroke;
  if (isPlain(paint)) {
    drawStroke(target, path, stroke, styleOf(target, paint));
    return;
  }
  // A canvas cannot clip to a stroke, so the stroke masks a layer of the paint.
  const bounds = grown(pathExtent(path), widthOf(target, stroke) * Math.max(stroke.miterLimit, 2));
  const [layer, mask] = [layerFor(target, bounds), layerFor(target, bounds)];
  if (!layer || !mask) return;
  flood(layer, paint);
  drawStroke(mask, path, stroke, "#000");
  layer.context.resetTransform();
  layer.context.globalCompositeOperation = "destination-in";
  layer.context.drawImage(mask.context.canvas, 0, 0);
  drawLayer(target, layer);
}

/** Covers all of the canvas that is not clipped away. */
export function flood(target: Target, paint: Paint): void {
  if (isPlain(paint)) cover(target, styleOf(target, paint));
  else if (paint.kind === "tile") floodWithTile(within(target, paint.transform), paint);
  else
    cover(
      within(target, paint.transform),
      withStops(target.context.createRadialGradient(0, 0, 0, 0, 0, 1), paint.stops),
    );
}

function floodWithTile(target: Target, { nodes, width, height, repeats }: TilePaint): void {
  if (!(width > 0 && height > 0)) return;
  if (!repeats) {
    target.paint(target, [{ kind: "group", children: nodes, clip: rectangle({ x: 0, y: 0, width, height }) }]);
    return;
  }
  const [a, b, c, d] = target.matrix;
  const pixels = (length: number): number => Math.min(Math.max(Math.round(length), 1), LARGEST_CELL);
  const [across, down] = [pixels(width * Math.hypot(a, b)), pixels(height * Math.hypot(c, d))];
  const cell = target.graphics.createContext(across, down);
  const matrix = scaling(across / width, down / height);
  target.paint({ ...target, context: cell, matrix }, nodes);
  cover(within(target, invert(matrix)), target.context.createPattern(cell.canvas, "repeat")!);
}

function cover({ context, matrix }: Target, style: string | CanvasGradient | CanvasPattern): void {
  if (!(scaleOf(matrix) > 0)) return;
  const { x, y, width, height } = transformBox(invert(matrix), grown(wholeCanvas(context), 1));
  context.setTransform(...matrix);
  context.fillStyle = style;
  context.fillRect(x, y, width, height);
}

function drawStroke(target: Target, path: Path, stroke: Stroke, style: string | CanvasGradient): void {
  const { context } = target;
  begin(target, path);
  context.strokeStyle = style;
  context.lineWidth = widthOf(target, stroke);
  context.lineCap = stroke.cap;
  context.lineJoin = stroke.join;
  context.miterLimit = Math.max(stroke.miterLimit, 1);
  context.setLineDash([...stroke.dashes]);
  context.stroke();
}

function widthOf({ matrix }: Target, { width }: Stroke): number {
  return width || 1 / scaleOf(matrix);
}

function isPlain(paint: Paint): paint is SolidPaint | LinearPaint {
  return paint.kind === "solid" || paint.kind === "linear";
}

function styleOf({ context }: Target, paint: SolidPaint | LinearPaint): string | CanvasGradient {
  if (paint.kind === "solid") return cssColor(paint.color);
  const { from, to, stops } = paint;
  // A gradient of no length is its last colour, as in SVG. A browser throws for one of no finite length.
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (!(length > 0 && length < Infinity)) return stops.length > 0 ? cssColor(stops.at(-1)!.color) : "transparent";
  return withStops(context.createLinearGradient(from.x, from.y, to.x, to.y), stops);
}

function withStops(gradient: CanvasGradient, stops: Stops): CanvasGradient {
  for (const { offset, color } of stops) gradient.addColorStop(Math.min(Math.max(offset || 0, 0), 1), cssColor(color));
  return gradient;
}
