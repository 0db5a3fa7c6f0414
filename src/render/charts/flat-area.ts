// A plot area with straight axes, which is as large as their labels let it be.
import type { Box } from "../../shapes/frame.js";
import type { XmlElement } from "../../xml/element.js";
import { rectangle } from "../scene/paths.js";
import type { SceneNode } from "../scene/scene.js";
import { AxisTitles } from "./axes/axis-titles.js";
import { AxisView } from "./axes/axis-view.js";
import { type AxisPair, Plane } from "./axes/plane.js";
import type { ChartContext } from "./chart-context.js";
import { inset, type Insets, overhang, type Side, type Size } from "./geometry.js";
import { type Lettering, type Placed, placedNodes } from "./lettering.js";
import { PLOT_MARGIN, type Room } from "./manual-layout.js";
import { painted, wallLook } from "./style.js";

/** What a plot draws: its marks, which the plot area cuts off, what lies over the axes, and its labels. */
export interface Drawing {
  readonly marks: SceneNode[];
  readonly overlay?: SceneNode[];
  readonly labels: SceneNode[];
}

export interface FlatContent {
  readonly area: XmlElement | undefined;
  pairs(size: Size): readonly AxisPair[];
  draw(planes: readonly Plane[]): Drawing[];
  table?: ((plot: Box) => Placed) | undefined;
}

/** Labels keep this far from what is around the plot area, and less where only their tops stand out. */
const LABEL_MARGIN = 6.5;
const END_MARGIN = 5;
const PASSES = 3;

export function flatArea(chart: ChartContext, content: FlatContent, room: Room): SceneNode[] {
  const angles = new Map<Lettering, number>();
  const arrange = (box: Box): { planes: Plane[]; views: AxisView[]; table: Placed[]; reach: Insets } => {
    const planes = content.pairs(box).map((pair) => new Plane(pair, box));
    const table = content.table ? [content.table(box)] : [];
    const views = planes.flatMap((plane) => [
      new AxisView(chart, plane, plane.value, angles),
      new AxisView(chart, plane, plane.base, angles, !content.table || plane.isHorizontal),
    ]);
    return {
      planes,
      views,
      table,
      reach: overhang(
        [...views.flatMap(({ labels }) => labels), ...table].map((item) => item.box),
        box,
      ),
    };
  };
  let box = room.target === "automatic" ? inset(room.box, PLOT_MARGIN) : room.box;
  let layout = arrange(box);
  const titles = new AxisTitles(chart, layout.views);
  for (let pass = 0; pass < PASSES && room.target !== "inner"; pass++) {
    const { views, reach } = layout;
    const margin = (side: Side): number => {
      if (room.target === "outer") return reach[side];
      const isLabelled = views.some((view) => view.side === side && view.labels.length > 0);
      const clearance = isLabelled ? LABEL_MARGIN : side === "t" || side === "b" ? END_MARGIN : PLOT_MARGIN;
      return titles.insets[side] + Math.max(PLOT_MARGIN, reach[side] + clearance);
    };
    box = inset(room.box, { l: margin("l"), t: margin("t"), r: margin("r"), b: margin("b") });
    layout = arrange(box);
  }
  const { planes, views, table, reach } = layout;
  const drawings = content.draw(planes);
  return [
    ...painted(chart, rectangle(box), wallLook(chart, content.area)),
    ...views.flatMap((view) => view.gridlines("minor")),
    ...views.flatMap((view) => view.gridlines("major")),
    { kind: "group", clip: rectangle(inset(box, -1)), children: drawings.flatMap(({ marks }) => marks) },
    ...views.flatMap((view) => view.nodes()),
    ...drawings.flatMap(({ overlay }) => overlay ?? []),
    ...drawings.flatMap(({ labels }) => labels),
    ...placedNodes(table),
    ...titles.nodes(box, inset(box, { l: -reach.l, t: -reach.t, r: -reach.r, b: -reach.b })),
  ];
}

export function merged(drawings: readonly Drawing[]): Drawing {
  return {
    marks: drawings.flatMap(({ marks }) => marks),
    overlay: drawings.flatMap(({ overlay }) => overlay ?? []),
    labels: drawings.flatMap(({ labels }) => labels),
  };
}
