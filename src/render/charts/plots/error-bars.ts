import { readValue } from "../../../charts/format/values.js";
import { sourceIn } from "../../../charts/series-data/caches.js";
import type { XmlElement } from "../../../xml/element.js";
import { polyline, rectangle } from "../../scene/paths.js";
import type { SceneNode } from "../../scene/scene.js";
import { placeOf } from "../axes/axis.js";
import type { Plane } from "../axes/plane.js";
import type { ChartContext } from "../chart-context.js";
import { inset, sum } from "../geometry.js";
import { numbersIn, type Series, type Values } from "../model.js";
import { amountIn, flagIn } from "../settings.js";
import { guideLook, painted } from "../style.js";
import { deviationOf } from "./regression.js";

type Direction = "x" | "y";

interface ErrorRange {
  readonly index: number;
  readonly low: number;
  readonly high: number;
}

const CAP = 4.5;

const directionOf = (series: Series, bars: XmlElement): Direction =>
  series.xValues && readValue(bars, "c:errDir") === "x" ? "x" : "y";

function rangesOf(series: Series, bars: XmlElement): ErrorRange[] {
  const values = directionOf(series, bars) === "x" ? series.xValues! : series.ends;
  const numbers = values.filter((value) => value !== null);
  const mean = sum(numbers) / numbers.length;
  const deviation = deviationOf(numbers);
  const [type, sides] = [readValue(bars, "c:errValType"), readValue(bars, "c:errBarType")];
  const amount = amountIn(bars, "c:val") ?? 1;
  const [minus, plus] = ["c:minus", "c:plus"].map((name) => numbersIn(sourceIn(bars.child(name))));
  return values.flatMap((value, index) => {
    if (value === null) return [];
    const reach = (custom: Values = []): number => {
      if (type === "cust") return custom[custom.length === 1 ? 0 : index] ?? 0;
      if (type === "percentage") return Math.abs(value * amount) / 100;
      return type === "stdDev"
        ? deviation * amount
        : type === "stdErr"
          ? deviation / Math.sqrt(numbers.length)
          : amount;
    };
    const middle = type === "stdDev" ? mean : value;
    return {
      index,
      low: middle - (sides === "plus" ? 0 : reach(minus)),
      high: middle + (sides === "minus" ? 0 : reach(plus)),
    };
  });
}

/** The ends of a series' error bars, which an automatic axis takes in. */
export function errorExtremes(series: Series, direction: Direction): number[] {
  return series.element
    .childrenNamed("c:errBars")
    .filter((bars) => directionOf(series, bars) === direction)
    .flatMap((bars) => rangesOf(series, bars).flatMap(({ low, high }) => [low, high]));
}

/** `offset` is from the middle of a category to that of the series' bar. */
export function errorBars(chart: ChartContext, series: Series, plane: Plane, offset = 0): SceneNode[] {
  return series.element.childrenNamed("c:errBars").map((bars) => {
    const isX = directionOf(series, bars) === "x";
    const cap = isX === plane.isHorizontal ? { x: CAP / 2, y: 0 } : { x: 0, y: CAP / 2 };
    const sides = readValue(bars, "c:errBarType");
    const path = rangesOf(series, bars).flatMap(({ index, low, high }) => {
      const [place, value = null] = [placeOf(plane.base, series, index), series.ends[index]];
      if (place === null || value === null) return [];
      const ends = [low, high].map((end) => (isX ? plane.at(end, value) : plane.at(place + offset, end)));
      const capped = flagIn(bars, "c:noEndCap")
        ? []
        : ends.filter((_, end) => sides !== (end === 0 ? "plus" : "minus"));
      return [
        ...polyline(ends),
        ...capped.flatMap(({ x, y }) =>
          polyline([
            { x: x - cap.x, y: y - cap.y },
            { x: x + cap.x, y: y + cap.y },
          ]),
        ),
      ];
    });
    return {
      kind: "group",
      clip: rectangle(inset(plane.box, -1)),
      children: painted(chart, path, guideLook(chart, bars)),
    };
  });
}
