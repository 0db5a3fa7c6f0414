import type { Part } from "../../opc/part.js";
import { wrapperOf } from "../../schema/alternate-content.js";
import type { XmlElement } from "../../xml/element.js";
import { effectsOf, regroup } from "./groups.js";
import { targetOf, TARGETS, timingsOf } from "./targets.js";

/** Removes from each tree of a part the nodes that `pick` finds, with whatever then has no use. */
export function removeTimeNodes(part: Part, pick: (timing: XmlElement) => readonly XmlElement[]): boolean {
  const timings = timingsOf(part);
  let changed = false;
  for (const timing of timings) {
    const nodes = new Set(pick(timing));
    if (nodes.size === 0) continue;
    const builds = buildsUsedIn(timing);
    for (const sequence of new Set([...nodes].map((node) => node.closest("p:seq")))) {
      const effects = effectsOf(sequence);
      const kept = effects.filter((effect) => !nodes.has(effect));
      if (sequence && kept.length > 0 && kept.length < effects.length) regroup(sequence, kept);
    }
    for (const node of nodes) removeTimeNode(node);
    for (const key of buildsUsedIn(timing)) builds.delete(key);
    for (const build of timing.child("p:bldLst")?.children.slice() ?? []) {
      if (builds.has(`${build.attr("spid")} ${build.attr("grpId")}`)) removeWithEmptyList(build);
    }
    tidyTiming(timing);
    changed = true;
  }
  if (changed && timings.every((timing) => timing.children.length === 0)) wrapperOf(timings[0]!).remove();
  return changed;
}

function buildsUsedIn(timing: XmlElement): Set<string> {
  const built = timing.descendants("p:cTn").filter((common) => common.attr("grpId") !== undefined);
  return new Set(built.map((common) => `${targetOf(common.parent!)?.attr("spid")} ${common.attr("grpId")}`));
}

/** The effect or media node that a target belongs to, or the sequence that a click on it starts. */
export function nodeAround(target: XmlElement): XmlElement {
  let nearest: XmlElement | undefined;
  for (let node = target.parent; node; node = node.parent) {
    if (node.name === "p:par" && node.child("p:cTn")?.attr("presetClass")) return node;
    if (/^p:(child|sub)?[tT]nLst$/.test(node.parent?.name ?? "")) nearest ??= node;
  }
  return nearest ?? target;
}

/** Removes a node of a timing tree, and the containers that it leaves empty. */
function removeTimeNode(node: XmlElement): void {
  const list = node.parent;
  node.remove();
  if (!list || list.children.length > 0) return;
  const container = list.name === "p:childTnLst" ? list.parent?.parent : undefined;
  if (container) removeTimeNode(container);
  else list.remove();
}

/** Removes the conditions and build entries that name what is no longer in a timing tree. */
function tidyTiming(timing: XmlElement): void {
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
