// What PowerPoint 2007 does not know goes in an `mc:Choice`, with a plain transition as its `mc:Fallback`.
import { xml } from "../../opc/markup.js";
import { alternativesOf, wrapperOf } from "../../schema/alternate-content.js";
import { findChild, insertChild, removeChildren } from "../../schema/children.js";
import type { XmlElement } from "../../xml/element.js";
import { effectIn } from "./effects.js";

const TRANSITION = "p:transition";

/** A slide's transition in every branch. */
export function transitionsOf(root: XmlElement | undefined): XmlElement[] {
  return root?.children.flatMap(alternativesOf).filter(({ name }) => name === TRANSITION) ?? [];
}

/** Changes a copy of a slide's transition and stores it with the branches that it then needs. */
export function rewriteTransition(root: XmlElement, change: (transition: XmlElement) => void): void {
  const old = findChild(root, TRANSITION);
  const transition = old?.clone() ?? root.create(TRANSITION);
  change(transition);
  const effect = effectIn(transition);
  const oldStandIn = old && effectIn(alternativesOf(wrapperOf(old)).at(-1));
  const keepsStandIn = effect?.name === effectIn(old)?.name && oldStandIn?.name.startsWith("p:");
  removeChildren(root, TRANSITION);
  if (!effect && transition.children.length + transition.attributes().length === 0) return;

  const prefix = /^(p1\d+):/.exec(effect?.name ?? "")?.[1];
  if (!prefix && transition.attr("p14:dur") === undefined) {
    insertChild(root, transition);
    return;
  }
  const fallback = transition.clone().setAttr("p14:dur", undefined);
  if (prefix) effectIn(fallback)!.replaceWith(keepsStandIn ? oldStandIn!.clone() : fallback.create("p:fade"));
  const wrapper = xml`
    <mc:AlternateContent><mc:Choice Requires="${prefix ?? "p14"}"/><mc:Fallback/></mc:AlternateContent>`.stamp();
  wrapper.children[0]!.append(transition);
  wrapper.children[1]!.append(fallback);
  insertChild(root, wrapper);
}
