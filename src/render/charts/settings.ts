// Reads the `val` of a chart element's children.
import { readValue } from "../../charts/format/values.js";
import { numberIn } from "../../charts/series-data/plots.js";
import { findChild } from "../../schema/children.js";
import type { XmlElement } from "../../xml/element.js";

export function amountIn(parent: XmlElement | undefined, name: string): number | undefined {
  const amount = parseFloat(readValue(parent, name) ?? "");
  return Number.isFinite(amount) ? amount : undefined;
}

/** A flag that is there without a value is on. */
export function flagIn(parent: XmlElement | undefined, name: string): boolean | undefined {
  const flag = findChild(parent, name);
  return flag && isOn(flag.attr("val") ?? "1");
}

export function isOn(value: string | undefined): boolean {
  return value === "1" || value === "true";
}

/** Children such as `c:dPt`, by their `c:idx`. */
export function byIndex(parent: XmlElement | undefined, name: string): Map<number, XmlElement> {
  return new Map(parent?.childrenNamed(name).map((child) => [numberIn(child, "c:idx"), child]));
}
