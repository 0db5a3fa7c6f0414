import type { Point } from "../../../drawing/matrix.js";
import { findChild } from "../../../schema/children.js";
import { centerOf } from "../../../shapes/spaces.js";
import { polygon } from "../../scene/paths.js";
import type { SceneNode } from "../../scene/scene.js";
import { along, isReversed, isShown } from "../axes/axis.js";
import { axisPath } from "../axes/axis-view.js";
import { axisMaker } from "../axes/plot-axes.js";
import { hasLabels, tickLabels } from "../axes/tick-labels.js";
import type { ChartContext } from "../chart-context.js";
import { merged } from "../flat-area.js";
import { clamp, inset, largest, outward, polar } from "../geometry.js";
import { blockAt, placedNodes } from "../lettering.js";
import { PLOT_MARGIN, type Room } from "../manual-layout.js";
import type { Plot } from "../model.js";
import { isLinear, seriesLook } from "../series-look.js";
import { painted, ruleLook } from "../style.js";
import { seriesLine, seriesMarkers } from "./lines.js";

/** Between the end of a spoke and its label, as a share of the radius. */
const SPOKE_GAP = 0.04;
const MOST_SPOKES = 400;

export function radarPlots(chart: ChartContext, plots: readonly Plot[], room: Room): SceneNode[] {
  const make = axisMaker(chart, plots);
  const { base } = make(room.box).get(plots[0]!)!;
  const count = Math.max(1, base.labels.length);
  const angleAt = (index: number): number => ((isReversed(base) ? -360 : 360) * index) / count;
  const spokes = base.labels.filter((_, index) => index % Math.ceil(count / MOST_SPOKES) === 0);
  const names = (hasLabels(base) ? spokes : []).map(({ text, value }) => ({
    angle: angleAt(value),
    block: base.font.set(text, chart.box.width / 4),
  }));
  const box = room.target === "automatic" ? inset(room.box, PLOT_MARGIN) : room.box;
  const [across, down] =
    room.target === "inner"
      ? [0, 0]
      : [largest(names.map(({ block }) => block.width)), largest(names.map(({ block }) => block.height))];
  const radius =
    Math.max(1, Math.min(box.width / 2 - across, box.height / 2 - down)) /
    (room.target === "inner" ? 1 : 1 + SPOKE_GAP);
  const center = centerOf(box);
  // The labels of a radar's axis may touch.
  const pairs = make({ width: radius, height: radius * 1.25 + 2 * base.font.lineHeight });
  const axis = pairs.get(plots[0]!)!.value;
  const at = (index: number, value: number, on = axis): Point =>
    polar(center, radius * clamp(along(on, value), 0, 1), angleAt(index));

  const web = (name: string, ticks: readonly number[]): SceneNode[] => {
    const lines = findChild(axis.element, name);
    return lines && spokes.length > 0
      ? painted(
          chart,
          ticks.flatMap((tick) => polygon(spokes.map(({ value }) => at(value, tick)))),
          ruleLook(chart, lines),
        )
      : [];
  };
  const rays = spokes.flatMap(({ value: index }) =>
    axisPath(index === 0 ? axis : { ...axis, ticks: [], minorTicks: [] }, (value) => at(index, value), "l"),
  );
  const { marks, labels } = merged(
    plots.flatMap((plot) =>
      plot.series.map((series) => {
        const points = series.ends.map((value, index) =>
          value === null ? undefined : at(index, value, pairs.get(plot)!.value),
        );
        const drawing = seriesMarkers(chart, series, points, "t");
        const figure = isLinear(plot)
          ? seriesLine(chart, series, [...points, points[0]])
          : painted(chart, polygon([...points, points[0]].map((point) => point ?? center)), seriesLook(chart, series));
        return { ...drawing, marks: [...figure, ...drawing.marks] };
      }),
    ),
  );
  return [
    ...web("c:minorGridlines", axis.minorTicks),
    ...web("c:majorGridlines", axis.ticks),
    ...painted(chart, isShown(axis) ? rays : [], ruleLook(chart, axis.element)),
    ...marks,
    ...placedNodes(
      tickLabels(axis, { side: "l", length: radius, depth: radius * 2, at: (value) => at(0, value) }).labels,
    ),
    ...names.map(({ block, angle }) =>
      blockAt(block, outward(polar(center, radius * (1 + SPOKE_GAP), angle), block, angle)),
    ),
    ...labels,
  ];
}
