import { readValue } from "../../../charts/format/values.js";
import { numberIn } from "../../../charts/series-data/plots.js";
import type { Point } from "../../../drawing/matrix.js";
import { NO_FILL } from "../../../effective/fill.js";
import { NO_LINE } from "../../../effective/line.js";
import type { Box } from "../../../shapes/frame.js";
import { boxAround, ellipse, polygon, polyline, rectangle } from "../../scene/paths.js";
import type { Path, SceneNode } from "../../scene/scene.js";
import type { ChartContext } from "../chart-context.js";
import { centered, clamp } from "../geometry.js";
import type { Series } from "../model.js";
import { isLinear, pointColor } from "../series-look.js";
import { amountIn } from "../settings.js";
import { lookOf, markerLook, painted, strokedLook } from "../style.js";

const AUTOMATIC_SYMBOLS = ["diamond", "square", "triangle", "x", "star", "circle", "plus", "dot", "dash"];

export interface Marker {
  readonly size: number;
  /** About the origin. */
  readonly nodes: readonly SceneNode[];
}

/** The marker of a series, or of one of its points. */
export function markerOf(chart: ChartContext, series: Series, index?: number, largestSize = 72): Marker | undefined {
  const shared = series.element.child("c:marker");
  const own = index === undefined ? undefined : series.points.get(index)?.child("c:marker");
  const chosen = readValue(own, "c:symbol") ?? readValue(shared, "c:symbol") ?? "auto";
  if (chosen === "none" || !isLinear(series.plot)) return undefined;
  const turn = series.plot.isVaried && index !== undefined ? index : Math.abs(numberIn(series.element, "c:idx"));
  const symbol = chosen === "auto" ? AUTOMATIC_SYMBOLS[turn % AUTOMATIC_SYMBOLS.length] : chosen;
  // An automatic marker grows with the style's lines.
  const automatic = Math.round(strokedLook(chart, series.color).line.width / 0.75) * 2 + 1;
  const size = clamp(amountIn(own, "c:size") ?? amountIn(shared, "c:size") ?? automatic, 2, largestSize);
  const base = markerLook(chart, pointColor(chart, series, index));
  const isOpen = /^(x|star|plus)$/.test(symbol ?? "");
  const look = lookOf(chart, own, lookOf(chart, shared, isOpen ? { ...base, fill: NO_FILL } : base));
  const box = centered({ x: 0, y: 0 }, { width: size, height: size });
  const back = isOpen ? painted(chart, rectangle(box), { ...look, line: NO_LINE }) : [];
  return {
    size,
    nodes: [...back, ...painted(chart, symbolPath(symbol, box), isOpen ? { ...look, fill: NO_FILL } : look, box)],
  };
}

function symbolPath(symbol: string | undefined, box: Box): Path {
  const half = box.width / 2;
  const at = (x: number, y: number): Point => ({ x: x * half, y: y * half });
  const through = (x: number, y: number): Path => polyline([at(-x, -y), at(x, y)]);
  switch (symbol) {
    case "circle":
      return ellipse(at(0, 0), half);
    case "diamond":
      return polygon([at(0, -1), at(1, 0), at(0, 1), at(-1, 0)]);
    case "triangle":
      return polygon([at(0, -1), at(1, 1), at(-1, 1)]);
    case "x":
      return [...through(1, 1), ...through(1, -1)];
    case "star":
      return [...through(1, 1), ...through(1, -1), ...through(0, 1)];
    case "plus":
      return [...through(1, 0), ...through(0, 1)];
    case "dash":
    case "dot":
      return rectangle(boxAround([at(symbol === "dot" ? 0 : -1, -0.2), at(1, 0.2)]));
    default:
      return rectangle(box);
  }
}
