import { fromRgba } from "../../drawing/color/color-math.js";
import { Color } from "../../drawing/color/color.js";
import type { Paint, SolidPaint } from "../scene/scene.js";

export function solid(color: Color): SolidPaint {
  return { kind: "solid", color };
}

/** What lightens (up to 1) or darkens (down to -1) whatever it is painted over. */
export function veil(amount: number): SolidPaint {
  const level = amount > 0 ? 1 : 0;
  return solid(fromRgba([level, level, level, Math.abs(amount)]));
}

/** The colour a share of the way from one to another, blended in a space with this gamma. */
export function mix(from: Color, to: Color, share: number, gamma = 1): Color {
  const blend = (one: number, other: number, power: number): number =>
    Math.min(255, (one ** power * (1 - share) + other ** power * share) ** (1 / power));
  return Color.fromArgb(
    blend(from.a, to.a, 1),
    blend(from.r, to.r, gamma),
    blend(from.g, to.g, gamma),
    blend(from.b, to.b, gamma),
  );
}

/** A paint with each of its colours changed, or `undefined` for a tile. */
export function recolored(paint: Paint, change: (color: Color) => Color): Paint | undefined {
  if (paint.kind === "tile") return undefined;
  if (paint.kind === "solid") return solid(change(paint.color));
  return { ...paint, stops: paint.stops.map(({ offset, color }) => ({ offset, color: change(color) })) };
}
