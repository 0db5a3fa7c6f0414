import { compose, IDENTITY, type Matrix, type Point, rotation, translation } from "../../drawing/matrix.js";
import type { EffectiveThreeDFormat } from "../../effective/three-d.js";
import type { ShapeFrame } from "../../shapes/frame.js";
import { centerOf } from "../../shapes/spaces.js";
import type { SceneNode } from "../scene/scene.js";

type Angles = readonly [latitude: number, longitude: number, revolution: number];

/** How a camera shows a shape. Perspective is left out: parallel edges stay parallel. */
export interface View {
  /** Maps the front face, about the origin. */
  readonly face: Matrix;
  /** Where a point moves for each point of depth behind the face. */
  readonly depth: Point;
}

const PRESETS: Readonly<Record<string, Angles>> = {
  isometricBottomDown: [35.4, 314.7, 299.8],
  isometricBottomUp: [35.4, 45.3, 60.2],
  isometricLeftDown: [35, 45, 0],
  isometricLeftUp: [325, 45, 0],
  isometricRightDown: [325, 315, 0],
  isometricRightUp: [35, 315, 0],
  isometricTopDown: [324.6, 45.3, 299.8],
  isometricTopUp: [324.6, 314.7, 60.2],
  isometricOffAxis1Left: [18, 64, 0],
  isometricOffAxis1Right: [18, 334, 0],
  isometricOffAxis1Top: [301.3, 306.5, 57.6],
  isometricOffAxis2Left: [18, 26, 0],
  isometricOffAxis2Right: [18, 296, 0],
  isometricOffAxis2Top: [301.3, 53.5, 302.4],
  isometricOffAxis3Bottom: [58.7, 306.5, 302.4],
  isometricOffAxis3Left: [342, 64, 0],
  isometricOffAxis3Right: [342, 334, 0],
  isometricOffAxis4Bottom: [58.7, 53.5, 57.6],
  isometricOffAxis4Left: [342, 26, 0],
  isometricOffAxis4Right: [342, 296, 0],
  perspectiveAbove: [340, 0, 0],
  perspectiveAboveLeftFacing: [39.3, 14.3, 341.1],
  perspectiveAboveRightFacing: [39.3, 345.7, 18.9],
  perspectiveBelow: [20, 0, 0],
  perspectiveContrastingLeftFacing: [10.4, 43.9, 356.4],
  perspectiveContrastingRightFacing: [10.4, 316.1, 3.6],
  perspectiveHeroicExtremeLeftFacing: [8.1, 34.5, 357.1],
  perspectiveHeroicExtremeRightFacing: [8.1, 325.5, 2.9],
  perspectiveHeroicLeftFacing: [349, 14.3, 2.6],
  perspectiveHeroicRightFacing: [349, 345.7, 357.4],
  perspectiveLeft: [0, 20, 0],
  perspectiveRight: [0, 340, 0],
  perspectiveRelaxed: [309.6, 0, 0],
  perspectiveRelaxedModerately: [324.8, 0, 0],
};

/** How far an oblique view shifts the back, along each axis, for each point of depth. */
const OBLIQUE_SHIFT = 0.3;

export function viewOf({ cameraType, rotation: angles }: EffectiveThreeDFormat["camera"]): View {
  const [latitude, longitude, revolution] = angles ?? PRESETS[cameraType] ?? [0, 0, 0];
  const [cosLatitude, sinLatitude] = rotation(latitude);
  const [cosLongitude, sinLongitude] = rotation(longitude);
  const side = /^(?:oblique|legacy[A-Z][a-z]+)(Top|Bottom)?(Left|Right)?$/.exec(cameraType);
  const shift = (name: string | undefined): number =>
    name ? (/Top|Left/.test(name) ? -OBLIQUE_SHIFT : OBLIQUE_SHIFT) : 0;
  const [a, b, c, d, x, y] = compose(
    rotation(-revolution),
    translation(sinLongitude + shift(side?.[2]), shift(side?.[1]) - cosLongitude * sinLatitude),
    [cosLongitude, sinLongitude * sinLatitude, 0, cosLatitude, 0, 0],
  );
  return { face: [a, b, c, d, 0, 0], depth: { x, y } };
}

export function transformed(children: SceneNode[], transform: Matrix): SceneNode[] {
  const isStill = transform.every((value, index) => value === IDENTITY[index]);
  return isStill || children.length === 0 ? children : [{ kind: "group", transform, children }];
}

/** How a camera, which turns with a frame, maps the slide around it, or `undefined` where it looks straight on. */
export function cameraMatrix({ camera }: EffectiveThreeDFormat, frame: ShapeFrame): Matrix | undefined {
  const { face } = viewOf(camera);
  if (face.every((value, index) => value === IDENTITY[index])) return undefined;
  const { x, y } = centerOf(frame);
  return compose(translation(x, y), rotation(frame.rotation), face, rotation(-frame.rotation), translation(-x, -y));
}
