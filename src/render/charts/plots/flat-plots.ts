import { plotAreaOf } from "../../../charts/series-data/plots.js";
import { findChild } from "../../../schema/children.js";
import type { SceneNode } from "../../scene/scene.js";
import type { AxisPair, Plane } from "../axes/plane.js";
import { axisMaker } from "../axes/plot-axes.js";
import type { ChartContext } from "../chart-context.js";
import { dataTable } from "../data-table.js";
import { type Drawing, flatArea } from "../flat-area.js";
import type { Room } from "../manual-layout.js";
import type { Plot } from "../model.js";
import { drawAreas } from "./areas.js";
import { drawBars } from "./bars.js";
import { drawBubbles } from "./bubbles.js";
import { drawLines } from "./lines.js";

type Painter = (chart: ChartContext, plot: Plot, plane: Plane) => Drawing;

/** In the order in which Office piles the kinds that share their axes. */
const PAINTERS = new Map<string, Painter>([
  ["area", drawAreas],
  ["bar", drawBars],
  ["line", drawLines],
  ["stock", drawLines],
  ["scatter", drawLines],
  ["bubble", drawBubbles],
]);

export function flatPlots(chart: ChartContext, plots: readonly Plot[], room: Room): SceneNode[] {
  const area = plotAreaOf(chart.root);
  const table = findChild(area, "c:dTable");
  const make = axisMaker(chart, plots);
  let pairs = new Map<Plot, AxisPair>();
  const draw = (plane: Plane): Drawing[] =>
    Array.from(PAINTERS).flatMap(([kind, paint]) =>
      plots
        .filter((plot) => plot.kind === kind && pairs.get(plot)!.value === plane.value)
        .map((plot) => paint(chart, plot, plane)),
    );
  return flatArea(
    chart,
    {
      area,
      pairs: (size) => [...new Set((pairs = make(size)).values())],
      draw: (planes) => planes.flatMap(draw),
      table:
        table &&
        ((box) =>
          dataTable(
            chart,
            table,
            plots.flatMap(({ series }) => series),
            box,
          )),
    },
    room,
  );
}
