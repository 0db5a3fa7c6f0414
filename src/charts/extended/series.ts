// Adds, removes and reorders the series of a chartEx part.
import { derivedGuid } from "../../schema/derived-ids.js";
import type { XmlElement } from "../../xml/element.js";
import { type ExtendedSeries, regionOf } from "./markup.js";
import { movePoints, successorsOf } from "./points.js";

/** A series, and the Pareto lines that are computed from it. */
interface Group {
  readonly series: XmlElement;
  readonly lines: readonly XmlElement[];
  readonly data: XmlElement;
}

/** Leaves one series for each new name, each with a `cx:data` of its own. A series is known by its name, or else its place. */
export function arrangeSeries(
  root: XmlElement,
  old: readonly ExtendedSeries[],
  oldNames: readonly string[],
  names: readonly string[],
): void {
  const region = regionOf(root)!;
  const elements = region.childrenNamed("cx:series");
  const groups = old.map(({ element, data }): Group => {
    const position = String(elements.indexOf(element));
    return { series: element, data, lines: elements.filter((each) => each.attr("ownerIdx") === position) };
  });
  const successors = successorsOf(oldNames, names);
  if (names.length === old.length && successors.every((to, from) => to === from)) {
    if (new Set(old.map(({ data }) => data)).size === old.length) return;
  }
  // The theme's colour is chosen by `formatIdx`, which is the position unless it is given.
  for (const [index, element] of elements.entries()) element.setAttr("formatIdx", element.attr("formatIdx") ?? index);
  let format = Math.max(...elements.map((element) => Number(element.attr("formatIdx")) || 0));
  const fresh = (model: XmlElement): XmlElement => {
    const copy = model.clone().setAttr("formatIdx", ++format);
    copy.setAttr("uniqueId", derivedGuid(`${model.attr("uniqueId") ?? ""} ${format}`));
    copy.child("cx:spPr")?.child("a:solidFill")?.remove();
    for (const point of copy.childrenNamed("cx:dataPt")) point.remove();
    if (!copy.find("cx:layoutPr", "cx:subtotals")) movePoints(copy, () => undefined);
    return copy;
  };
  const last = groups.at(-1)!;
  const wanted = names.map(
    (_, index): Group =>
      groups[successors.indexOf(index)] ?? {
        series: fresh(last.series),
        lines: last.lines.map(fresh),
        data: last.data,
      },
  );
  rebuild(region, last.data.parent!, wanted, new Set(elements));
}

function rebuild(region: XmlElement, list: XmlElement, groups: readonly Group[], old: ReadonlySet<XmlElement>): void {
  const [start, dataStart] = [region.child("cx:series")!.position, list.child("cx:data")!.position];
  for (const element of [...old, ...list.childrenNamed("cx:data")]) element.remove();
  // Only a box and whisker chart draws several series. Office keeps the others, hidden.
  const drawsAll = groups[0]!.series.attr("layoutId") === "boxWhisker";
  const drawn =
    groups.find(({ series }) => old.has(series) && !/^(1|true)$/.test(series.attr("hidden") ?? "")) ?? groups[0];
  let count = 0;
  for (const [id, group] of groups.entries()) {
    const { series, lines, data } = group;
    list.insertAt(dataStart + id, data.clone().setAttr("id", id));
    series.child("cx:dataId")!.setAttr("val", id);
    for (const line of lines) line.setAttr("ownerIdx", count);
    for (const element of [series, ...lines]) {
      if (group === drawn || (drawsAll && !old.has(element))) element.setAttr("hidden", undefined);
      else if (!old.has(element)) element.setAttr("hidden", 1);
      region.insertAt(start + count++, element);
    }
  }
}
