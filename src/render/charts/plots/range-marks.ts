import { solidFill } from "../../../effective/fill.js";
import { findChild } from "../../../schema/children.js";
import type { XmlElement } from "../../../xml/element.js";
import { boxAround, polyline, rectangle } from "../../scene/paths.js";
import type { SceneNode } from "../../scene/scene.js";
import { placeOf } from "../axes/axis.js";
import type { Plane } from "../axes/plane.js";
import type { ChartContext } from "../chart-context.js";
import { clamp, largest, sequence, smallest } from "../geometry.js";
import { type Plot, pointCount } from "../model.js";
import { amountIn } from "../settings.js";
import { guideLook, type Look, lookOf, painted, recolored } from "../style.js";

/** What spans the series of a plot at each category: drop lines, high-low lines and up-down bars. */
export function rangeMarks(chart: ChartContext, { element, series }: Plot, plane: Plane): SceneNode[] {
  const [drops, ranges, bars] = ["c:dropLines", "c:hiLowLines", "c:upDownBars"].map((name) => element.child(name));
  if (!drops && !ranges && !bars) return [];
  const columns = sequence(pointCount(series)).flatMap((index) => {
    const place = placeOf(plane.base, series[0]!, index);
    const values = series.flatMap(({ ends }) => ends[index] ?? []);
    return place === null || values.length === 0 ? [] : { place, values };
  });
  const lines = (owner: XmlElement | undefined, also: readonly number[]): SceneNode[] => {
    if (!owner) return [];
    const path = columns.flatMap(({ place, values }) =>
      polyline([
        plane.within(place, smallest([...values, ...also])),
        plane.within(place, largest([...values, ...also], -Infinity)),
      ]),
    );
    return painted(chart, path, guideLook(chart, owner));
  };
  const half = 0.5 / (1 + clamp(amountIn(bars, "c:gapWidth") ?? 150, 0, 500) / 100);
  const barOf = (name: string, tint: number): Look =>
    lookOf(chart, findChild(bars, name), {
      line: guideLook(chart, undefined).line,
      fill: solidFill(recolored(chart.surface.schemeColor("dk1"), "tint", tint)),
    });
  const [up, down] = [barOf("c:upBars", 5), barOf("c:downBars", 95)];
  const boxes = (bars ? columns : []).flatMap(({ place, values }) => {
    const [open, close] = [values[0]!, values.at(-1)!];
    return painted(
      chart,
      rectangle(boxAround([plane.within(place - half, open), plane.within(place + half, close)])),
      close >= open ? up : down,
    );
  });
  return [...lines(drops, [plane.floor]), ...lines(ranges, []), ...boxes];
}
