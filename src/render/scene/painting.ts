// What the painters work out alike, so that their pictures agree.
import type { Matrix } from "../../drawing/matrix.js";
import { transformPath } from "./paths.js";
import type { Path, TextNode } from "./scene.js";

/** A straight line through opacities from 0 to 1, whose results are cut to that range. */
export type Ramp = readonly [slope: number, intercept: number];

/** Makes whatever can be seen opaque. */
export const SOLID: Ramp = [16, 0];
/** After a blur, cuts at two standard deviations outside the edge: an outline spread with round corners. */
export const SPREAD: Ramp = [40, -0.4];
/** After a blur, rises from nothing at the edge to nearly opaque at two standard deviations inside it. */
export const INSIDE: Ramp = [2, -1];

/** How much a matrix magnifies, averaged over both axes. */
export function scaleOf([a, b, c, d]: Matrix): number {
  return Math.sqrt(Math.abs(a * d - b * c));
}

/** All the glyphs of a text as one path. */
export function textOutline({ face, glyphs, size, slant = 0, x, y }: TextNode): Path {
  return glyphs.flatMap((glyph) =>
    transformPath([size, 0, -slant * size, size, x + glyph.x, y + glyph.y], face.outline(glyph.id)),
  );
}
