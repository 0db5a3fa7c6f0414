import type { XmlElement } from "../../xml/element.js";

// Ids need only be unique, so one that a rollback or a removal frees is not used again.
const lastIds = new WeakMap<XmlElement, number>();

/** An id that no time node of a tree has. */
export function nextNodeId(timing: XmlElement): number {
  const last =
    lastIds.get(timing) ??
    timing.descendants("p:cTn").reduce((most, node) => Math.max(most, Number(node.attr("id")) || 0), 0);
  lastIds.set(timing, last + 1);
  return last + 1;
}

/** Gives an id to each `p:cTn` in a node that is about to join a tree, and returns that node. */
export function allocateNodeIds(timing: XmlElement, node: XmlElement): XmlElement {
  for (const common of node.descendants("p:cTn")) common.setAttr("id", nextNodeId(timing));
  return node;
}
