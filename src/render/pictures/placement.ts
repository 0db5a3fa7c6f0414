// Where a picture fill puts its picture.
import { compose, scaling, translation } from "../../drawing/matrix.js";
import type { EffectivePictureFillFormat } from "../../effective/fill-values.js";
import type { Box } from "../../shapes/frame.js";
import { rectangle } from "../scene/paths.js";
import type { SceneNode, TilePaint } from "../scene/scene.js";
import type { Size } from "../options.js";
import type { Source } from "./source.js";

/** Smaller tiles than this many points cannot be seen, and would take long to draw. */
const SMALLEST_TILE = 0.25;

/** The part of a box that a stretched picture covers. */
export function stretchedBox(fill: EffectivePictureFillFormat, { x, y, width, height }: Box): Box {
  return {
    x: x + (width * fill.stretchOffsetLeft) / 100,
    y: y + (height * fill.stretchOffsetTop) / 100,
    width: width * remainder(fill.stretchOffsetLeft, fill.stretchOffsetRight),
    height: height * remainder(fill.stretchOffsetTop, fill.stretchOffsetBottom),
  };
}

/** Where all of a picture lies when its cropped part fills a cell at the origin. */
export function uncroppedBox(fill: EffectivePictureFillFormat, cell: Size): Box {
  const width = cell.width / remainder(fill.cropLeft, fill.cropRight);
  const height = cell.height / remainder(fill.cropTop, fill.cropBottom);
  return { x: 0 - (width * fill.cropLeft) / 100, y: 0 - (height * fill.cropTop) / 100, width, height };
}

/** Whether cropping leaves anything. */
export function isShown(fill: EffectivePictureFillFormat): boolean {
  return remainder(fill.cropLeft, fill.cropRight) > 0 && remainder(fill.cropTop, fill.cropBottom) > 0;
}

export function singleCell(nodes: readonly SceneNode[], { x, y, width, height }: Box): TilePaint {
  return { kind: "tile", nodes, width, height, transform: translation(x, y), repeats: false };
}

export function tiled(source: Source, fill: EffectivePictureFillFormat, box: Box): TilePaint {
  const side = (natural: number, scale: number): number => Math.max(SMALLEST_TILE, (natural * Math.abs(scale)) / 100);
  const width = side(source.width * remainder(fill.cropLeft, fill.cropRight), fill.tileScaleX);
  const height = side(source.height * remainder(fill.cropTop, fill.cropBottom), fill.tileScaleY);
  const children = source.nodes(uncroppedBox(fill, { width, height }));
  const clip = rectangle({ x: 0, y: 0, width, height });
  const across = fill.tileFlip.includes("x") ? [1, -1] : [1];
  const down = fill.tileFlip.includes("y") ? [1, -1] : [1];
  const nodes = across.flatMap((x) =>
    down.map((y): SceneNode => ({
      kind: "group",
      children,
      clip,
      transform: [x, 0, 0, y, (1 - x) * width, (1 - y) * height],
    })),
  );
  const alignment = fill.tileAlignment === "ctr" ? "" : fill.tileAlignment;
  const share = (start: string, end: string): number =>
    alignment.includes(start) ? 0 : alignment.includes(end) ? 1 : 0.5;
  const transform = compose(
    translation(
      box.x + (box.width - width) * share("l", "r") + fill.tileOffsetX,
      box.y + (box.height - height) * share("t", "b") + fill.tileOffsetY,
    ),
    scaling(fill.tileScaleX < 0 ? -1 : 1, fill.tileScaleY < 0 ? -1 : 1),
  );
  return { kind: "tile", nodes, width: width * across.length, height: height * down.length, transform, repeats: true };
}

function remainder(start: number, end: number): number {
  return 1 - (start + end) / 100;
}
