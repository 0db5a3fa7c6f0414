// Bevels and extrusions, as flat facets that are shaded by the way that they face.
import { Color } from "../../drawing/color/color.js";
import { type Matrix, type Point, rotation, transformPoint } from "../../drawing/matrix.js";
import type { EffectiveThreeDFormat } from "../../effective/three-d.js";
import { mix, recolored, solid, veil } from "../paint/colors.js";
import { type Contour, contoursOf, normalOf, offsetContour, signedArea } from "../paint/contours.js";
import { pathExtent } from "../paint/extent.js";
import { polygon, transformPath } from "../scene/paths.js";
import type { Paint, Path, SceneNode, Stroke } from "../scene/scene.js";

const LIGHT_ANGLES = { r: 0, br: 45, b: 90, bl: 135, l: 180, tl: 225, t: 270, tr: 315 } as const;
/** The main light of a rig stands this many degrees anticlockwise from the rig's direction. */
const KEY_LIGHT = 25;
const THREE_POINT_GAIN = 1.08;
const SHADES = 32;
const MOST_EDGES = 2000;

/** The slopes of a bevel's rings from the edge inwards, where 1 is steep and a negative one falls. */
const PROFILES: Readonly<Record<string, readonly number[]>> = {
  angle: [0.7],
  artDeco: [1, 0, 0.8, 0],
  circle: [1, 0.75, 0.5, 0.3, 0.12],
  convex: [0.9, 0.2, 0.6, 0.3],
  coolSlant: [1, 0.35, 0.35, 0.35],
  cross: [1, 0, 1, 0],
  divot: [1, 0.3, -0.6, 0.5],
  hardEdge: [1, 0.8, -0.2, -0.2],
  relaxedInset: [0.9, 0.4, -0.4, -0.4],
  riblet: [1, 0.2, -0.5, 0.5, 0.2],
  slope: [0.9, 0.4, 0.4, 0.8],
  softRound: [1, 0.4, -0.5, -0.3, -0.1],
};

/** The light and shade of the front bevel of an outline that `placement` puts on the slide, in the outline's space. */
export function bevelNodes(
  outline: Path,
  { bevelTop: bevel, lightRig }: EffectiveThreeDFormat,
  placement: Matrix,
): SceneNode[] {
  if (!bevel || bevel.width <= 0 || bevel.height <= 0) return [];
  const { width, height } = pathExtent(outline);
  const reach = Math.min(bevel.width, width / 2, height / 2);
  const steepness = Math.min(1.2, Math.sqrt(bevel.height / bevel.width));
  const slopes = PROFILES[bevel.bevelType]!;
  const light = lightOf(lightRig);
  const [a, b, c, d] = placement;
  const facets = new Map<number, Path[]>();
  for (const contour of clockwiseContours(outline)) {
    const rings = [0, ...slopes].map((_, ring) => offsetContour(contour, (-reach * ring) / slopes.length).points);
    contour.points.forEach((from, index) => {
      const next = (index + 1) % contour.points.length;
      const normal = transformPoint([a, b, c, d, 0, 0], normalOf(from, contour.points[next]!));
      slopes.forEach((slope, ring) => {
        const [outer, inner] = [rings[ring]!, rings[ring + 1]!];
        const amount = steepness * (0.42 * slope * (normal.x * light.x + normal.y * light.y) - 0.2 * slope * slope);
        const shade = Math.round(amount * SHADES);
        if (!facets.has(shade)) facets.set(shade, []);
        facets.get(shade)!.push(polygon([outer[index]!, outer[next]!, inner[next]!, inner[index]!]));
      });
    });
  }
  facets.delete(0);
  const children = [...facets].map(([shade, paths]): SceneNode => ({
    kind: "path",
    path: paths.flat(),
    fill: veil(shade / SHADES),
    fillRule: "nonzero",
  }));
  return [{ kind: "group", clip: outline, children }];
}

/** The sides between an outline, placed on the slide, and its copy at `back`. */
export function extrusionNodes(
  outline: Path,
  placement: Matrix,
  back: Point,
  color: Color,
  { lightRig }: EffectiveThreeDFormat,
): SceneNode[] {
  const light = lightOf(lightRig);
  const behind = ({ x, y }: Point): Point => ({ x: x + back.x, y: y + back.y });
  const sides = clockwiseContours(transformPath(placement, outline))
    .flatMap(({ points }) => points.map((from, index) => ({ from, to: points[(index + 1) % points.length]! })))
    .map(({ from, to }) => ({
      from,
      to,
      normal: normalOf(from, to),
      along: (from.x + to.x) * back.x + (from.y + to.y) * back.y,
    }))
    .filter(({ normal }) => normal.x * back.x + normal.y * back.y > 0)
    .sort((one, other) => one.along - other.along);
  return sides.map(({ from, to, normal }) => {
    const darkness = 0.25 - 0.2 * (normal.x * light.x + normal.y * light.y);
    const fill = solid(mix(color, Color.fromArgb(color.a, 0, 0, 0), darkness));
    // The thin line closes the seams between sides.
    return {
      kind: "path",
      path: polygon([from, to, behind(to), behind(from)]),
      fill,
      stroke: plainStroke(fill.color, 0.5),
    };
  });
}

/** A front face's paint under the lights. The default rig brightens it. */
export function lit(paint: Paint, { lightRig }: EffectiveThreeDFormat): Paint {
  if (lightRig.lightType !== "threePt") return paint;
  const bright = (level: number): number => Math.min(255, level * THREE_POINT_GAIN);
  return recolored(paint, ({ a, r, g, b }) => Color.fromArgb(a, bright(r), bright(g), bright(b))) ?? paint;
}

export function plainStroke(color: Color, width: number): Stroke {
  return { paint: solid(color), width, cap: "butt", join: "round", miterLimit: 1, dashes: [] };
}

function lightOf({ direction, rotation: angles }: EffectiveThreeDFormat["lightRig"]): Point {
  const [x, y] = rotation(LIGHT_ANGLES[direction] - KEY_LIGHT + (angles?.[2] ?? 0));
  return { x, y };
}

/** Closed contours whose normals point away from the inside: a hole runs the other way. Too fine an outline has none. */
function clockwiseContours(outline: Path): Contour[] {
  const contours = contoursOf(outline);
  if (contours.reduce((sum, { points }) => sum + points.length, 0) > MOST_EDGES) return [];
  return contours.map((contour) => {
    const isHole =
      contours.filter((other) => other !== contour && encloses(other, contour.points[0]!)).length % 2 === 1;
    return {
      points: signedArea(contour) < 0 === isHole ? contour.points : [...contour.points].reverse(),
      closed: true,
    };
  });
}

function encloses({ points }: Contour, { x, y }: Point): boolean {
  const crossings = points.filter((to, index) => {
    const from = points.at(index - 1)!;
    return from.y > y !== to.y > y && x < from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y);
  });
  return crossings.length % 2 === 1;
}
