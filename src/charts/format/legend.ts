import { refusal } from "../../errors.js";
import { xml } from "../../opc/markup.js";
import { findChild, removeChildren } from "../../schema/children.js";
import { boolean, tokens } from "../../schema/codecs.js";
import { property, type Storage } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import type { XmlElement } from "../../xml/element.js";
import { type ChartLayout, readLayout, writeLayout } from "./areas.js";
import { ChartTextElement } from "./element.js";
import { LegendPositionType } from "./enums.js";
import { chartExOf, chartIn } from "./slots.js";
import { computed, flag, presence, required } from "./values.js";

const LEGEND = xml`<c:legend><c:legendPos val="r"/><c:overlay val="0"/></c:legend>`;
const CHART_EX_LEGEND = xml`<cx:legend pos="r" align="ctr" overlay="0"/>`;
const positions = tokens("LegendPositionType", LegendPositionType);
const classicPosition = required("c:legendPos", positions, "r");

export const legendSlot = (frame: Slot): Slot => chartIn(frame).child("c:legend", LEGEND);

function ensureChartExLegend(chart: XmlElement): XmlElement {
  const place = chart.child("cx:extLst")?.position ?? chart.children.length;
  return chart.child("cx:legend") ?? chart.insertAt(place, CHART_EX_LEGEND.stamp());
}

export const legendPresence: Storage<boolean> = computed(
  boolean,
  (slot) => presence.get(slot) || chartExOf(slot)?.child("cx:legend") !== undefined,
  (slot, isShown, name) => {
    const chartEx = chartExOf(slot);
    if (!chartEx) presence.set(slot, isShown, name);
    else if (isShown) ensureChartExLegend(chartEx);
    else removeChildren(chartEx, "cx:legend");
  },
);

const position = computed(
  positions,
  (slot) => positions.read(findChild(chartExOf(slot), "cx:legend")?.attr("pos")) ?? classicPosition.get(slot),
  (slot, value, name) => {
    const chartEx = chartExOf(slot);
    if (!chartEx) {
      classicPosition.set(slot, value, name);
      writeLayout(slot, undefined);
    } else if (value === "tr") throw refusal("The legend of this kind of chart cannot be at the top right.");
    else ensureChartExLegend(chartEx).setAttr("pos", value);
  },
);

/** The legend of a chart. Writing to it shows it. */
export class Legend extends ChartTextElement {
  /** The side that it is on. Assigning it clears `layout`, which would override it. */
  @property(position) declare position: LegendPositionType;

  /** Whether the legend lies over the plot area instead of taking room from it. */
  @property(flag("c:overlay")) declare overlay: boolean;

  /** Its place, or `undefined` where it follows `position`. */
  get layout(): ChartLayout | undefined {
    return readLayout(this.slot);
  }

  set layout(layout: ChartLayout | undefined) {
    writeLayout(this.slot, layout);
  }
}
