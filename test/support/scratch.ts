import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A deck's path, or its bytes with the extension that they would be saved under (`pptx` unless given). */
export type DeckFile = string | Uint8Array | { bytes: Uint8Array; extension: string };

/** Runs some work with an empty folder, and removes the folder afterwards. */
export async function inScratchFolder<T>(work: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), "slidewright-"));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

let written = 0;

/** A path at which a tool can read the deck. Bytes are written into the folder. */
export async function pathOf(deck: DeckFile, folder: string): Promise<string> {
  if (typeof deck === "string") return deck;
  const { bytes, extension } = deck instanceof Uint8Array ? { bytes: deck, extension: "pptx" } : deck;
  const path = join(folder, `${written++}.${extension.replace(/^\./, "")}`);
  await writeFile(path, bytes);
  return path;
}
