import { xml } from "../../opc/markup.js";
import { ensureChild, findChild, removeChildren } from "../../schema/children.js";
import { boolean, string } from "../../schema/codecs.js";
import { nested, property, type Storage } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import { bodyText, writeBodyText } from "../../text/plain-text.js";
import { TextFrame } from "../../text/text-frame.js";
import type { XmlElement } from "../../xml/element.js";
import { ChartTextElement } from "./element.js";
import { chartExOf, childSlot } from "./slots.js";
import { richTextSlot } from "./text-format.js";
import { computed, flag } from "./values.js";

// Without `c:overlay`, Office lays the title over the plot.
const TITLE = xml`<c:title>
  <c:overlay val="0"/><c:txPr><a:bodyPr/><a:lstStyle/><a:p><a:pPr><a:defRPr b="0"/></a:pPr></a:p></c:txPr>
</c:title>`;
const CHART_EX_TITLE = xml`<cx:title pos="t" align="ctr" overlay="0"/>`;

function noteTitle(owner: XmlElement, isShown: boolean): void {
  if (owner.name === "c:chart") ensureChild(owner, "c:autoTitleDeleted").setAttr("val", isShown ? "0" : "1");
}

/** The title of a `c:chart` or an axis. */
export function titleSlot(owner: Slot): Slot {
  return childSlot(owner, "c:title", (element) => {
    noteTitle(element, true);
    return ensureChild(element, "c:title", TITLE);
  });
}

function ensureChartExTitle(chart: XmlElement): XmlElement {
  return chart.child("cx:title") ?? chart.insertAt(0, CHART_EX_TITLE.stamp());
}

export const titlePresence: Storage<boolean> = computed(
  boolean,
  (owner) => (findChild(owner.find(), "c:title") ?? chartExOf(owner)?.child("cx:title")) !== undefined,
  (owner, isShown) => {
    const chartEx = chartExOf(owner);
    if (isShown) {
      if (chartEx) ensureChartExTitle(chartEx);
      else titleSlot(owner).ensure();
      return;
    }
    const element = chartEx ?? owner.ensure();
    removeChildren(element, "c:title", "cx:title");
    noteTitle(element, false);
  },
);

/** The text of a `c:tx` or `cx:tx`, whether it is rich, plain or the cache of some cells. */
export function textIn(holder: XmlElement | undefined): string {
  const rich = findChild(holder, "c:rich") ?? findChild(holder, "cx:rich");
  if (rich) return bodyText(rich);
  return (holder?.descendants("c:v", "cx:v") ?? []).map(({ text }) => text).join(" ");
}

function writeChartExTitle(title: XmlElement, text: string): void {
  const rich = title.find("cx:tx", "cx:rich");
  if (!rich) {
    removeChildren(title, "cx:tx");
    title.insertAt(0, xml`<cx:tx><cx:txData><cx:v>${text}</cx:v></cx:txData></cx:tx>`.stamp());
  }
  // Office repeats a plain title in its formatting, and shows that copy.
  const body = rich ?? title.child("cx:txPr");
  if (body) writeBodyText(body, text);
}

/** The own text of a title or a label. */
export const ownText: Storage<string> = computed(
  string,
  (slot) => textIn(findChild(slot.find(), "c:tx") ?? chartExOf(slot)?.find("cx:title", "cx:tx")),
  (slot, text) => {
    const chartEx = chartExOf(slot);
    if (chartEx) writeChartExTitle(ensureChartExTitle(chartEx), text);
    else writeBodyText(richTextSlot(slot).ensure(), text);
  },
);

/** The title of a chart or an axis. Writing to it shows it. */
export class ChartTitle extends ChartTextElement {
  /** The text, which is empty where there is no title or an automatic one. Assigning it keeps the formatting. */
  @property(ownText) declare text: string;

  /** The text as paragraphs and portions, to format parts of it. */
  @nested((slot) => new TextFrame(richTextSlot(slot))) declare readonly textFrameForOverriding: TextFrame;

  /** Whether the title lies over the plot area instead of taking room from it. */
  @property(flag("c:overlay")) declare overlay: boolean;
}
