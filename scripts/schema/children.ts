import { resolve, type Definitions, type XsdNode } from "./xsd.js";

interface Child {
  readonly name: string;
  readonly type: string;
}

interface Rank {
  readonly children: readonly Child[];
  readonly repeats: boolean;
  readonly required: boolean;
}

const PARTICLES = new Set(["element", "any", "group", "sequence", "choice", "all"]);

function merge(ranks: readonly Rank[], repeats: boolean, required: boolean): Rank[] {
  const children = new Map(ranks.flatMap((rank) => rank.children).map((child) => [child.name, child]));
  return children.size === 0 ? [] : [{ children: [...children.values()], repeats, required }];
}

const optional = (rank: Rank): Rank => ({ ...rank, required: false });
const isRequired = (ranks: readonly Rank[]): boolean => ranks.some((rank) => rank.required);

/** Branches that are sequences keep their own order and follow each other, so they no longer exclude each other. */
function flattenChoice(branches: readonly Rank[][]): Rank[] {
  if (branches.length === 1) return branches.flat();
  const single = branches.filter((branch) => branch.length === 1).flat();
  const sequences = branches.filter((branch) => branch.length > 1).flat();
  const repeats = single.some((rank) => rank.repeats);
  return [...merge(single, repeats, sequences.length === 0 && branches.every(isRequired)), ...sequences.map(optional)];
}

function flattenOnce(node: XsdNode, definitions: Definitions): Rank[] {
  const { tag, attributes, children } = resolve(node, definitions);
  if (tag === "element" || tag === "any") {
    const child = { name: attributes.name ?? "any", type: attributes.type ?? "xsd:anyType" };
    return [{ children: [child], repeats: false, required: true }];
  }
  const parts = children.filter((child) => PARTICLES.has(child.tag)).map((child) => flatten(child, definitions));
  if (tag === "all") return merge(parts.flat(), true, parts.some(isRequired));
  return tag === "choice" ? flattenChoice(parts) : parts.flat();
}

function flatten(node: XsdNode, definitions: Definitions): Rank[] {
  const { minOccurs = "1", maxOccurs = "1" } = node.attributes;
  const once = flattenOnce(node, definitions);
  const ranks = maxOccurs === "1" ? once : merge(once, true, isRequired(once));
  return minOccurs === "0" ? ranks.map(optional) : ranks;
}

/** A name can have one rank only, so ranks that share a name become one, with all that lies between them. */
function mergeSharedNames(ranks: readonly Rank[]): readonly Rank[] {
  for (const [first, rank] of ranks.entries()) {
    const names = new Set(rank.children.map((child) => child.name));
    const last = ranks.findLastIndex((other) => other.children.some((child) => names.has(child.name)));
    if (last === first) continue;
    const span = ranks.slice(first, last + 1);
    return mergeSharedNames(ranks.toSpliced(first, span.length, ...merge(span, true, isRequired(span))));
  }
  return ranks;
}

/** The tables of generated/elements.ts. */
export function childTables(definitions: Definitions): Record<"elements" | "contents", Map<string, string>> {
  const models = new Map<string, readonly Rank[]>();
  for (const [name, node] of definitions("complexType")) models.set(name, mergeSharedNames(flatten(node, definitions)));
  const childrenOf = (type: string): Child[] => (models.get(type) ?? []).flatMap((rank) => rank.children);

  const uses = new Map<string, string[]>();
  const roots = [...definitions("element").values()].flatMap((node) => flatten(node, definitions));
  for (const { name, type } of [...roots, ...[...models.values()].flat()].flatMap((rank) => rank.children)) {
    if (name !== "any") uses.set(name, [...(uses.get(name) ?? []), type]);
  }

  const usualTypes = new Map<string, string | undefined>();
  const elements = new Map<string, string>();
  for (const [name, types] of uses) {
    const count = (type: string): number => types.filter((other) => other === type).length;
    const [usual] = types.toSorted((a, b) => childrenOf(b).length - childrenOf(a).length || count(b) - count(a));
    usualTypes.set(name, usual);
    elements.set(name, `${new Set(types).size > 1 ? "~" : ""}${usual ?? ""}`);
  }

  const formatChild = ({ name, type }: Child): string =>
    name === "any" || usualTypes.get(name) === type ? name : `${name}=${type}`;
  const formatRank = ({ children, repeats, required }: Rank): string =>
    children.map(formatChild).join("|") + (repeats ? (required ? "+" : "*") : required ? "" : "?");
  const contents = new Map<string, string>();
  for (const [name, ranks] of models) if (ranks.length > 0) contents.set(name, ranks.map(formatRank).join(" "));
  return { elements, contents };
}
