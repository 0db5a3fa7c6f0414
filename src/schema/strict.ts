import { DOCUMENT_SCOPE } from "../opc/namespaces.js";
import { STRICT_URI_PREFIX, transitionalUri } from "../opc/strict-uris.js";
import type { Scope } from "../xml/scope.js";
import type { Named } from "./content-model.js";
import { integerForm } from "./strict-units.js";

interface OpenElement extends Named {
  readonly parent: OpenElement | undefined;
  readonly scope: Scope;
}

/** A comment, CDATA section or instruction, which stay as they are, or a tag: its slash, its name and the rest. */
const MARKUP =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|<(\/?)([^\s/<>]+)(?=[\s/>])([^"'<>]*(?:(?:"[^"<]*"|'[^'<]*')[^"'<>]*)*)>/gs;
/** An attribute: all that comes before its value, its name, its quote and its value. */
const ATTRIBUTE = /(\s+([^\s=]+)\s*=\s*)(["'])(.*?)\3/gsy;

function holdsUri(element: string, attribute: string): boolean {
  if (/^xmlns(:|$)/.test(attribute)) return true;
  if (element === "pr:Relationship") return attribute === "Type";
  if (element === "dsp:dataModelExt") return attribute === "minVer";
  return /(^|:)uri$/.test(attribute) && /:(graphicData|ext)$|\/customXml\}schemaRef$/.test(element);
}

/**
 * Converts the text of one XML or relationships part from ISO Strict to Transitional, changing nothing but the
 * attributes that differ. The part may mix both. One that uses no Strict URI is returned as it is.
 */
export function toTransitional(xml: string): string {
  if (!xml.includes(STRICT_URI_PREFIX)) return xml;
  let open: OpenElement | undefined;
  let strictUris = 0;

  function convertAttributes(attributes: string, element: OpenElement): string {
    return attributes.replace(ATTRIBUTE, (_whole, lead: string, name: string, quote: string, value: string) => {
      if (name === "conformance" && element.name === "p:presentation") return "";
      if (holdsUri(element.name, name)) {
        if (value.startsWith(STRICT_URI_PREFIX)) strictUris++;
        return lead + quote + transitionalUri(value) + quote;
      }
      const attribute = name.includes(":") ? element.scope.nameOf(name) : name;
      return lead + quote + integerForm(element, attribute, value) + quote;
    });
  }

  const converted = xml.replace(MARKUP, (markup, slash: string | undefined, name: string, attributes: string) => {
    if (slash === "/") open = open?.parent;
    if (slash !== "") return markup;
    const outer = open?.scope ?? DOCUMENT_SCOPE;
    const scope = attributes.includes("xmlns") ? outer.enter(attributes) : outer;
    const element = { name: scope.nameOf(name), parent: open, scope };
    if (!attributes.endsWith("/")) open = element;
    return `<${name}${convertAttributes(attributes, element)}>`;
  });
  return strictUris > 0 ? converted : xml;
}
