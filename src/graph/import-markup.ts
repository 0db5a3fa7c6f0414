import { DOCUMENT_SCOPE } from "../opc/namespaces.js";
import { type Part, partOf } from "../opc/part.js";
import { STRICT_URI_PREFIX } from "../opc/strict-uris.js";
import { toTransitional } from "../schema/strict.js";
import { XmlDocument } from "../xml/document.js";
import type { XmlElement } from "../xml/element.js";
import { escapeAttribute } from "../xml/escape.js";
import { declarationOf } from "../xml/scope.js";
import { dropReference, referencesOf, referringElements } from "./dead-references.js";
import { PartCopier } from "./part-copier.js";

/**
 * A copy of an element, ready to insert into a part of any deck, with relationships there for all that it refers to.
 */
export function importMarkup(element: XmlElement, to: Part, copier = new PartCopier(to.pkg)): XmlElement {
  const from = partOf(element);
  const copy = from.pkg !== to.pkg && isStrict(element) ? transitionalCopy(element) : element.clone();
  for (const referrer of referringElements(copy)) {
    for (const [attribute, id] of referencesOf(referrer)) {
      const relationship = from.rels.get(id);
      const target = relationship && copier.targetFor(relationship, from);
      if (target) referrer.setAttr(attribute, to.rels.reference(relationship.type, target));
      else dropReference(referrer, attribute);
      if (!target && relationship?.part) {
        to.pkg.warn(
          "LINK_DROPPED",
          `A link to ${relationship.part.name} is dropped, as that is in another deck.`,
          to.name,
        );
      }
    }
  }
  return copy;
}

/** Whether an element is written among the namespaces of ISO Strict. */
export function isStrict({ scope }: XmlElement): boolean {
  return [...scope.prefixes()].some((prefix) => scope.uriOf(prefix)?.startsWith(STRICT_URI_PREFIX));
}

function transitionalCopy(element: XmlElement): XmlElement {
  const { scope } = element;
  const declarations = [...scope.prefixes()].map(
    (prefix) => ` ${declarationOf(prefix)}="${escapeAttribute(scope.uriOf(prefix)!)}"`,
  );
  const text = toTransitional(`<copy${declarations.join("")}>${element.toString()}</copy>`);
  return new XmlDocument(text, "A copy", DOCUMENT_SCOPE, {
    maxXmlDepth: Infinity,
    maxXmlElements: Infinity,
  }).root.children[0]!.clone();
}
