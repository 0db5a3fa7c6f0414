import { createHash } from "node:crypto";
import { basename } from "node:path";
import { expect } from "vitest";
import { keepBuiltDeck } from "./built-decks.js";
import { deckcheck } from "./deckcheck.js";
import type { DeckFile } from "./scratch.js";
import { validate } from "./validator.js";

interface Savable {
  toBytes(): Promise<Uint8Array>;
}

export interface SoundOptions {
  /** The extension that matches the deck's format: `pptx` unless given. */
  extension?: string;
  /** Originals whose own faults the deck may have inherited. */
  from?: DeckFile | readonly DeckFile[];
}

const isList = (from: SoundOptions["from"]): from is readonly DeckFile[] => Array.isArray(from);
const callsByTest = new Map<string, number>();

/** A name that is the same on every run, so that a new run replaces the deck of the last. */
function nameForDeck(): string {
  const { testPath = "", currentTestName = "" } = expect.getState();
  const test = `${testPath} ${currentTestName}`;
  const call = (callsByTest.get(test) ?? 0) + 1;
  callsByTest.set(test, call);
  const words = `${basename(testPath, ".test.ts")} ${currentTestName}`.replace(/\W+/g, "-").slice(0, 80);
  return `${words}-${createHash("sha256").update(test).digest("hex").slice(0, 6)}-${call}`;
}

/**
 * Fails unless Microsoft's validator accepts the deck, and returns its bytes. deckcheck judges it too: at once in a
 * corpus test, and otherwise in the next `npm run test:corpus`.
 */
export async function expectSound(source: Savable | Uint8Array, options: SoundOptions = {}): Promise<Uint8Array> {
  const { extension = "pptx", from = [] } = options;
  const originals = isList(from) ? from : [from];
  const name = nameForDeck();
  const bytes = source instanceof Uint8Array ? source : await source.toBytes();
  const deck = { bytes, extension };

  const errors = (await validate(deck, originals)).map((error) => `${error.path} ${error.xPath}: ${error.description}`);
  expect(errors, "errors from the Open XML SDK validator").toEqual([]);
  if (process.env.MODE === "corpus") expect(await deckcheck(deck, { from: originals }), "deckcheck").toEqual([]);
  else keepBuiltDeck(name, deck, originals);
  return bytes;
}
