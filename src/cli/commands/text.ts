import { runBatch } from "../batch.js";
import { openDeck } from "../input.js";
import { markdownOf } from "../outline/markdown.js";
import { outlineOf } from "../outline/outline.js";
import type { OutputOptions } from "../output.js";
import { type Program, withOutput } from "../program.js";
import { slideIndexes } from "../ranges.js";

interface TextOptions extends OutputOptions {
  readonly slides?: string;
  readonly notes: boolean;
}

const EXAMPLES = ["text deck.pptx", "text deck.pptx --slides 2-4 --no-notes -o deck.md", "text deck.pptx --json"];

export function registerText(program: Program): void {
  const { session } = program;
  const details = "It comes in reading order, with tables, charts and notes. --json gives the tree of shapes.";
  withOutput(program.subcommand("text", "Print the text as Markdown", EXAMPLES, details), "write to this file")
    .argument("<decks...>", 'the decks, or "-" for standard input')
    .option("-s, --slides <ranges>", "only these slides, such as 1,3-5")
    .option("--no-notes", "leave out the speaker notes")
    .action((files: string[], options: TextOptions) =>
      runBatch(
        session,
        files,
        { ...options, reportPath: options.output },
        {
          async run(file) {
            const { slides, slideSize } = await openDeck(session, file);
            const indexes =
              options.slides === undefined
                ? slides.map((_, index) => index)
                : slideIndexes(options.slides, slides.length);
            const outlines = indexes.map((index, done) => {
              session.progress(done + 1, indexes.length, file);
              const outline = outlineOf(slides.get(index), index);
              return options.notes ? outline : { ...outline, notes: undefined };
            });
            return { slideSize, slides: outlines };
          },
          lines: ({ slides }, file) => markdownOf(slides, files.length > 1 ? file : undefined),
          spaced: true,
        },
      ),
    );
}
