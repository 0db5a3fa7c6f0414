// What a caller looks for, and what is put in its place.
import { invalidArgument } from "../../errors.js";

/**
 * The new text for a match. In a string, `$1`, `$<name>` and `$&` expand only when the search is a RegExp. A function
 * gets what `String.replace` would give it, with the paragraph's text as the whole string.
 */
export type TextReplacement = string | Parameters<string["replace"]>[1];

export type Replacer = (match: RegExpExecArray) => string;

/** A search that finds every match, and leaves the caller's RegExp as it is. */
export class Pattern {
  private readonly expression: RegExp;
  private readonly isLiteral: boolean;

  constructor(search: string | RegExp) {
    this.isLiteral = typeof search === "string";
    if (search instanceof RegExp)
      this.expression = new RegExp(search, search.global ? search.flags : `${search.flags}g`);
    else if (this.isLiteral && search !== "")
      this.expression = new RegExp(search.replace(/[$(-+.?[-^{-}]/g, "\\$&"), "g");
    else throw invalidArgument("search", search, "a RegExp or a string that is not empty");
  }

  occursIn(text: string): boolean {
    return text.search(this.expression) >= 0;
  }

  matchesIn(text: string): RegExpExecArray[] {
    return this.occursIn(text) ? [...text.matchAll(this.expression)] : [];
  }

  replacer(replacement: TextReplacement): Replacer {
    if (typeof replacement === "string")
      return this.isLiteral ? () => replacement : (match) => expand(replacement, match);
    if (typeof replacement !== "function") throw invalidArgument("replacement", replacement, "a string or a function");
    return (match) => {
      const values = [...match, match.index, match.input, ...(match.groups ? [match.groups] : [])];
      const text: unknown = Reflect.apply(replacement, undefined, values);
      if (typeof text !== "string") throw invalidArgument(`The replacement for "${match[0]}"`, text, "a string");
      return text;
    };
  }
}

/** The substitutions of `String.replace`. */
function expand(template: string, match: RegExpExecArray): string {
  const tokens = match.groups ? /\$([$&`']|\d\d?|<[^>]*>)/g : /\$([$&`']|\d\d?)/g;
  return template.replace(tokens, (whole, token: string) => {
    if (token === "$") return "$";
    if (token === "&") return match[0];
    if (token === "`") return match.input.slice(0, match.index);
    if (token === "'") return match.input.slice(match.index + match[0].length);
    if (token.startsWith("<")) return match.groups?.[token.slice(1, -1)] ?? "";
    const digits = Number(token) < match.length ? token : token[0]!;
    const group = Number(digits);
    return group > 0 && group < match.length ? (match[group] ?? "") + token.slice(digits.length) : whole;
  });
}
