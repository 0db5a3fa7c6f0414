import { fromRgba, toRgba } from "../../../drawing/color/color-math.js";
import type { Point } from "../../../drawing/matrix.js";
import { mainColor, solidFill } from "../../../effective/fill.js";
import { NO_LINE } from "../../../effective/line.js";
import { polygon } from "../../scene/paths.js";
import type { SceneNode } from "../../scene/scene.js";
import type { ChartContext } from "../chart-context.js";
import { sum } from "../geometry.js";
import { type Look, painted } from "../style.js";
import type { Camera, Spot } from "./camera.js";

/** A look in some light, from 0 for none to 1 for full. */
export function shaded(look: Look, light: number): Look {
  const color = look.fill.fillType === "solidFill" || light < 0.9 ? mainColor(look.fill) : undefined;
  if (!color) return { ...look, effects: undefined };
  const [r, g, b, a] = toRgba(color);
  return { line: look.line, fill: solidFill(fromRgba([r * light, g * light, b * light, a])) };
}

/** How bright the faces are that look to the front, to a side and upwards. */
const LIGHT = { front: 0.92, side: 0.58, top: 0.78 };

/** The faces that show of a convex or upright solid, between two rings of corners that match. */
export function solidNodes(
  chart: ChartContext,
  camera: Camera,
  near: readonly Spot[],
  far: readonly Spot[],
  look: Look,
): SceneNode[] {
  const sides = near.map((spot, index) => {
    const next = (index + 1) % near.length;
    return [spot, far[index]!, far[next]!, near[next]!];
  });
  const faces = [...sides, near, [...far].reverse()];
  // The volume's sign tells whether the corners run clockwise seen from outside.
  const handedness =
    Math.sign(sum(faces.map((face) => sum(normalOf(face).map((part, axis) => part * face[0]![axis]!))))) || -1;
  return faces
    .map((face) => ({ face, points: face.map(camera) }))
    .filter(({ points }) => areaOf(points) * handedness > 0)
    .map((each) => ({
      ...each,
      distance:
        each.face.length > 4 ? -Infinity : sum(each.points.map(({ distance }) => distance)) / each.points.length,
    }))
    .sort((a, b) => b.distance - a.distance)
    .flatMap(({ face, points }) => {
      const [x = 0, y = 0, z = 0] = normalOf(face).map((part) => part ** 2);
      const lit = shaded(look, (x * LIGHT.side + y * LIGHT.top + z * LIGHT.front) / (x + y + z) || LIGHT.top);
      return painted(chart, polygon(points), near.length > 4 && face.length === 4 ? seamless(lit) : lit);
    });
}

/** Faces that make up a curved surface are outlined in their own colour, so that nothing shows between them. */
export function seamless({ fill }: Look): Look {
  return { fill, line: { ...NO_LINE, width: 0.4, fillFormat: fill } };
}

function areaOf(points: readonly Point[]): number {
  return sum(
    points.map(
      ({ x, y }, index) => x * points[(index + 1) % points.length]!.y - y * points[(index + 1) % points.length]!.x,
    ),
  );
}

function normalOf(face: readonly Spot[]): number[] {
  return [0, 1, 2].map((axis) => areaOf(face.map((spot) => ({ x: spot[(axis + 1) % 3]!, y: spot[(axis + 2) % 3]! }))));
}
