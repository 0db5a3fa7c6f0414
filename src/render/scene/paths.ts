import { type Matrix, type Point, transformPoint } from "../../drawing/matrix.js";
import type { Box } from "../../shapes/frame.js";
import type { Path } from "./scene.js";

export function polyline(points: readonly Point[]): Path {
  return points.map(({ x, y }, index) => ({ type: index === 0 ? "moveTo" : "lineTo", x, y }));
}

export function polygon(points: readonly Point[]): Path {
  return [...polyline(points), { type: "close" }];
}

export function cornersOf({ x, y, width, height }: Box): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

export function rectangle(box: Box): Path {
  return polygon(cornersOf(box));
}

/** An elliptical arc from the pen, which must be at its start. Angles are parametric, in degrees clockwise from the right. */
export function arc(center: Point, radiusX: number, radiusY: number, start: number, sweep: number): Path {
  const count = Math.ceil(Math.abs(sweep) / 90);
  const step = (sweep * Math.PI) / 180 / count;
  const reach = (4 / 3) * Math.tan(step / 4);
  const at = (angle: number, along: number): Point => ({
    x: center.x + radiusX * (Math.cos(angle) - along * Math.sin(angle)),
    y: center.y + radiusY * (Math.sin(angle) + along * Math.cos(angle)),
  });
  return Array.from({ length: count }, (_, index) => {
    const from = (start * Math.PI) / 180 + index * step;
    const [first, second] = [at(from, reach), at(from + step, -reach)];
    return { type: "cubicTo", x1: first.x, y1: first.y, x2: second.x, y2: second.y, ...at(from + step, 0) };
  });
}

export function ellipse(center: Point, radiusX: number, radiusY = radiusX): Path {
  return [
    { type: "moveTo", x: center.x + radiusX, y: center.y },
    ...arc(center, radiusX, radiusY, 0, 360),
    { type: "close" },
  ];
}

export function transformPath(matrix: Matrix, path: Path): Path {
  return path.map((command) => {
    if (command.type === "close") return command;
    if (command.type !== "cubicTo") return { type: command.type, ...transformPoint(matrix, command) };
    const first = transformPoint(matrix, { x: command.x1, y: command.y1 });
    const second = transformPoint(matrix, { x: command.x2, y: command.y2 });
    return {
      type: "cubicTo",
      x1: first.x,
      y1: first.y,
      x2: second.x,
      y2: second.y,
      ...transformPoint(matrix, command),
    };
  });
}

/** The upright box around some points. */
export function boxAround(points: readonly Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}
