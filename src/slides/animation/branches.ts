// A tree in `mc:AlternateContent` is read in its first branch, and edited in all.
import { effectsOf } from "../../drawing/timing/groups.js";
import { timingsOf } from "../../drawing/timing/targets.js";
import { partOf } from "../../opc/part.js";
import { sequencesOf, triggerIdOf } from "../../shapes/timing-tree.js";
import type { XmlElement } from "../../xml/element.js";

/** An effect, and the same effect in the other branches that have it. */
export function withTwins(effect: XmlElement): XmlElement[] {
  const others = timingsOf(partOf(effect)).slice(1);
  if (others.length === 0) return [effect];
  const sequence = effect.closest("p:seq")!;
  const kind = sequence.child("p:cTn")?.attr("nodeType") === "mainSeq" ? "mainSeq" : "interactiveSeq";
  const effects = effectsOf(sequence);
  const idOf = (node: XmlElement): string | undefined => node.child("p:cTn")?.attr("id");
  const twins = others.flatMap((timing) => {
    const candidates = effectsOf(sequencesOf(timing, kind).find((each) => triggerIdOf(each) === triggerIdOf(sequence)));
    if (candidates.length === effects.length) return candidates[effects.indexOf(effect)]!;
    return candidates.find((each) => idOf(each) === idOf(effect)) ?? [];
  });
  return [effect, ...twins];
}
