import { expect, test } from "vitest";
import { builtDecks } from "../support/built-decks.js";
import { deckcheckAll } from "../support/deckcheck.js";

test("deckcheck finds no fault in any deck that the unit tests built", async () => {
  const decks = builtDecks();
  expect(decks.length, "decks kept by the unit tests: run `npm test` first").toBeGreaterThan(0);
  const findings = await deckcheckAll(decks);
  expect(decks.flatMap(({ name }, index) => findings[index]!.map((finding) => `${name}: ${finding}`))).toEqual([]);
});
