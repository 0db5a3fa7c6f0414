// How series and points that are new, or drawn in a new way, come by their formatting.
import { xml } from "../../opc/markup.js";
import { insertChild, removeChildren } from "../../schema/children.js";
import { typeOf } from "../../schema/content-model.js";
import { derivedGuid } from "../../schema/derived-ids.js";
import type { XmlElement } from "../../xml/element.js";
import { type ChartType, traitsOf } from "../chart-type.js";
import { accentFill } from "../create/look.js";
import { axisCountOf } from "../create/plot.js";
import { numberIn } from "./plots.js";

const COLORS = ["a:schemeClr", "a:srgbClr", "a:sysClr", "a:prstClr", "a:scrgbClr", "a:hslClr"];
const FILLS = ["a:solidFill", "a:gradFill", "a:pattFill"];
const LUMINANCE = ["a:lumMod", "a:lumOff"];
const UNIQUE_ID = "{C3380CC4-5D6E-409C-BE32-E72D297353CC}";

/** Whether a type is a pie of some kind, whose colours belong to its points. */
export function isRound(type: ChartType): boolean {
  const traits = traitsOf(type);
  return traits !== undefined && axisCountOf(traits) === 0;
}

/** The colour by which a series or point is known: of its area, or else of its line or marker. */
function mainColorOf(owner: XmlElement, type: ChartType): XmlElement | undefined {
  const traits = traitsOf(type);
  const isDrawnWithLines = traits && !traits.is3D && (traits.lines || traits.markers);
  const holders = isDrawnWithLines
    ? [owner.find("c:spPr", "a:ln"), owner.find("c:marker", "c:spPr")]
    : [owner.child("c:spPr")];
  const fills = holders.flatMap((holder) => holder?.children.filter(({ name }) => FILLS.includes(name)) ?? []);
  return fills[0]?.descendants(...COLORS)[0];
}

function keyOf(color: XmlElement | undefined): string {
  return [color, ...LUMINANCE.map((name) => color?.child(name))].map((each) => each?.attr("val")).join();
}

function accent(index: number): XmlElement {
  return accentFill(index).stamp().children[0]!;
}

/** Puts another colour wherever the main one is. Transparency and the shades of a gradient stay. */
function recolor(owner: XmlElement, type: ChartType, color: XmlElement): void {
  const main = mainColorOf(owner, type);
  if (!main) return;
  const gradient = main.closest("a:gradFill");
  const isAccent = main.attr("val")?.startsWith("accent");
  const holders = ["c:spPr", "c:marker", ...(isAccent ? ["c:dLbls"] : [])].flatMap((name) => owner.child(name) ?? []);
  const uses = holders
    .flatMap((holder) => holder.descendants(...COLORS))
    .filter((each) => each.attr("val") === main.attr("val") || (gradient && each.closest("a:gradFill") === gradient));
  const mainKey = keyOf(main);
  for (const old of uses) {
    const made = color.clone();
    const keepsLuminance = old.closest("a:gradFill") !== undefined || keyOf(old) !== mainKey;
    for (const change of old.children) {
      if (made.child(change.name) || (LUMINANCE.includes(change.name) && !keepsLuminance)) continue;
      made.append(change.clone());
    }
    old.replaceWith(made);
  }
}

/** Hands out the theme's colours in their order, passing over those that a series has. */
export function freeColors(taken: readonly { ser: XmlElement; type: ChartType }[]): (from: number) => XmlElement {
  const used = new Set(taken.map(({ ser, type }) => keyOf(mainColorOf(ser, type) ?? accent(numberIn(ser, "c:idx")))));
  return (from) => {
    let index = from;
    while (index < from + used.size && used.has(keyOf(accent(index)))) index++;
    used.add(keyOf(accent(index)));
    return accent(index);
  };
}

/** A series like another, without what belongs to that one's own numbers. */
export function seriesLike(model: XmlElement, type: ChartType, color: XmlElement): XmlElement {
  const ser = model.clone();
  removeChildren(ser, "c:trendline", "c:errBars", "c:extLst");
  const labels = ser.child("c:dLbls");
  removeChildren(labels, "c:dLbl");
  for (const flag of labels?.descendants("c15:showDataLabelsRange") ?? []) flag.setAttr("val", 0);
  if (isRound(type)) {
    for (const point of ser.childrenNamed("c:dPt")) removeChildren(point, "c:extLst");
  } else {
    removeChildren(ser, "c:dPt");
    recolor(ser, type, color);
  }
  return ser;
}

/** Gives a series that is drawn in a new way the colour of the old one, and what else its new type can have. */
export function carryOver(old: XmlElement, oldType: ChartType, ser: XmlElement, type: ChartType): void {
  const color = isRound(oldType) ? undefined : mainColorOf(old, oldType)?.clone();
  if (color) {
    removeChildren(color, "a:alpha");
    recolor(ser, type, color);
  }
  const isSamePlot = traitsOf(oldType)?.plot === traitsOf(type)?.plot;
  const traits = traitsOf(type)!;
  const names = ["c:dLbls", "c:extLst"];
  if (isSamePlot) names.push("c:dPt");
  if (!traits.is3D) names.push("c:errBars");
  if (!traits.is3D && !traits.grouping?.endsWith("tacked")) names.push("c:trendline");
  const allowed = typeOf(ser)?.children;
  for (const child of old.children) {
    if (names.includes(child.name) && allowed?.has(child.name)) insertChild(ser, child.clone());
  }
  // PowerPoint refuses a file with a label position that the type does not have.
  for (const each of ser.descendants("c:dLblPos", "c:leaderLines", "c:showLeaderLines")) each.remove();
  if (!isSamePlot) for (const each of ser.descendants("c14:invertSolidFillFmt")) each.parent!.remove();
}

export function addUniqueId(ser: XmlElement, seed: string): void {
  const id = xml`<c:extLst><c:ext uri="${UNIQUE_ID}"><c16:uniqueId val="${derivedGuid(seed)}"/></c:ext></c:extLst>`;
  insertChild(ser, id.stamp());
}

/** Drops the formats and labels of points that are gone, and colours new slices where the old have their own colours. */
export function fitPoints(ser: XmlElement, type: ChartType, oldCount: number, count: number): void {
  for (const each of [...ser.childrenNamed("c:dPt"), ...(ser.child("c:dLbls")?.childrenNamed("c:dLbl") ?? [])]) {
    const index = numberIn(each, "c:idx");
    // The point after the last of a pie of pie is the slice that stands for the second pie.
    if (index === oldCount && traitsOf(type)?.family === "ofPie") each.child("c:idx")?.setAttr("val", count);
    else if (index >= count) each.remove();
  }
  const points = new Map(ser.childrenNamed("c:dPt").map((point) => [numberIn(point, "c:idx"), point]));
  const model = points.get(oldCount - 1);
  const varies = numberIn(ser.parent!, "c:varyColors") === 1 && points.size >= oldCount;
  if (!model || !(isRound(type) || varies)) return;
  for (let index = oldCount; index < count; index++) points.get(index)?.remove();
  const position = model.position + 1;
  for (let index = oldCount; index < count; index++) {
    const point = model.clone();
    removeChildren(point, "c:explosion", "c:extLst");
    point.child("c:idx")?.setAttr("val", index);
    recolor(point, type, accent(index));
    ser.insertAt(position + index - oldCount, point);
  }
}
