import { InvalidArgumentError, Option } from "commander";
import type { Presentation } from "../../index.js";
import { CommandError, ExitCode, inputError, usageError } from "../failure.js";
import { FileNames } from "../file-names.js";
import { aboutData, declareInputs, openDeckFrom, readInput } from "../input.js";
import { isFolder, Output, type OutputOptions, requiredOutput } from "../output.js";
import { type Program, withOutput } from "../program.js";
import { slideIndexes } from "../ranges.js";
import { counted } from "../safe-text.js";
import type { Session } from "../session.js";
import type { DataOptions } from "./data.js";
import { describeGap, Merge, NUMBER_TAG } from "./merge.js";
import { namePattern, pathFor } from "./name-pattern.js";
import { fillSlideSets } from "./slide-sets.js";
import { type Filler, fillSlide, fillString, fillSurroundings, TAG, tagsAskedBy } from "./tags.js";

interface FillOptions extends OutputOptions, DataOptions {
  readonly mode?: "decks" | "slides";
  readonly repeat?: string;
  readonly allowMissing?: boolean;
  readonly default?: string;
}

/** What a run has read, and where it writes. */
interface Job {
  readonly session: Session;
  readonly output: Output;
  readonly merge: Merge;
  readonly dataPath: string;
}

/** A deck that was written, or why it was not. */
interface Result {
  readonly file?: string;
  readonly record?: number;
  readonly slides?: number;
  readonly error?: { readonly code: string; readonly message: string };
}

const EXAMPLES = [
  "fill template.pptx people.csv -o all.pptx",
  "fill template.pptx people.csv -o all.pptx --repeat 2-3",
  'fill template.pptx people.csv -o "out/{{name}}.pptx"',
  "fill template.pptx - -o out/ < people.json",
];

const DETAILS =
  "One output file gets a set of slides for each record. A folder or a name with tags gets a deck for each record. " +
  "Exit status 1 means that a tag had no value.";

export function registerFill(program: Program): void {
  const command = program
    .subcommand("fill", "Fill a template's {{tags}} from CSV or JSON records", EXAMPLES, DETAILS)
    .argument("<template>", "a deck with tags such as {{name}} or {{client.city}}")
    .argument("<data>", "a CSV, JSON or JSON Lines file");
  withOutput(command, "a deck, a folder, or a pattern such as out/{{name}}.pptx")
    .addOption(new Option("--mode <mode>", "what each record gets, whatever the output").choices(["decks", "slides"]))
    .option("--repeat <slides>", 'the slides that repeat, such as 2-4, or "tagged" (default: all)')
    .option("--allow-missing", "only warn of a tag with no value")
    .option("--default <text>", "the text for a tag whose value is missing or empty")
    .option("--encoding <name>", "the data's encoding, such as shift_jis (default: detected)", checkedEncoding)
    .option("--delimiter <character>", 'the CSV delimiter, or "tab" (default: detected)', checkedDelimiter)
    .option("--records <path>", 'the JSON array that holds the records, or "." for the whole object')
    .action((template: string, data: string, options: FillOptions) => fill(program.session, template, data, options));
}

async function fill(session: Session, template: string, dataPath: string, options: FillOptions): Promise<void> {
  const target = requiredOutput(options);
  const isDeckForEach = modeOf(target, options) === "decks";
  declareInputs(session, [template, dataPath]);
  const output = new Output(session, options);
  if (!isDeckForEach) output.checkDeckPath(target);

  const bytes = await readInput(session, template);
  const open = (): Promise<Presentation> => openDeckFrom(session, bytes, template);
  const deck = await open();
  const tags = tagsAskedBy((filler) => {
    fillDeck(deck, () => filler);
    fillString(target, (tag) => filler.textFor(tag));
  }).filter((tag) => tag !== NUMBER_TAG);
  if (tags.length === 0) throw inputError(template, "There is no tag to fill. Write one like {{name}}.", "NO_TAGS");

  const data = await readInput(session, dataPath);
  // The parsers would slow the start of every other command.
  const { readData } = await import("./data.js");
  const { records, notices } = aboutData(dataPath, () => readData(data, tags, options));
  for (const notice of notices) session.warn(notice, dataPath);

  const job = { session, output, dataPath, merge: new Merge(records, options.default) };
  const results = isDeckForEach
    ? await writeDecks(job, open, namePattern(target, template, extensionOf(deck)))
    : await writeSlideSets(job, deck, repeatedSlides(deck, options.repeat), target);
  await report(job, results, options);
}

function modeOf(target: string, { mode, repeat }: FillOptions): "decks" | "slides" {
  const isMany = target.search(TAG) >= 0 || isFolder(target);
  const chosen = mode ?? (isMany || (target !== "-" && !/\.[a-z]\w*$/i.test(target)) ? "decks" : "slides");
  if (chosen === "slides" && isMany) throw usageError("--mode slides writes one deck. Name it, as in -o out.pptx.");
  if (chosen === "decks" && target === "-") throw usageError("Several decks need a folder, as in -o out/.");
  if (chosen === "decks" && repeat) throw usageError("--repeat needs a single output, as in -o out.pptx.");
  if (/\.(pdf|ppt|odp|png|csv|json)$/i.test(target) && !isFolder(target)) {
    throw usageError("The output must be a deck, as in -o out.pptx.");
  }
  return chosen;
}

/** Filling a PowerPoint template (.potx) gives an ordinary deck. */
function extensionOf({ sourceFormat }: Presentation): string {
  return `.${sourceFormat.replace("pot", "ppt")}`;
}

function fillDeck(deck: Presentation, fillerFor: (slide?: number) => Filler): void {
  deck.slides.forEach((slide, index) => fillSlide(slide, fillerFor(index + 1)));
  fillSurroundings(deck, fillerFor());
}

function repeatedSlides({ slides }: Presentation, repeat: string | undefined): Set<number> {
  if (repeat !== undefined && repeat !== "tagged")
    return new Set(slideIndexes(repeat, slides.length).map((index) => index + 1));
  const hasTags = (number: number): boolean =>
    tagsAskedBy((filler) => fillSlide(slides.get(number - 1), filler)).length > 0;
  return new Set(slides.map((_, index) => index + 1).filter((number) => !repeat || hasTags(number)));
}

async function writeSlideSets(job: Job, deck: Presentation, repeated: Set<number>, file: string): Promise<Result[]> {
  const { session, output, merge } = job;
  fillSlideSets(deck, repeated, merge, (done) => session.progress(done, merge.records.length, file));
  await output.saveDeck(deck, file);
  return [{ file, slides: deck.slides.length }];
}

async function writeDecks(job: Job, open: () => Promise<Presentation>, pattern: string): Promise<Result[]> {
  const { session, output, merge, dataPath } = job;
  const names = new FileNames();
  const digits = String(merge.records.length).length;
  const results: Result[] = [];
  const write = async (index: number): Promise<void> => {
    const record = index + 1;
    const textFor = (tag: string): string | undefined =>
      tag === NUMBER_TAG ? String(record).padStart(digits, "0") : merge.textOf(index, tag);
    const wanted = aboutData(dataPath, () => pathFor(pattern, textFor, merge.records[index]!.line));
    const path = names.unique(wanted);
    if (path !== wanted) session.warn(`An earlier record is named ${wanted}, so record ${record} is ${path}.`);
    const deck = await open();
    fillDeck(deck, (slide) => merge.from(index, slide));
    await output.saveDeck(deck, path);
    results.push({ file: path, record, slides: deck.slides.length });
  };
  await session.each(
    [...merge.records.keys()],
    (index) => `record ${index + 1}`,
    write,
    ({ code, message }, index) => results.push({ record: index + 1, error: { code, message } }),
  );
  return results;
}

async function report({ session, merge }: Job, outputs: readonly Result[], options: FillOptions): Promise<void> {
  const { gaps, records } = merge;
  const missing = gaps.filter(({ reason }) => reason !== "empty");
  const empty = gaps.filter(({ reason }) => reason === "empty");
  for (const gap of options.allowMissing ? gaps : empty) session.warn(describeGap(gap));
  if (!options.allowMissing && missing.length > 0) {
    for (const gap of missing) session.fail(new CommandError(ExitCode.Findings, describeGap(gap), "MISSING_VALUE"));
    session.note("Those tags are left as they are. Mend the data, or pass --default <text> or --allow-missing.");
  }
  if (options.json) return session.printJson({ records: records.length, outputs, missing, empty });
  const written = outputs.filter(({ file }) => file !== undefined).length;
  session.note(`Wrote ${counted(written, "deck")} from ${counted(records.length, "record")}.`);
}

function checkedEncoding(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new InvalidArgumentError("Use a name such as utf-8, windows-1251, macintosh or shift_jis.");
  }
}

function checkedDelimiter(given: string): string {
  const delimiter = /^(tab|\\t)$/i.test(given) ? "\t" : given;
  if (/^[^"\r\n]$/u.test(delimiter)) return delimiter;
  throw new InvalidArgumentError('Use one character, or "tab".');
}
