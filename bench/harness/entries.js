import { readFile } from "node:fs/promises";
import { unzipSync } from "fflate";

/** The inflated bytes of a deck's entries whose names match, as raw material for a floor. */
export async function readEntries(path, pattern) {
  return Object.values(unzipSync(await readFile(path), { filter: ({ name }) => pattern.test(name) }));
}
