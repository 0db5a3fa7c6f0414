// An animation that names a missing shape makes PowerPoint offer a repair and drop the slide's other animations too.
import { nodeAround, removeTimeNodes } from "../drawing/timing/removal.js";
import { TARGETS } from "../drawing/timing/targets.js";
import { type Part, partOf } from "../opc/part.js";
import type { XmlElement } from "../xml/element.js";
import { shapeIdOf } from "./shape-elements.js";

export { timingsOf } from "../drawing/timing/targets.js";

/** Removes the effects, triggers and media nodes whose target's id passes a test. Says whether there were any. */
export function removeAnimationsOf(part: Part, isGone: (shapeId: string) => boolean): boolean {
  const namesGone = (element: XmlElement): boolean => isGone(element.attr("spid") ?? "");
  return removeTimeNodes(part, (timing) => [
    ...timing
      .descendants(...TARGETS)
      .filter(namesGone)
      .map(nodeAround),
    ...(timing.child("p:bldLst")?.children.filter(namesGone) ?? []),
  ]);
}

/** Removes the effects on the series and categories of a chart that lie beyond these counts. */
export function trimChartAnimations(chart: XmlElement, series: number, categories: number): void {
  const isGone = (step: XmlElement): boolean =>
    Number(step.closest("p:spTgt")?.attr("spid")) === shapeIdOf(chart) &&
    (Number(step.attr("seriesIdx")) >= series || Number(step.attr("categoryIdx")) >= categories);
  removeTimeNodes(partOf(chart), (timing) => timing.descendants("a:chart").filter(isGone).map(nodeAround));
}
