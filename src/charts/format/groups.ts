// A group is the series of one type on one pair of axes, such as a `c:barChart`.
import { refusal } from "../../errors.js";
import { integer } from "../../schema/codecs.js";
import { typeOf } from "../../schema/content-model.js";
import { property, type Storage } from "../../schema/property.js";
import { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { plotIn } from "./slots.js";
import { computed, flag, readValue, setting } from "./values.js";

export function groupsIn(plot: XmlElement | undefined): XmlElement[] {
  return plot?.children.filter(({ name }) => name.endsWith("Chart")) ?? [];
}

/** Such as `bar` or `pie3D`. */
export function kindOf(group: XmlElement): string {
  return group.name.slice("c:".length, -"Chart".length);
}

export function groupAround(element: XmlElement): XmlElement {
  return (element.name === "c:ser" ? element : element.closest("c:ser"))?.parent ?? element;
}

export function isStacked(group: XmlElement): boolean {
  return /stacked/i.test(readValue(group, "c:grouping") ?? "");
}

const FEATURES = {
  markers: /^(line|scatter|radar|stock)$/,
  smoothing: /^(line|scatter)$/,
  "trend lines": /^(area|bar|line|scatter|bubble|stock)$/,
  "error bars": /^(area|bar|line|scatter|bubble|stock)$/,
  "X error bars": /^(scatter|bubble)$/,
  slices: /^(pie|pie3D|ofPie|doughnut)$/,
  "leader lines": /^(pie|pie3D|ofPie|doughnut)$/,
};
export type Feature = keyof typeof FEATURES;

/** Throws unless the series that an element belongs to can have a feature. The schema allows more than PowerPoint. */
export function requireFeature(element: XmlElement, feature: Feature): void {
  const group = groupAround(element);
  let kind = kindOf(group);
  if (feature === "trend lines" && isStacked(group)) kind = `stacked ${kind}`;
  if (readValue(group, "c:radarStyle") === "filled") kind = `filled ${kind}`;
  if (!FEATURES[feature].test(kind)) throw refusal(`A series of this type (${kind}) has no ${feature}.`);
}

/** A step for `followedBy`. */
export const needs =
  (feature: Feature) =>
  (slot: Slot): void => {
    requireFeature(slot.anchor, feature);
  };

function groupSetting(
  child: string,
  min: number,
  max: number,
  implied: number,
): [Storage<number | undefined>, Storage<number | undefined>] {
  const codec = integer(min, max);
  const optional = setting(child, codec, implied);
  // Office requires the size of a hole, although the schema does not.
  const storage =
    child === "c:holeSize"
      ? computed<number | undefined>(codec, (slot) => optional.get(slot), optional.set.bind(optional))
      : optional;
  const holders = (plot: XmlElement | undefined): Slot[] =>
    groupsIn(plot)
      .filter((group) => typeOf(group)?.children.has(child))
      .map((group) => Slot.of(group));
  const ofChart: Storage<number | undefined> = {
    ...storage,
    get(frame) {
      const [first] = holders(plotIn(frame).find());
      return first && storage.get(first);
    },
    set(frame, value, name) {
      const groups = holders(plotIn(frame).ensure());
      if (groups.length === 0 && value !== undefined) throw refusal(`${name} does not apply to this kind of chart.`);
      for (const group of groups) storage.set(group, value, name);
    },
  };
  return [storage, ofChart];
}

const [groupGap, gapWidth] = groupSetting("c:gapWidth", 0, 500, 150);
const [groupOverlap, overlap] = groupSetting("c:overlap", -100, 100, 0);
const [groupHole, doughnutHoleSize] = groupSetting("c:holeSize", 1, 90, 10);
const [groupAngle, firstSliceAngle] = groupSetting("c:firstSliceAng", 0, 360, 0);
export { doughnutHoleSize, firstSliceAngle, gapWidth, overlap };

/** The settings that the series of one type on the same axes share. */
export class ChartSeriesGroup extends View {
  /** The space between bars or clusters, in percent of a bar's width, from 0 to 500. */
  @property(groupGap) declare gapWidth: number | undefined;

  /** How far the bars of a cluster overlap, in percent, from -100 to 100. */
  @property(groupOverlap) declare overlap: number | undefined;

  /** The hole of a doughnut, in percent of its size, from 1 to 90. It cannot be cleared. */
  @property(groupHole) declare doughnutHoleSize: number | undefined;

  /** Where the first slice starts, in degrees clockwise from the top. */
  @property(groupAngle) declare firstSliceAngle: number | undefined;

  /** The depth between the rows of a 3D chart, in percent, from 0 to 500. */
  @property(setting("c:gapDepth", integer(0, 500), 150)) declare gapDepth: number | undefined;

  /** The size of bubbles, in percent of the usual, from 0 to 300. */
  @property(setting("c:bubbleScale", integer(0, 300), 100)) declare bubbleSizeScale: number | undefined;

  /** The size of the second pie or bar, in percent of the first pie, from 5 to 200. */
  @property(setting("c:secondPieSize", integer(5, 200), 75)) declare secondPieSize: number | undefined;

  /** Whether each point without a fill of its own or of its series gets another colour. */
  @property(flag("c:varyColors")) declare isColorVaried: boolean;
}
