import type { XmlElement } from "../xml/element.js";
import { ensureChild } from "./children.js";

/** The `ext` element with a URI in an element's extension list. */
export function findExtension(owner: XmlElement | undefined, uri: string): XmlElement | undefined {
  const list = owner?.childrenWhere(({ name }) => name.endsWith(":extLst")).at(-1);
  return list?.children.find((extension) => extension.attr("uri")?.toLowerCase() === uri.toLowerCase());
}

/** The `ext` element with a URI, added if it is missing. `prefix` is that of the owner's `extLst`. */
export function ensureExtension(owner: XmlElement, uri: string, prefix: "a" | "p" | "c"): XmlElement {
  const existing = findExtension(owner, uri);
  if (existing) return existing;
  const list = ensureChild(owner, `${prefix}:extLst`);
  return list.append(list.create(`${prefix}:ext`).setAttr("uri", uri));
}

/** Removes an extension, and its list if that is then empty. */
export function removeExtension(owner: XmlElement | undefined, uri: string): void {
  const extension = findExtension(owner, uri);
  const list = extension?.parent;
  extension?.remove();
  if (list?.children.length === 0) list.remove();
}
