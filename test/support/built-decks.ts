// `npm test` cannot count on deckcheck, so it keeps the decks that it builds for `npm run test:corpus` to check.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { DeckFile } from "./scratch.js";

const FOLDER = fileURLToPath(new URL("../../temp/built-decks", import.meta.url));

function write(folder: string, stem: string, deck: DeckFile): void {
  if (typeof deck === "string") writeFileSync(join(folder, stem + extname(deck)), readFileSync(deck));
  else if (deck instanceof Uint8Array) writeFileSync(join(folder, `${stem}.pptx`), deck);
  else writeFileSync(join(folder, `${stem}.${deck.extension.replace(/^\./, "")}`), deck.bytes);
}

/** Keeps a deck and its originals in a folder of their own. */
export function keepBuiltDeck(name: string, deck: DeckFile, from: readonly DeckFile[]): void {
  const folder = join(FOLDER, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  write(folder, "deck", deck);
  from.forEach((original, index) => write(folder, `original-${index}`, original));
}

export function builtDecks(): { name: string; deck: string; from: string[] }[] {
  return (existsSync(FOLDER) ? readdirSync(FOLDER) : []).map((name) => {
    const [deck = "", ...from] = readdirSync(join(FOLDER, name))
      .sort()
      .map((file) => join(FOLDER, name, file));
    return { name, deck, from };
  });
}
