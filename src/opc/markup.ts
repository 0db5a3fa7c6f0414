import { XmlElement } from "../xml/element.js";
import { escapeAttribute } from "../xml/escape.js";
import type { XmlIndex } from "../xml/records.js";
import { remembering } from "../xml/remembering.js";
import { scan } from "../xml/scanner.js";
import type { Scope } from "../xml/scope.js";
import { declarations, DOCUMENT_SCOPE, isKnownPrefix } from "./namespaces.js";

type Hole = string | number | Markup | undefined | false | readonly Hole[];

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';
const USUAL_PREFIXES = ["a", "r", "p"];
const PREFIX_USE = /[<\s](\w+):\w|Requires="(\w+)"/g;
const UNUSUAL_PREFIX = /:(?<![< /][apr]:)\w|Requires="/;
const USUAL_SCOPE = scopeOf(USUAL_PREFIXES);

/** Indexed markup, and an element of it that is only ever copied. */
interface Template {
  readonly index: XmlIndex;
  readonly root: XmlElement;
}

const templateOf = remembering((text): Template => {
  const index = scan(text, "A template", Infinity);
  const scope = UNUSUAL_PREFIX.test(text) ? scopeOf(prefixesIn(text, USUAL_PREFIXES)) : USUAL_SCOPE;
  return { index, root: XmlElement.at(index, 0, scope) };
});

/** XML that is written with the canonical prefixes. Make it with the `xml` tag. */
export class Markup {
  private template: Template | undefined;

  constructor(readonly text: string) {}

  /** A new element to insert. The markup is indexed once, however often it is stamped. */
  stamp(): XmlElement {
    const { index, root } = (this.template ??= templateOf(this.text));
    index.copies++;
    return root.clone();
  }

  /** The text of a whole part, whose root declares `prefixes` and every other prefix in use. */
  toDocument(prefixes: readonly string[] = USUAL_PREFIXES): string {
    const nameEnd = this.text.search(/[\s/>]/);
    const rootTag = this.text.slice(0, this.text.indexOf(">"));
    const missing = [...prefixesIn(this.text, prefixes)].filter((prefix) => !rootTag.includes(` xmlns:${prefix}=`));
    return DECLARATION + this.text.slice(0, nameEnd) + declarations(missing) + this.text.slice(nameEnd);
  }
}

function prefixesIn(text: string, always: readonly string[]): Set<string> {
  const prefixes = new Set(always);
  if (always === USUAL_PREFIXES && !UNUSUAL_PREFIX.test(text)) return prefixes;
  for (const [, used, required] of text.matchAll(PREFIX_USE)) {
    const prefix = used ?? required!;
    if (!prefixes.has(prefix) && isKnownPrefix(prefix)) prefixes.add(prefix);
  }
  return prefixes;
}

function scopeOf(prefixes: Iterable<string>): Scope {
  return DOCUMENT_SCOPE.enter(declarations(prefixes));
}

const compacted = new WeakMap<TemplateStringsArray, string[]>();

/**
 * Writes markup. Strings in holes are escaped, so a user's text stays text; markup and arrays nest; `undefined` and
 * `false` leave nothing. Line breaks and indentation in the template are only for the reader, and are dropped.
 */
export function xml(template: TemplateStringsArray, ...holes: readonly Hole[]): Markup {
  let pieces = compacted.get(template);
  if (!pieces) compacted.set(template, (pieces = template.map(compact)));
  // Joining gives one flat string, which is scanned much faster than the tree that `+` builds.
  const parts = [pieces[0]!];
  for (let index = 0; index < holes.length; index++) parts.push(fill(holes[index]), pieces[index + 1]!);
  return new Markup(parts.join(""));
}

function compact(piece: string): string {
  return piece.replace(/\s*\n\s*(?=<|$)/g, "").replace(/\s*\n\s*/g, " ");
}

function fill(hole: Hole): string {
  if (typeof hole === "string") return escapeAttribute(hole);
  if (typeof hole === "number") return String(hole);
  if (!hole) return "";
  return hole instanceof Markup ? hole.text : hole.map(fill).join("");
}
