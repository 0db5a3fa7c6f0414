// Subtotals and the formatting of single points follow their categories.
import type { XmlElement } from "../../xml/element.js";
import type { ChartData } from "../data.js";

/** For each old item, the position of the new one that has its key, or else of a newcomer in its place. */
export function successorsOf(before: readonly string[], after: readonly string[]): (number | undefined)[] {
  const free = new Map<string, number[]>();
  for (let index = after.length - 1; index >= 0; index--) {
    if (!free.get(after[index]!)?.push(index)) free.set(after[index]!, [index]);
  }
  const found = before.map((key) => free.get(key)?.pop());
  const taken = new Set(found);
  return found.map((position, index) => position ?? (index < after.length && !taken.has(index) ? index : undefined));
}

/** Gives the new index of a point, or `undefined` where it is gone. */
export function pointMover(before: ChartData, after: ChartData): (index: number) => number | undefined {
  const [first] = after.categories ?? [];
  const depth = Array.isArray(first) ? first.length : 1;
  if (depth > 1 || !before.categories || !after.categories) {
    // In a hierarchy, an index counts the branches too, and in a histogram it counts bins.
    const count = depth * Math.max(...after.series.map(({ values }) => values.length));
    return (index) => (index < count ? index : undefined);
  }
  const successors = successorsOf(before.categories.map(String), after.categories.map(String));
  return (index) => successors[index];
}

export function movePoints(series: XmlElement, move: (index: number) => number | undefined): void {
  const labels = series.child("cx:dataLabels");
  for (const [parent, name, attribute] of [
    [series, "cx:dataPt", "idx"],
    [labels, "cx:dataLabel", "idx"],
    [labels, "cx:dataLabelHidden", "idx"],
    [series.find("cx:layoutPr", "cx:subtotals"), "cx:idx", "val"],
  ] as const) {
    for (const element of parent?.childrenNamed(name) ?? []) {
      const index = move(Number(element.attr(attribute)));
      if (index === undefined) element.remove();
      else element.setAttr(attribute, index);
    }
  }
}
