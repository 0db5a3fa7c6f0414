import type { Color } from "../../drawing/color/color.js";
import { compose, type Matrix, scaling, translation } from "../../drawing/matrix.js";
import type { Box } from "../../shapes/frame.js";
import type { Context2D, Graphics } from "../host/graphics.js";
import { transformBox } from "../paint/extent.js";
import type { Path, SceneNode } from "../scene/scene.js";
import type { Pictures } from "./pictures.js";

/** Where nodes are painted. Whatever draws sets the context's transform itself. */
export interface Target {
  readonly context: Context2D;
  /** From the nodes' space to pixels. */
  readonly matrix: Matrix;
  readonly graphics: Graphics;
  readonly pictures: Pictures;
  readonly paint: (target: Target, nodes: readonly SceneNode[]) => void;
}

/** A scratch canvas that stands for `area`, in pixels of the target that it was made for. */
export interface Layer extends Target {
  readonly area: Box;
}

/** The most pixels in a scratch canvas. A larger area is painted more coarsely. */
const MOST_LAYER_PIXELS = 1 << 25;

export function within(target: Target, transform: Matrix): Target {
  return { ...target, matrix: compose(target.matrix, transform) };
}

export function wholeCanvas({ canvas }: Context2D): Box {
  return { x: 0, y: 0, width: canvas.width, height: canvas.height };
}

/** A layer for what lies in `bounds` and within `margin` pixels of the canvas, or none if nothing does. */
export function layerFor(target: Target, bounds: Box, margin = 0, detail = 1): Layer | undefined {
  const { canvas } = target.context;
  const pixels = transformBox(target.matrix, bounds);
  const [x, y] = [Math.floor(Math.max(pixels.x, -margin)), Math.floor(Math.max(pixels.y, -margin))];
  const width = Math.ceil(Math.min(pixels.x + pixels.width, canvas.width + margin)) - x;
  const height = Math.ceil(Math.min(pixels.y + pixels.height, canvas.height + margin)) - y;
  if (!(width > 0 && height > 0)) return undefined;
  const scale = Math.min(detail, Math.sqrt(MOST_LAYER_PIXELS / (width * height)));
  const [across, down] = [Math.ceil(width * scale), Math.ceil(height * scale)];
  return {
    ...target,
    context: target.graphics.createContext(across, down),
    matrix: compose(scaling(scale, scale), translation(-x, -y), target.matrix),
    area: { x, y, width: across / scale, height: down / scale },
  };
}

export function drawLayer({ context }: Target, { context: { canvas }, area }: Layer, opacity = 1): void {
  context.save();
  context.resetTransform();
  context.globalAlpha = opacity;
  context.drawImage(canvas, area.x, area.y, area.width, area.height);
  context.restore();
}

export function trace(pen: CanvasPath, path: Path): void {
  for (const step of path) {
    if (step.type === "moveTo") pen.moveTo(step.x, step.y);
    else if (step.type === "lineTo") pen.lineTo(step.x, step.y);
    else if (step.type === "cubicTo") pen.bezierCurveTo(step.x1, step.y1, step.x2, step.y2, step.x, step.y);
    else pen.closePath();
  }
}

/** Makes a path the context's current one. */
export function begin({ context, matrix }: Target, path: Path): void {
  context.setTransform(...matrix);
  context.beginPath();
  trace(context, path);
}

export function cssColor({ r, g, b, a }: Color): string {
  return `rgba(${r},${g},${b},${(a / 255).toFixed(4)})`;
}
