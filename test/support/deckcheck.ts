// deckcheck finds the package faults that a schema validator misses. Only tests under test/corpus use this file.
import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { toolPath } from "./corpus.js";
import { type DeckFile, inScratchFolder, pathOf } from "./scratch.js";

const DRIVER = fileURLToPath(new URL("deckcheck-batch.py", import.meta.url));

export interface DeckcheckJob {
  deck: DeckFile;
  /** Lists only the kinds of fault that none of these has. */
  from?: readonly DeckFile[];
  /** Lists the parts that differ from this deck's, instead of faults. */
  same?: DeckFile;
}

/** The findings (`kind: detail`) of each job, in order. One Python process serves them all. */
export function deckcheckAll(jobs: readonly DeckcheckJob[]): Promise<string[][]> {
  return inScratchFolder(async (folder) => {
    const commands: string[][] = [];
    for (const { deck, from = [], same } of jobs) {
      const command = [await pathOf(deck, folder)];
      if (from.length > 0) command.push("--from", ...(await Promise.all(from.map((file) => pathOf(file, folder)))));
      if (same) command.push("--same", await pathOf(same, folder));
      commands.push(command);
    }
    const list = join(folder, "commands.json");
    await writeFile(list, JSON.stringify(commands));
    const { stdout } = await promisify(execFile)("python3", [DRIVER, toolPath("deckcheck"), list], {
      maxBuffer: 2 ** 28,
    });
    return JSON.parse(stdout) as string[][];
  });
}

/** The findings for one deck. For many, `deckcheckAll` is much faster. */
export async function deckcheck(deck: DeckFile, options: Omit<DeckcheckJob, "deck"> = {}): Promise<string[]> {
  return (await deckcheckAll([{ deck, ...options }])).flat();
}
