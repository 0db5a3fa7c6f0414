import { expect, test } from "vitest";
import { Presentation } from "slidewright";
import { corpusDecks } from "../support/corpus.js";
import { deckcheckAll } from "../support/deckcheck.js";
import { readEverything } from "../support/read-everything.js";

const decks = corpusDecks();
const saved = new Map<string, Uint8Array>();

test.for(decks)("$name opens, and all of it can be read", async ({ path }) => {
  const presentation = await Presentation.open(path);
  const met = readEverything(presentation);
  for (const slide of presentation.slides) {
    const unmet = [slide, ...slide.shapes.descendants()].filter((object) => !met.has(object));
    expect(unmet.length, `objects of slide ${slide.slideNumber} that were not read`).toBe(0);
  }
  saved.set(path, await presentation.toBytes());
});

test("after that reading, every part of every saved deck is byte for byte the original's", async () => {
  const jobs = [...saved].map(([same, deck]) => ({ deck, same }));
  const findings = await deckcheckAll(jobs);
  expect(jobs.flatMap(({ same }, index) => findings[index]!.map((finding) => `${same}: ${finding}`))).toEqual([]);
  expect(saved.size).toBe(decks.length);
});
