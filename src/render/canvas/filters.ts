import type { Color } from "../../drawing/color/color.js";
import type { Context2D } from "../host/graphics.js";
import { grown } from "../paint/extent.js";
import { INSIDE, type Ramp, SOLID, SPREAD, scaleOf } from "../scene/painting.js";
import type { Filter, MaskFilter, SceneNode } from "../scene/scene.js";
import { flood } from "./paints.js";
import { cssColor, type Layer, layerFor, type Target } from "./target.js";

/** A blur of more pixels than this loses nothing by being worked out on fewer. */
const FINEST_BLUR = 4;
/** How many standard deviations a blur can be seen to reach. */
const BLUR_REACH = 3;
/** The farthest beyond the canvas, in pixels, that anything is painted for a filter to draw on. */
const WIDEST_MARGIN = 2048;

/** The nodes painted through a filter, or nothing where they are out of sight. */
export function filtered(target: Target, nodes: readonly SceneNode[], filter: Filter): Layer | undefined {
  const scale = scaleOf(target.matrix);
  const isAllBlurred = filter.kind === "blur" || filter.kind === "silhouette";
  const detail = isAllBlurred ? Math.min(1, FINEST_BLUR / (filter.blur * scale)) : 1;
  const margin = Math.min(reachOf(filter) * scale, WIDEST_MARGIN);
  const layer = layerFor(target, grown(filter.bounds, 1 / scale), margin, detail);
  if (!layer) return undefined;
  target.paint(layer, nodes);
  return { ...layer, context: apply(layer, filter) };
}

/** The mask that a filter makes of a layer, as a byte for each pixel's opacity. It uses the layer up. */
export function maskOf(layer: Target, filter: MaskFilter): Uint8Array {
  if (filter.kind !== "softEdge") return opacitiesOf(apply(layer, filter), [1, 0]);
  return opacitiesOf(blurredShape(layer, layer.context, filter.radius), INSIDE);
}

function reachOf(filter: Filter): number {
  if (filter.kind === "softEdge") return (BLUR_REACH * filter.radius) / 2;
  const blur = BLUR_REACH * filter.blur;
  if (filter.kind === "silhouette") return blur + filter.grow;
  return filter.kind === "innerShadow" ? blur + Math.hypot(filter.offset.x, filter.offset.y) : blur;
}

function apply(layer: Target, filter: Filter): Context2D {
  const picture = layer.context;
  switch (filter.kind) {
    case "blur":
      return blurred(layer, picture, filter.blur);
    case "silhouette": {
      const spread = filter.grow > 0 ? ramped(blurred(layer, picture, filter.grow / 2), SPREAD) : picture;
      return tinted(blurred(layer, spread, filter.blur), filter.color, "source-in");
    }
    case "innerShadow": {
      const [[a, b, c, d], { x, y }] = [layer.matrix, filter.offset];
      const moved = blank(layer);
      moved.drawImage(picture.canvas, a * x + c * y, b * x + d * y);
      return masked(tinted(blurred(layer, moved, filter.blur), filter.color, "source-out"), picture);
    }
    case "softEdge":
      return masked(picture, ramped(blurredShape(layer, blurred(layer, picture, 0), filter.radius), INSIDE));
    case "fade": {
      const mask = blank(layer);
      flood({ ...layer, context: mask }, filter.mask);
      return masked(blurred(layer, picture, filter.blur), mask);
    }
  }
}

/** The area that a picture covers, blurred for a soft edge. It uses the picture up. */
function blurredShape(layer: Target, picture: Context2D, radius: number): Context2D {
  return blurred(layer, ramped(picture, SOLID), radius / 2);
}

function blank({ graphics, context: { canvas } }: Target): Context2D {
  return graphics.createContext(canvas.width, canvas.height);
}

/** A blurred copy. */
function blurred(layer: Target, { canvas }: Context2D, deviation: number): Context2D {
  const copy = blank(layer);
  const pixels = Math.min(deviation * scaleOf(layer.matrix), Math.max(canvas.width, canvas.height));
  if (!(pixels > 0.1)) {
    copy.drawImage(canvas, 0, 0);
  } else if ((copy as Partial<Context2D>).filter === undefined) {
    // Safari has no canvas filters. Shrinking and enlarging comes near.
    const step = Math.max(2 * pixels, 1);
    const small = layer.graphics.createContext(Math.ceil(canvas.width / step), Math.ceil(canvas.height / step));
    small.imageSmoothingQuality = "high";
    small.drawImage(canvas, 0, 0, small.canvas.width, small.canvas.height);
    copy.drawImage(small.canvas, 0, 0, canvas.width, canvas.height);
  } else {
    copy.filter = `blur(${pixels.toFixed(2)}px)`;
    copy.drawImage(canvas, 0, 0);
    copy.filter = "none";
  }
  return copy;
}

function ramped(context: Context2D, ramp: Ramp): Context2D {
  const image = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  const { data } = image;
  const table = tableOf(ramp);
  for (let at = 3; at < data.length; at += 4) data[at] = table[data[at]!]!;
  context.putImageData(image, 0, 0);
  return context;
}

function opacitiesOf(context: Context2D, ramp: Ramp): Uint8Array {
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  const table = tableOf(ramp);
  const opacities = new Uint8Array(data.length / 4);
  for (let at = 0; at < opacities.length; at++) opacities[at] = table[data[4 * at + 3]!]!;
  return opacities;
}

function tableOf([slope, intercept]: Ramp): Uint8ClampedArray {
  return new Uint8ClampedArray(256).map((_, opacity) => opacity * slope + intercept * 255);
}

function tinted(context: Context2D, color: Color, operation: "source-in" | "source-out"): Context2D {
  context.globalCompositeOperation = operation;
  context.fillStyle = cssColor(color);
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  return context;
}

function masked(context: Context2D, mask: Context2D): Context2D {
  context.resetTransform();
  context.globalCompositeOperation = "destination-in";
  context.drawImage(mask.canvas, 0, 0);
  return context;
}
