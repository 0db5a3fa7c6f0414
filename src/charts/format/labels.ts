// A point's label replaces its series' labels whole, and those replace the group's. So each starts as a copy.
import { refusal } from "../../errors.js";
import { addChild, findChild, removeChildren } from "../../schema/children.js";
import { tokens } from "../../schema/codecs.js";
import { nested, property, type Storage } from "../../schema/property.js";
import { Slot } from "../../schema/slot.js";
import { TextFrame } from "../../text/text-frame.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { ChartTextElement } from "./element.js";
import { LegendDataLabelPosition } from "./enums.js";
import { groupAround, isStacked, kindOf, needs } from "./groups.js";
import { copyChildren, PointSlot } from "./point-slot.js";
import { childSlot, DerivedSlot, ensureAllowed } from "./slots.js";
import { richTextSlot } from "./text-format.js";
import { ownText } from "./title.js";
import { childText, flag, followedBy, numberFormat, readFlag, setting } from "./values.js";

const CONTENTS = [
  "c:showLegendKey",
  "c:showVal",
  "c:showCatName",
  "c:showSerName",
  "c:showPercent",
  "c:showBubbleSize",
];
const SETTINGS = ["c:numFmt", "c:spPr", "c:txPr", "c:dLblPos", ...CONTENTS, "c:separator"];

/** Makes labels ready for settings: `c:delete` excludes them all, and Office shows whatever has no switch. */
function revive(labels: XmlElement): XmlElement {
  removeChildren(labels, "c:delete");
  for (const name of CONTENTS) if (!findChild(labels, name)) addChild(labels, name).setAttr("val", "0");
  return labels;
}

export function labelsSlot(series: Slot): Slot {
  return childSlot(series, "c:dLbls", (element) => {
    const isNew = !findChild(element, "c:dLbls");
    const labels = ensureAllowed(element, "c:dLbls", "A data label");
    if (isNew) copyChildren(findChild(element.parent, "c:dLbls"), labels, [...SETTINGS, "c:showLeaderLines"]);
    return revive(labels);
  });
}

export function labelSlot(series: Slot, index: number): Slot {
  const point = new PointSlot(labelsSlot(series), "c:dLbl", index, (label) => {
    copyChildren(label.parent, label, SETTINGS);
  });
  return new DerivedSlot(point, { oneOf: "c:dLbl", find: (label) => label, ensure: revive });
}

/** A setting that reads from the nearest labels that exist. */
function inherited<T>(storage: Storage<T>): Storage<T> {
  const get = (slot: Slot): T => {
    const series = slot.anchor;
    const source = slot.find() ?? findChild(series, "c:dLbls") ?? findChild(series.parent, "c:dLbls");
    return storage.get(source ? Slot.of(source) : slot);
  };
  return {
    ...storage,
    get,
    set(slot, value, name) {
      if (value === undefined && get(slot) !== undefined) slot.ensure();
      storage.set(slot, value, name);
    },
  };
}

/** PowerPoint repairs a deck that has any other position. */
function positionsFor(group: XmlElement): readonly LegendDataLabelPosition[] {
  const kind = kindOf(group);
  if (kind === "bar") return isStacked(group) ? ["ctr", "inEnd", "inBase"] : ["ctr", "inEnd", "inBase", "outEnd"];
  if (/^(line|scatter|bubble|stock)$/.test(kind)) return ["ctr", "l", "r", "t", "b"];
  return /pie/i.test(kind) ? ["ctr", "inEnd", "outEnd", "bestFit"] : [];
}

const anyPosition = setting("c:dLblPos", tokens("LegendDataLabelPosition", LegendDataLabelPosition));
const position = followedBy(anyPosition, (slot) => {
  const allowed = positionsFor(groupAround(slot.anchor));
  if (allowed.includes(anyPosition.get(slot)!)) return;
  const names = Object.entries(LegendDataLabelPosition).filter(([, token]) => token && allowed.includes(token));
  const choice = names.map(([name]) => name).join(", ") || "NotDefined";
  throw refusal(`The position of labels in this kind of chart must be one of: ${choice}.`);
});

const showValue = inherited(flag("c:showVal"));

/** What the labels of a series and the label of a point have in common. */
export abstract class DataLabelFormat extends ChartTextElement {
  /** Whether the value is shown. */
  @property(showValue) declare showValue: boolean;

  /** Whether the category, or the X value, is shown. */
  @property(inherited(flag("c:showCatName"))) declare showCategoryName: boolean;

  /** Whether the name of the series is shown. */
  @property(inherited(flag("c:showSerName"))) declare showSeriesName: boolean;

  /** Whether a slice's share of the whole is shown. */
  @property(inherited(flag("c:showPercent"))) declare showPercentage: boolean;

  /** Whether a bubble's size is shown. */
  @property(inherited(flag("c:showBubbleSize"))) declare showBubbleSize: boolean;

  /** Whether the colour of the series is shown beside the text. */
  @property(inherited(flag("c:showLegendKey"))) declare showLegendKey: boolean;

  /** Where the label is. A position that the type of chart does not have throws. */
  @property(inherited(position)) declare position: LegendDataLabelPosition | undefined;

  /** The format code, such as `0.0%`, or `undefined` where it follows the data's. */
  @property(inherited(numberFormat)) declare numberFormat: string | undefined;

  /** The text between the parts of a label. */
  @property(inherited(childText("c:separator"))) declare separator: string | undefined;

  /** Hides the label, or all the labels of a series, and discards their formatting. */
  hide(): void {
    atomically(() => {
      const labels = this.slot.ensure();
      for (const child of labels.children.toReversed()) if (child.name !== "c:idx") child.remove();
      addChild(labels, "c:delete").setAttr("val", "1");
    });
  }
}

/** The labels of all the points of a series. */
export class DataLabels extends DataLabelFormat {
  /** Whether lines join slices to labels that are away from them. */
  @property(inherited(followedBy(flag("c:showLeaderLines"), needs("leader lines")))) declare showLeaderLines: boolean;
}

const labelText = followedBy(ownText, (slot, name) => {
  // A label that shows nothing is not drawn, even if it has text.
  if (!CONTENTS.some((content) => readFlag(slot.find(), content))) showValue.set(slot, true, name);
});

/** The label of one point. It follows the labels of its series until it is first written to. */
export class DataLabel extends DataLabelFormat {
  /** Text that stands in place of the automatic text, or `""`. Assigning it shows the label. */
  @property(labelText) declare text: string;

  /** That text as paragraphs and portions. */
  @nested((slot) => new TextFrame(richTextSlot(slot))) declare readonly textFrameForOverriding: TextFrame;
}
