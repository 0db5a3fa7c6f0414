// Which attributes an element may have, and their values. Apart from content-model.ts so that editing does not load it.
import { entryOf, typeNameOf, type Named } from "./content-model.js";
import { SIMPLE_TYPES, TYPE_ATTRIBUTES } from "./generated/attributes.js";

/** The values of a simple type. */
export interface ValueRule {
  /**
   * A "percentage" is an integer or is written like `50%`. An "integer" that is a coordinate may be written like `1in`.
   * "other" is whatever is not checked: text, lists, decimals and unions with them.
   */
  readonly kind: "tokens" | "integer" | "boolean" | "percentage" | "other";
  /** The least value of the integer form, if the type has one. */
  readonly min: number | undefined;
  /** The greatest value of the integer form, if the type has one. */
  readonly max: number | undefined;
  /** All the values of "tokens". For other kinds, the words that are allowed too, such as "indefinite". */
  readonly tokens: readonly string[];
}

/** One attribute of an element. */
export interface AttributeRule extends ValueRule {
  readonly required: boolean;
  /** The name of the simple type, such as "a:ST_LineCap" or "xsd:boolean". */
  readonly type: string;
}

const rulesByType = new Map<string, ReadonlyMap<string, AttributeRule>>();

function valueRule(simpleType: string): ValueRule {
  const [head = "", ...tokens] = (entryOf(SIMPLE_TYPES, simpleType) ?? "other").split("|");
  const [kind, ...bounds] = head.split(",");
  const [min, max] = bounds.map(Number);
  return { kind: kind as ValueRule["kind"], min, max, tokens };
}

function decode(attributes: string): ReadonlyMap<string, AttributeRule> {
  const rules = new Map<string, AttributeRule>();
  for (const [, name = "", type = "", optional] of attributes.matchAll(/(\S+)=([^\s?]+)(\?)?/g)) {
    rules.set(name, { ...valueRule(type), required: optional === undefined, type });
  }
  return rules;
}

/** An element's attributes by canonical name ("x", "r:id"), or undefined if the standard gives it none. */
export function attributesOf(element: Named): ReadonlyMap<string, AttributeRule> | undefined {
  const type = typeNameOf(element);
  if (type === undefined) return undefined;
  let rules = rulesByType.get(type);
  if (!rules) {
    const attributes = entryOf(TYPE_ATTRIBUTES, type);
    if (attributes === undefined) return undefined;
    rules = decode(attributes);
    rulesByType.set(type, rules);
  }
  return rules;
}

/** The tokens of a simple type such as "a:ST_LineCap", in the schema's order, or undefined if it has none. */
export function tokensOf(simpleTypeName: string): readonly string[] | undefined {
  const { tokens } = valueRule(simpleTypeName);
  return tokens.length > 0 ? tokens : undefined;
}
