// The chartEx kinds that stand on a category axis.
import { regionOf } from "../../../charts/extended/markup.js";
import { numberOf } from "../../../charts/series-data/caches.js";
import { NO_FILL, solidFill } from "../../../effective/fill.js";
import { NO_LINE } from "../../../effective/line.js";
import { centerOf } from "../../../shapes/spaces.js";
import type { XmlElement } from "../../../xml/element.js";
import { boxAround, polyline, rectangle } from "../../scene/paths.js";
import type { SceneNode } from "../../scene/scene.js";
import { isShown, namedAxis, valueAxis, type ValueData } from "../axes/axis.js";
import type { AxisPair, Plane } from "../axes/plane.js";
import { tickLabels } from "../axes/tick-labels.js";
import type { ChartContext } from "../chart-context.js";
import { alongBar } from "../data-labels.js";
import { type Drawing, flatArea, merged } from "../flat-area.js";
import { centered, clamp, inset, largest, overhang, type Size } from "../geometry.js";
import { Lettering, type Placed, placedNodes } from "../lettering.js";
import { PLOT_MARGIN, type Room } from "../manual-layout.js";
import { isOn } from "../settings.js";
import { type Look, painted, recolored, ruleLook } from "../style.js";
import type { ExtendedChart, ExtendedPlot } from "./series.js";

export interface Column {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly look: Look;
  readonly label: string;
}

function axisElements(chart: ChartContext, scaling: string): XmlElement[] {
  return regionOf(chart.root)!
    .parent!.childrenNamed("cx:axis")
    .filter((axis) => axis.child(scaling));
}

/** The share of a category that its columns take. */
export function columnWidth(chart: ChartContext): number {
  const gap = numberOf(axisElements(chart, "cx:catScaling")[0]?.child("cx:catScaling")?.attr("gapWidth") ?? null);
  return 1 / (1 + clamp(gap ?? 0.33, 0, 5));
}

/** A plot area with named categories, and a value axis for each set of data. */
export function categoryArea(
  chart: ChartContext,
  room: Room,
  names: readonly string[],
  data: readonly ValueData[],
  draw: (planes: readonly Plane[]) => Drawing,
): SceneNode[] {
  const [element] = axisElements(chart, "cx:catScaling");
  const base = namedAxis(element, new Lettering(chart, element), names, true);
  const axes = axisElements(chart, "cx:valScaling");
  // A second value axis stands at the far end.
  axes[1]?.append(axes[1].create("c:crosses")).setAttr("val", "max");
  const pairs = ({ height }: Size): AxisPair[] =>
    data.map((each, index) => ({
      base: index === 0 ? base : { ...base, element: undefined },
      value: valueAxis(chart, axes[index], new Lettering(chart, axes[index]), each, {
        length: height,
        isVertical: true,
      }),
      isHorizontal: false,
    }));
  return flatArea(
    chart,
    { area: regionOf(chart.root)?.child("cx:plotSurface"), pairs, draw: (planes) => [draw(planes)] },
    room,
  );
}

export function drawColumns(
  chart: ChartContext,
  series: ExtendedPlot,
  columns: readonly Column[],
  plane: Plane,
): Drawing {
  const half = columnWidth(chart) / 2;
  return {
    marks: columns.flatMap(({ start, end, look }, place) =>
      painted(chart, rectangle(boxAround([plane.within(place - half, start), plane.within(place + half, end)])), look),
    ),
    labels: columns.flatMap(({ start, end, label }, place) =>
      series.label(label, alongBar(plane.within(place, start), plane.within(place, end), false, "outEnd")),
    ),
  };
}

export function waterfall(chart: ChartContext, series: ExtendedPlot): ExtendedChart {
  const totals = new Set(series.options?.child("cx:subtotals")?.children.map((index) => Number(index.attr("val"))));
  let level = 0;
  const columns = series.values.map((value, index): Column => {
    const start = totals.has(index) ? 0 : level;
    level = start + (value ?? 0);
    const name = series.category(index);
    const look = series.look(totals.has(index) ? 2 : Number(level < start), index);
    return { name, start, end: level, look, label: value === null ? "" : series.labelText(index, name, value) };
  });
  const hasLinks = isOn(series.options?.child("cx:visibility")?.attr("connectorLines") ?? "1");
  const line = { ...NO_LINE, fillFormat: solidFill(recolored(chart.surface.schemeColor("bg1"), "lumMod", 85)) };
  const draw = ([plane]: readonly Plane[]): Drawing => {
    const links = columns
      .slice(0, hasLinks ? -1 : 0)
      .flatMap(({ end }, place) => polyline([plane!.at(place, end), plane!.at(place + 1, end)]));
    return merged([
      { marks: painted(chart, links, { fill: NO_FILL, line }), labels: [] },
      drawColumns(chart, series, columns, plane!),
    ]);
  };
  return {
    entries: ["Increase", "Decrease", "Total"].map((text, color) => ({ text, look: series.look(color) })),
    draw: (room) =>
      categoryArea(
        chart,
        room,
        columns.map(({ name }) => name),
        [{ values: [0, ...columns.map(({ end }) => end)], format: series.format }],
        draw,
      ),
  };
}

export function funnel(chart: ChartContext, series: ExtendedPlot): ExtendedChart {
  const [element] = axisElements(chart, "cx:catScaling");
  const axis = namedAxis(
    element,
    new Lettering(chart, element),
    series.values.map((_, index) => series.category(index)),
    true,
  );
  const most = largest(series.values.map((value) => value ?? 0)) || 1;
  const draw = (room: Room): SceneNode[] => {
    const outer = inset(room.box, PLOT_MARGIN);
    const pitch = outer.height / series.values.length;
    const middle = (index: number): number => outer.y + (index + 0.5) * pitch;
    const labelsAt = (x: number): Placed[] =>
      tickLabels(axis, {
        side: "l",
        length: outer.height,
        depth: outer.width / 3,
        at: (index) => ({ x, y: middle(index) }),
      }).labels;
    const box = inset(outer, {
      l: overhang(
        labelsAt(outer.x).map((label) => label.box),
        outer,
      ).l,
    });
    const bars = series.values.flatMap((value, index) => {
      if (value === null || value <= 0) return [];
      const center = { x: centerOf(box).x, y: middle(index) };
      const bar = centered(center, { width: (box.width * value) / most, height: pitch * columnWidth(chart) });
      return [
        ...painted(chart, rectangle(bar), series.look(0, index)),
        ...series.label(series.labelText(index, series.category(index), value), (size) => centered(center, size)),
      ];
    });
    const line = isShown(axis) ? polyline([box, { x: box.x, y: box.y + box.height }]) : [];
    return [...bars, ...painted(chart, line, ruleLook(chart, element)), ...placedNodes(labelsAt(box.x))];
  };
  return { entries: [{ text: series.name, look: series.look(0) }], draw };
}
