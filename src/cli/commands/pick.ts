import type { Presentation, Section, Slide } from "../../index.js";
import { asFailure } from "../failure.js";
import { declareInputs, openDeck } from "../input.js";
import { Output, type OutputOptions, requiredOutput } from "../output.js";
import { type Program, withOutput } from "../program.js";
import { slideIndexes } from "../ranges.js";
import { saveResult } from "../save-result.js";

const EXAMPLES = ["pick deck.pptx 1,3-5 -o short.pptx", "pick deck.pptx last,1,1,4- -o mixed.pptx"];
const DETAILS = "Slides count from 1 and may repeat. 4- runs to the end, and 5-3 backwards.";

export function registerPick(program: Program): void {
  const { session } = program;
  withOutput(
    program.subcommand("pick", "Keep some slides, in the order given", EXAMPLES, DETAILS),
    'the deck to write, or "-"',
  )
    .argument("<deck>", 'the deck, or "-" for standard input')
    .argument("[slides...]", "slides and ranges, such as 1,3-5")
    .option("-s, --slides <ranges>", "the same, as an option")
    .action(async (file: string, ranges: string[], options: OutputOptions & { slides?: string }) => {
      const path = requiredOutput(options);
      declareInputs(session, [file]);
      const output = new Output(session, options);
      output.checkDeckPath(path);
      try {
        const deck = await openDeck(session, file);
        keepOnly(deck, slideIndexes([...ranges, options.slides ?? ""].join(","), deck.slides.length));
        await saveResult(session, output, deck, path, options);
      } catch (error) {
        throw asFailure(error, file);
      }
    });
}

/** Edits the deck itself, so that its design, fonts, macros and the links among the kept slides all stay. */
function keepOnly(deck: Presentation, indexes: readonly number[]): void {
  const { slides, sections, commentAuthors } = deck;
  const all = slides.toArray();
  const sectionOf = new Map<Slide, Section>(
    sections.toArray().flatMap((section) => section.slides.map((slide) => [slide, section] as const)),
  );
  const names = new Map(sections.map((section) => [section, section.name]));
  const picked = indexes.map((index) => all[index]!);
  const keepsOrder = indexes.every((index, at) => at === 0 || index > indexes[at - 1]!);
  if (!keepsOrder) sections.clear();

  const unplaced = new Set(picked);
  for (const slide of all.toReversed()) if (!unplaced.has(slide)) slide.remove();
  for (const [at, slide] of picked.entries()) {
    if (unplaced.delete(slide)) slides.reorder(at, slide);
    else slides.insertClone(at, slide);
  }

  if (keepsOrder) for (const section of sections.filter(({ slides }) => slides.length === 0)) sections.remove(section);
  else {
    for (const [at, slide] of picked.entries()) {
      const section = sectionOf.get(slide);
      if (section && section !== sectionOf.get(picked[at - 1]!))
        sections.addSection(names.get(section)!, slides.get(at));
    }
  }
  for (const author of commentAuthors.filter(({ comments }) => comments.length === 0)) author.remove();
}
