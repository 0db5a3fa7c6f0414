import { findChild } from "../../schema/children.js";
import type { XmlElement } from "../../xml/element.js";
import { type ChartType, typeOfSeries } from "../chart-type.js";

/** A series of a classic chart, and how it is drawn. */
export interface PlottedSeries {
  readonly ser: XmlElement;
  readonly type: ChartType;
  readonly isSecond: boolean;
}

export function plotAreaOf(root: XmlElement): XmlElement | undefined {
  return findChild(findChild(root, "c:chart"), "c:plotArea");
}

export function plotsOf(area: XmlElement | undefined): XmlElement[] {
  return area?.children.filter(({ name }) => /^c:\w+Chart$/.test(name)) ?? [];
}

export function axesOf(area: XmlElement): XmlElement[] {
  return area.children.filter(({ name }) => /^c:\w+Ax$/.test(name));
}

export function axisIdsOf(plotOrAxis: XmlElement): string[] {
  return plotOrAxis.childrenNamed("c:axId").map((id) => id.attr("val") ?? "");
}

/** The axes of a plot: of its categories or x values, of its values, and of its series. */
export function axesOfPlot(plot: XmlElement): XmlElement[] {
  const axes = axesOf(plot.parent!);
  return axisIdsOf(plot).flatMap((id) => axes.find((axis) => axisIdsOf(axis)[0] === id) ?? []);
}

/** The first axes are those of the first plot that has any. */
export function isOnSecondAxis(plot: XmlElement): boolean {
  const first = plotsOf(plot.parent).find((each) => each.child("c:axId"));
  const own = axisIdsOf(plot)[1];
  return own !== undefined && own !== axisIdsOf(first!)[1];
}

/** The number in the `val` of a child, or 0. */
export function numberIn(parent: XmlElement, name: string): number {
  return Number(parent.child(name)?.attr("val")) || 0;
}

/** Every series, in the order that the chart gives them. */
export function seriesOf(root: XmlElement): PlottedSeries[] {
  return plotsOf(plotAreaOf(root))
    .flatMap((plot) => {
      const isSecond = isOnSecondAxis(plot);
      return plot.childrenNamed("c:ser").map((ser) => ({ ser, type: typeOfSeries(plot, ser), isSecond }));
    })
    .sort((a, b) => numberIn(a.ser, "c:order") - numberIn(b.ser, "c:order"));
}

export function usesDate1904(root: XmlElement): boolean {
  const flag = root.child("c:date1904");
  return flag !== undefined && /^(1|true)$/.test(flag.attr("val") ?? "1");
}
