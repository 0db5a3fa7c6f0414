import { readValue } from "../../../charts/format/values.js";
import type { Point } from "../../../drawing/matrix.js";
import type { XmlElement } from "../../../xml/element.js";
import { polyline, rectangle } from "../../scene/paths.js";
import type { SceneNode } from "../../scene/scene.js";
import { placeOf } from "../axes/axis.js";
import type { Plane } from "../axes/plane.js";
import type { ChartContext } from "../chart-context.js";
import { clamp, largest, outward, sequence, smallest, sum } from "../geometry.js";
import { blockAt, Lettering } from "../lettering.js";
import { manualBox } from "../manual-layout.js";
import type { Series } from "../model.js";
import { amountIn, flagIn } from "../settings.js";
import { guideLook, painted } from "../style.js";
import { fitOf, shortNumber } from "./regression.js";

const NAMES = new Map([
  ["exp", "Expon."],
  ["log", "Log."],
  ["poly", "Poly."],
  ["power", "Power"],
]);
const STEPS = 64;

const periodOf = (trend: XmlElement): number => clamp(Math.round(amountIn(trend, "c:period") ?? 2), 2, 255);

export function trendName(series: Series, trend: XmlElement): string {
  const type = readValue(trend, "c:trendlineType") ?? "";
  const kind = type === "movingAvg" ? `${periodOf(trend)} per. Mov. Avg.` : (NAMES.get(type) ?? "Linear");
  return trend.child("c:name")?.text ?? `${kind} (${series.name})`;
}

export function trendLines(chart: ChartContext, series: Series, plane: Plane): SceneNode[] {
  return series.element.childrenNamed("c:trendline").flatMap((trend): SceneNode[] => {
    // Categories count from 1.
    const shift = plane.base.kind === "category" && !series.xValues ? 1 : 0;
    const data = series.values.flatMap((y, index) => {
      const place = placeOf(plane.base, series, index);
      return y === null || place === null ? [] : { x: place + shift, y };
    });
    const type = readValue(trend, "c:trendlineType") ?? "linear";
    const fit =
      type === "movingAvg"
        ? undefined
        : fitOf(type, data, amountIn(trend, "c:order") ?? 2, amountIn(trend, "c:intercept"));
    const xs = data.map(({ x }) => x);
    const [from, to] = [
      smallest(xs) - (amountIn(trend, "c:backward") ?? 0),
      largest(xs, -Infinity) + (amountIn(trend, "c:forward") ?? 0),
    ];
    const curve = fit
      ? sequence(STEPS + 1)
          .map((step) => from + ((to - from) * step) / STEPS)
          .map((x) => ({ x, y: fit.at(x) }))
      : type === "movingAvg"
        ? movingAverage(data, periodOf(trend))
        : [];
    const points = curve.filter(({ y }) => Number.isFinite(y)).map(({ x, y }) => plane.at(x - shift, y));
    const line: SceneNode = {
      kind: "group",
      clip: rectangle(plane.box),
      children: painted(chart, polyline(points), guideLook(chart, trend)),
    };
    const texts = fit
      ? [
          flagIn(trend, "c:dispEq") && fit.equation,
          flagIn(trend, "c:dispRSqr") && `R² = ${shortNumber(fit.rSquared)}`,
        ].filter(Boolean)
      : [];
    if (texts.length === 0 || points.length === 0) return [line];
    const label = trend.child("c:trendlineLbl");
    const block = new Lettering(chart, label).set(texts.join("\n"));
    return [line, blockAt(block, manualBox(chart, label, outward(points.at(-1)!, block, -45)))];
  });
}

function movingAverage(data: readonly Point[], period: number): Point[] {
  return data
    .slice(period - 1)
    .map(({ x }, start) => ({ x, y: sum(data.slice(start, start + period).map(({ y }) => y)) / period }));
}
