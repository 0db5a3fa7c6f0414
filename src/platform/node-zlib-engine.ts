// `inflateRawSync` and `deflateRawSync` build a stream and its buffers for each call, which for a slide takes longer
// than the work itself. No documented call reuses them, so an engine drives a stream's handle as those two do.
import type { DeflateRaw, InflateRaw } from "node:zlib";

/** A native call with the wrong arguments aborts the process, so later versions get the documented calls. */
const LAST_CHECKED_NODE = 26;
const Z_FINISH = 4;
/** The most that an engine puts out. Memory costs nothing until it is written to. */
export const OUTPUT_SIZE = 1 << 20;

interface Internals {
  readonly _handle?: {
    writeSync?(
      flush: number,
      input: Uint8Array,
      inputStart: number,
      inputSize: number,
      output: Uint8Array,
      outputStart: number,
      outputSize: number,
    ): void;
  } | null;
  /** The room that is left in the output, and then in the input. */
  readonly _writeState?: unknown;
}

let output: Uint8Array | undefined;

function isCheckedRuntime(): boolean {
  const { node, bun, deno } = process.versions;
  return parseInt(node) <= LAST_CHECKED_NODE && bun === undefined && deno === undefined;
}

/** A zlib stream that takes one whole input after another, on this thread. */
export class ZlibEngine {
  private stream: ((DeflateRaw | InflateRaw) & Internals) | undefined;

  constructor(private readonly makeStream: () => DeflateRaw | InflateRaw) {}

  /**
   * The result, which holds until any engine runs again. It is `undefined` if the runtime is unknown, the data is
   * damaged or the result would pass `limit` bytes: the documented call then does the work, or says what is wrong.
   */
  run(input: Uint8Array, limit: number): Uint8Array | undefined {
    if (!this.stream && isCheckedRuntime()) this.stream = this.makeStream().on("error", () => undefined);
    const { stream } = this;
    const state = stream?._writeState;
    if (!stream?._handle?.writeSync || !(state instanceof Uint32Array) || input.length > OUTPUT_SIZE) return undefined;
    output ??= Buffer.allocUnsafeSlow(OUTPUT_SIZE);
    // A result is known to be whole only if it leaves room.
    const room = Math.min(limit + 1, OUTPUT_SIZE);
    stream.reset();
    stream._handle.writeSync(Z_FINISH, input, 0, input.length, output, 0, room);
    if (!stream.destroyed && state[0] !== 0) return new Uint8Array(output.buffer, 0, room - state[0]!);
    this.close();
    return undefined;
  }

  /** Frees the stream. The engine makes another if it runs again. */
  close(): void {
    this.stream?.destroy();
    this.stream = undefined;
  }
}
