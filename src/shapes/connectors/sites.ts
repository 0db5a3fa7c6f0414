import { type ConnectionSite, Outline } from "../../drawing/geometry/outline.js";
import { definitionOf, geometryOf } from "../../drawing/geometry/preset-geometry.js";
import { compose, IDENTITY, type Matrix, type Point, rotation, transformPoint } from "../../drawing/matrix.js";
import type { XmlElement } from "../../xml/element.js";
import type { Box } from "../frame.js";
import { absoluteFrameOf, frameMatrix } from "../spaces.js";
import type { Terminal } from "./route.js";

const GLUEABLE: ReadonlySet<string> = new Set(["p:sp", "p:pic", "p:graphicFrame"]);

/** Groups and connectors have no sites. A table or a chart has those of a rectangle. */
export function connectionSiteCount(shape: XmlElement): number {
  return GLUEABLE.has(shape.name) ? definitionOf(geometryOf(shape)).sites.length : 0;
}

/** A shape's sites, on the slide or in the space that `fromSlide` leads to. */
export function sitesOf(shape: XmlElement, fromSlide: Matrix = IDENTITY): Terminal[] {
  if (!GLUEABLE.has(shape.name)) return [];
  const frame = absoluteFrameOf(shape);
  const matrix = compose(fromSlide, frameMatrix(frame));
  const box = transformBox(matrix, { ...frame, x: 0, y: 0 });
  const sites = new Outline(definitionOf(geometryOf(shape)), frame.width, frame.height).sites();
  // PowerPoint gives every site of a freeform the angle 0, which says nothing.
  const hasAngles = sites.some(({ angle }) => angle !== 0);
  return sites.map((site) => {
    const angle = hasAngles ? site.angle : towardsNearestEdge(site, frame);
    const [x, y] = compose(matrix, rotation(angle));
    const heading = (Math.round(Math.atan2(y, x) / (Math.PI / 2)) + 4) % 4;
    return { point: transformPoint(matrix, site), heading, box };
  });
}

function towardsNearestEdge({ x, y }: ConnectionSite, { width, height }: Box): number {
  const gaps = [width - x, height - y, x, y];
  return 90 * gaps.indexOf(Math.min(...gaps));
}

/** The upright box around the image of a box. */
export function transformBox(matrix: Matrix, { x, y, width, height }: Box): Box {
  const [a, b, c, d] = matrix;
  const center = transformPoint(matrix, { x: x + width / 2, y: y + height / 2 });
  const size = {
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
  return { x: center.x - size.width / 2, y: center.y - size.height / 2, ...size };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The index of the site nearest to a point, and how far it is. */
export function nearestSite(sites: readonly Terminal[], point: Point): { index: number; gap: number } {
  let nearest = { index: -1, gap: Infinity };
  for (const [index, site] of sites.entries()) {
    const gap = distance(site.point, point);
    if (gap < nearest.gap) nearest = { index, gap };
  }
  return nearest;
}
