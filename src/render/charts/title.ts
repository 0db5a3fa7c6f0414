import { sourceIn } from "../../charts/series-data/caches.js";
import { titleText } from "../../effective/text-sources.js";
import { findChild } from "../../schema/children.js";
import type { Box } from "../../shapes/frame.js";
import type { XmlElement } from "../../xml/element.js";
import type { SceneNode } from "../scene/scene.js";
import type { ChartContext } from "./chart-context.js";
import { beside, inset } from "./geometry.js";
import { angleOf, type Block, blockAt, framed, richBlock, textBlock, textPropertiesOf, turned } from "./lettering.js";
import { manualBox } from "./manual-layout.js";
import { flagIn, isOn } from "./settings.js";
import { lookOf } from "./style.js";

const PADDING_ACROSS = 3;
const PADDING_DOWN = 1.5;
const WIDEST = 0.8;
const EXTENDED_GAP = 1.5;
/** Between a title or the legend and the edge of the chart. */
export const EDGE_GAP = 6;

/** The title of a chart or of an axis. One without text of its own says `automatic`. */
export function titleBlock(chart: ChartContext, title: XmlElement | undefined, automatic: string, angle = 0): Block {
  const holder = findChild(title, "c:tx") ?? findChild(title, "cx:tx");
  const rich = findChild(holder, "c:rich") ?? findChild(holder, "cx:rich");
  const own = [rich, textPropertiesOf(title)];
  const isOfChart = !title || title.parent!.name.endsWith(":chart");
  const look = titleText(chart.surface, own, [chart.textProperties], isOfChart);
  const turn = angleOf(own) ?? angle;
  const maxWidth = WIDEST * (Math.abs(turn) > 45 ? chart.box.height : chart.box.width);
  const text = String((rich ? undefined : sourceIn(holder)?.levels[0]?.[0]) ?? automatic);
  const block = rich
    ? richBlock(chart, rich, look, maxWidth)
    : textBlock(chart, text, look.portion(), { maxWidth, align: "ctr" });
  return turned(framed(chart, block, lookOf(chart, title), PADDING_ACROSS, PADDING_DOWN), turn);
}

/** A title where its layout puts it, or else in `box`. */
export function titleNode(chart: ChartContext, title: XmlElement | undefined, block: Block, box: Box): SceneNode {
  return blockAt(block, manualBox(chart, title, box));
}

/** The title of the whole chart, and the room that it leaves. */
export function layOutTitle(
  chart: ChartContext,
  title: XmlElement | undefined,
  automatic: string,
): { nodes: SceneNode[]; free: Box } {
  const block = titleBlock(chart, title, automatic);
  const gap = title?.name === "cx:title" ? EXTENDED_GAP : EDGE_GAP;
  const box = beside({ x: chart.box.width / 2, y: 0 }, block, "b", gap);
  const overlays = flagIn(title, "c:overlay") ?? isOn(title?.attr("overlay"));
  return {
    nodes: [titleNode(chart, title, block, box)],
    free: overlays ? chart.box : inset(chart.box, { t: block.height + gap }),
  };
}
