// Makes the series elements, and what counts on them, fit new data.
import { ensureChild, insertChild, removeChildren } from "../../schema/children.js";
import type { XmlElement } from "../../xml/element.js";
import { traitsOf } from "../chart-type.js";
import { newSeries } from "../create/series.js";
import { Arrangement } from "./arrange.js";
import { addUniqueId, carryOver, fitPoints, freeColors, isRound, seriesLike } from "./looks.js";
import type { Match } from "./match.js";
import { axesOfPlot, numberIn, plotsOf } from "./plots.js";
import { type CachedSeries, lengthOf } from "./read.js";
import type { Source } from "./sources.js";

/** Adds, moves and removes series. Returns the element of each match. */
export function fitSeries(area: XmlElement, all: readonly CachedSeries[], matches: readonly Match[]): XmlElement[] {
  const arrangement = new Arrangement(area, matches);
  const kept = matches.flatMap(({ old }) => old ?? []);
  const nextColor = freeColors(kept);
  const idsInUse = area.descendants("c16:uniqueId").map((id) => id.attr("val"));
  const oldOrders = [...new Set(all.map(({ ser }) => numberIn(ser, "c:order")))];
  const oldPlots = new Map(all.map((series) => [series, series.ser.parent!]));
  let nextIndex = Math.max(-1, ...kept.map(({ ser }) => numberIn(ser, "c:idx"))) + 1;

  const elements = matches.map((match, position) => {
    const { old, model, type, isSecond } = match;
    const index = old ? numberIn(old.ser, "c:idx") : nextIndex++;
    const isAlike = model?.type === type;
    const plot = isAlike && model.isSecond === isSecond ? oldPlots.get(model)! : arrangement.plotFor(match);
    const isClose = position === matches.length - 1;
    const ser = isAlike
      ? (old?.ser ?? seriesLike(model.ser, type, nextColor(index)))
      : newSeries(type, index, {}, isClose).stamp();
    if (ser.parent !== plot) insertChild(plot, ser);
    if (old && !isAlike) carryOver(old.ser, old.type, ser, type);
    ensureChild(ser, "c:idx").setAttr("val", index);
    ensureChild(ser, "c:order").setAttr("val", oldOrders.length === matches.length ? oldOrders[position] : position);
    if (!old) addUniqueId(ser, `${index} ${idsInUse.join()}`);
    fitPoints(ser, type, lengthOf(model?.sources.values), match.data.values.length);
    return ser;
  });

  const staying = new Set(elements);
  for (const { ser } of all) if (!staying.has(ser)) ser.remove();
  arrangement.finish();
  for (const plot of plotsOf(area)) tidyPlot(plot, elements, matches);
  fitLegend(area, all, matches);
  return elements;
}

function tidyPlot(plot: XmlElement, elements: readonly XmlElement[], matches: readonly Match[]): void {
  // Some readers go by the order of the elements and not by `c:order`.
  const own = elements.filter((ser) => ser.parent === plot);
  if (plot.childrenNamed("c:ser").some((ser, index) => ser !== own[index]))
    for (const ser of own) insertChild(plot, ser);
  if (plot.name === "c:lineChart" && own.length < 2) removeChildren(plot, "c:upDownBars");
  const count = matches[elements.indexOf(own[0]!)]!.data.values.length;
  for (const point of plot.child("c:custSplit")?.childrenNamed("c:secondPiePt") ?? []) {
    if (Number(point.attr("val")) >= count) point.remove();
  }
}

/** Entries count the slices of a pie, and otherwise the series and then the trend lines. */
function fitLegend(area: XmlElement, all: readonly CachedSeries[], matches: readonly Match[]): void {
  const { type, data } = matches[0]!;
  if (traitsOf(type)?.family === "surface") return;
  const listsPoints =
    isRound(type) || (all.length === 1 && matches.length === 1 && numberIn(plotsOf(area)[0]!, "c:varyColors") === 1);
  const entries = area.parent!.child("c:legend")?.childrenNamed("c:legendEntry") ?? [];
  const trendLines = entries.length > 0 ? area.descendants("c:trendline").length : 0;
  for (const entry of entries) {
    const old = numberIn(entry, "c:idx");
    let index = matches.findIndex((match) => match.old !== undefined && match.old === all[old]);
    if (listsPoints) index = old < data.values.length ? old : -1;
    else if (old >= all.length && old < all.length + trendLines) index = old - all.length + matches.length;
    if (index < 0) entry.remove();
    else entry.child("c:idx")?.setAttr("val", index);
  }
}

/** Makes the axis of a plot suit categories of another kind, or dates that are closer together. */
export function fitCategoryAxis(plot: XmlElement, old: Source | undefined, categories: Source): void {
  const axis = axesOfPlot(plot).find(({ name }) => name === "c:catAx" || name === "c:dateAx");
  if (!axis) return;
  const { kind, format = "General", levels } = categories;
  if (old?.kind !== kind) axis.child("c:numFmt")?.setAttr("formatCode", format).setAttr("sourceLinked", 1);
  if (kind === "levels" && old?.kind !== kind) axis.child("c:noMultiLvlLbl")?.setAttr("val", 0);
  if (axis.name === "c:catAx") return;
  if (kind === "date") {
    const unit = axis.child("c:baseTimeUnit");
    const digits = { years: 4, months: 7 }[unit?.attr("val") ?? ""];
    const dates = levels[0]!.filter((date) => date instanceof Date).map((date) => date.toISOString());
    if (new Set(dates.map((date) => date.slice(0, digits))).size < new Set(dates).size) unit!.setAttr("val", "days");
  } else if (old?.kind !== kind) {
    const plain = axis.replaceWith(axis.cloneAs("c:catAx"));
    removeChildren(plain, "c:baseTimeUnit", "c:majorUnit", "c:majorTimeUnit", "c:minorUnit", "c:minorTimeUnit");
    removeChildren(plain.child("c:scaling"), "c:min", "c:max");
  }
}

/** Series and categories that a filter hides name cells and positions that no longer hold. */
export function dropFilters(area: XmlElement): void {
  for (const extension of area.descendants("c:ext")) {
    if (!extension.children.some(({ name }) => /^c15:(filtered|categoryFilter|fullRef|levelRef|formulaRef)/.test(name)))
      continue;
    const list = extension.parent!;
    extension.remove();
    if (list.children.length === 0) list.remove();
  }
}
