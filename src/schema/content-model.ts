// Which children an element may have, and in what order.
//
// The tables give a type's content as ranks separated by spaces. A rank is names separated by `|`, then `?` (at most
// one), `*` (any number), `+` (at least one) or nothing (exactly one). `name=type` gives a child a type other than its
// usual one, and `any` stands for xsd:any.
import { EXTENSION_CONTENTS, EXTENSION_ELEMENT_TYPES } from "./extension-types.js";
import { ELEMENT_TYPES, TYPE_CONTENTS } from "./generated/elements.js";

/** Where a child goes. Children of one rank are the alternatives of one choice. */
export interface ChildRule {
  /** Children appear in order of rank. */
  readonly rank: number;
  /** Whether children of this rank mix in any order and number. If not, at most one of them may be present. */
  readonly repeats: boolean;
  /** Whether some child of this rank, not necessarily this one, must be present. */
  readonly required: boolean;
  /** The name of the child's type, such as "a:CT_Point2D". Empty for an extension element of unknown type. */
  readonly type: string;
}

/** What an element may contain. */
export interface ElementType {
  /** The rules by canonical name, in order of rank. */
  readonly children: ReadonlyMap<string, ChildRule>;
  /** Whether children that are not listed are allowed too. */
  readonly open: boolean;
}

/** An element, as far as its type depends on it. */
export interface Named {
  /** The canonical name, such as "a:off". */
  readonly name: string;
  readonly parent: Named | undefined;
}

const DEPENDS_ON_PARENT = "~";
const ALTERNATE_CONTENT = new Set(["mc:AlternateContent", "mc:Choice", "mc:Fallback"]);
/** The longest chain of parents that is asked. No valid one is near it, and a crafted one must not fill the stack. */
const MAX_ANCESTORS = 64;

const typesByName = new Map<string, ElementType>();
/** Only the elements that have the same type everywhere. */
const typesByElement = new Map<string, ElementType>();

/** A table's entry for a name that may come from a file, and so may be "constructor". */
export function entryOf(table: Readonly<Record<string, string>>, name: string): string | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function declaredType(name: string): string | undefined {
  return entryOf(ELEMENT_TYPES, name) ?? entryOf(EXTENSION_ELEMENT_TYPES, name);
}

function decode(content: string): ElementType {
  const children = new Map<string, ChildRule>();
  let open = false;
  for (const [rank, text] of (content.match(/\S+/g) ?? []).entries()) {
    const repeats = /[*+]$/.test(text);
    const required = !/[*?]$/.test(text);
    for (const child of text.replace(/[*+?]$/, "").split("|")) {
      const [name = "", type = declaredType(name)?.replace(DEPENDS_ON_PARENT, "") ?? ""] = child.split("=");
      if (name === "any") open = true;
      else children.set(name, { rank, repeats, required, type });
    }
  }
  return { children, open };
}

/** The type that a `ChildRule` names. One that holds only attributes or text has no children. */
export function typeNamed(name: string): ElementType {
  let type = typesByName.get(name);
  if (!type) {
    type = decode(entryOf(EXTENSION_CONTENTS, name) ?? entryOf(TYPE_CONTENTS, name) ?? "");
    typesByName.set(name, type);
  }
  return type;
}

function resolveTypeName(element: Named, ancestorsLeft: number): string | undefined {
  const declared = declaredType(element.name);
  if (!declared?.startsWith(DEPENDS_ON_PARENT)) return declared;
  let { parent } = element;
  while (parent && ALTERNATE_CONTENT.has(parent.name) && --ancestorsLeft > 0) parent = parent.parent;
  const parentType = parent && ancestorsLeft > 0 ? resolveTypeName(parent, ancestorsLeft - 1) : undefined;
  const rule = parentType === undefined ? undefined : typeNamed(parentType).children.get(element.name);
  return rule?.type ?? declared.slice(DEPENDS_ON_PARENT.length);
}

/** The name of the type that `typeOf` finds, such as "a:CT_Point2D". */
export function typeNameOf(element: Named): string | undefined {
  return resolveTypeName(element, MAX_ANCESTORS);
}

/**
 * An element's type, or undefined if its name is unknown (as those of the mc: wrappers are). Where a name has several
 * types the parent decides, and without a known parent it is the most general one.
 */
export function typeOf(element: Named): ElementType | undefined {
  const known = typesByElement.get(element.name);
  if (known) return known;
  const name = typeNameOf(element);
  if (name === undefined) return undefined;
  const type = typeNamed(name);
  if (name === declaredType(element.name)) typesByElement.set(element.name, type);
  return type;
}
