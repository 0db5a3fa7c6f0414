import { SlidewrightError } from "../errors.js";

type Inspect = (value: unknown, options: unknown) => string;

/** An object that `console.log` prints as a short summary and not as the deck behind it. */
export abstract class Inspectable {
  /** @internal The few plain values that say which object this is. */
  protected abstract summary(): object;

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](_depth: number, options: unknown, inspect: Inspect): string {
    try {
      return `${this.constructor.name} ${inspect(this.summary(), options)}`;
    } catch (error) {
      if (!(error instanceof SlidewrightError)) throw error;
      return `${this.constructor.name} <${error.code === "OBJECT_REMOVED" ? "removed" : error.message}>`;
    }
  }
}
