import { parse } from "node:path";
import type { Presentation } from "../../index.js";
import { ExitCode } from "../failure.js";
import { declareInputs, openDeck } from "../input.js";
import { Output, type OutputOptions, requiredOutput } from "../output.js";
import { type Program, withOutput } from "../program.js";
import { saveResult } from "../save-result.js";
import type { Session } from "../session.js";

interface MergeOptions extends OutputOptions {
  readonly scale: boolean;
}

const EXAMPLES = ["merge intro.pptx results.pptx -o all.pptx", "merge chapters/*.pptx -o - > book.pptx"];
const DETAILS =
  "Slides keep their design. The first deck gives the size, and slides of another size are scaled to fit.";

export function registerMerge(program: Program): void {
  withOutput(program.subcommand("merge", "Join decks into one", EXAMPLES, DETAILS), 'the deck to write, or "-"')
    .argument("<decks...>", 'the decks in order; one may be "-"')
    .option("--no-scale", "leave slides of another size as they are")
    .action((files: string[], options: MergeOptions) => merge(program.session, files, options));
}

async function merge(session: Session, files: readonly string[], options: MergeOptions): Promise<void> {
  const path = requiredOutput(options);
  declareInputs(session, files);
  const output = new Output(session, options);
  output.checkDeckPath(path);
  let merged: Presentation | undefined;
  await session.each(
    files,
    (file) => file,
    async (file) => {
      const deck = await openDeck(session, file);
      if (merged) append(merged, deck, file === "-" ? "Untitled" : parse(file).name, options.scale);
      else merged = deck;
      session.passwords.passOn(deck, merged);
    },
  );
  // Every bad input has been named by now. A deck that lacks one must not pass for the whole.
  if (merged && session.exitCode === ExitCode.Success) await saveResult(session, output, merged, path, options);
}

function append(merged: Presentation, deck: Presentation, name: string, scale: boolean): void {
  const starts = new Map(deck.sections.map((section) => [section.slides.at(0), section.name]));
  if (starts.size === 0 && merged.sections.length > 0) starts.set(deck.slides.at(0), name);
  for (const slide of deck.slides) {
    const clone = merged.slides.addClone(slide, { scale });
    const section = starts.get(slide);
    if (section !== undefined) merged.sections.addSection(section, clone);
  }
}
