import { findBadReference, unescapeAttribute } from "../xml/escape.js";

// Errs towards finding a reference: any prefix will do, and so will text that only looks like an attribute.
const REFERENCE = /:(?:id|embed|link|pict|dm|lo|qs|cs|blip|href|relid)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** The relationship ids that a part's text names. */
export function namedIds(text: string): Set<string> {
  const ids = new Set<string>();
  for (let match = REFERENCE.exec(text); match; match = REFERENCE.exec(text)) ids.add(decodeId(match[1] ?? match[2]!));
  return ids;
}

function decodeId(raw: string): string {
  return findBadReference(raw, raw.indexOf("&"), raw.length) < 0 ? unescapeAttribute(raw) : raw;
}

/** XML text with each relationship id replaced. */
export function replaceIds(text: string, replace: (id: string) => string): string {
  return text.replace(
    REFERENCE,
    (_, double?: string, single?: string) => `:id="${replace(decodeId(double ?? single!))}"`,
  );
}
