import { platform } from "#platform";
import { invalidArgument, SlidewrightError } from "../errors.js";
import type { ByteSource } from "../platform/platform.js";
import { concatBytes, memorySource } from "../zip/bytes.js";

/** What a deck can be opened from: a path or file URL (in Node.js), bytes, a `Blob`, or a web or Node.js stream. */
export type PresentationSource =
  string | URL | ArrayBufferView | ArrayBufferLike | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

const SOURCES = "a path, a file URL, bytes, an ArrayBuffer, a Blob or a stream of bytes";

// Sources are told apart by what they can do, since those of a worker, an iframe or a test sandbox fail `instanceof`.
export async function openSource(source: PresentationSource, lazy: boolean): Promise<ByteSource> {
  if (typeof source === "string" || source instanceof URL) return platform.openFile(source, lazy);
  if (typeof source !== "object" || !(source as unknown)) throw invalidArgument("source", source, SOURCES);
  try {
    return memorySource(await readAll(source));
  } catch (cause) {
    if (cause instanceof SlidewrightError) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new SlidewrightError("READ_FAILED", `The deck could not be read from its source: ${reason}`, { cause });
  }
}

async function readAll(source: Exclude<PresentationSource, string | URL>): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if ("byteLength" in source) return new Uint8Array(source);
  if ("arrayBuffer" in source) return new Uint8Array(await source.arrayBuffer());
  if (!("getReader" in source || Symbol.asyncIterator in source)) throw invalidArgument("source", source, SOURCES);
  const chunks: Uint8Array[] = [];
  for await (const chunk of "getReader" in source ? chunksOf(source) : source) {
    if (!ArrayBuffer.isView(chunk))
      throw invalidArgument("A chunk of the stream", chunk, "bytes, with no text encoding set");
    chunks.push(chunk);
  }
  return concatBytes(chunks);
}

/** Safari's streams are not async iterable. */
async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}
