import { fromRgba, toRgba } from "../../drawing/color/color-math.js";
import type { Color } from "../../drawing/color/color.js";
import type { FillBlendMode } from "../../drawing/effects/enums.js";
import { solid } from "../paint/colors.js";
import type { LayoutContext } from "../scene/context.js";
import type { Paint } from "../scene/scene.js";

const BLENDS: Readonly<Record<FillBlendMode, (under: number, over: number) => number>> = {
  over: (_, over) => over,
  mult: (under, over) => under * over,
  screen: (under, over) => under + over - under * over,
  darken: Math.min,
  lighten: Math.max,
};

/** A shape's paints with a fill overlay. The scene has no blend modes, so colours are blended where one side is plain. */
export function withOverlay(
  context: LayoutContext,
  paints: readonly Paint[],
  overlay: Paint | undefined,
  mode: FillBlendMode,
): readonly Paint[] {
  const top = paints.at(-1);
  if (!overlay || !top) return paints;
  if (mode === "over") return [...paints, overlay];
  const blend = (under: Color, over: Color): Color => {
    const [base, layer] = [toRgba(under), toRgba(over)];
    const channel = (index: 0 | 1 | 2): number =>
      base[index] + (BLENDS[mode](base[index], layer[index]) - base[index]) * layer[3];
    return fromRgba([channel(0), channel(1), channel(2), base[3]]);
  };
  const blended =
    overlay.kind === "solid"
      ? recolored(top, (color) => blend(color, overlay.color))
      : top.kind === "solid" && recolored(overlay, (color) => blend(top.color, color));
  if (blended) return [...paints.slice(0, -1), blended];
  context.warn("NOT_DRAWN", "A fill overlay that blends with a picture, a pattern or a second gradient is not drawn.");
  return paints;
}

function recolored(paint: Paint, change: (color: Color) => Color): Paint | undefined {
  if (paint.kind === "tile") return undefined;
  if (paint.kind === "solid") return solid(change(paint.color));
  return { ...paint, stops: paint.stops.map(({ offset, color }) => ({ offset, color: change(color) })) };
}
