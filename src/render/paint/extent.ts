import { type Matrix, type Point, transformPoint } from "../../drawing/matrix.js";
import type { Box } from "../../shapes/frame.js";
import { boxAround, cornersOf } from "../scene/paths.js";
import type { Path, SceneNode } from "../scene/scene.js";
import { contoursOf } from "./contours.js";

export function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function transformBox(matrix: Matrix, box: Box): Box {
  return boxAround(cornersOf(box).map((corner) => transformPoint(matrix, corner)));
}

export function pathExtent(path: Path): Box {
  return boxAround(contoursOf(path).flatMap(({ points }) => points));
}

/** A box that holds all that some nodes paint. */
export function extentOf(nodes: readonly SceneNode[]): Box {
  return boxAround(nodes.flatMap(cornersOfNode));
}

function cornersOfNode(node: SceneNode): Point[] {
  switch (node.kind) {
    case "path":
      return cornersOf(grown(pathExtent(node.path), node.stroke?.width ?? 0));
    case "text":
      return cornersOf(
        grown({ x: node.x, y: node.y - node.size, width: node.width, height: node.size }, node.size / 3),
      );
    case "image":
      return cornersOf(node.box);
    case "link":
      return [];
    case "group": {
      if (node.children.length === 0) return [];
      const box = node.filter?.bounds ?? (node.clip ? pathExtent(node.clip) : extentOf(node.children));
      return cornersOf(node.transform ? transformBox(node.transform, box) : box);
    }
  }
}
