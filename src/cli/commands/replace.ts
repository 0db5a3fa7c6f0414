import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import type { Presentation } from "../../index.js";
import { runBatch } from "../batch.js";
import { usageError } from "../failure.js";
import { declareInputs, openDeck } from "../input.js";
import { isDeckName, isFolder, type OutputOptions } from "../output.js";
import { type Program, withOutput } from "../program.js";
import { type Pair, pairOfAssignment, pairsOfFile, pairsOfWords, Replacements } from "../replacements.js";
import { counted } from "../safe-text.js";
import type { Session } from "../session.js";

interface ReplaceOptions extends OutputOptions {
  readonly inPlace?: boolean;
  readonly map?: string;
  readonly pair?: string[];
  readonly find?: string[];
  readonly with?: string[];
  readonly regex?: boolean;
  readonly ignoreCase?: boolean;
  readonly masters?: boolean;
}

const EXAMPLES = [
  'replace deck.pptx 2025 2026 "Acme Ltd" "Acme Inc" -o new.pptx',
  "replace deck.pptx Draft=Final --in-place",
  "replace *.pptx pairs.json -o updated/",
  "replace deck.pptx --regex '(\\d+) USD' '$$$1' -o new.pptx",
];
const DETAILS = "All pairs are applied at once, so they can swap words. Put -- before text that starts with a dash.";

export function registerReplace(program: Program): void {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  withOutput(
    program.subcommand("replace", "Replace text, keeping its formatting", EXAMPLES, DETAILS),
    'the deck to write, "-", or a folder for several',
  )
    .usage("[options] <decks...> <old new... | old=new... | pairs.json>")
    .argument("<arguments...>")
    .option("-i, --in-place", "write over each deck")
    .option("-m, --map <file>", 'a JSON file of pairs, such as {"old": "new"}, or "-"')
    .option("-p, --pair <old=new>", "a pair (repeatable)", collect)
    .option("--find <old>", "text to find (repeatable)", collect)
    .option("--with <new>", "the replacement for each --find", collect)
    .option("--regex", "the one text to find is a regular expression")
    .option("--ignore-case", "match upper and lower case alike")
    .option("--masters", "also replace in layouts and masters")
    .action((args: string[], options: ReplaceOptions) => replace(program.session, args, options));
}

async function replace(session: Session, args: readonly string[], options: ReplaceOptions): Promise<void> {
  const files = args.slice(0, deckCount(args, options));
  const words = args.slice(files.length);
  const map = options.map ?? (words.length === 1 && /^-$|^[^=]*\.json$/i.test(words[0]!) ? words.pop() : undefined);
  declareInputs(session, map === undefined ? files : [...files, map]);
  const targets = targetsOf(files, options);
  const areAssignments = !options.regex && words.every((word) => word.indexOf("=") > 0);
  const pairs = [
    ...(areAssignments ? words.map(pairOfAssignment) : pairsOfWords(words)),
    ...pairsOfOptions(options),
    ...(map === undefined ? [] : await pairsOfFile(session, map)),
  ];
  const replacements = new Replacements(pairs, options);
  // Two words with "=" may also be one pair, but only if the deck has the first.
  const doubtful = areAssignments && words.length % 2 === 0 ? pairsOfWords(words).map(([search]) => search) : [];

  await runBatch(
    session,
    files,
    { ...options, force: options.force ?? options.inPlace ?? false },
    {
      async run(file, output) {
        const path = targets.get(file)!;
        output.checkDeckPath(path);
        const deck = await openDeck(session, file);
        const found = doubtful.find((text) => deck.findText(text).length > 0);
        if (found) throw usageError(`"${found}" may be a pair or text to find. Use --pair, or --find and --with.`);
        const counts = apply(deck, replacements, options);
        const count = counts.reduce((sum, pair) => sum + pair.count, 0);
        for (const { find } of counts.filter((pair) => pair.count === 0)) {
          const isInDesign =
            !options.masters &&
            deck
              .findText(find, { masters: true })
              .some(({ slide }) => "layoutSlides" in slide || "masterSlide" in slide);
          session.warn(
            `"${find}" was ${isInDesign ? "found only in layouts or masters. Add --masters" : "not found"}.`,
            file,
          );
        }
        const isLeftAlone = count === 0 && options.inPlace && !(options.decrypt && deck.isEncrypted);
        if (!isLeftAlone) await output.saveDeck(deck, path);
        if (!options.json && path !== "-")
          session.note(isLeftAlone ? `Left ${path} as it is.` : `Wrote ${path} (${counted(count, "replacement")}).`);
        return { output: path, count, replacements: counts };
      },
      lines: () => [],
    },
  );
}

/** Decks come first. A deck's name is text to find only where nothing else could be. */
function deckCount(args: readonly string[], options: ReplaceOptions): number {
  const hasOtherPairs = (options.map ?? options.pair ?? options.find) !== undefined;
  const endsInPairs = /=|\.json$|^-$/i.test(args.at(-1)!);
  const isText = (word: string, at: number): boolean =>
    !isDeckName(word) ||
    (word.includes("=") && !existsSync(word)) ||
    (at === args.length - 2 && !hasOtherPairs && !endsInPairs);
  const first = args.findIndex((word, at) => at > 0 && isText(word, at));
  return first < 0 ? args.length : first;
}

function pairsOfOptions({ pair = [], find = [], with: replacements = [] }: ReplaceOptions): Pair[] {
  if (find.length !== replacements.length) throw usageError("Each --find needs one --with.");
  return [...pair.map(pairOfAssignment), ...find.map((search, at): Pair => [search, replacements[at]!])];
}

function targetsOf(files: readonly string[], { output, inPlace }: ReplaceOptions): Map<string, string> {
  if (inPlace && output !== undefined) throw usageError("Use either --in-place or -o.");
  if (new Set(files).size < files.length) throw usageError("A deck is named twice.");
  if (!inPlace && !output) throw usageError("Say where to write the result: -o out.pptx, or --in-place.");
  if (output && files.length === 1 && !isFolder(output)) return new Map([[files[0]!, output]]);
  if (files.includes("-"))
    throw usageError("Standard input has no name to save under. Give it alone, with -o out.pptx.");
  if (!output) return new Map(files.map((file) => [file, file]));
  if (output === "-" || (isDeckName(output) && !isFolder(output)))
    throw usageError("For several decks, -o must be a folder.");
  if (new Set(files.map((file) => basename(file).toLowerCase())).size < files.length)
    throw usageError("Two decks have the same name, so they cannot be written into one folder.");
  return new Map(files.map((file) => [file, join(output, basename(file))]));
}

function apply(
  deck: Presentation,
  replacements: Replacements,
  { regex, masters }: ReplaceOptions,
): { find: string; replace: string; count: number }[] {
  const { search, pairs } = replacements;
  const counts = new Map<Pair, number>();
  const literal = (match: string): string => {
    const pair = replacements.pairFor(match)!;
    counts.set(pair, (counts.get(pair) ?? 0) + 1);
    return pair[1];
  };
  const total = deck.replaceText(search, regex ? pairs[0]![1] : literal, { masters });
  return pairs.map((pair) => ({ find: pair[0], replace: pair[1], count: regex ? total : (counts.get(pair) ?? 0) }));
}
