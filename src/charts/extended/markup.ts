// Where a chartEx part keeps its series and their data.
import type { XmlElement } from "../../xml/element.js";
import { ROW_COUNT } from "../workbook/ranges.js";
import { decodeText } from "../workbook/values.js";

/** A series that has data. The line of a Pareto chart has none: it belongs to its columns. */
export interface ExtendedSeries {
  readonly element: XmlElement;
  readonly data: XmlElement;
  readonly name: XmlElement | undefined;
  readonly categories: XmlElement | undefined;
  readonly values: XmlElement | undefined;
}

export function regionOf(root: XmlElement): XmlElement | undefined {
  return root.find("cx:chart", "cx:plotArea", "cx:plotAreaRegion");
}

export function seriesOf(root: XmlElement): ExtendedSeries[] {
  const byId = new Map(
    root
      .child("cx:chartData")
      ?.childrenNamed("cx:data")
      .map((data) => [data.attr("id"), data]),
  );
  return (regionOf(root)?.childrenNamed("cx:series") ?? []).flatMap((element) => {
    const data = byId.get(element.child("cx:dataId")?.attr("val"));
    if (!data) return [];
    const categories = data.children.find((dimension) => dimension.attr("type") === "cat");
    const values = data.childrenNamed("cx:numDim").find((dimension) => dimension !== categories);
    return { element, data, name: element.find("cx:tx", "cx:txData"), categories, values };
  });
}

/** The text of each point of a dimension, for each level from the outermost. */
export function levelsOf(dimension: XmlElement | undefined): (string | undefined)[][] {
  return (dimension?.childrenNamed("cx:lvl") ?? []).reverse().map((level) => {
    const texts = new Array<string | undefined>(indexOf(level, "ptCount") ?? 0);
    for (const point of level.childrenNamed("cx:pt")) {
      const index = indexOf(point, "idx");
      if (index !== undefined) texts[index] = decodeText(point.text);
    }
    return Array.from(texts);
  });
}

function indexOf(element: XmlElement, attribute: string): number | undefined {
  const index = Number(element.attr(attribute));
  return Number.isInteger(index) && index >= 0 && index <= ROW_COUNT ? index : undefined;
}
