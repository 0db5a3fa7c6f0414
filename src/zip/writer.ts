import { platform } from "#platform";
import type { Deflate } from "../platform/platform.js";
import { ArchivedEntry } from "./archived-entry.js";
import { concatBytes } from "./bytes.js";
import type { Packed, ZipInput } from "./entry.js";
import { DEFLATED, STORED } from "./format.js";
import { RecordWriter } from "./records.js";
import { Run } from "./run.js";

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
  for (let index = 0; index < inputs.length; index++) {
    const input = inputs[index]!;
    if (isCopy(input)) {
      const run = Run.from(inputs, index);
      batch.entries.push(run.entries.length > 1 ? run : input);
      index += Math.max(run.entries.length - 1, 0);
      continue;
    }
    if ("packed" in input) {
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

/** Only an entry that `readZip` made has compressed data to copy. */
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
    if (entry instanceof Run) {
      if (!records.copyRun(entry)) for (const each of entry.entries) yield* writeCopy(records, each.name, each);
    } else if ("copyOf" in entry) yield* writeCopy(records, entry.name, entry.copyOf);
    else if ("packed" in entry) writeContent(records, entry.name, DEFLATED, entry.packed);
    else {
      const { name, bytes, deflated } = entry;
      const content = { data: deflated ?? bytes, size: bytes.length, crc: platform.crc32(bytes) };
      writeContent(records, name, deflated ? DEFLATED : STORED, content);
    }
    if (chunks.length > 0) yield* chunks.splice(0);
  }
}

function* writeCopy(records: RecordWriter, name: string, entry: ArchivedEntry): Generator<Uint8Array> {
  const { output } = records;
  const { archive, compressedSize } = entry;
  const start = entry.locateData();
  records.startEntry(name, entry);
  for (let copied = 0; copied < compressedSize; copied += SLICE_SIZE) {
    output.write(archive.source.read(start + copied, Math.min(SLICE_SIZE, compressedSize - copied)));
    if (output.chunks.length > 0) yield* output.chunks.splice(0);
  }
}

function writeContent(records: RecordWriter, name: string, method: number, { data, size, crc }: Packed): void {
  records.startEntry(name, { method, flags: 0, crc, size, compressedSize: data.length });
  records.output.write(data);
}
