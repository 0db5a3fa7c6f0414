// Small scenes, one for each paint and filter, with the colours that some of their points must have.
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { Color } from "../../src/drawing/color/color.js";
import { compose, IDENTITY, rotation, scaling, translation } from "../../src/drawing/matrix.js";
import { polyline, rectangle } from "../../src/render/scene/paths.js";
import type { Bitmap, Filter, Paint, SceneNode, Stroke, TextNode } from "../../src/render/scene/scene.js";
import { png } from "../support/images.js";

export const SIDE = 100;
type Rgb = [number, number, number];
export interface Sample {
  nodes: SceneNode[];
  points: [x: number, y: number, color: Rgb][];
}

const [RED, BLUE, WHITE, PINK]: [Rgb, Rgb, Rgb, Rgb] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
  [255, 128, 128],
];
const [red, blue] = [Color.fromRgb(...RED), Color.fromRgb(...BLUE)];
const stops = [
  { offset: 0, color: red },
  { offset: 1, color: blue },
];
const box = (x: number, y: number, width: number, height = width) => ({ x, y, width, height });
const bounds = box(0, 0, SIDE);
const solid = (color: Color): Paint => ({ kind: "solid", color });
const square = (fill = solid(red), at = box(20, 20, 60)): SceneNode => ({ kind: "path", path: rectangle(at), fill });
const through = (filter: Filter): SceneNode[] => [{ kind: "group", filter, children: [square()] }];
const line = (stroke: Partial<Stroke>): SceneNode => ({
  kind: "path",
  path: polyline([
    { x: 10, y: 50 },
    { x: 90, y: 50 },
  ]),
  stroke: { paint: solid(red), width: 10, cap: "butt", join: "round", miterLimit: 8, dashes: [], ...stroke },
});
const radial: Paint = { kind: "radial", transform: [30, 0, 0, 10, 50, 50], stops };
const tile = (repeats: boolean): Paint => ({
  kind: "tile",
  nodes: [square(solid(blue), box(0, 0, 5, 40))],
  width: 10,
  height: 10,
  transform: compose(translation(20, 20), scaling(2, 2)),
  repeats,
});

export const BITMAP: Bitmap = { type: "image/png", bytes: png(4, 4, BLUE), width: 4, height: 4 };
const BLOCK = rectangle({ x: 0, y: -1, width: 0.5, height: 1 });
const face = {
  family: "Blocks",
  postScriptName: "Blocks",
  bold: false,
  italic: false,
  bytes: new Uint8Array(),
  ascent: 1,
  descent: 0,
  outline: () => BLOCK,
};

/** Text whose glyphs are blocks, 20 apart. */
export function blocks(text: string, x: number, y: number, rest: Partial<TextNode> = {}): TextNode {
  const glyphs = [...text].map((text, index) => ({ id: 1, x: index * 20, y: 0, advance: 20, text }));
  return { kind: "text", text, x, y, width: glyphs.length * 20, face, size: 20, glyphs, fill: solid(red), ...rest };
}

export const SAMPLES: Record<string, Sample> = {
  solid: {
    nodes: [square(solid(Color.fromArgb(128, ...RED)))],
    points: [
      [50, 50, PINK],
      [10, 10, WHITE],
    ],
  },
  linear: {
    nodes: [square({ kind: "linear", from: { x: 30, y: 0 }, to: { x: 70, y: 0 }, stops })],
    points: [
      [25, 50, RED],
      [50, 50, [124, 0, 131]],
      [75, 50, BLUE],
    ],
  },
  radial: {
    nodes: [square(radial)],
    points: [
      [64, 50, [131, 0, 124]],
      [50, 64, BLUE],
      [10, 50, WHITE],
    ],
  },
  "repeated tile": {
    nodes: [square(tile(true))],
    points: [
      [25, 25, BLUE],
      [35, 25, WHITE],
      [65, 70, BLUE],
      [5, 25, WHITE],
    ],
  },
  "single tile": {
    nodes: [square(tile(false))],
    points: [
      [25, 25, BLUE],
      [25, 50, WHITE],
      [45, 25, WHITE],
    ],
  },
  dashes: {
    nodes: [line({ dashes: [20, 10] })],
    points: [
      [20, 50, RED],
      [35, 50, WHITE],
      [50, 50, RED],
    ],
  },
  "radial stroke": {
    nodes: [line({ paint: radial })],
    points: [
      [64, 50, [131, 0, 124]],
      [85, 50, BLUE],
      [50, 40, WHITE],
    ],
  },
  "group opacity": {
    nodes: [{ kind: "group", opacity: 0.5, children: [square(solid(blue)), square()] }],
    points: [[50, 50, PINK]],
  },
  "turned clip": {
    nodes: [
      {
        kind: "group",
        transform: compose(translation(100, 0), rotation(90)),
        clip: rectangle(box(0, 0, 50, 100)),
        children: [square()],
      },
    ],
    points: [
      [70, 30, RED],
      [30, 70, WHITE],
    ],
  },
  image: {
    nodes: [{ kind: "image", bitmap: BITMAP, box: box(20, 20, 60, 30) }],
    points: [
      [70, 40, BLUE],
      [70, 60, WHITE],
    ],
  },
  text: {
    nodes: [blocks("ab", 20, 60, { slant: 1 })],
    points: [
      [42, 42, RED],
      [22, 42, WHITE],
      [46, 58, RED],
    ],
  },
  blur: {
    nodes: through({ kind: "blur", blur: 6, bounds }),
    points: [
      [50, 50, RED],
      [20, 50, [255, 119, 119]],
      [14, 50, [255, 209, 209]],
    ],
  },
  shadow: {
    nodes: through({ kind: "silhouette", color: blue, grow: 0, blur: 2, bounds }),
    points: [
      [50, 50, BLUE],
      [10, 50, WHITE],
    ],
  },
  glow: {
    nodes: through({ kind: "silhouette", color: blue, grow: 10, blur: 1, bounds }),
    points: [
      [14, 50, BLUE],
      [4, 50, WHITE],
      [11, 11, WHITE],
    ],
  },
  "inner shadow": {
    nodes: through({ kind: "innerShadow", color: blue, offset: { x: 10, y: 0 }, blur: 1, bounds }),
    points: [
      [24, 50, BLUE],
      [50, 50, WHITE],
      [15, 50, WHITE],
    ],
  },
  "soft edge": {
    nodes: through({ kind: "softEdge", radius: 12, bounds }),
    points: [
      [50, 50, RED],
      [24, 50, [255, 116, 116]],
      [18, 50, WHITE],
    ],
  },
  fade: {
    nodes: [
      {
        kind: "group",
        transform: IDENTITY,
        children: through({
          kind: "fade",
          blur: 0,
          bounds,
          mask: {
            kind: "linear",
            from: { x: 0, y: 30 },
            to: { x: 0, y: 70 },
            stops: [stops[0]!, { offset: 1, color: Color.fromArgb(0, 0, 0, 0) }],
          },
        }),
      },
    ],
    points: [
      [50, 25, RED],
      [50, 50, PINK],
      [50, 75, WHITE],
    ],
  },
};

/** A PNG or JPEG file's pixels, on white. */
export async function pixelsOf(file: Uint8Array) {
  const image = await loadImage(file);
  const { width, height } = image;
  const context = createCanvas(width, height).getContext("2d");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const at = (x: number, y: number) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  return { width, height, data, at };
}

/** The points of a sample, drawn `left` pixels in, whose colour is off by more than 12 of 255. */
export function wrongPoints({ points }: Sample, at: (x: number, y: number) => number[], left = 0) {
  return points
    .map(([x, y, wanted]) => ({ x, y, wanted, found: at(left + x, y) }))
    .filter(({ wanted, found }) => wanted.some((value, index) => Math.abs(value - found[index]!) > 12));
}
