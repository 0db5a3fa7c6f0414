import { regionOf, seriesOf } from "../../../charts/extended/markup.js";
import type { Part } from "../../../opc/part.js";
import type { SceneNode } from "../../scene/scene.js";
import type { ChartContext } from "../chart-context.js";
import { layOutLegend } from "../legend.js";
import { isOn } from "../settings.js";
import { layOutTitle } from "../title.js";
import { boxAndWhisker } from "./box-whisker.js";
import { funnel, waterfall } from "./columns.js";
import { hierarchy } from "./hierarchy.js";
import { histogram } from "./histogram.js";
import { type ExtendedChart, ExtendedPlot } from "./series.js";
import { styledCopy } from "./styled.js";

/** A chartEx chart, drawn from its data because its stored picture may be out of date. Maps give `undefined`. */
export function extendedChart(context: ChartContext, part: Part): SceneNode[] | undefined {
  const chart = { ...context, root: styledCopy(part) };
  const kind = kindOf(chart);
  if (!kind) return undefined;
  const [heading, key] = ["cx:title", "cx:legend"].map((name) => chart.root.find("cx:chart", name));
  const title = heading
    ? layOutTitle(chart, heading, heading.find("cx:tx", "cx:txData", "cx:v")?.text ?? "Chart Title")
    : { nodes: [], free: chart.box };
  const legend = key ? layOutLegend(chart, key, kind.entries, title.free) : { nodes: [], free: title.free };
  return [...kind.draw({ box: legend.free, target: "automatic" }), ...title.nodes, ...legend.nodes];
}

function kindOf(chart: ChartContext): ExtendedChart | undefined {
  const shown = seriesOf(chart.root).filter(({ element }) => !isOn(element.attr("hidden")));
  const all = shown.map((source) => new ExtendedPlot(chart, source));
  const layout = shown[0]?.element.attr("layoutId");
  switch (layout) {
    case "waterfall":
      return waterfall(chart, all[0]!);
    case "funnel":
      return funnel(chart, all[0]!);
    case "clusteredColumn":
      return histogram(
        chart,
        all[0]!,
        regionOf(chart.root)!.children.find((each) => each.attr("layoutId") === "paretoLine"),
      );
    case "boxWhisker":
      return boxAndWhisker(chart, all);
    case "treemap":
    case "sunburst":
      return hierarchy(chart, all[0]!, layout === "sunburst");
    default:
      return undefined;
  }
}
