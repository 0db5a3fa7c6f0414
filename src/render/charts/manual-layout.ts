import { readValue } from "../../charts/format/values.js";
import type { Box } from "../../shapes/frame.js";
import type { XmlElement } from "../../xml/element.js";
import type { ChartContext } from "./chart-context.js";
import { clamp } from "./geometry.js";
import { amountIn } from "./settings.js";

export function manualLayoutOf(owner: XmlElement | undefined): XmlElement | undefined {
  return owner?.find("c:layout", "c:manualLayout");
}

/** Where an element is that would automatically be in `box`. */
export function manualBox(chart: ChartContext, owner: XmlElement | undefined, box: Box): Box {
  const layout = manualLayoutOf(owner);
  if (!layout) return box;
  const isEdge = (name: string): boolean => readValue(layout, `${name}Mode`) === "edge";
  const start = (name: string, automatic: number, whole: number): number => {
    const share = amountIn(layout, name);
    return share === undefined ? automatic : clamp(share, -1, 1) * whole + (isEdge(name) ? 0 : automatic);
  };
  const length = (name: string, automatic: number, whole: number, from: number): number => {
    const share = amountIn(layout, name);
    return share === undefined ? automatic : Math.max(1, clamp(share, 0, 1) * whole - (isEdge(name) ? from : 0));
  };
  const { width, height } = chart.box;
  const [x, y] = [start("c:x", box.x, width), start("c:y", box.y, height)];
  return { x, y, width: length("c:w", box.width, width, x), height: length("c:h", box.height, height, y) };
}

/** The room that the title and the legend leave for the plot area. */
export interface Room {
  readonly box: Box;
  /** Whether the box is automatic, or given for the plot with its labels or without them. */
  readonly target: "automatic" | "outer" | "inner";
}

/** The least distance from an automatic plot area to what is around it. */
export const PLOT_MARGIN = 11;

export function roomOf(chart: ChartContext, area: XmlElement | undefined, free: Box): Room {
  const layout = manualLayoutOf(area);
  if (amountIn(layout, "c:w") === undefined) return { box: free, target: "automatic" };
  return {
    box: manualBox(chart, area, free),
    target: readValue(layout, "c:layoutTarget") === "inner" ? "inner" : "outer",
  };
}
