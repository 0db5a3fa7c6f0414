// A timing tree holds sequences. A sequence holds one group for each click, which holds one step for each effect that
// follows the previous one, which holds the effects that play together.
import { type Markup, xml } from "../opc/markup.js";
import type { Part } from "../opc/part.js";
import { addChild, ensureChild } from "../schema/children.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import { timingsOf } from "./animation-targets.js";
import { placeEffect } from "../drawing/timing/groups.js";
import { allocateNodeIds } from "../drawing/timing/ids.js";

/** Edits a part's timing tree, made if missing. `edit` runs for each branch of `mc:AlternateContent`: stamp anew. */
export function editTiming(part: Part, edit: (timing: XmlElement) => void): void {
  atomically(() => {
    const timings = timingsOf(part);
    if (timings.length === 0) timings.push(addChild(part.root, "p:timing"));
    for (const timing of timings) {
      rootListOf(timing);
      edit(timing);
    }
  });
}

function rootListOf(timing: XmlElement): XmlElement {
  const root = xml`<p:par><p:cTn id="1" dur="indefinite" restart="never" nodeType="tmRoot"/></p:par>`;
  const node = ensureChild(ensureChild(timing, "p:tnLst"), "p:par", root);
  return ensureChild(ensureChild(node, "p:cTn"), "p:childTnLst");
}

/** Adds a child of the root node, such as a `p:video`. Each `p:cTn` of the markup is given an id. */
export function addRootChild(timing: XmlElement, markup: Markup): XmlElement {
  return rootListOf(timing).append(allocateNodeIds(timing, markup.stamp()));
}

/** The `p:seq` elements of a tree that are of one kind. */
export function sequencesOf(timing: XmlElement | undefined, kind: "mainSeq" | "interactiveSeq"): XmlElement[] {
  const sequences = timing?.find("p:tnLst", "p:par", "p:cTn", "p:childTnLst")?.childrenNamed("p:seq") ?? [];
  return sequences.filter((sequence) => sequence.child("p:cTn")?.attr("nodeType") === kind);
}

/** The id of the shape that starts an interactive sequence when it is clicked. */
export function triggerIdOf(sequence: XmlElement): string | undefined {
  return sequence.find("p:cTn", "p:stCondLst", "p:cond", "p:tgtEl", "p:spTgt")?.attr("spid");
}

/** The main sequence or, given a shape's id, the one that a click on that shape starts. A new one must be filled. */
export function ensureSequence(timing: XmlElement, triggerId?: string | number): XmlElement {
  if (triggerId !== undefined) {
    const found = sequencesOf(timing, "interactiveSeq").find((each) => triggerIdOf(each) === String(triggerId));
    return found ?? addRootChild(timing, interactiveSequence(triggerId));
  }
  const onSlide = (event: string): Markup =>
    xml`<p:cond evt="${event}" delay="0"><p:tgtEl><p:sldTgt/></p:tgtEl></p:cond>`;
  const main = (): Markup => xml`
    <p:seq concurrent="1" nextAc="seek">
      <p:cTn dur="indefinite" nodeType="mainSeq"/>
      <p:prevCondLst>${onSlide("onPrev")}</p:prevCondLst>
      <p:nextCondLst>${onSlide("onNext")}</p:nextCondLst>
    </p:seq>`;
  return sequencesOf(timing, "mainSeq")[0] ?? rootListOf(timing).insertAt(0, allocateNodeIds(timing, main().stamp()));
}

function interactiveSequence(shapeId: string | number): Markup {
  const click = xml`<p:cond evt="onClick" delay="0"><p:tgtEl><p:spTgt spid="${shapeId}"/></p:tgtEl></p:cond>`;
  return xml`
    <p:seq concurrent="1" nextAc="seek">
      <p:cTn restart="whenNotActive" fill="hold" evtFilter="cancelBubble" nodeType="interactiveSeq">
        <p:stCondLst>${click}</p:stCondLst>
        <p:endSync evt="end" delay="0"><p:rtn val="all"/></p:endSync>
      </p:cTn>
      <p:nextCondLst>${click}</p:nextCondLst>
    </p:seq>`;
}

/**
 * Adds an effect to the main sequence, at its end or at an index. The effect is a `p:par` whose `p:cTn` has the
 * `nodeType` clickEffect, withEffect or afterEffect. It is given ids, and the groups that it needs.
 */
export function addMainEffect(timing: XmlElement, effect: Markup, index?: number): XmlElement {
  return placeEffect(ensureSequence(timing), allocateNodeIds(timing, effect.stamp()), index);
}

/** Adds an effect to the end of the sequence that a click on a shape starts, which is made if it is missing. */
export function addInteractiveEffect(timing: XmlElement, shapeId: string | number, effect: Markup): XmlElement {
  return placeEffect(ensureSequence(timing, shapeId), allocateNodeIds(timing, effect.stamp()));
}
