import { onePer } from "../../opc/one-per.js";
import type { XmlElement } from "../../xml/element.js";
import { connectionsOf, pointsOf } from "./diagram.js";

/** A point of the data model in its place in the tree. The root is the diagram itself, at level -1. */
export interface Branch {
  readonly point: XmlElement | undefined;
  readonly parent: Branch | undefined;
  readonly level: number;
  readonly children: Branch[];
}

export interface DiagramOutline {
  readonly root: Branch;
  /** Every node, each before its children. */
  readonly all: readonly Branch[];
}

/** The tree of a data model, which no edit changes. A point is listed once, however often it is connected. */
export const outlineOf = onePer((model: XmlElement): DiagramOutline => {
  const points = pointsOf(model);
  const unplaced = new Map(
    points
      .filter((point) => /^(node|asst)$/.test(point.attr("type") ?? "node"))
      .map((point) => [point.attr("modelId"), point]),
  );
  const childIds = new Map<string | undefined, (string | undefined)[]>();
  for (const connection of connectionsOf(model, "parOf", "srcOrd")) {
    const [from, to] = [connection.attr("srcId"), connection.attr("destId")];
    if (!childIds.get(from)?.push(to)) childIds.set(from, [to]);
  }

  const root: Branch = {
    point: points.find((point) => point.attr("type") === "doc"),
    parent: undefined,
    level: -1,
    children: [],
  };
  const all: Branch[] = [];
  for (const waiting = [root]; waiting.length > 0;) {
    const parent = waiting.pop()!;
    if (parent !== root) all.push(parent);
    for (const id of childIds.get(parent.point?.attr("modelId")) ?? []) {
      const point = unplaced.get(id);
      if (unplaced.delete(id)) parent.children.push({ point, parent, level: parent.level + 1, children: [] });
    }
    for (const child of parent.children.toReversed()) waiting.push(child);
  }
  return { root, all };
});
