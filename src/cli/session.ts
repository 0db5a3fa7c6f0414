import type { Readable, Writable } from "node:stream";
import type { Worker } from "node:worker_threads";
import { asFailure, type CommandError, ExitCode, outputError, reasonOf, systemCode } from "./failure.js";
import { Passwords } from "./passwords.js";
import { safeJson, safeLine } from "./safe-text.js";

/** What a run sees of its process. Tests pass their own. */
export interface Environment {
  readonly stdin: Readable & { isTTY?: boolean; fd?: number };
  readonly stdout: Writable & { isTTY?: boolean };
  readonly stderr: Writable & { isTTY?: boolean; columns?: number };
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Starts a thread that renders decks and overwrites none of these inputs. Without it, this thread does all. */
  readonly startWorker?: (inputs: readonly string[]) => Worker;
}

/** Thrown to end the run quietly when the reader of standard output has gone, as after `| head`. */
export class ClosedPipe extends Error {}

const PROGRESS_DELAY = 300;
const PROGRESS_INTERVAL = 80;
const CLEAR_LINE = "\r\x1b[K";

/** One run of the command line: all that it says, and its exit status. */
export class Session {
  exitCode: ExitCode = ExitCode.Success;
  /** Leaves out warnings, summaries and progress. */
  quiet = false;
  /** The files that are read, which `Output` protects. */
  readonly inputs = new Set<string>();
  readonly passwords = new Passwords(this);

  private readonly warnings = new Set<string>();
  private nextProgress = performance.now() + PROGRESS_DELAY;
  private showsProgress = false;

  constructor(readonly environment: Environment) {}

  /** Writes to standard output, as it is. */
  async write(data: string | Uint8Array): Promise<void> {
    this.clearProgress();
    const error = await new Promise((resolve) => this.environment.stdout.write(data, resolve));
    if (!error) return;
    throw systemCode(error) === "EPIPE" ? new ClosedPipe() : outputError("standard output", reasonOf(error));
  }

  /** Prints lines on standard output, made safe for a terminal. */
  async print(lines: readonly string[]): Promise<void> {
    await this.write(lines.map((line) => `${safeLine(line)}\n`).join(""));
  }

  async printJson(value: unknown): Promise<void> {
    await this.write(`${safeJson(value)}\n`);
  }

  /** Tells on standard error what was done. */
  note(message: string): void {
    if (!this.quiet) this.tell(message);
  }

  /** Warns on standard error, once for each message. */
  warn(message: string, file?: string): void {
    const line = `slidewright: warning: ${located(message, file)}`;
    if (!this.warnings.has(line)) this.note(line);
    this.warnings.add(line);
  }

  /** Reports a failure in one line, and sets the exit status. The run goes on. */
  fail(error: unknown, file?: string): CommandError {
    const failure = asFailure(error, file);
    this.tell(`slidewright: ${located(failure.message, failure.file)}`);
    if (this.environment.env.SLIDEWRIGHT_DEBUG && error instanceof Error)
      for (const line of error.stack?.split("\n") ?? []) this.tell(line);
    this.raiseExitCode(failure.exitCode);
    return failure;
  }

  raiseExitCode(code: ExitCode): void {
    if (code > this.exitCode) this.exitCode = code;
  }

  /** Shows how far long work has come, on a terminal only. It is cheap enough to call for every item. */
  progress(done: number, total: number, label: string): void {
    const { stderr, env } = this.environment;
    if (this.quiet || !stderr.isTTY || env.TERM === "dumb" || performance.now() < this.nextProgress) return;
    if (this.passwords.isAsking) return;
    this.nextProgress = performance.now() + PROGRESS_INTERVAL;
    this.showsProgress = true;
    // With wrapping off, a long label stays on the line that is cleared.
    stderr.write(`${CLEAR_LINE}\x1b[?7l[${done}/${total}] ${safeLine(label)}\x1b[?7h`);
  }

  clearProgress(): void {
    if (this.showsProgress) this.environment.stderr.write(CLEAR_LINE);
    this.showsProgress = false;
  }

  /** Works through a batch, with progress. An item that fails is reported under its name, and the others go on. */
  async each<Item>(
    items: readonly Item[],
    nameOf: (item: Item, index: number) => string,
    work: (item: Item, index: number) => Promise<void>,
    onFailure?: (failure: CommandError, item: Item) => void,
  ): Promise<void> {
    for (const [index, item] of items.entries()) {
      this.progress(index + 1, items.length, nameOf(item, index));
      try {
        await work(item, index);
      } catch (error) {
        if (error instanceof ClosedPipe) throw error;
        const failure = this.fail(error, nameOf(item, index));
        onFailure?.(failure, item);
      }
    }
  }

  private tell(line: string): void {
    this.clearProgress();
    this.environment.stderr.write(`${safeLine(line)}\n`);
  }
}

function located(message: string, file: string | undefined): string {
  return file === undefined ? message : `${file === "-" ? "standard input" : file}: ${message}`;
}
