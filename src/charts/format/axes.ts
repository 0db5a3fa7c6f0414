import { Slot } from "../../schema/slot.js";
import { View, viewOf } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { Axis, axisWithId } from "./axis.js";
import { groupsIn } from "./groups.js";
import { readValue } from "./values.js";

type Pair = readonly [horizontal: XmlElement | undefined, vertical: XmlElement | undefined];

function axesOfGroup(group: XmlElement): XmlElement[] {
  const axes = group.childrenNamed("c:axId").flatMap((id) => axisWithId(group.parent, id.attr("val")) ?? []);
  return axes.filter(({ name }) => name !== "c:serAx");
}

/** The type of chart decides the directions, as Office ignores a `c:axPos` that disagrees with it. */
function pairOf(group: XmlElement): Pair {
  const axes = axesOfGroup(group);
  const categories = axes.find(({ name }) => name !== "c:valAx") ?? axes[0];
  const values = axes.find((axis) => axis !== categories);
  return readValue(group, "c:barDir") === "bar" ? [values, categories] : [categories, values];
}

/** The primary axes, which come first in the file, and the secondary ones. */
function pairsIn(plot: XmlElement | undefined): readonly [Pair | undefined, Pair | undefined] {
  const pairs = groupsIn(plot)
    .map(pairOf)
    .filter((pair) => pair.some(Boolean));
  const firstAxis = plot?.children.find((child) => pairs.some((pair) => pair.includes(child)));
  const primary = pairs.find((pair) => pair.includes(firstAxis));
  const others = pairs.map(([horizontal, vertical]): Pair => [
    primary?.includes(horizontal) ? undefined : horizontal,
    primary?.includes(vertical) ? undefined : vertical,
  ]);
  return [primary, others.find((pair) => pair.some(Boolean))];
}

function axisFor(element: XmlElement | undefined): Axis | undefined {
  return element && viewOf(element, () => new Axis(Slot.of(element)));
}

/** The axes of a chart, by where they are drawn. Each is `undefined` where the chart has no such axis. */
export class AxesManager extends View {
  /** The categories or X values, or the values of a bar chart. */
  get horizontalAxis(): Axis | undefined {
    return axisFor(pairsIn(this.slot.find())[0]?.[0]);
  }

  /** The values, or the categories of a bar chart. */
  get verticalAxis(): Axis | undefined {
    return axisFor(pairsIn(this.slot.find())[0]?.[1]);
  }

  /** The horizontal axis of the series that are plotted on the second axes. */
  get secondaryHorizontalAxis(): Axis | undefined {
    return axisFor(pairsIn(this.slot.find())[1]?.[0]);
  }

  /** The vertical axis of the series that are plotted on the second axes. */
  get secondaryVerticalAxis(): Axis | undefined {
    return axisFor(pairsIn(this.slot.find())[1]?.[1]);
  }

  /** The depth axis of a 3D chart. */
  get seriesAxis(): Axis | undefined {
    return axisFor(this.slot.find()?.child("c:serAx"));
  }
}
