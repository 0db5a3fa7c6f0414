import type { AttributeRule } from "../schema/attribute-model.js";
import type { Named } from "../schema/content-model.js";
import { integerForm } from "../schema/strict-units.js";

const MOST_TOKENS_SHOWN = 12;

/** What an attribute's value should be, or `undefined` where it is valid. */
export function expectedValue(
  element: Named,
  attribute: string,
  text: string,
  rule: AttributeRule,
): string | undefined {
  const { kind, min = -Infinity, max = Infinity, tokens, type } = rule;
  const value = text.trim();
  if (tokens.includes(value)) return undefined;
  switch (kind) {
    case "tokens":
      return tokens.length > MOST_TOKENS_SHOWN ? `a value of ${type}` : `one of ${tokens.join(", ")}`;
    case "boolean":
      return /^(0|1|true|false)$/.test(value) ? undefined : "0, 1, true or false";
    case "other":
      if (type.endsWith("ST_HexColorRGB") && !/^[\da-f]{6}$/i.test(value)) return "six hexadecimal digits";
      if (type.endsWith("ST_Guid") && !/^\{[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}\}$/i.test(value))
        return "a GUID in braces";
      return type === "xsd:double" && !/^([+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|-?INF|NaN)$/i.test(value)
        ? "a number"
        : undefined;
    default: {
      const integer = integerForm(element, attribute, value);
      if (/^[+-]?\d+$/.test(integer) && Number(integer) >= min && Number(integer) <= max) return undefined;
      return rule.min === undefined ? "a percentage" : `a whole number from ${min} to ${max}`;
    }
  }
}
