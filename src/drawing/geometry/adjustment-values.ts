import { xml } from "../../opc/markup.js";
import { ensureChild, insertChild } from "../../schema/children.js";
import type { XmlElement } from "../../xml/element.js";
import { Guides } from "./formulas.js";
import { definitionOf, geometryOf, ownGeometry } from "./preset-geometry.js";

/** All the adjustments of a geometry by name, defaults included. */
export function adjustmentValues(geometry: XmlElement | undefined): Map<string, number> {
  const { adjustments } = definitionOf(geometry);
  const guides = new Guides(0, 0).define(adjustments);
  return new Map(adjustments.map(([name = ""]) => [name, guides.get(name)]));
}

/** Stores some adjustments. PowerPoint wants all of a preset's values, in order, once it has one. */
export function writeAdjustments(shape: XmlElement, changes: ReadonlyMap<string, number>): void {
  const current = geometryOf(shape);
  const values = adjustmentValues(current);
  if (!current || [...changes].every(([name, value]) => values.get(name) === value)) return;
  const geometry = ownGeometry(shape) ?? insertChild(ensureChild(shape, "p:spPr"), current.clone());
  const list = ensureChild(geometry, "a:avLst");
  if (geometry.name === "a:prstGeom") {
    list.clear();
    for (const [name, value] of values) list.append(xml`<a:gd name="${name}" fmla="val ${value}"/>`.stamp());
  }
  for (const guide of list.children) {
    const value = changes.get(guide.attr("name") ?? "");
    if (value !== undefined) guide.setAttr("fmla", `val ${value}`);
  }
}
