import { platform } from "#platform";
import type { Deflate } from "../platform/platform.js";
import { ArchivedEntry } from "./archived-entry.js";
import { concatBytes } from "./bytes.js";
import type { Packed, Span, ZipInput } from "./entry.js";
import { DEFLATED, STORED } from "./format.js";
import { RecordWriter } from "./records.js";
import { type Run, runsIn } from "./run.js";

/** New content, encoded. */
interface Content {
  readonly name: string;
  readonly bytes: Uint8Array;
  deflated: Uint8Array | undefined;
}

interface Copy {
  readonly name: string;
  readonly copyOf: ArchivedEntry;
}

/** Some entries, and those of them that are to be deflated. */
interface Batch {
  readonly entries: (Content | Copy | Run | Extract<ZipInput, { packed: Packed }>)[];
  readonly toDeflate: Content[];
}

/** A batch ends at this many bytes of new content, or this many entries to deflate. */
const BATCH_SIZE = 1 << 20;
const BATCH_COUNT = 64;
/** The most bytes of an entry that are copied at once. */
const SLICE_SIZE = 1 << 20;

/** Deflates a text now, so that neither it nor its bytes are kept until the archive is written. */
export function packText(text: string, deflate: Deflate): Packed {
  const bytes = platform.encodeBriefly(text);
  return { data: deflate(bytes), size: bytes.length, crc: platform.crc32(bytes) };
}

/** Streams an archive. Chunks are never reused, and may share memory with the inputs and their sources. */
export async function* writeZip(inputs: readonly ZipInput[]): AsyncGenerator<Uint8Array> {
  const records = new RecordWriter();
  let previous: Promise<Batch> | undefined;
  for (const batch of batchesOf(inputs)) {
    // One batch is deflated while the one before it is written and the one after it is encoded.
    const current = deflateBatch(batch);
    // Its failure is thrown when its turn comes, which is never if the consumer stops first.
    current.catch(() => undefined);
    if (previous) yield* writeBatch(records, await previous);
    previous = current;
  }
  if (previous) yield* writeBatch(records, await previous);
  yield* records.finish();
}

/** Builds in memory the same bytes that `writeZip` streams. */
export function writeZipSync(inputs: readonly ZipInput[]): Uint8Array<ArrayBuffer> {
  const records = new RecordWriter();
  const chunks: Uint8Array[] = [];
  for (const batch of batchesOf(inputs)) {
    for (const content of batch.toDeflate) content.deflated = platform.deflate(content.bytes);
    for (const chunk of writeBatch(records, batch)) chunks.push(chunk);
  }
  return concatBytes(chunks.concat(records.finish()));
}

function* batchesOf(inputs: readonly ZipInput[]): Generator<Batch> {
  let batch: Batch = { entries: [], toDeflate: [] };
  let size = 0;
  for (const input of withSpansJoined(inputs)) {
    if ("archive" in input) {
      for (const run of runsIn(input)) batch.entries.push(run);
      continue;
    }
    if (isCopy(input) || "packed" in input) {
      batch.entries.push(input);
      continue;
    }
    const data = "copyOf" in input ? input.copyOf.read() : input.content;
    const bytes = typeof data === "string" ? platform.encodeUtf8(data) : data;
    const content: Content = { name: input.name, bytes, deflated: undefined };
    batch.entries.push(content);
    if (bytes.length > 0 && ("copyOf" in input || input.compress)) batch.toDeflate.push(content);
    size += bytes.length;
    if (size >= BATCH_SIZE || batch.toDeflate.length >= BATCH_COUNT) {
      yield batch;
      batch = { entries: [], toDeflate: [] };
      size = 0;
    }
  }
  yield batch;
}

/** The same inputs, with one span for all the neighbours that keep their names and their order. */
function withSpansJoined(inputs: readonly ZipInput[]): ZipInput[] {
  const joined: ZipInput[] = [];
  let last: Span | undefined;
  for (const input of inputs) {
    const span = spanOf(input);
    if (span && last?.archive === span.archive && last.to === span.from)
      joined[joined.length - 1] = last = { archive: span.archive, from: last.from, to: span.to };
    else joined.push((last = span) ?? input);
  }
  return joined;
}

function spanOf(input: ZipInput): Span | undefined {
  if ("archive" in input) return input;
  if (!isCopy(input) || input.name !== input.copyOf.name) return undefined;
  const { archive, index } = input.copyOf;
  return { archive, from: index, to: index + 1 };
}

/** Only an entry of an `Archive` has compressed data to copy. */
function isCopy(input: ZipInput): input is Copy {
  return "copyOf" in input && input.copyOf instanceof ArchivedEntry;
}

async function deflateBatch(batch: Batch): Promise<Batch> {
  const results = await platform.deflateAll(batch.toDeflate.map((content) => content.bytes));
  for (const [index, content] of batch.toDeflate.entries()) content.deflated = results[index];
  return batch;
}

function* writeBatch(records: RecordWriter, batch: Batch): Generator<Uint8Array> {
  const { chunks } = records.output;
  for (const entry of batch.entries) {
    if ("archive" in entry) yield* writeRun(records, entry);
    else if ("copyOf" in entry) yield* writeCopy(records, entry.name, entry.copyOf);
    else if ("packed" in entry) writeContent(records, entry.name, DEFLATED, entry.packed);
    else {
      const { name, bytes, deflated } = entry;
      const content = { data: deflated ?? bytes, size: bytes.length, crc: platform.crc32(bytes) };
      writeContent(records, name, deflated ? DEFLATED : STORED, content);
    }
    if (chunks.length > 0) yield* chunks.splice(0);
  }
}

/** An entry that stands alone may be of any size, so it is copied in slices. Unusual headers are written afresh. */
function* writeRun(records: RecordWriter, run: Run): Generator<Uint8Array> {
  if (run.to - run.from > 1 && records.copyRun(run)) return;
  for (let index = run.from; index < run.to; index++) {
    const entry = run.archive.entryAt(index);
    yield* writeCopy(records, entry.name, entry);
  }
}

function* writeCopy(records: RecordWriter, name: string, entry: ArchivedEntry): Generator<Uint8Array> {
  const { output } = records;
  const { archive, header } = entry;
  const { compressedSize } = header;
  const start = entry.locateData(header);
  records.startEntry(name, header);
  for (let copied = 0; copied < compressedSize; copied += SLICE_SIZE) {
    output.write(archive.source.read(start + copied, Math.min(SLICE_SIZE, compressedSize - copied)));
    if (output.chunks.length > 0) yield* output.chunks.splice(0);
  }
}

function writeContent(records: RecordWriter, name: string, method: number, { data, size, crc }: Packed): void {
  records.startEntry(name, { method, flags: 0, crc, size, compressedSize: data.length });
  records.output.write(data);
}
