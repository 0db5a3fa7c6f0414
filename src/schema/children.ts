import type { Markup } from "../opc/markup.js";
import type { XmlElement } from "../xml/element.js";
import { ALTERNATE_CONTENT, alternativesOf, chosenBranch, wrapperOf } from "./alternate-content.js";
import { BLANKS } from "./blanks.js";
import { type ChildRule, type ElementType, typeOf } from "./content-model.js";

/** A child by name, also where it is wrapped in `mc:AlternateContent`. */
export function findChild(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  if (!parent) return undefined;
  const { outline } = parent;
  for (let index = 0; index < outline.length; index++) {
    const found = outline[index]!.name;
    if (found === name) return parent.childAt(index);
    const wrapped = found === ALTERNATE_CONTENT ? findChild(chosenBranch(parent.childAt(index)), name) : undefined;
    if (wrapped) return wrapped;
  }
  return undefined;
}

/**
 * Inserts a child where the schema wants it: after its like, or in place of its rival where only one of a choice may
 * stand. Every insertion that does not name a position goes through here, so the order of edits never matters.
 */
export function insertChild(parent: XmlElement, child: XmlElement): XmlElement {
  const type = typeOf(parent);
  const rule = type && ruleOf(type, child);
  if (!rule) return parent.append(child);
  child.remove();
  const { outline } = parent;
  let position = outline.length;
  for (let index = position - 1; index >= 0; index--) {
    const { name } = outline[index]!;
    const rank = (name === ALTERNATE_CONTENT ? ruleOf(type, parent.childAt(index)) : type.children.get(name))?.rank;
    if (rank === undefined) continue;
    if (rank < rule.rank || (rank === rule.rank && rule.repeats)) break;
    if (rank === rule.rank) parent.childAt(index).remove();
    position = index;
  }
  return parent.insertAt(position, child);
}

function ruleOf(type: ElementType, child: XmlElement): ChildRule | undefined {
  if (child.name !== ALTERNATE_CONTENT) return type.children.get(child.name);
  return alternativesOf(child)
    .map(({ name }) => type.children.get(name))
    .find((rule) => rule !== undefined);
}

/** Inserts a new child with whatever the schema requires of it. */
export function addChild(parent: XmlElement, name: string, blank: Markup | undefined = BLANKS.get(name)): XmlElement {
  return insertChild(parent, blank?.stamp() ?? parent.create(name));
}

/** A child by name, added if it is missing. */
export function ensureChild(parent: XmlElement, name: string, blank?: Markup): XmlElement {
  return findChild(parent, name) ?? addChild(parent, name, blank);
}

/** Removes the children that have one of these names, with any `mc:AlternateContent` around them. */
export function removeChildren(parent: XmlElement | undefined, ...names: readonly string[]): void {
  for (const name of names) {
    for (let child = findChild(parent, name); child; child = findChild(parent, name)) {
      (child.parent === parent ? child : wrapperOf(child)).remove();
    }
  }
}
