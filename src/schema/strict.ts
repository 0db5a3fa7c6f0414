import { NAMESPACES } from "../opc/namespaces.js";
import { STRICT_URI_PREFIX, transitionalUri } from "../opc/strict-uris.js";
import type { Named } from "./content-model.js";
import { integerForm } from "./strict-units.js";

interface Scope {
  /** Transitional URIs by the file's prefix, which is empty for the default namespace. */
  readonly uris: ReadonlyMap<string, string>;
  readonly outer: Scope | undefined;
}

interface OpenElement extends Named {
  readonly parent: OpenElement | undefined;
  readonly scope: Scope | undefined;
}

/** A comment, CDATA section or instruction, which stay as they are, or a tag: its slash, its name and the rest. */
const MARKUP =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|<(\/?)([^\s/<>]+)(?=[\s/>])([^"'<>]*(?:(?:"[^"<]*"|'[^'<]*')[^"'<>]*)*)>/gs;
/** An attribute: all that comes before its value, its name, its quote and its value. */
const ATTRIBUTE = /(\s+([^\s=]+)\s*=\s*)(["'])(.*?)\3/gsy;
const DECLARATION = /^xmlns(?::|$)/;
const OFFICE_NAMESPACE = /^http:\/\/schemas\.(openxmlformats\.org|microsoft\.com)\//;
const PREFIXES = new Map<string, string>(Object.entries(NAMESPACES).map(([prefix, uri]) => [uri, prefix]));

function scopeOf(attributes: string, outer: Scope | undefined): Scope | undefined {
  if (!attributes.includes("xmlns")) return outer;
  const uris = new Map<string, string>();
  for (const [, , name = "", , value = ""] of attributes.matchAll(ATTRIBUTE)) {
    if (DECLARATION.test(name)) uris.set(name.replace(DECLARATION, ""), transitionalUri(value));
  }
  return { uris, outer };
}

function namespaceOf(qualifiedName: string, innermost: Scope | undefined): string {
  const prefix = qualifiedName.slice(0, Math.max(0, qualifiedName.indexOf(":")));
  for (let scope = innermost; scope; scope = scope.outer) {
    const uri = scope.uris.get(prefix);
    if (uri !== undefined) return uri;
  }
  return "";
}

function canonicalName(qualifiedName: string, namespace: string): string {
  return `${PREFIXES.get(namespace) ?? "?"}:${qualifiedName.slice(qualifiedName.indexOf(":") + 1)}`;
}

function holdsUri(attribute: string, elementNamespace: string): boolean {
  if (DECLARATION.test(attribute)) return true;
  if (elementNamespace === NAMESPACES.pr) return attribute === "Type";
  return /(^|:)uri$/.test(attribute) && OFFICE_NAMESPACE.test(elementNamespace);
}

/**
 * Converts the text of one XML or relationships part from ISO Strict to Transitional, changing nothing but the
 * attributes that differ. The part may mix both. One that uses no Strict URI is returned as it is.
 */
export function toTransitional(xml: string): string {
  if (!xml.includes(STRICT_URI_PREFIX)) return xml;
  let open: OpenElement | undefined;
  let strictUris = 0;

  function convertAttributes(attributes: string, element: OpenElement, namespace: string): string {
    return attributes.replace(ATTRIBUTE, (_whole, lead: string, name: string, quote: string, value: string) => {
      if (name === "conformance" && element.name === "p:presentation") return "";
      if (holdsUri(name, namespace)) {
        if (value.startsWith(STRICT_URI_PREFIX)) strictUris++;
        return lead + quote + transitionalUri(value) + quote;
      }
      const attribute = name.includes(":") ? canonicalName(name, namespaceOf(name, element.scope)) : name;
      return lead + quote + integerForm(element, attribute, value) + quote;
    });
  }

  const converted = xml.replace(MARKUP, (markup, slash: string | undefined, name: string, attributes: string) => {
    if (slash === "/") open = open?.parent;
    if (slash !== "") return markup;
    const scope = scopeOf(attributes, open?.scope);
    const namespace = namespaceOf(name, scope);
    const element = { name: canonicalName(name, namespace), parent: open, scope };
    if (!attributes.endsWith("/")) open = element;
    return `<${name}${convertAttributes(attributes, element, namespace)}>`;
  });
  return strictUris > 0 ? converted : xml;
}
