import type { Point } from "../../../drawing/matrix.js";
import type { Box } from "../../../shapes/frame.js";
import { centerOf } from "../../../shapes/spaces.js";
import type { XmlElement } from "../../../xml/element.js";
import { boxAround } from "../../scene/paths.js";
import { clamp, RADIANS } from "../geometry.js";
import { amountIn, flagIn } from "../settings.js";

/** A place in the box of a 3D plot, each part from 0 to 1: to the right, upwards and to the back. */
export type Spot = readonly [across: number, up: number, back: number];

export interface Projected extends Point {
  /** Grows away from the viewer. */
  readonly distance: number;
}

export type Camera = (spot: Spot) => Projected;

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((bits): Spot => [bits & 1, (bits >> 1) & 1, bits >> 2]);
/** A box in perspective is this much flatter than the room that it has. */
const FLATTENING = 0.8;

/** Shows the box as large as fits. `depth` is a share of its width, or of its height where the bars lie. */
export function cameraFor(view: XmlElement | undefined, depth: number, box: Box, isHorizontal: boolean): Camera {
  const isOblique = flagIn(view, "c:rAngAx") ?? false;
  const tilt = clamp(amountIn(view, "c:rotX") ?? 15, -90, 90) * RADIANS;
  const turn = (amountIn(view, "c:rotY") ?? 20) * RADIANS;
  const [run, rise] = [depth * Math.abs(Math.sin(turn)), depth * Math.abs(Math.sin(tilt))];
  const aspect = box.height / box.width;
  const filling = isHorizontal
    ? aspect / Math.max(0.2, 1 + rise - aspect * run)
    : Math.max(0.1, aspect * (1 + run) - rise);
  const given = amountIn(view, "c:hPercent");
  const height = given
    ? (clamp(given, 5, 500) / 100) ** (isHorizontal ? -1 : 1)
    : isOblique
      ? filling
      : aspect * FLATTENING;
  const length = isHorizontal ? depth * height : depth;
  const field = clamp(amountIn(view, "c:perspective") ?? 30, 0.1, 120) * RADIANS;
  const eye = (Math.hypot(1, height, length) / 2) * (1 + 1 / Math.tan(field / 2));
  const project: Camera = ([across, up, back]) => {
    const [x, y, z] = [across - 0.5, (up - 0.5) * height, (back - 0.5) * length];
    if (isOblique)
      return {
        x: x + z * Math.sin(turn),
        y: -y - z * Math.sin(tilt),
        distance: z - x * Math.sin(turn) - y * Math.sin(tilt),
      };
    const away = z * Math.cos(turn) - x * Math.sin(turn);
    const distance = away * Math.cos(tilt) - y * Math.sin(tilt);
    const scale = eye / (eye + distance);
    return {
      x: (x * Math.cos(turn) + z * Math.sin(turn)) * scale,
      y: -(y * Math.cos(tilt) + away * Math.sin(tilt)) * scale,
      distance,
    };
  };
  const bounds = boxAround(CORNERS.map(project));
  const scale = Math.min(box.width / bounds.width, box.height / bounds.height);
  const [from, to] = [centerOf(bounds), centerOf(box)];
  return (spot) => {
    const { x, y, distance } = project(spot);
    return { x: to.x + (x - from.x) * scale, y: to.y + (y - from.y) * scale, distance };
  };
}
