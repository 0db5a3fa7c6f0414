import { wrapperOf } from "../schema/alternate-content.js";
import type { XmlElement } from "../xml/element.js";

/** What must go in place of an element that names a missing part, since it cannot stand without it. */
const DEPENDENTS: ReadonlyMap<string, string> = new Map([
  ["c:chart", "p:graphicFrame"],
  ["cx:chart", "p:graphicFrame"],
  ["dgm:relIds", "p:graphicFrame"],
  ["p:oleObj", "p:graphicFrame"],
  ["p:snd", "p:sndAc"],
  ["p:sndTgt", "p:audio"],
  ["p14:media", "p:ext"],
  ["asvg:svgBlip", "a:ext"],
  ["a14:imgLayer", "a:ext"],
  ["p188:commentRel", "p:ext"],
]);

/** The `r:` attributes of an element, with the relationship ids that they hold. */
export function referencesOf(element: XmlElement): [name: string, id: string][] {
  return element.attributes().filter(([name, id]) => id !== "" && (name.startsWith("r:") || name === "o:relid"));
}

/** An element and its descendants, as far as they name relationships. */
export function referringElements(root: XmlElement): XmlElement[] {
  const prefix = root.scope.spell("r:id")?.slice(0, -2);
  const found: XmlElement[] = [];
  const visit = (element: XmlElement): void => {
    if (referencesOf(element).length > 0) found.push(element);
    const mayRefer = (prefix && element.mayHold(prefix)) || element.mayHold("xmlns") || element.mayHold("relid");
    if (mayRefer) for (const child of element.children) visit(child);
  };
  visit(root);
  return found;
}

/** Takes out a reference that leads nowhere, with as little around it as the schema allows. */
export function dropReference(element: XmlElement, attribute: string): void {
  const isContent = element.name === "a:blip" || element.descendants("a:t").length > 0;
  if (isContent || attribute === "o:relid") {
    element.setAttr(attribute, undefined);
    return;
  }
  const dependent = DEPENDENTS.get(element.name);
  const doomed = (dependent && element.closest(dependent)) || element;
  (doomed.name === "p:graphicFrame" || doomed.name === "p:contentPart" ? wrapperOf(doomed) : doomed).remove();
}

/** Takes out every reference in a part's markup to the relationships that pass a test. */
export function dropReferences(
  root: XmlElement,
  isDead: (id: string) => boolean,
  beforeDropping?: (element: XmlElement, id: string) => void,
): void {
  for (const element of referringElements(root)) {
    for (const [attribute, id] of referencesOf(element)) {
      if (!isDead(id)) continue;
      beforeDropping?.(element, id);
      dropReference(element, attribute);
    }
  }
}
