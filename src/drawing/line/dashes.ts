import { invalidArgument } from "../../errors.js";
import { xml } from "../../opc/markup.js";
import { ensureChild, findChild, insertChild, removeChildren } from "../../schema/children.js";
import { percent, tokens } from "../../schema/codecs.js";
import type { Storage } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import { LineDashStyle } from "./enums.js";

const dashStyles = tokens("LineDashStyle", LineDashStyle);
const dashLength = percent(0);

export const dashStyleStorage: Storage<LineDashStyle | undefined> = {
  domain: dashStyles.domain,
  clearable: true,
  get(slot) {
    const line = slot.find();
    return findChild(line, "a:custDash") ? "custom" : dashStyles.read(findChild(line, "a:prstDash")?.attr("val"));
  },
  set(slot, value, name) {
    if (value === undefined) removeChildren(slot.find(), "a:prstDash", "a:custDash");
    else if (value === "custom") ensureChild(slot.ensure(), "a:custDash");
    else ensureChild(slot.ensure(), "a:prstDash").setAttr("val", dashStyles.write(value, name));
  },
};

export function readDashPattern(slot: Slot): readonly number[] | undefined {
  const stops = findChild(slot.find(), "a:custDash")?.childrenNamed("a:ds");
  return (
    stops && Object.freeze(stops.flatMap((stop) => ["d", "sp"].map((name) => dashLength.read(stop.attr(name)) ?? 0)))
  );
}

export function writeDashPattern(slot: Slot, pattern: unknown): void {
  const name = "customDashPattern";
  if (pattern === undefined) {
    removeChildren(slot.find(), "a:custDash");
    return;
  }
  if (!Array.isArray(pattern) || pattern.length === 0 || pattern.length % 2 !== 0) {
    throw invalidArgument(name, pattern, "pairs of a dash and a gap in percent of the width, such as [400, 300]");
  }
  // Office takes no length of 0, which is the usual way to ask for round dots, so it becomes the least one.
  const lengthAt = (index: number): number =>
    Math.max(1, Number(dashLength.write(pattern[index], `${name}[${index}]`)));
  const stops = Array.from(
    { length: pattern.length / 2 },
    (_, pair) => xml`<a:ds d="${lengthAt(2 * pair)}" sp="${lengthAt(2 * pair + 1)}"/>`,
  );
  insertChild(slot.ensure(), xml`<a:custDash>${stops}</a:custDash>`.stamp());
}
