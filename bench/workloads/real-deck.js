import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

/** The path of 60810.pptx, a deck of 28 slides that PowerPoint wrote. */
export function findDeck() {
  const corpus = process.env.SLIDEWRIGHT_CORPUS ?? join(import.meta.dirname, "../../../shared/corpus");
  const path = resolve(corpus, "decks/apache-poi/60810.pptx");
  if (existsSync(path)) return path;
  throw new Error(
    `merge and render need 60810.pptx from the test data of Apache POI, and there is no ${path}. ` +
      "Set SLIDEWRIGHT_CORPUS to the folder that holds decks/apache-poi/60810.pptx, or name the other workloads.",
  );
}
