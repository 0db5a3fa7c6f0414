import { findChild, insertChild } from "../../schema/children.js";
import type { Slot } from "../../schema/slot.js";
import { childrenThat } from "../../xml/child-list.js";
import type { XmlElement } from "../../xml/element.js";
import { DerivedSlot } from "./slots.js";
import { readValue } from "./values.js";

const isOfPoint = ({ name }: XmlElement): boolean => name === "c:dPt" || name === "c:dLbl";
const indexOf = (element: XmlElement): number => Number(readValue(element, "c:idx"));
/** Whether a parent's points are in order, which insertions keep. */
const ordered = new WeakMap<XmlElement, boolean>();

/** The element of a point, or else the one that it belongs before. */
function seek(parent: XmlElement, index: number): XmlElement | undefined {
  const points = childrenThat(isOfPoint, parent);
  if (!ordered.has(parent))
    ordered.set(
      parent,
      points.every((point, at) => at === 0 || indexOf(points[at - 1]!) < indexOf(point)),
    );
  if (!ordered.get(parent)) return points.find((point) => indexOf(point) === index);
  let [low, high] = [0, points.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (indexOf(points[middle]!) < index) low = middle + 1;
    else high = middle;
  }
  return points[low];
}

function findPoint(parent: XmlElement, index: number): XmlElement | undefined {
  const point = seek(parent, index);
  return point && indexOf(point) === index ? point : undefined;
}

/** The `c:dPt` or `c:dLbl` of one point. `start` fills a new one. */
export class PointSlot extends DerivedSlot {
  constructor(
    parent: Slot,
    name: string,
    readonly pointIndex: number,
    start: (point: XmlElement) => void,
  ) {
    super(parent, {
      oneOf: name,
      find: (element) => findPoint(element, pointIndex),
      ensure(element) {
        const next = seek(element, pointIndex);
        if (next && indexOf(next) === pointIndex) return next;
        const point = element.create(name);
        point.append(element.create("c:idx")).setAttr("val", pointIndex);
        if (next) element.insertAt(next.position, point);
        else insertChild(element, point);
        start(point);
        return point;
      },
    });
  }
}

/** Gives `target` a copy of each named child that `source` has. */
export function copyChildren(source: XmlElement | undefined, target: XmlElement, names: readonly string[]): void {
  for (const name of names) {
    const child = findChild(source, name);
    if (child) insertChild(target, child.clone());
  }
}
