import { resolve, type Definitions, type XsdNode } from "./xsd.js";

/** The forms that a simple type accepts. A union accepts those of all its members. */
interface Forms {
  range?: readonly [bigint, bigint];
  tokens?: readonly string[];
  boolean?: boolean;
  percentage?: boolean;
  measure?: boolean;
  other?: boolean;
}

/** Where the schemas are at odds with what Office writes and expects. */
const CORRECTED_TYPES: Record<string, string | undefined> = {
  // Has only the `50%` form, and not the integer.
  "a:ST_TextBulletSizePercent": "a:ST_TextBulletSize",
  // Lists only some of the combinations of pitch and family.
  "a:ST_PitchFamily": "xsd:byte",
};

const INTEGER_BITS: Record<string, bigint | undefined> = { byte: 8n, short: 16n, int: 32n, long: 64n, integer: 64n };

function builtInForms(name: string): Forms {
  if (name === "xsd:boolean") return { boolean: true };
  const bits = INTEGER_BITS[name.replace(/^xsd:(unsigned)?/, "").toLowerCase()];
  if (bits === undefined) return { other: true };
  const size = 2n ** bits;
  return { range: name.includes("unsigned") ? [0n, size - 1n] : [-size / 2n, size / 2n - 1n] };
}

function restrictedForms(base: Forms, restriction: XsdNode): Forms {
  const facets = (tag: string): string[] =>
    restriction.children.filter((child) => child.tag === tag).map((child) => child.attributes.value ?? "");
  const bound = (tag: string, step = 0n): bigint | undefined => facets(tag).map((value) => BigInt(value) + step)[0];
  const tokens = facets("enumeration");
  const [pattern = ""] = facets("pattern");
  if (tokens.length > 0) return { tokens };
  if (pattern.endsWith("%")) return { percentage: true };
  if (pattern.includes("mm|cm")) return { measure: true };
  if (!base.range) return base;
  const min = bound("minInclusive") ?? bound("minExclusive", 1n) ?? base.range[0];
  const max = bound("maxInclusive") ?? bound("maxExclusive", -1n) ?? base.range[1];
  // The bounds apply to integers, so they leave no room for a union's other forms.
  return { ...(restriction.children.length === 0 && base), range: [min, max] };
}

function formsOf(name: string, definitions: Definitions): Forms {
  if (name.startsWith("xsd:")) return builtInForms(name);
  const body = definitions("simpleType").get(name)?.children[0];
  if (!body) throw new Error(`The schemas define no simple type named ${name}.`);
  const { base, memberTypes } = body.attributes;
  if (base !== undefined) return restrictedForms(formsOf(base, definitions), body);
  if (memberTypes === undefined) return { other: true };
  const members = (memberTypes.match(/\S+/g) ?? []).map((member) => formsOf(member, definitions));
  const tokens = [...new Set(members.flatMap((member) => member.tokens ?? []))];
  return { ...members.reduce((all, member) => ({ ...all, ...member })), tokens };
}

function formatForms({ range, tokens = [], boolean, percentage, other }: Forms): string | undefined {
  if (other || (boolean && range)) return undefined;
  const kind = percentage ? "percentage" : range ? "integer" : boolean ? "boolean" : tokens.length > 0 && "tokens";
  return kind ? [[kind, ...(range ?? [])].join(","), ...tokens].join("|") : undefined;
}

/** The integer unit that Transitional files use where Strict ones may write a percentage or a length with a unit. */
function unitOf(type: string, { percentage, measure, range }: Forms): string | undefined {
  if (percentage) return type.startsWith("c:") ? "percent" : "millipercent";
  if (measure && range) return type === "a:ST_TextPoint" ? "centipoint" : "emu";
  return undefined;
}

function attributesOf(node: XsdNode, definitions: Definitions): { name: string; type: string; required: boolean }[] {
  const { attributes, children } = resolve(node, definitions);
  if (node.tag !== "attribute")
    return children.flatMap((c) => (c.tag.startsWith("attribute") ? attributesOf(c, definitions) : []));
  const { name = "", type = "xsd:string" } = attributes;
  return [{ name, type: CORRECTED_TYPES[type] ?? type, required: node.attributes.use === "required" }];
}

/** The tables of generated/attributes.ts and generated/units.ts. */
export function attributeTables(
  definitions: Definitions,
): Record<"attributes" | "values" | "units", Map<string, string>> {
  const attributes = new Map<string, string>();
  const units = new Map<string, string>();
  const simpleTypes = new Set(definitions("simpleType").keys());
  for (const [owner, node] of definitions("complexType")) {
    const list = attributesOf(node, definitions);
    if (list.length > 0)
      attributes.set(owner, list.map((a) => `${a.name}=${a.type}${a.required ? "" : "?"}`).join(" "));
    const measured = list.flatMap(({ name, type }) => {
      simpleTypes.add(type);
      const unit = unitOf(type, formsOf(type, definitions));
      return unit === undefined ? [] : [`${name}=${unit}`];
    });
    if (measured.length > 0) units.set(owner, measured.join(" "));
  }
  const values = new Map<string, string>();
  for (const type of simpleTypes) {
    const text = formatForms(formsOf(type, definitions));
    if (text !== undefined) values.set(type, text);
  }
  return { attributes, values, units };
}
