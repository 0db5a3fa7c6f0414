import fc from "fast-check";
import { type AnyShape, Presentation, type Slide } from "slidewright";
import { expect, test } from "vitest";
import { corpusDecks } from "../support/corpus.js";
import { deckcheck, deckcheckAll } from "../support/deckcheck.js";
import { validate } from "../support/index.js";

/** How many decks the validator judges. It takes seconds for each, so the whole corpus is for a run by hand. */
const VALIDATED = Number(process.env.VALIDATED_DECKS ?? 8);

const textOf = (shape: AnyShape) =>
  shape.kind === "autoShape" ? shape.textFrame.text : shape.kind === "table" ? shape.getData() : "";
const contentOf = (slide: Slide) => ({
  layout: slide.layoutSlide.name,
  notes: slide.notesSlideManager.notesSlide?.notesTextFrame.text,
  comments: slide.getSlideComments().map(({ text }) => text),
  shapes: slide.shapes.descendants().map((shape) => [shape.kind, shape.name, shape.frame, textOf(shape)]),
});
const saved = async (pres: Presentation) => ({ bytes: await pres.toBytes(), extension: pres.sourceFormat });

test("every deck can be cloned into a new deck and into itself, and lose every second slide", async () => {
  const decks = corpusDecks();
  const sample = new Set(
    fc.sample(fc.shuffledSubarray(decks, { minLength: decks.length }), { seed: 4, numRuns: 1 })[0]!.slice(0, VALIDATED),
  );
  const jobs = [];
  const errors = [];
  for (const deck of decks) {
    const { name, path } = deck;
    const [source, fresh] = [await Presentation.open(path), new Presentation()];
    const originals = source.slides.toArray();
    const content = originals.map(contentOf);
    for (const pres of [fresh, source])
      expect(
        originals.map((slide) => contentOf(pres.slides.addClone(slide))),
        name,
      ).toEqual(content);
    const results = [await saved(fresh), await saved(source)];
    const kept = source.slides.filter((_, index) => index % 2 === 1).map(contentOf);
    for (const slide of source.slides.filter((_, index) => index % 2 === 0)) slide.remove();
    results.push(await saved(source));
    expect((await Presentation.open(results[2]!.bytes)).slides.map(contentOf), name).toEqual(kept);
    jobs.push(...results.map((result) => ({ deck: result, from: [path] })));
    if (!sample.has(deck)) continue;
    const found = await Promise.all(results.map((result) => validate(result, [path])));
    errors.push(...found.flat().map((error) => `${name} ${error.path}: ${error.description}`));
  }
  expect(
    (await deckcheckAll(jobs)).flatMap((faults, index) =>
      faults.map((fault) => `${jobs[index]!.from[0]} ${index % 3} ${fault}`),
    ),
  ).toEqual([]);
  expect(errors).toEqual([]);
}, 3_600_000);

test("all the decks merge into one that is clean", async () => {
  const merged = new Presentation();
  let count = 1;
  for (const { path } of corpusDecks()) {
    const { slides } = await Presentation.open(path);
    for (const slide of slides) merged.slides.addClone(slide);
    count += slides.length;
  }
  const bytes = await merged.toBytes();
  expect((await Presentation.open(bytes)).slides.length).toBe(count);
  expect(await deckcheck(bytes)).toEqual([]);
});
