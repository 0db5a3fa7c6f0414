import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, extname } from "node:path";
import { type Presentation, SaveFormat, SlidewrightError } from "../index.js";
import { outputError, reasonOf, usageError } from "./failure.js";
import type { Session } from "./session.js";

/** The options that `withOutput` adds to a command. */
export interface OutputOptions {
  readonly output?: string;
  readonly force?: boolean;
  readonly json?: boolean;
  /** Only commands that write decks have this. */
  readonly decrypt?: boolean;
}

const DECK_EXTENSIONS: readonly string[] = Object.values(SaveFormat).map((format) => `.${format}`);

/** Whether a name ends as a deck's does. */
export function isDeckName(path: string): boolean {
  return DECK_EXTENSIONS.includes(extname(path).toLowerCase());
}

/** Whether a path is a folder, or is written as one. */
export function isFolder(path: string): boolean {
  return path !== "-" && (/[/\\]$/.test(path) || statOf(path)?.isDirectory() === true);
}

/** The value of `-o`, which must be given. */
export function requiredOutput({ output }: OutputOptions, example = "out.pptx"): string {
  if (output) return output;
  throw usageError(`Say where to write the result, such as -o ${example}.`);
}

/** Writes files and standard output, and keeps the inputs safe. Make it once the inputs are declared. */
export class Output {
  private readonly inputs = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly options: OutputOptions,
  ) {
    const { fd } = session.environment.stdin;
    for (const path of session.inputs) {
      const stats = path !== "-" ? statOf(path) : fd === undefined ? undefined : fstatSync(fd, { bigint: true });
      if (stats?.isFile()) this.inputs.add(identityOf(stats));
    }
  }

  /** Throws if a path is an input, under whatever name or link, unless `--force` was given. */
  protectInputs(path: string): void {
    const stats = path === "-" || this.options.force ? undefined : statOf(path);
    if (stats && this.inputs.has(identityOf(stats)))
      throw outputError(path, "This is an input. Choose another output, or pass --force to replace it.", "IS_INPUT");
  }

  /** Throws if a deck may not be written to a path. Call it before long work; `saveDeck` does too. */
  checkDeckPath(path: string): void {
    if (path === "-") return this.checkStandardOutput();
    if (isFolder(path)) throw outputError(path, "This is a folder. Name the file to write, such as out.pptx.");
    if (extname(path) !== "" && !isDeckName(path))
      throw usageError(`A deck cannot be saved as "${extname(path)}". Use one of ${DECK_EXTENSIONS.join(", ")}.`);
    this.protectInputs(path);
  }

  /** Saves a deck to a path, whole or not at all, or to standard output for `-`. Missing folders are made. */
  async saveDeck(deck: Presentation, path: string): Promise<void> {
    this.checkDeckPath(path);
    const options = { password: this.options.decrypt ? null : this.session.passwords.of(deck) };
    if (path === "-") {
      for await (const chunk of deck.toStream(options)) await this.session.write(chunk);
      return;
    }
    await this.makeFolder(dirname(path));
    try {
      await deck.save(path, options);
    } catch (error) {
      const isWriting = error instanceof SlidewrightError && error.code === "WRITE_FAILED";
      throw isWriting ? outputError(path, reasonOf(error.cause ?? error)) : error;
    }
  }

  /** Writes text or bytes to a path, or to standard output for `-`. */
  async saveFile(data: string | Uint8Array, path: string): Promise<void> {
    if (path === "-" && typeof data !== "string") this.checkStandardOutput();
    if (path === "-") return this.session.write(data);
    this.protectInputs(path);
    await this.makeFolder(dirname(path));
    await writeFile(path, data).catch((error: unknown) => {
      throw outputError(path, reasonOf(error));
    });
  }

  async makeFolder(path: string): Promise<void> {
    await mkdir(path, { recursive: true }).catch((error: unknown) => {
      throw outputError(path, reasonOf(error));
    });
  }

  /** Throws if a result may not go to standard output. */
  checkStandardOutput(isBinary = true): void {
    if (this.options.json) throw usageError("--json and -o - cannot share standard output. Write to a file.");
    if (isBinary && this.session.environment.stdout.isTTY)
      throw usageError("Binary output is not written to a terminal. Redirect it, or name a file with -o.");
  }
}

function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}
