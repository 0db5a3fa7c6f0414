import { zipSync } from "fflate";
import { Presentation, ShapeType, SlidewrightError } from "slidewright";
import { beforeAll, expect, it } from "vitest";
import { png } from "../support/images.js";
import { type Parts, unzip } from "../support/index.js";
import { readEverything } from "../support/read-everything.js";
import { Dice, mutateBytes, mutateParts, seeds } from "./mutations.js";

/** Seeds that give a part two roles, and one that gives a shape of no known kind. */
const ONCE_CRASHED = [776, 1756, 3354];
const LONG_RUN = 24 * 3600_000;
const timeout = process.env.FUZZ_CASES ? LONG_RUN : undefined;
let deck: Uint8Array;
let parts: Parts;

beforeAll(async () => {
  const pres = new Presentation();
  const slide = pres.slides.get(0);
  const { shapes } = slide;
  const box = shapes.addTextBox(10, 10, 100, 40, "One\ntwo");
  box.hyperlinkClick = { slide: pres.slides.addEmptySlide() };
  shapes.addPictureFrame(ShapeType.Ellipse, 50, 50, 20, 20, pres.images.addImage(png(2, 2)));
  shapes.addConnector(ShapeType.BentConnector3, 0, 0, 10, 10).startShapeConnectedTo = box;
  shapes.addGroupShape().shapes.addAutoShape(ShapeType.Rectangle, 5, 5, 50, 50);
  const table = shapes.addTable(50, 50, [20, 20], [30, 30]);
  table.mergeCells(table.cell(0, 0), table.cell(0, 1));
  slide.notesSlideManager.addNotesSlide().notesTextFrame.text = "One note";
  pres.commentAuthors.addAuthor("Reviewer", "R").comments.addComment("Check", slide, { x: 1, y: 1 });
  pres.sections.addSection("All", slide);
  pres.layoutSlides.removeUnused();
  deck = await pres.toBytes();
  parts = unzip(deck);
});

/** Runs steps that may fail with a typed error, and keeps the first seed of every other failure. */
class Trial {
  readonly crashes = new Map<string, string>();
  seed = 0;
  passed = 0;
  refused = 0;

  readonly note = (error: unknown): undefined => {
    if (error instanceof SlidewrightError) return void this.refused++;
    const lines = String((error as Error).stack).split("\n");
    const key = lines[1] ?? "";
    if (!this.crashes.has(key)) this.crashes.set(key, `seed ${this.seed}: ${lines.slice(0, 4).join("\n")}`);
  };

  async step<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      const result = await work();
      this.passed++;
      return result;
    } catch (error) {
      this.note(error);
      return undefined;
    }
  }

  expectNoCrash(): void {
    expect([...this.crashes.values()].join("\n")).toBe("");
    expect(Math.min(this.passed, this.refused)).toBeGreaterThan(0);
  }
}

async function editCloneAndSave(pres: Presentation, trial: Trial): Promise<void> {
  const slide = () => pres.slides.get(0);
  const other = new Presentation();
  await trial.step(() => other.slides.addClone(slide()));
  await trial.step(() => other.toBytes());
  await trial.step(() => pres.slides.addClone(slide()));
  await trial.step(() => pres.replaceText("One", "1", { masters: true }));
  for (const shape of (await trial.step(() => slide().shapes.descendants())) ?? []) {
    await trial.step(() => (shape.x += 5));
    if (shape.kind === "autoShape") await trial.step(() => (shape.textFrame.text = "New\ntext"));
    if (shape.kind === "table") await trial.step(() => (shape.rows.insert(1), shape.columns.removeAt(0)));
  }
  await trial.step(() => slide().shapes.addClone(slide().shapes.get(0)));
  await trial.step(() => (slide().notesSlideManager.addNotesSlide().notesTextFrame.text = "New"));
  await trial.step(() => pres.slides.addEmptySlide());
  await trial.step(() => pres.slides.removeAt(1));
  await trial.step(() => pres.masters.removeUnused());
  await trial.step(() => pres.toBytes());
}

const damagedParts = (dice: Dice) => zipSync(Object.fromEntries(mutateParts(parts, dice)), { level: 0 });

it("opens, searches and saves a damaged archive, or fails with a typed error", { timeout }, async () => {
  const trial = new Trial();
  for (trial.seed of seeds(500)) {
    const pres = await trial.step(() => Presentation.open(mutateBytes(deck, new Dice(trial.seed))));
    if (!pres) continue;
    await trial.step(() => pres.slides.map((slide) => slide.shapes.descendants().map(({ name }) => name)));
    await trial.step(() => pres.toBytes());
  }
  trial.expectNoCrash();
});

it("reads all of a damaged deck, edits, clones and saves it, or fails with a typed error", { timeout }, async () => {
  const trial = new Trial();
  for (trial.seed of [...seeds(60), ...ONCE_CRASHED]) {
    const dice = new Dice(trial.seed);
    const bytes = dice.below(10) ? damagedParts(dice) : mutateBytes(deck, dice);
    const pres = await trial.step(() => Presentation.open(bytes));
    if (!pres) continue;
    try {
      readEverything(pres);
    } catch (error) {
      trial.note(error instanceof SlidewrightError ? error : ((error as Error).cause ?? error));
    }
    await editCloneAndSave(pres, trial);
  }
  trial.expectNoCrash();
});
