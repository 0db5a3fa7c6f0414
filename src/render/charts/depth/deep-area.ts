// The plot area of a 3D chart: its walls, gridlines and axes around the series.
import { axesOfPlot } from "../../../charts/series-data/plots.js";
import { NO_LINE } from "../../../effective/line.js";
import { findChild } from "../../../schema/children.js";
import type { Box } from "../../../shapes/frame.js";
import type { XmlElement } from "../../../xml/element.js";
import { polygon, polyline } from "../../scene/paths.js";
import type { SceneNode } from "../../scene/scene.js";
import { along, type Axis, isShown, namedAxis } from "../axes/axis.js";
import { AxisTitles } from "../axes/axis-titles.js";
import { axisPath } from "../axes/axis-view.js";
import type { AxisPair } from "../axes/plane.js";
import { axisMaker } from "../axes/plot-axes.js";
import { tickLabels } from "../axes/tick-labels.js";
import type { ChartContext } from "../chart-context.js";
import { clamp, inset, overhang, type Side } from "../geometry.js";
import { Lettering, type Placed, placedNodes } from "../lettering.js";
import type { Room } from "../manual-layout.js";
import type { Plot } from "../model.js";
import { barSlots } from "../plots/bars.js";
import { amountIn } from "../settings.js";
import { painted, ruleLook, wallLook } from "../style.js";
import { type Camera, cameraFor, type Spot } from "./camera.js";
import { drawDeepSeries, gapDepthOf, hasRows, type Locator } from "./deep-series.js";
import { drawSurface } from "./surface.js";

interface Edge {
  readonly axis: Axis;
  readonly side: Side;
  readonly spot: (share: number) => Spot;
}

/** What an automatic plot keeps free around itself and its labels, as a share of its width. */
const MARGIN = 0.05;
const PASSES = 3;

export function deepPlot(chart: ChartContext, plot: Plot, room: Room): SceneNode[] {
  const holder = chart.root.child("c:chart");
  const view = findChild(holder, "c:view3D");
  const { isHorizontal } = plot;
  const isSurface = plot.kind === "surface";
  const rowElement = axesOfPlot(plot.element)[2];
  const rows = namedAxis(
    hasRows(plot) ? rowElement : undefined,
    new Lettering(chart, rowElement),
    hasRows(plot) ? plot.series.map(({ name }) => name) : [""],
    !isSurface,
  );
  const make = axisMaker(chart, [plot]);
  const lengthOf = (camera: Camera, spot: Edge["spot"]): number =>
    Math.hypot(camera(spot(1)).x - camera(spot(0)).x, camera(spot(1)).y - camera(spot(0)).y);
  const depth = depthOf(plot, view, make(room.box).get(plot)!.base, rows);

  const arrange = (box: Box): { pair: AxisPair; camera: Camera; edges: Edge[]; labels: Placed[] } => {
    const camera = plot.isDeep ? cameraFor(view, depth, box, isHorizontal) : fromAbove(box);
    const [across, up] = [(share: number): Spot => [share, 0, 0], (share: number): Spot => [0, share, 0]];
    const pair = make({
      width: lengthOf(camera, across),
      height: isSurface ? chart.box.height / 2 : lengthOf(camera, up) * 0.9,
    }).get(plot)!;
    const edges: Edge[] = [
      { axis: isHorizontal ? pair.value : pair.base, side: "b", spot: across },
      { axis: rows, side: "r", spot: (share) => [1, 0, share] },
    ];
    if (plot.isDeep) edges.push({ axis: isHorizontal ? pair.base : pair.value, side: "l", spot: up });
    const labels = edges.flatMap(
      ({ axis, side, spot }) =>
        tickLabels(axis, {
          side,
          length: lengthOf(camera, spot),
          depth: chart.box.height / 2,
          at: (value) => camera(spot(along(axis, value))),
        }).labels,
    );
    return { pair, camera, edges, labels };
  };
  let layout = arrange(room.box);
  const titles = new AxisTitles(chart, layout.edges);
  const outer =
    room.target === "automatic"
      ? inset(inset(room.box, titles.insets), MARGIN * Math.min(room.box.width, 1.5 * room.box.height))
      : room.box;
  let box = room.box;
  for (let pass = 0; pass < PASSES && room.target !== "inner"; pass++) {
    box = inset(
      outer,
      overhang(
        layout.labels.map((label) => label.box),
        box,
      ),
    );
    layout = arrange(box);
  }
  const { pair, camera, edges, labels } = layout;
  const locate: Locator = (place, value, row) => {
    const [first, second] = [along(pair.base, place), clamp(along(pair.value, value), 0, 1)];
    return isHorizontal ? [second, first, along(rows, row)] : [first, second, along(rows, row)];
  };
  const drawing = (isSurface ? drawSurface : drawDeepSeries)(chart, plot, { pair, camera, locate });
  return [
    ...walls(chart, holder, camera, edges),
    ...drawing.marks,
    ...edges
      .filter(({ axis }) => isShown(axis))
      .flatMap(({ axis, side, spot }) =>
        painted(
          chart,
          axisPath(axis, (value) => camera(spot(along(axis, value))), side),
          ruleLook(chart, axis.element),
        ),
      ),
    ...placedNodes(labels),
    ...drawing.labels,
    ...titles.nodes(box, outer),
  ];
}

/** At a depth of 100% a bar is as deep as it is wide. */
function depthOf(plot: Plot, view: XmlElement | undefined, base: Axis, rows: Axis): number {
  const scale = clamp(amountIn(view, "c:depthPercent") ?? 100, 20, 2000) / 100;
  const row =
    plot.kind === "bar" ? barSlots(plot, hasRows(plot) ? 1 : plot.series.length).width * (1 + gapDepthOf(plot)) : 1;
  return Math.min(2, (row * rows.labels.length) / Math.max(1, base.scale.max - base.scale.min)) * scale;
}

/** A contour chart is a surface seen from above. */
function fromAbove({ x, y, width, height }: Box): Camera {
  return ([across, , back]) => ({ x: x + across * width, y: y + (1 - back) * height, distance: 0 });
}

function walls(
  chart: ChartContext,
  holder: XmlElement | undefined,
  camera: Camera,
  edges: readonly Edge[],
): SceneNode[] {
  const farSide = camera([0, 0, 0]).distance >= camera([1, 0, 0]).distance ? 0 : 1;
  const wall = (name: string, spots: readonly Spot[], line = NO_LINE): SceneNode[] =>
    painted(chart, polygon(spots.map(camera)), wallLook(chart, findChild(holder, name), line));
  const routes = (side: Side, at: number): Spot[] => {
    if (side === "b")
      return [
        [at, 0, 0],
        [at, 0, 1],
        [at, 1, 1],
      ];
    return side === "l"
      ? [
          [farSide, at, 0],
          [farSide, at, 1],
          [1 - farSide, at, 1],
        ]
      : [
          [1 - farSide, 0, at],
          [farSide, 0, at],
          [farSide, 1, at],
        ];
  };
  return [
    ...wall("c:backWall", [
      [0, 0, 1],
      [1, 0, 1],
      [1, 1, 1],
      [0, 1, 1],
    ]),
    ...wall("c:sideWall", [
      [farSide, 0, 0],
      [farSide, 0, 1],
      [farSide, 1, 1],
      [farSide, 1, 0],
    ]),
    ...wall(
      "c:floor",
      [
        [0, 0, 0],
        [1, 0, 0],
        [1, 0, 1],
        [0, 0, 1],
      ],
      ruleLook(chart, undefined).line,
    ),
    ...edges.flatMap(({ axis, side }) => {
      const lines = findChild(axis.element, "c:majorGridlines");
      return lines
        ? painted(
            chart,
            axis.ticks.flatMap((tick) => polyline(routes(side, along(axis, tick)).map(camera))),
            ruleLook(chart, lines),
          )
        : [];
    }),
  ];
}
