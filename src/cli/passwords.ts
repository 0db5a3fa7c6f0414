import { Writable } from "node:stream";
import { Presentation, SlidewrightError, type Warning } from "../index.js";
import { CommandError, inputError } from "./failure.js";
import { safeLine } from "./safe-text.js";
import type { Session } from "./session.js";

const MOST_PROMPTS = 3;
const NO_PASSWORD = "The file is encrypted. Put its password in SLIDEWRIGHT_PASSWORD, or run this on a terminal.";

/** Whether another password might open the deck. */
export function needsPassword(error: unknown): error is SlidewrightError | CommandError {
  const isOurs = error instanceof SlidewrightError || error instanceof CommandError;
  return isOurs && (error.code === "ENCRYPTED" || error.code === "WRONG_PASSWORD");
}

/** The passwords of one run, from the environment or typed on the terminal. Every deck is opened here. */
export class Passwords {
  isAsking = false;
  /** Those that were typed and right, the latest first, so that a batch asks once for each. */
  private readonly typed: string[] = [];
  private readonly byDeck = new WeakMap<Presentation, string>();
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(private readonly session: Session) {}

  get canAsk(): boolean {
    const { stdin, stderr } = this.session.environment;
    return stderr.isTTY === true && stdin.isTTY === true && !stdin.readableEnded;
  }

  /** The password that a deck is to be saved with. */
  of(deck: Presentation): string | undefined {
    return this.byDeck.get(deck);
  }

  /** Protects a deck that has taken content from another, unless it has a password already. */
  passOn(from: Presentation, to: Presentation): void {
    const password = this.of(to) ?? this.of(from);
    if (password !== undefined) this.byDeck.set(to, password);
  }

  /** Decks are opened in turn, so that two prompts never share the terminal. */
  open(source: string | Uint8Array, name: string, onWarning: (warning: Warning) => void): Promise<Presentation> {
    const deck = this.lastTurn.then(() => this.unlock(source, name, onWarning));
    this.lastTurn = deck.then(
      () => {},
      () => {},
    );
    return deck;
  }

  private async unlock(
    source: string | Uint8Array,
    name: string,
    onWarning: (warning: Warning) => void,
  ): Promise<Presentation> {
    let failure = inputError(name, NO_PASSWORD, "ENCRYPTED");
    for await (const password of this.candidates(name)) {
      try {
        const deck = await Presentation.open(source, { password, onWarning });
        if (password === undefined || !deck.isEncrypted) return deck;
        this.byDeck.set(deck, password);
        if (!this.typed.includes(password)) this.typed.unshift(password);
        return deck;
      } catch (error) {
        if (!needsPassword(error)) throw error;
        if (error.code === "WRONG_PASSWORD") failure = inputError(name, error.message, error.code);
      }
    }
    throw failure;
  }

  private async *candidates(name: string): AsyncGenerator<string | undefined> {
    const { SLIDEWRIGHT_PASSWORD: given } = this.session.environment.env;
    yield* new Set([...this.typed, given === "" ? undefined : given]);
    const label = name === "-" ? "standard input" : safeLine(name);
    for (let count = 0; count < MOST_PROMPTS && this.canAsk; count++) {
      const password = await this.ask(`${count > 0 ? "That is wrong. " : ""}Password for ${label}: `);
      if (!password) return;
      yield password;
    }
  }

  /** Reads a line without showing it. Ctrl-D gives none. */
  private async ask(prompt: string): Promise<string | undefined> {
    const { createInterface } = await import("node:readline");
    const { stdin, stderr } = this.session.environment;
    const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
    // This turns the terminal's echo off, so it comes before the prompt.
    const reader = createInterface({ input: stdin, output: nowhere, terminal: true, historySize: 0 });
    this.session.clearProgress();
    this.isAsking = true;
    stderr.write(prompt);
    const line = await new Promise<string | undefined>((resolve) => {
      reader.once("line", resolve).once("close", () => resolve(undefined));
      reader.once("SIGINT", () => {
        reader.close();
        process.kill(process.pid, "SIGINT");
      });
    });
    reader.close();
    stderr.write("\n");
    this.isAsking = false;
    return line;
  }
}
