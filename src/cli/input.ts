import { readFile, stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { Presentation, Warning } from "../index.js";
import { asFailure, inputError, reasonOf, systemCode, usageError } from "./failure.js";
import { DataError } from "./fill/record.js";
import type { Session } from "./session.js";

/** Names all of a command's inputs before any is read, so that no output replaces one that is still to come. */
export function declareInputs(session: Session, paths: readonly string[]): void {
  if (paths.indexOf("-") !== paths.lastIndexOf("-")) throw usageError('Standard input ("-") can be read only once.');
  if (paths.includes("")) throw usageError("The name of an input is empty.");
  for (const path of paths) session.inputs.add(path);
}

/** The bytes of a file, or of standard input for `-`. */
export async function readInput(session: Session, path: string): Promise<Uint8Array> {
  session.inputs.add(path);
  const { stdin } = session.environment;
  if (path === "-" && stdin.isTTY) throw usageError('"-" reads standard input, but nothing is piped in.');
  try {
    return await (path === "-" ? buffer(stdin) : readFile(path));
  } catch (error) {
    throw inputError(path, reasonOf(error), systemCode(error) === "ENOENT" ? "FILE_NOT_FOUND" : "READ_FAILED");
  }
}

/** Opens the deck at a path, or on standard input for `-`. Its warnings go to standard error. */
export async function openDeck(session: Session, path: string): Promise<Presentation> {
  session.inputs.add(path);
  // By its path, a deck knows its extension, which `check` compares with its content.
  const isFile = path !== "-" && (await stat(path).catch(() => undefined))?.isFile();
  return openDeckFrom(session, isFile ? path : await readInput(session, path), path);
}

/** Opens a deck under a name for messages. */
export async function openDeckFrom(session: Session, source: string | Uint8Array, name: string): Promise<Presentation> {
  try {
    return await session.passwords.open(source, name, ({ message }: Warning) => session.warn(message, name));
  } catch (error) {
    throw asFailure(error, name);
  }
}

/** Runs work that reads a data file, and reports a fault in the data under the file's name. */
export function aboutData<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof DataError ? inputError(path, error.message, "INVALID_DATA") : error;
  }
}
