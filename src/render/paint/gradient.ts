import { compose, type Point, rotation, scaling, translation } from "../../drawing/matrix.js";
import type { EffectiveGradientFormat } from "../../effective/fill-values.js";
import type { Box } from "../../shapes/frame.js";
import { centerOf } from "../../shapes/spaces.js";
import { cornersOf, ellipse, polygon, rectangle, transformPath } from "../scene/paths.js";
import type { LinearPaint, Paint, Path, SceneNode, Stops } from "../scene/scene.js";
import { solid } from "./colors.js";
import { distance } from "./contours.js";
import { colorAt, stopsOf } from "./stops.js";

const MOST_BANDS = 128;
/** How far a colour channel may change from one band to the next. */
const BAND_STEP = 1.5;
const OPAQUE = 255;

/** A gradient over a box. One that follows its shape follows `outline`, or else the box. */
export function gradientPaint(gradient: EffectiveGradientFormat, box: Box, outline?: Path): Paint {
  const stops = stopsOf(gradient);
  if (stops.length === 1) return solid(stops[0]!.color);
  const tile = inset(box, gradient.tileInsets);
  if (gradient.gradientShape === "linear") {
    return linearPaint(stops, tile, gradient.linearGradientAngle, gradient.linearGradientScaled);
  }
  const focus = inset(box, gradient.focusInsets);
  if (gradient.gradientShape === "circle") return circularPaint(stops, box, tile, focus);
  const follows = gradient.gradientShape === "shape" && outline && box.width > 0 && box.height > 0;
  return cellPaint(follows ? bands(stops, box, focus, outline) : slopes(stops, tile, focus), box);
}

/** Runs from one corner of a box to the opposite one. A scaled angle is that in a square, stretched to the box. */
export function linearPaint(stops: Stops, box: Box, degrees: number, scaled = false): LinearPaint {
  const [cos, sin] = rotation(degrees);
  const [x, y] = scaled && box.width > 0 && box.height > 0 ? [cos * box.height, sin * box.width] : [cos, sin];
  const reach = (Math.abs(box.width * x) + Math.abs(box.height * y) || 1) / (x * x + y * y) / 2;
  const center = centerOf(box);
  const at = (along: number): Point => ({ x: center.x + x * along, y: center.y + y * along });
  return { kind: "linear", from: at(-reach), to: at(reach), stops };
}

function inset(box: Box, [left, top, right, bottom]: EffectiveGradientFormat["tileInsets"]): Box {
  return {
    x: box.x + (box.width * left) / 100,
    y: box.y + (box.height * top) / 100,
    width: box.width * Math.max(0, 1 - (left + right) / 100),
    height: box.height * Math.max(0, 1 - (top + bottom) / 100),
  };
}

/** The last colour lies on the circle through the tile's corners, which shrinks to the focus wherever that is. */
function circularPaint(stops: Stops, box: Box, tile: Box, focus: Box): Paint {
  const [center, start] = [centerOf(tile), centerOf(focus)];
  const radius = Math.hypot(tile.width, tile.height) / 2;
  const shift = distance(center, start);
  const isConcentric = shift + focus.width + focus.height < radius / 100;
  // Translucent bands must not overlap, as they do around a focus outside the circle.
  if (isConcentric || tile.width * tile.height === 0 || (shift > radius * 1.001 && !isOpaque(stops))) {
    const reach = Math.max(...cornersOf(tile).map((corner) => distance(start, corner))) || 1;
    return { kind: "radial", transform: compose(translation(start.x, start.y), scaling(reach, reach)), stops };
  }
  const around = ({ x, y }: Point, across: number, down: number): Box => ({
    x: x - across,
    y: y - down,
    width: 2 * across,
    height: 2 * down,
  });
  const inner = around(start, (radius * focus.width) / tile.width, (radius * focus.height) / tile.height);
  return cellPaint(bands(stops, around(center, radius, radius), inner, ellipse(center, radius)), box);
}

/** Nodes as a paint that reaches past the box, as a line around it does. */
function cellPaint(nodes: readonly SceneNode[], { x, y, width, height }: Box): Paint {
  const margin = Math.max(width, height, 1) / 10;
  return {
    kind: "tile",
    nodes: [{ kind: "group", transform: translation(margin - x, margin - y), children: nodes }],
    width: width + 2 * margin,
    height: height + 2 * margin,
    transform: translation(x - margin, y - margin),
    repeats: false,
  };
}

/** A linear gradient from each side of the focus to that side of the tile. */
function slopes(stops: Stops, tile: Box, focus: Box): SceneNode[] {
  const [inner, outer] = [cornersOf(focus), cornersOf(tile)];
  const sides = inner.flatMap((from, side): SceneNode[] => {
    const [corner, next] = [outer[side]!, (side + 1) % 4];
    const to = side % 2 === 0 ? { x: from.x, y: corner.y } : { x: corner.x, y: from.y };
    if (distance(from, to) < 1e-6) return [];
    const fill: Paint = { kind: "linear", from, to, stops };
    // Opaque sides overlap a little, so that no seam shows between them.
    const stroke = isOpaque(stops)
      ? ({ paint: fill, width: 1, cap: "butt", join: "round", miterLimit: 1, dashes: [] } as const)
      : undefined;
    return [{ kind: "path", path: polygon([from, corner, outer[next]!, inner[next]!]), fill, stroke }];
  });
  return [
    surround(stops, tile, rectangle(tile)),
    { kind: "path", path: rectangle(focus), fill: solid(stops[0]!.color) },
    ...sides,
  ];
}

/** Copies of an outline that shrink to the focus. */
function bands(stops: Stops, box: Box, focus: Box, outline: Path): SceneNode[] {
  const copyAt = (offset: number): Path => {
    const side = (name: keyof Box): number => focus[name] + (box[name] - focus[name]) * offset;
    const size = scaling(side("width") / box.width, side("height") / box.height);
    return transformPath(compose(translation(side("x"), side("y")), size, translation(-box.x, -box.y)), outline);
  };
  const opaque = isOpaque(stops);
  const count = Math.min(MOST_BANDS, Math.ceil(steepestChange(stops) / BAND_STEP) + 1);
  const rings = Array.from({ length: count + 1 }, (_, band): SceneNode => {
    const offset = 1 - band / count;
    const hole = opaque || band === count ? [] : copyAt(offset - 1 / count);
    return { kind: "path", path: [...copyAt(offset), ...hole], fill: solid(colorAt(stops, offset - 0.5 / count)) };
  });
  return [surround(stops, box, outline), ...rings];
}

/** The last colour, all around an outline. */
function surround(stops: Stops, box: Box, outline: Path): SceneNode {
  const reach = Math.abs(box.width) + Math.abs(box.height);
  const all = rectangle({ x: box.x - reach, y: box.y - reach, width: 3 * reach, height: 3 * reach });
  return { kind: "path", path: isOpaque(stops) ? all : [...all, ...outline], fill: solid(stops.at(-1)!.color) };
}

function isOpaque(stops: Stops): boolean {
  return stops.every(({ color }) => color.a === OPAQUE);
}

/** The fastest that any channel changes, in levels over the whole gradient. */
function steepestChange(stops: Stops): number {
  return stops.slice(1).reduce((most, { offset, color }, index) => {
    const before = stops[index]!;
    const change = Math.max(
      ...(["a", "r", "g", "b"] as const).map((name) => Math.abs(color[name] - before.color[name])),
    );
    return Math.max(most, change / Math.max(offset - before.offset, 0.001));
  }, 0);
}
