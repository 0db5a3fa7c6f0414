import { plotAreaOf } from "../../charts/series-data/plots.js";
import type { Part } from "../../opc/part.js";
import { findChild } from "../../schema/children.js";
import type { Box } from "../../shapes/frame.js";
import type { LayoutContext } from "../scene/context.js";
import { arc, cornersOf, rectangle } from "../scene/paths.js";
import type { Path, SceneNode } from "../scene/scene.js";
import { type ChartContext, chartContext } from "./chart-context.js";
import { deepPlot } from "./depth/deep-area.js";
import { extendedChart } from "./extended/extended-chart.js";
import { inset, polar } from "./geometry.js";
import { layOutLegend } from "./legend.js";
import { legendEntries } from "./legend-entries.js";
import { blockAt } from "./lettering.js";
import { type Room, roomOf } from "./manual-layout.js";
import { isRound, type Plot, readPlots } from "./model.js";
import { flatPlots } from "./plots/flat-plots.js";
import { roundPlots } from "./plots/pies.js";
import { radarPlots } from "./plots/radar.js";
import { flagIn } from "./settings.js";
import { chartAreaLook, painted } from "./style.js";
import { layOutTitle } from "./title.js";
import { userShapes } from "./user-shapes.js";

const CORNER_RADIUS = 10;

/** A chart as its caches have it, or `undefined` where its fallback picture should be shown. */
export function chartNodes(context: LayoutContext, chartPart: Part, box: Box): SceneNode[] | undefined {
  if (!(box.width > 0 && box.height > 0)) return [];
  const chart = chartContext(context, chartPart, box);
  const content = chart.root.name === "c:chartSpace" ? classicChart(chart) : extendedChart(chart, chartPart);
  if (!content) return undefined;
  const nodes = [
    ...painted(chart, outlineOf(chart), chartAreaLook(chart), chart.box),
    ...content,
    ...userShapes(chart, chartPart),
  ];
  return [blockAt({ nodes }, box)];
}

function outlineOf({ root, box }: ChartContext): Path {
  if (!flagIn(root, "c:roundedCorners")) return rectangle(box);
  const corners = cornersOf(inset(box, CORNER_RADIUS)).flatMap((center, corner): Path => [
    { type: corner === 0 ? "moveTo" : "lineTo", ...polar(center, CORNER_RADIUS, 90 * corner - 90) },
    ...arc(center, CORNER_RADIUS, CORNER_RADIUS, 90 * corner + 180, 90),
  ]);
  return [...corners, { type: "close" }];
}

function classicChart(chart: ChartContext): SceneNode[] {
  const holder = chart.root.child("c:chart");
  const plots = readPlots(chart).filter(({ series }) => series.length > 0);
  const all = plots.flatMap(({ series }) => series);
  const [first] = plots;
  const only = (all.length === 1 || first?.kind === "pie") && all[0]!.element.child("c:tx") ? all[0]!.name : undefined;
  const element = findChild(holder, "c:title");
  const hasTitle =
    element ?? (only !== undefined && all.length === 1 && !(flagIn(holder, "c:autoTitleDeleted") ?? false));
  const title = hasTitle ? layOutTitle(chart, element, only ?? "Chart Title") : { nodes: [], free: chart.box };
  const key = findChild(holder, "c:legend");
  const isPiled =
    first !== undefined && plots.length === 1 && !first.isVaried && first.isStacked !== first.isHorizontal;
  const legend = key
    ? layOutLegend(chart, key, legendEntries(chart, plots), title.free, isPiled)
    : { nodes: [], free: title.free };
  return [
    ...plotNodes(chart, plots, roomOf(chart, plotAreaOf(chart.root), legend.free)),
    ...title.nodes,
    ...legend.nodes,
  ];
}

function plotNodes(chart: ChartContext, plots: readonly Plot[], room: Room): SceneNode[] {
  const round = plots.filter((plot) => isRound(plot));
  const radar = plots.filter(({ kind }) => kind === "radar");
  const straight = plots.filter((plot) => !isRound(plot) && plot.kind !== "radar");
  const deep = straight.find(({ isDeep, kind }) => isDeep || kind === "surface");
  return [
    ...(deep ? deepPlot(chart, deep, room) : straight.length > 0 ? flatPlots(chart, straight, room) : []),
    ...(radar.length > 0 ? radarPlots(chart, radar, room) : []),
    ...roundPlots(chart, round, room),
  ];
}
