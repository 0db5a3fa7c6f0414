// Puts each series into a plot of its type, on its axes, making and removing plots and axes as needed.
import { xml } from "../../opc/markup.js";
import { insertChild, removeChildren } from "../../schema/children.js";
import type { XmlElement } from "../../xml/element.js";
import { type ChartType, traitsOf, typeOfSeries } from "../chart-type.js";
import { newAxes } from "../create/axes.js";
import { axisCountOf, newPlot } from "../create/plot.js";
import { axesOf, axesOfPlot, axisIdsOf, isOnSecondAxis, plotsOf } from "./plots.js";

/** Where a series is to be drawn. */
export interface Destination {
  readonly type: ChartType;
  readonly isSecond: boolean;
  readonly format?: string | undefined;
}

const TURNED: Readonly<Record<string, string>> = { b: "l", l: "b", t: "r", r: "t" };

/** Types with the same key can be in one plot element. */
function plotKey(type: ChartType): string {
  const { plot, grouping, direction, family, lines, wireframe } = traitsOf(type)!;
  return [plot, grouping, direction, family === "radar" && lines, wireframe, type === "BarOfPie"].join();
}

/** Types with the same key can use the same axes. */
function axesKey(type: ChartType): string {
  const traits = traitsOf(type)!;
  return [axisCountOf(traits), traits.isXY, traits.family === "radar"].join();
}

function hasAxes(type: ChartType): boolean {
  return axisCountOf(traitsOf(type)!) > 0;
}

/** The plots of a chart while series move between them. */
export class Arrangement {
  private readonly plots: { element: XmlElement; type: ChartType; isSecond: boolean }[];
  private readonly axisIds = new Map<boolean, string[]>();
  private readonly was3D: boolean;

  constructor(
    private readonly area: XmlElement,
    private readonly wanted: readonly Destination[],
  ) {
    this.plots = plotsOf(area)
      .map((element) => ({ element, type: typeOfSeries(element), isSecond: isOnSecondAxis(element) }))
      .map((plot) =>
        plot.element.name === "c:barChart" && traitsOf(plot.type)?.volume
          ? { ...plot, type: "ClusteredColumn" as const }
          : plot,
      )
      .filter(({ type }) => traitsOf(type));
    this.was3D = this.plots.some(({ element }) => /3D|surface/.test(element.name));
  }

  /** The plot for a series, made if there is none. */
  plotFor({ type, isSecond }: Destination): XmlElement {
    const ids = hasAxes(type) ? this.axesFor(isSecond) : [];
    const found = this.plots.find(
      (plot) =>
        plotKey(plot.type) === plotKey(type) && ids.slice(0, 2).every((id) => axisIdsOf(plot.element).includes(id)),
    );
    if (found) return found.element;
    const element = newPlot(type, ids).stamp();
    const next = isSecond ? undefined : this.plots.find((plot) => plot.isSecond);
    if (next) this.area.insertAt(next.element.position, element);
    else insertChild(this.area, element);
    this.plots.push({ element, type, isSecond });
    return element;
  }

  /** Removes the plots that have no series, and what only they needed. */
  finish(): void {
    const { area } = this;
    const empty = plotsOf(area).filter((plot) => !plot.child("c:ser"));
    if (empty.length === 0) return;
    for (const plot of empty) plot.remove();
    const used = new Set(plotsOf(area).flatMap(axisIdsOf));
    for (const axis of axesOf(area)) if (!used.has(axisIdsOf(axis)[0]!)) axis.remove();
    if (!this.wanted.some(({ type }) => hasAxes(type) && !traitsOf(type)!.isXY)) removeChildren(area, "c:dTable");
    const is3D = plotsOf(area).some(({ name }) => /3D|surface/.test(name));
    if (is3D === this.was3D) return;
    removeChildren(area.parent, "c:view3D", "c:floor", "c:sideWall", "c:backWall");
    if (is3D) insertChild(area.parent!, viewFor(this.wanted[0]!.type));
  }

  private axesFor(isSecond: boolean): string[] {
    if (!this.axisIds.has(isSecond)) this.axisIds.set(isSecond, this.findOrMakeAxes(isSecond));
    return this.axisIds.get(isSecond)!;
  }

  private findOrMakeAxes(isSecond: boolean): string[] {
    const users = this.wanted.filter((each) => each.isSecond === isSecond && hasAxes(each.type));
    const { type, format } = users.find((each) => !traitsOf(each.type)!.isXY) ?? users[0]!;
    const old = this.plots.find((plot) => plot.isSecond === isSecond && axesKey(plot.type) === axesKey(type));
    if (old) {
      adaptAxes(axesOfPlot(old.element), old.type, type);
      return axisIdsOf(old.element);
    }
    const taken = new Set(axesOf(this.area).flatMap(axisIdsOf));
    const ids: string[] = [];
    for (let id = 1; ids.length < 3; id++) if (!taken.has(String(id))) ids.push(String(id));
    const first = isSecond ? undefined : axesOf(this.area)[0];
    for (const axis of newAxes(type, ids, { isSecondary: isSecond, valueFormat: format })) {
      if (first) this.area.insertAt(first.position, axis.stamp());
      else insertChild(this.area, axis.stamp());
    }
    return ids;
  }
}

function adaptAxes(axes: readonly XmlElement[], oldType: ChartType, type: ChartType): void {
  const [old, now] = [traitsOf(oldType)!, traitsOf(type)!];
  if ((old.direction === "bar") !== (now.direction === "bar")) {
    for (const axis of axes) axis.child("c:axPos")?.setAttr("val", TURNED[axis.child("c:axPos")!.attr("val") ?? "b"]);
  }
  // Columns at the very ends of the axis would be cut in half.
  if (now.family === "bar") axes[1]?.child("c:crossBetween")?.setAttr("val", "between");
  const isPercent = now.grouping === "percentStacked";
  if (isPercent !== (old.grouping === "percentStacked")) {
    const format = axes[1]?.child("c:numFmt");
    format?.setAttr("formatCode", isPercent ? "0%" : "General").setAttr("sourceLinked", Number(!isPercent));
  }
}

function viewFor(type: ChartType): XmlElement {
  const { family, is3D } = traitsOf(type)!;
  const [x, y] = family === "pie" ? [30, 0] : is3D ? [15, 20] : [90, 0];
  return xml`<c:view3D><c:rotX val="${x}"/><c:rotY val="${y}"/><c:rAngAx val="${Number(family === "bar")}"/></c:view3D>`.stamp();
}
