// The pairs of `replace`, however they are written.
import { decode } from "./decode.js";
import { inputError, reasonOf, usageError } from "./failure.js";
import { aboutData, readInput } from "./input.js";
import type { Session } from "./session.js";

export type Pair = readonly [search: string, replacement: string];

/** Pairs from `old new old new`. */
export function pairsOfWords(words: readonly string[]): Pair[] {
  if (words.length % 2 === 1)
    throw usageError(`"${words.at(-1)}" has no replacement. Give pairs, as in: old new. Quote text that has spaces.`);
  return words.flatMap((word, at): Pair[] => (at % 2 === 0 ? [[word, words[at + 1]!]] : []));
}

/** A pair from `old=new`, split at the first sign. */
export function pairOfAssignment(word: string): Pair {
  const at = word.indexOf("=");
  if (at < 0) throw usageError(`"${word}" is not written as old=new.`);
  return [word.slice(0, at), word.slice(at + 1)];
}

/** Pairs from JSON: `{"old": "new"}`, `[["old", "new"]]` or `[{"find": "old", "replace": "new"}]`. */
export async function pairsOfFile(session: Session, file: string): Promise<Pair[]> {
  const bytes = await readInput(session, file);
  const { text, notices } = aboutData(file, () => decode(bytes));
  for (const notice of notices) session.warn(notice, file);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw inputError(file, `This is not JSON: ${reasonOf(error)}`);
  }
  const expected = 'Expected pairs, such as {"old": "new"}.';
  if (typeof data !== "object" || data === null) throw inputError(file, expected);
  return (Array.isArray(data) ? data.map(entryOf) : Object.entries(data)).map(([search, value, ...rest]) => {
    if (typeof search !== "string" || rest.length > 0) throw inputError(file, expected);
    if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
      return [search, String(value)];
    throw inputError(file, `The replacement for "${search}" must be text or a number.`);
  });
}

function entryOf(item: unknown): unknown[] {
  if (Array.isArray(item)) return item;
  const fields = Object(item) as Record<string, unknown>;
  return [
    fields.find ?? fields.search ?? fields.from ?? fields.old,
    fields.replace ?? fields.replacement ?? fields.to ?? fields.new,
  ];
}

/** All the pairs as one search, so that none sees what another has written. The longest match wins. */
export class Replacements {
  readonly search: RegExp;
  private readonly byKey = new Map<string, Pair>();

  constructor(
    pairs: readonly Pair[],
    private readonly options: { readonly regex?: boolean; readonly ignoreCase?: boolean },
  ) {
    if (pairs.length === 0) throw usageError("Say what to replace: old new, old=new or a JSON file.");
    for (const pair of pairs) {
      const [search, replacement] = pair;
      if (search === "") throw usageError("The text to find must not be empty.");
      if ((this.pairFor(search)?.[1] ?? replacement) !== replacement)
        throw usageError(`"${search}" has two replacements. For text with "=" in it, use --find and --with.`);
      this.byKey.set(this.keyOf(search), pair);
    }
    if (options.regex && pairs.length > 1) throw usageError("--regex takes one pair.");
    const searches = this.pairs.map(([search]) => search).sort((a, b) => b.length - a.length);
    const sources = options.regex ? searches : searches.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    try {
      this.search = new RegExp(sources.join("|"), (options.ignoreCase ? "gi" : "g") + (options.regex ? "u" : ""));
    } catch (error) {
      throw usageError(reasonOf(error));
    }
  }

  get pairs(): Pair[] {
    return [...this.byKey.values()];
  }

  /** The pair that a match of literal text belongs to. */
  pairFor(match: string): Pair | undefined {
    return this.byKey.get(this.keyOf(match));
  }

  private keyOf(text: string): string {
    return this.options.ignoreCase ? text.toUpperCase() : text;
  }
}
