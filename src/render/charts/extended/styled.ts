import { colorElementIn } from "../../../drawing/color/resolve.js";
import type { Part } from "../../../opc/part.js";
import type { XmlElement } from "../../../xml/element.js";

/** The entry of a chart's style part that formats each element, and the font size where there is no such part. */
const ENTRIES = new Map<string, readonly [name: string, size: number]>([
  ["cx:title", ["cs:title", 1862]],
  ["cx:legend", ["cs:legend", 1197]],
  ["cx:dataLabels", ["cs:dataLabel", 1197]],
  ["cx:axis", ["cs:categoryAxis", 1197]],
  ["cx:majorGridlines", ["cs:gridlineMajor", 1197]],
  ["cx:minorGridlines", ["cs:gridlineMinor", 1197]],
]);

/** A copy of a chartEx part's markup in which the elements have the formatting that its style part gives them. */
export function styledCopy(part: Part): XmlElement {
  const root = part.root.clone();
  const styles = part.rels.all().find(({ type }) => type.endsWith("/chartStyle"))?.part?.root;
  for (const element of root.descendants(...ENTRIES.keys())) {
    const [name, size] =
      element.name === "cx:title" && element.parent!.name === "cx:axis"
        ? ["cs:axisTitle", 1197]
        : ENTRIES.get(element.name)!;
    const entry = styles?.child(element.child("cx:valScaling") ? "cs:valueAxis" : name);
    const look = entry?.child("cs:spPr");
    if (!element.child("cx:spPr")) element.append(look?.cloneAs("cx:spPr") ?? element.create("cx:spPr"));
    const characters = entry?.child("cs:defRPr")?.cloneAs("a:defRPr") ?? element.create("a:defRPr").setAttr("sz", size);
    characters.setAttr("b", characters.attr("b") ?? 0);
    const color = colorElementIn(entry?.child("cs:fontRef"));
    if (color) characters.append(element.create("a:solidFill")).append(color.clone());
    // The list style lies under whatever the text says itself.
    const body = element.child("cx:txPr") ?? element.append(element.create("cx:txPr"));
    body.child("a:lstStyle")?.remove();
    body.append(element.create("a:lstStyle")).append(element.create("a:lvl1pPr")).append(characters);
  }
  return root;
}
