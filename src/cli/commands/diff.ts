import { type DeckChanges, deckChanges, type SlideChange } from "../diff/decks.js";
import { Matching } from "../diff/matching.js";
import type { ShapeChange } from "../diff/shapes.js";
import type { Difference, Value } from "../diff/values.js";
import { asFailure, CommandError, ExitCode } from "../failure.js";
import { declareInputs, openDeck } from "../input.js";
import type { Program } from "../program.js";
import type { Session } from "../session.js";

const EXAMPLES = ["diff old.pptx new.pptx", "diff old.pptx new.pptx --json"];
const DETAILS = "The exit status is 0 for no differences, 1 for some and 2 for trouble.";
const SIGNS = { added: "+", removed: "-", moved: ">", changed: "~" } as const;

export function registerDiff(program: Program): void {
  const { session } = program;
  program
    .subcommand("diff", "Show what changed, by slide and shape", EXAMPLES, DETAILS)
    .argument("<before>", 'the older deck, or "-"')
    .argument("<after>", 'the newer deck, or "-"')
    .action(async (before: string, after: string, { json }: { json?: boolean }) => {
      const changes = await compare(session, before, after);
      if (!changes.equal) session.raiseExitCode(ExitCode.Findings);
      if (json) await session.printJson({ before, after, ...changes });
      else if (!session.quiet) await session.print(changeLines(changes));
    });
}

async function compare(session: Session, before: string, after: string): Promise<DeckChanges> {
  declareInputs(session, [before, after]);
  try {
    const decks = [await openDeck(session, before), await openDeck(session, after)] as const;
    return deckChanges(...decks, (done, total) => session.progress(done, total, "Comparing slides"));
  } catch (error) {
    // diff(1) has one status for every kind of trouble.
    const { message, code, file } = asFailure(error);
    throw new CommandError(ExitCode.Usage, message, code, file);
  }
}

function changeLines({ deck, slides, designs }: DeckChanges): string[] {
  return [
    ...(deck.length > 0 ? nested("~ Deck", deck.flatMap(differenceLines)) : []),
    ...slides.flatMap((slide) =>
      nested(slideLine(slide), [...slide.differences.flatMap(differenceLines), ...slide.shapes.flatMap(shapeLines)]),
    ),
    ...designs.flatMap(({ name, shapes }) => nested(`~ ${name} changed`, shapes.flatMap(shapeLines))),
  ];
}

function slideLine({ change, before, after, title }: SlideChange): string {
  const origin =
    change === "moved"
      ? ` from ${before} to ${after}`
      : change === "changed" && before !== after
        ? ` (was slide ${before})`
        : "";
  return `${SIGNS[change]} Slide ${after ?? before}${title?.trim() ? ` ${shown(title.trim())}` : ""} ${change}${origin}`;
}

function shapeLines({ change, kind, name, text, differences }: ShapeChange): string[] {
  const line = `${SIGNS[change]} ${kind === "autoShape" ? "shape" : kind} ${shown(name)} ${change}${text ? `: ${shown(text)}` : ""}`;
  return nested(line, differences.flatMap(differenceLines));
}

/** Of a text with several paragraphs, only those that differ are shown. */
function differenceLines({ property, before, after }: Difference): string[] {
  if (typeof before !== "string" || typeof after !== "string" || !(before + after).includes("\n"))
    return [`${property}: ${shown(before)} -> ${shown(after)}`];
  const paragraphsOf = (text: string): { text: string }[] => text.split("\n").map((text) => ({ text }));
  const [was, is] = [paragraphsOf(before), paragraphsOf(after)];
  const matching = new Matching(was, is).by(({ text }) => text);
  const moved = matching.moved();
  return nested(`${property}:`, [
    ...matching.removed.map(({ text }) => `${SIGNS.removed} ${shown(text)}`),
    ...is
      .filter((paragraph) => moved.has(paragraph) || !matching.origins.has(paragraph))
      .map((paragraph) => `${moved.has(paragraph) ? SIGNS.moved : SIGNS.added} ${shown(paragraph.text)}`),
  ]);
}

function shown(value: Value): string {
  return value === null ? "none" : JSON.stringify(value).replaceAll("\\u000b", "\\v");
}

function nested(line: string, children: readonly string[]): string[] {
  return [line, ...children.map((child) => `    ${child}`)];
}
