// WordArt: each letter is moved and leaned into a band that resembles the preset. Adjustments are not followed.
import { compose, IDENTITY, type Matrix, type Point, transformPoint, translation } from "../../drawing/matrix.js";
import type { Box } from "../../shapes/frame.js";
import type { LayoutContext } from "../scene/context.js";
import { boxAround, transformPath } from "../scene/paths.js";
import type { SceneNode, TextNode } from "../scene/scene.js";

/** The top and bottom of the band, from 0 to 1, at a position across it, from 0 to 1. */
type Band = (across: number) => readonly [top: number, bottom: number];

const bulge = (across: number): number => Math.sin(Math.PI * across);
const peak = (across: number): number => 1 - Math.abs(2 * across - 1);
const shifted = (by: number, most: number): [number, number] => [by * most, 1 - most + by * most];
const BANDS: readonly (readonly [RegExp, Band])[] = [
  [/Double|Wave4/, (u) => shifted((1 - Math.sin(4 * Math.PI * u)) / 2, 0.13)],
  [/Wave1/, (u) => shifted((1 - Math.sin(2 * Math.PI * u)) / 2, 0.25)],
  [/Wave2/, (u) => shifted((1 + Math.sin(2 * Math.PI * u)) / 2, 0.25)],
  [/CanUp|ArchUp/, (u) => shifted(1 - bulge(u), 0.3)],
  [/CanDown|ArchDown/, (u) => shifted(bulge(u), 0.3)],
  [/ChevronInverted/, (u) => shifted(peak(u), 0.25)],
  [/Chevron/, (u) => shifted(1 - peak(u), 0.25)],
  [/TriangleInverted/, (u) => [0, 0.5 + peak(u) / 2]],
  [/Triangle/, (u) => [0.5 - peak(u) / 2, 1]],
  [/(Slant|Cascade|Curve)Up/, (u) => shifted(1 - u, 0.5)],
  [/(Slant|Cascade|Curve)Down/, (u) => shifted(u, 0.5)],
  [/FadeRight/, (u) => [u / 3, 1 - u / 3]],
  [/FadeLeft/, (u) => [(1 - u) / 3, 1 - (1 - u) / 3]],
  [/InflateTop/, (u) => [0.3 * (1 - bulge(u)), 1]],
  [/InflateBottom/, (u) => [0, 1 - 0.3 * (1 - bulge(u))]],
  [/DeflateTop/, (u) => [0.45 * bulge(u), 1]],
  [/DeflateBottom/, (u) => [0, 1 - 0.45 * bulge(u)]],
  [/Deflate/, (u) => [0.19 * bulge(u), 1 - 0.19 * bulge(u)]],
  [/Inflate|Stop/, (u) => [0.19 * (1 - bulge(u)), 1 - 0.19 * (1 - bulge(u))]],
];
/** These keep the letters' size and set them along an ellipse. */
const ON_A_PATH = /^text(ArchUp|ArchDown|Circle|Button)$/;

export function warped(context: LayoutContext, nodes: SceneNode[], preset: string, box: Box): SceneNode[] {
  if (preset !== "textPlain") context.warn("APPROXIMATED", `The text warp ${preset} is approximated.`);
  const ink = boxAround(nodes.flatMap((node) => inkOf(node, IDENTITY)));
  if (!(ink.width > 0 && ink.height > 0 && box.width > 0 && box.height > 0)) return nodes;
  const band = BANDS.find(([names]) => names.test(preset))?.[1] ?? ((): [number, number] => [0, 1]);
  const inBand = ({ x, y }: Point): Point => {
    const across = (x - ink.x) / ink.width;
    const [top, bottom] = band(across);
    return {
      x: box.x + across * box.width,
      y: box.y + (top + ((y - ink.y) / ink.height) * (bottom - top)) * box.height,
    };
  };
  const side = preset === "textArchDown" ? -1 : 1;
  const onPath = ({ x, y }: Point): Point => {
    const angle =
      (x - ink.x - ink.width / 2) / Math.max(box.width / 2, ink.width / Math.PI / (preset === "textCircle" ? 2 : 1));
    const out = side > 0 ? ink.y + ink.height - y : y - ink.y - ink.height;
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    const normal = Math.atan2(box.height * sin, box.width * cos);
    return {
      x: box.x + (box.width / 2) * (1 + sin) + out * Math.sin(normal),
      y: box.y + (box.height / 2) * (1 - side * cos) - side * out * Math.cos(normal),
    };
  };
  return nodes.flatMap((node) => bend(node, IDENTITY, ON_A_PATH.test(preset) ? onPath : inBand));
}

function inkOf(node: SceneNode, matrix: Matrix): Point[] {
  if (node.kind === "group")
    return node.filter
      ? []
      : node.children.flatMap((child) => inkOf(child, compose(matrix, node.transform ?? IDENTITY)));
  if (node.kind !== "text") return [];
  return node.glyphs.flatMap(({ id, x, y }) =>
    transformPath(compose(matrix, [node.size, 0, 0, node.size, node.x + x, node.y + y]), node.face.outline(id)).filter(
      (command) => command.type !== "close",
    ),
  );
}

function bend(node: SceneNode, matrix: Matrix, map: (point: Point) => Point): SceneNode[] {
  if (node.kind === "text") return node.glyphs.map((_, index) => bentLetter(node, index, matrix, map));
  // Effects, lines and links were placed for straight text.
  if (node.kind !== "group" || node.filter) return [];
  return node.children.flatMap((child) => bend(child, compose(matrix, node.transform ?? IDENTITY), map));
}

function bentLetter(node: TextNode, index: number, matrix: Matrix, map: (point: Point) => Point): SceneNode {
  const glyph = node.glyphs[index]!;
  const [x, y] = [node.x + glyph.x + glyph.advance / 2, node.y - node.size / 3];
  const at = (right: number, down: number): Point => map(transformPoint(matrix, { x: x + right, y: y + down }));
  const [middle, right, down] = [at(0, 0), at(1, 0), at(0, 1)];
  const local: Matrix = [
    right.x - middle.x,
    right.y - middle.y,
    down.x - middle.x,
    down.y - middle.y,
    middle.x,
    middle.y,
  ];
  const endsLine = node.endsLine === true && index === node.glyphs.length - 1;
  const letter = {
    ...node,
    text: glyph.text,
    x: node.x + glyph.x,
    width: glyph.advance,
    glyphs: [{ ...glyph, x: 0 }],
    endsLine,
  };
  return { kind: "group", transform: compose(local, translation(-x, -y)), children: [letter] };
}
