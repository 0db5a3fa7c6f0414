// The groups of a sequence follow from its effects' triggers and lengths, so they are rebuilt when those change.
import { xml } from "../../opc/markup.js";
import { ensureChild } from "../../schema/children.js";
import { percent } from "../../schema/codecs.js";
import type { XmlElement } from "../../xml/element.js";
import { allocateNodeIds } from "./ids.js";
import { shapeNamedBy, targetOf } from "./targets.js";

/** The time nodes directly in another. */
export function nodesIn(node: XmlElement | undefined): readonly XmlElement[] {
  return node?.find("p:cTn", "p:childTnLst")?.children ?? [];
}

/** The `p:par` of each effect of a sequence, in order. */
export function effectsOf(sequence: XmlElement | undefined): XmlElement[] {
  return nodesIn(sequence).flatMap((node) => (isContainer(node) ? effectsOf(node) : node));
}

/** Other programs nest effects more or less deeply than PowerPoint does. */
function isContainer(node: XmlElement): boolean {
  const common = node.child("p:cTn");
  if (!common || common.attr("presetClass") || common.attr("nodeType")?.endsWith("Effect")) return false;
  return nodesIn(node).every((child) => child.name === "p:par");
}

/** Milliseconds, or 0 for a time that is missing or indefinite. */
export function timeOf(element: XmlElement | undefined, name: string): number {
  return Number(element?.attr(name)) || 0;
}

/** The delay of a `p:cTn`, in milliseconds. */
export function delayOf(common: XmlElement | undefined): number {
  return timeOf(common?.find("p:stCondLst", "p:cond"), "delay");
}

/** The `p:cTn` of each behaviour of an effect. */
export function behaviorsOf(effect: XmlElement): XmlElement[] {
  const list = effect.find("p:cTn", "p:childTnLst");
  return list?.descendants("p:cBhvr").flatMap((behavior) => behavior.childrenNamed("p:cTn")) ?? [];
}

/** The milliseconds that one run of an effect takes. A lone millisecond is the file's way to say "at once". */
export function durationOf(effect: XmlElement): number {
  const ends = behaviorsOf(effect).map((common) => delayOf(common) + timeOf(common, "dur") * runsOf(common));
  const end = Math.max(0, ...ends);
  return end > 1 ? end : 0;
}

/** How many times its own length a `p:cTn` plays for. */
export function runsOf(common: XmlElement | undefined): number {
  return (timeOf(common, "repeatCount") / 1000 || 1) * (/^(1|true)$/.test(common?.attr("autoRev") ?? "") ? 2 : 1);
}

function endOf(effect: XmlElement): number {
  const common = effect.child("p:cTn");
  return delayOf(common) + durationOf(effect) * runsOf(common) + staggerOf(effect);
}

/** How much later than the first the last word or letter starts, where text is animated piece by piece. */
function staggerOf(effect: XmlElement): number {
  const iterate = effect.find("p:cTn", "p:iterate");
  if (!iterate) return 0;
  const share = (percent().read(iterate.child("p:tmPct")?.attr("val")) ?? 0) / 100;
  const interval = timeOf(iterate.child("p:tmAbs"), "val") || share * durationOf(effect);
  const target = targetOf(effect);
  const range = target?.find("p:txEl", "p:pRg");
  const all = shapeNamedBy(target)?.child("p:txBody")?.childrenNamed("a:p") ?? [];
  const paragraphs = range ? all.slice(timeOf(range, "st"), timeOf(range, "end") + 1) : all;
  const lines = paragraphs.map((paragraph) =>
    paragraph
      .descendants("a:t")
      .map(({ text }) => text)
      .join(""),
  );
  const pieces = lines.join(" ").match(iterate.attr("type") === "lt" ? /\S/gu : /\S+/g);
  return interval * ((pieces?.length ?? 1) - 1);
}

/** Puts an effect into a sequence, or moves it there, so that it has an index or is the last. */
export function placeEffect(sequence: XmlElement, effect: XmlElement, index?: number): XmlElement {
  if (index === undefined) appendEffect(sequence, effect);
  else
    regroup(
      sequence,
      effectsOf(sequence)
        .filter((other) => other !== effect)
        .toSpliced(index, 0, effect),
    );
  return effect;
}

function appendEffect(sequence: XmlElement, effect: XmlElement): void {
  const trigger = triggerOf(effect);
  let group = nodesIn(sequence).at(-1);
  if (!group || trigger === "clickEffect") group = addGroup(sequence, trigger);
  let step = nodesIn(group).at(-1);
  if (!step || trigger !== "withEffect") step = addContainer(group, endOfStep(step));
  listOf(step).append(effect);
}

function triggerOf(effect: XmlElement): string {
  return effect.child("p:cTn")?.attr("nodeType") ?? "withEffect";
}

function endOfStep(step: XmlElement | undefined): number {
  const end = delayOf(step?.child("p:cTn")) + nodesIn(step).reduce((end, each) => Math.max(end, endOf(each)), 0);
  return Math.min(Math.round(end), 2 ** 31 - 1);
}

function listOf(node: XmlElement): XmlElement {
  return ensureChild(ensureChild(node, "p:cTn"), "p:childTnLst");
}

function addGroup(sequence: XmlElement, trigger: string): XmlElement {
  const common = sequence.child("p:cTn")!;
  const isMain = common.attr("nodeType") === "mainSeq";
  const group = addContainer(sequence, isMain || nodesIn(sequence).length > 0 ? "indefinite" : 0);
  if (isMain && trigger !== "clickEffect") {
    const begin = xml`<p:cond evt="onBegin" delay="0"><p:tn val="${common.attr("id")}"/></p:cond>`;
    group.find("p:cTn", "p:stCondLst")!.append(begin.stamp());
  }
  return group;
}

function addContainer(parent: XmlElement, delay: number | string): XmlElement {
  const node = xml`<p:par><p:cTn id="" fill="hold"><p:stCondLst><p:cond delay="${delay}"/></p:stCondLst></p:cTn></p:par>`;
  return listOf(parent).append(allocateNodeIds(parent.closest("p:timing")!, node.stamp()));
}

/**
 * Makes a sequence hold these effects. A click's group that has the same effects as before is kept as it is, unless
 * `changed` is one of them.
 */
export function regroup(sequence: XmlElement, effects: readonly XmlElement[], changed?: XmlElement): void {
  const clicks: XmlElement[][] = [];
  for (const effect of effects) {
    if (clicks.length === 0 || triggerOf(effect) === "clickEffect") clicks.push([]);
    clicks.at(-1)!.push(effect);
  }
  const list = listOf(sequence);
  const first = list.children[0];
  const isMain = sequence.child("p:cTn")!.attr("nodeType") === "mainSeq";
  const kept = clicks.map((click, index) => {
    let group = click[0]!.parent;
    while (group && group.parent !== list) group = group.parent;
    const before = effectsOf(group);
    const isSame = before.length === click.length && click.every((each, at) => each === before[at] && each !== changed);
    return isSame && (isMain || (index === 0) === (group === first)) ? group : undefined;
  });
  list.clear();
  clicks.forEach((click, index) => {
    const group = kept[index];
    if (group) list.append(group);
    else for (const effect of click) appendEffect(sequence, effect);
  });
}
