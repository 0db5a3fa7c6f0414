import type { LineFormat } from "../../drawing/line/line-format.js";
import { invalidArgument, refusal } from "../../errors.js";
import { xml } from "../../opc/markup.js";
import { ensureChild, findChild, insertChild, removeChildren } from "../../schema/children.js";
import { integer } from "../../schema/codecs.js";
import { nested, property } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import { atomically } from "../../xml/transaction.js";
import { ChartElement, ChartTextElement, lineOf } from "./element.js";
import { groupsIn, kindOf } from "./groups.js";
import { chartIn, childSlot, plotIn } from "./slots.js";
import { anyNumber, flag, readValue, setting } from "./values.js";

/** A place in a chart, in fractions of the chart's size, from 0 to 1. */
export interface ChartLayout {
  /** The left edge, as a fraction of the chart's width. */
  readonly x: number;
  /** The top edge, as a fraction of the chart's height. */
  readonly y: number;
  /** The width, as a fraction of the chart's. */
  readonly width: number;
  /** The height, as a fraction of the chart's. */
  readonly height: number;
}

export function readLayout(slot: Slot): ChartLayout | undefined {
  const layout = slot.find()?.find("c:layout", "c:manualLayout");
  const isEdge = (name: string): boolean => readValue(layout, `c:${name}Mode`) === "edge";
  const [x, y, w, h] = ["x", "y", "w", "h"].map((name) => anyNumber.read(readValue(layout, `c:${name}`)));
  if (x === undefined || y === undefined || w === undefined || h === undefined) return undefined;
  if (!isEdge("x") || !isEdge("y")) return undefined;
  return { x, y, width: isEdge("w") ? w - x : w, height: isEdge("h") ? h - y : h };
}

export function writeLayout(slot: Slot, layout: ChartLayout | undefined): void {
  if (layout === undefined) {
    removeChildren(findChild(slot.find(), "c:layout"), "c:manualLayout");
    return;
  }
  const { x, y, width, height } = Object(layout) as ChartLayout;
  if (![x, y, width, height].every((value) => typeof value === "number" && value >= 0 && value <= 1)) {
    throw invalidArgument("layout", layout, "{ x, y, width, height }, each a fraction of the chart from 0 to 1");
  }
  atomically(() => {
    const owner = slot.ensure();
    const manual = xml`<c:manualLayout>
      ${owner.name === "c:plotArea" && xml`<c:layoutTarget val="inner"/>`}<c:xMode val="edge"/><c:yMode val="edge"/>
      <c:x val="${x}"/><c:y val="${y}"/><c:w val="${width}"/><c:h val="${height}"/>
    </c:manualLayout>`;
    insertChild(ensureChild(owner, "c:layout"), manual.stamp());
  });
}

/** The background and border of a whole chart. */
export class ChartArea extends ChartElement {
  /** Whether the corners of the border are round. */
  @property(flag("c:roundedCorners")) declare hasRoundedCorners: boolean;
}

/** The area in which a chart's data is drawn. */
export class ChartPlotArea extends ChartElement {
  /** Its place, or `undefined` for automatic. An assigned place leaves out the labels of the axes. */
  get layout(): ChartLayout | undefined {
    return readLayout(this.slot);
  }

  set layout(layout: ChartLayout | undefined) {
    writeLayout(this.slot, layout);
  }
}

/** Lines of a chart, such as gridlines. Writing to them shows them. */
export class ChartLinesFormat extends View {
  /** Their colour, width and dashes. */
  @nested(lineOf) declare readonly lineFormat: LineFormat;
}

/** The quiet line of new gridlines and tables, which would be black without it. */
export const FAINT_LINE = xml`<c:spPr><a:ln w="9525"><a:solidFill>
  <a:schemeClr val="tx1"><a:lumMod val="15000"/><a:lumOff val="85000"/></a:schemeClr>
</a:solidFill></a:ln></c:spPr>`;

const DATA_TABLE = xml`<c:dTable>
  <c:showHorzBorder val="1"/><c:showVertBorder val="1"/><c:showOutline val="1"/><c:showKeys val="1"/>${FAINT_LINE}
</c:dTable>`;

export function dataTableSlot(frame: Slot): Slot {
  return childSlot(plotIn(frame), "c:dTable", (plot) => {
    if (groupsIn(plot).some((group) => /^(area|bar|line|stock)/.test(kindOf(group))))
      return ensureChild(plot, "c:dTable", DATA_TABLE);
    throw refusal("Only column, bar, line, area and stock charts have a data table.");
  });
}

/** The table of values under a chart. */
export class DataTable extends ChartTextElement {
  /** Whether there are lines between the rows. */
  @property(flag("c:showHorzBorder")) declare hasBorderHorizontal: boolean;

  /** Whether there are lines between the columns. */
  @property(flag("c:showVertBorder")) declare hasBorderVertical: boolean;

  /** Whether there is a line around the table. */
  @property(flag("c:showOutline")) declare hasBorderOutline: boolean;

  /** Whether each row shows the colour of its series. */
  @property(flag("c:showKeys")) declare showLegendKey: boolean;
}

export function viewSlot(frame: Slot): Slot {
  return childSlot(chartIn(frame), "c:view3D", (chart) => {
    const groups = groupsIn(findChild(chart, "c:plotArea"));
    if (groups.some((group) => /3D|surface/.test(group.name))) return ensureChild(chart, "c:view3D");
    throw refusal("rotation3D applies only to 3D charts.");
  });
}

/** The view of a 3D chart. */
export class Rotation3D extends View {
  /** The tilt, in degrees from -90 to 90. */
  @property(setting("c:rotX", integer(-90, 90), 0)) declare rotationX: number | undefined;

  /** The turn about the vertical, in degrees from 0 to 360. */
  @property(setting("c:rotY", integer(0, 360), 0)) declare rotationY: number | undefined;

  /** The field of view, in half degrees from 0 to 240. It has no effect with `rightAngleAxes`. */
  @property(setting("c:perspective", integer(0, 240), 30)) declare perspective: number | undefined;

  /** Whether the axes stay at right angles, without perspective. */
  @property(flag("c:rAngAx")) declare rightAngleAxes: boolean;

  /** The depth, in percent of the width, from 20 to 2,000. */
  @property(setting("c:depthPercent", integer(20, 2000), 100)) declare depthPercents: number | undefined;

  /** The height, in percent of the width, from 5 to 500. */
  @property(setting("c:hPercent", integer(5, 500), 100)) declare heightPercents: number | undefined;
}
