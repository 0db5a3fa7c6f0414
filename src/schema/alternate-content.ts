import { isKnownPrefix } from "../opc/namespaces.js";
import type { XmlElement } from "../xml/element.js";

export const ALTERNATE_CONTENT = "mc:AlternateContent";

/** The branch to read: the first choice whose namespaces are known, else the fallback, else any. */
export function chosenBranch(alternate: XmlElement): XmlElement | undefined {
  const branches = alternate.children.filter((branch) => branch.children.length > 0);
  return branches.find((branch) => branch.name === "mc:Fallback" || isUnderstood(branch)) ?? branches[0];
}

function isUnderstood(choice: XmlElement): boolean {
  const required = choice.attr("Requires")?.match(/\S+/g) ?? [];
  return required.every((prefix) => isKnownPrefix(choice.scope.meaningOf(prefix)));
}

/** An element itself or, for `mc:AlternateContent`, the first element of the branch to read. */
export function unwrap(element: XmlElement): XmlElement {
  const content = element.name === ALTERNATE_CONTENT ? chosenBranch(element)?.children[0] : undefined;
  return content ? unwrap(content) : element;
}

/** An element itself, or the outermost `mc:AlternateContent` around it: that is what moves or is removed. */
export function wrapperOf(element: XmlElement): XmlElement {
  const alternate = element.parent?.parent;
  return alternate?.name === ALTERNATE_CONTENT ? wrapperOf(alternate) : element;
}

/** An element itself, or the elements of every branch of `mc:AlternateContent`. */
export function alternativesOf(element: XmlElement): XmlElement[] {
  if (element.name !== ALTERNATE_CONTENT) return [element];
  return element.children.flatMap((branch) => branch.children.flatMap(alternativesOf));
}
