// An animation that names a missing shape makes PowerPoint offer a repair and drop the slide's other animations too.
import type { Part } from "../opc/part.js";
import { alternativesOf, wrapperOf } from "../schema/alternate-content.js";
import type { XmlElement } from "../xml/element.js";

const TARGETS = ["p:spTgt", "p:inkTgt", "p14:bmkTgt"];

/** The `p:timing` of a part: one, or one for each branch of `mc:AlternateContent`. */
export function timingsOf(part: Part): XmlElement[] {
  return part.root.children.flatMap(alternativesOf).filter((child) => child.name === "p:timing");
}

/** Removes the effects, triggers and media nodes whose target's id passes a test. Says whether there were any. */
export function removeAnimationsOf(part: Part, isGone: (shapeId: string) => boolean): boolean {
  const timings = timingsOf(part);
  let changed = false;
  for (const timing of timings) {
    const targets = timing.descendants(...TARGETS).filter((target) => isGone(target.attr("spid") ?? ""));
    const builds = timing.child("p:bldLst")?.children.filter((build) => isGone(build.attr("spid") ?? "")) ?? [];
    if (targets.length + builds.length === 0) continue;
    for (const target of targets) removeTimeNode(nodeAround(target));
    tidyTiming(timing);
    changed = true;
  }
  if (changed && timings.every((timing) => timing.children.length === 0)) wrapperOf(timings[0]!).remove();
  return changed;
}

/** The effect or media node that a target belongs to, or the sequence that a click on it starts. */
function nodeAround(target: XmlElement): XmlElement {
  let nearest: XmlElement | undefined;
  for (let node = target.parent; node; node = node.parent) {
    if (node.name === "p:par" && node.child("p:cTn")?.attr("presetClass")) return node;
    if (/^p:(child|sub)?[tT]nLst$/.test(node.parent?.name ?? "")) nearest ??= node;
  }
  return nearest ?? target;
}

/** Removes a node of a timing tree, and the containers that it leaves empty. */
export function removeTimeNode(node: XmlElement): void {
  const list = node.parent;
  node.remove();
  if (!list || list.children.length > 0) return;
  const container = list.name === "p:childTnLst" ? list.parent?.parent : undefined;
  if (container) removeTimeNode(container);
  else list.remove();
}

/** Removes the conditions and build entries that name what is no longer in a timing tree. */
export function tidyTiming(timing: XmlElement): void {
  const nodeIds = new Set(timing.descendants("p:cTn").map((node) => node.attr("id")));
  for (const reference of timing.descendants("p:tn")) {
    if (!nodeIds.has(reference.attr("val"))) removeWithEmptyList(reference.parent!);
  }
  const animated = new Set(timing.descendants(...TARGETS).map((target) => target.attr("spid")));
  for (const build of timing.child("p:bldLst")?.children.slice() ?? []) {
    if (!animated.has(build.attr("spid"))) removeWithEmptyList(build);
  }
}

function removeWithEmptyList(item: XmlElement): void {
  const list = item.parent;
  item.remove();
  if (list?.children.length === 0 && list.name.endsWith("Lst")) list.remove();
}
