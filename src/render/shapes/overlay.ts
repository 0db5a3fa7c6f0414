import { fromRgba, toRgba } from "../../drawing/color/color-math.js";
import { Color } from "../../drawing/color/color.js";
import type { FillBlendMode } from "../../drawing/effects/enums.js";
import { recolored } from "../paint/colors.js";
import type { LayoutContext } from "../scene/context.js";
import type { Paint } from "../scene/scene.js";

const BLENDS: Readonly<Record<FillBlendMode, (under: number, over: number) => number>> = {
  over: (_, over) => over,
  mult: (under, over) => under * over,
  screen: (under, over) => under + over - under * over,
  darken: Math.min,
  lighten: Math.max,
};

/**
 * A shape's paints with a fill overlay. The scene has no blend modes, so colours are blended only where one side is
 * plain. `opacity` is the fill's, in percent.
 */
export function withOverlay(
  context: LayoutContext,
  paints: readonly Paint[],
  overlay: Paint | undefined,
  mode: FillBlendMode,
  opacity: number,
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
  context.warn(
    "APPROXIMATED",
    "A fill overlay on a picture, a pattern or a second gradient is laid over it, not blended.",
  );
  // Where the fill lets light through, the overlay shows as it is.
  const cover = opacity < 100 ? 1 : 0.5;
  return [...paints, recolored(overlay, ({ a, r, g, b }) => Color.fromArgb(a * cover, r, g, b)) ?? overlay];
}
