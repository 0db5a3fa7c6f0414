import { platform } from "#platform";
import { invalidArgument } from "../errors.js";
import { ChunkBuffer } from "./chunk-buffer.js";
import type { EntryHeader } from "./entry.js";
import {
  CENTRAL_SIGNATURE,
  CENTRAL_SIZE,
  END64_SIGNATURE,
  END64_SIZE,
  END_SIGNATURE,
  END_SIZE,
  FLAGS_OF_METHOD,
  FLAG_UTF8,
  LOCAL_SIGNATURE,
  LOCAL_SIZE,
  LOCATOR_SIGNATURE,
  LOCATOR_SIZE,
  MAX_16,
  MAX_32,
  SHARED_SIZE,
  ZIP64_FIELD,
} from "./format.js";
import { NOT_ASCII } from "./names.js";
import { readRun, type Run } from "./run.js";

const VERSION = 20;
const VERSION_ZIP64 = 45;
/** 1 January 1980, the earliest date that the format has. */
const FIXED_DATE = 0x21;

/** Writes the records around the data of entries: a local header for each, and the directory at the end. */
export class RecordWriter {
  readonly output = new ChunkBuffer();
  private readonly directory = new ChunkBuffer();
  private count = 0;

  /** Starts an entry, whose data must be written to `output` next. */
  startEntry(name: string, header: EntryHeader): void {
    const { output, directory } = this;
    const utf8 = NOT_ASCII.test(name) ? platform.encodeUtf8(name) : undefined;
    const nameSize = utf8?.length ?? name.length;
    if (nameSize > MAX_16) throw invalidArgument("A part's name", name, "at most 65,535 bytes long");
    const offset = output.size;
    const isZip64 = header.size >= MAX_32 || header.compressedSize >= MAX_32 || offset >= MAX_32;
    const version = isZip64 ? VERSION_ZIP64 : VERSION;

    const local = output.reserve(LOCAL_SIZE + nameSize);
    const { view, block } = output;
    view.setUint32(local, LOCAL_SIGNATURE, true);
    view.setUint16(local + 4, version, true);
    view.setUint16(local + 6, (header.flags & FLAGS_OF_METHOD) | (utf8 ? FLAG_UTF8 : 0), true);
    view.setUint16(local + 8, header.method, true);
    view.setUint16(local + 12, FIXED_DATE, true);
    view.setUint32(local + 14, header.crc, true);
    view.setUint32(local + 18, isZip64 ? MAX_32 : header.compressedSize, true);
    view.setUint32(local + 22, isZip64 ? MAX_32 : header.size, true);
    view.setUint16(local + 26, nameSize, true);
    if (utf8) block.set(utf8, local + LOCAL_SIZE);
    else writeAscii(name, block, local + LOCAL_SIZE);

    const central = directory.reserve(CENTRAL_SIZE + nameSize);
    directory.view.setUint32(central, CENTRAL_SIGNATURE, true);
    directory.view.setUint16(central + 4, version, true);
    copyFew(block, local + 4, SHARED_SIZE, directory.block, central + 6);
    directory.view.setUint32(central + 42, isZip64 ? MAX_32 : offset, true);
    copyFew(block, local + LOCAL_SIZE, nameSize, directory.block, central + CENTRAL_SIZE);

    if (isZip64) {
      writeZip64Field(output, local + 28, [header.size, header.compressedSize]);
      writeZip64Field(directory, central + 30, [header.size, header.compressedSize, offset]);
    }
    this.count++;
  }

  /** Copies a run with its headers as they are, if that can be done, and returns whether it was. */
  copyRun(run: Run): boolean {
    const { output, directory } = this;
    const { from, to } = run;
    const { bytes, records, starts, ends } = run.archive.directory;
    const shift = output.size - starts[from]!;
    const data = ends[to - 1]! + shift < MAX_32 ? readRun(run) : undefined;
    if (!data) return false;
    output.write(data);
    const listing = directory.reserve(records[to]! - records[from]!);
    const { view, block } = directory;
    block.set(bytes.subarray(records[from], records[to]), listing);
    const offsetField = listing - records[from]! + 42;
    for (let index = from; index < to; index++)
      view.setUint32(offsetField + records[index]!, starts[index]! + shift, true);
    this.count += to - from;
    return true;
  }

  /** Ends the archive and returns the chunks that have not been taken from `output`. */
  finish(): Uint8Array[] {
    const { output, directory, count } = this;
    const start = output.size;
    directory.flush();
    for (const chunk of directory.chunks) output.write(chunk);
    if (count > MAX_16 || start >= MAX_32 || directory.size >= MAX_32) this.writeEnd64(start);
    const at = output.reserve(END_SIZE);
    output.view.setUint32(at, END_SIGNATURE, true);
    output.view.setUint16(at + 8, Math.min(count, MAX_16), true);
    output.view.setUint16(at + 10, Math.min(count, MAX_16), true);
    output.view.setUint32(at + 12, Math.min(directory.size, MAX_32), true);
    output.view.setUint32(at + 16, Math.min(start, MAX_32), true);
    output.flush();
    return output.chunks;
  }

  private writeEnd64(directoryStart: number): void {
    const position = this.output.size;
    const at = this.output.reserve(END64_SIZE + LOCATOR_SIZE);
    const { view } = this.output;
    view.setUint32(at, END64_SIGNATURE, true);
    view.setUint32(at + 4, END64_SIZE - 12, true);
    view.setUint16(at + 12, VERSION_ZIP64, true);
    view.setUint16(at + 14, VERSION_ZIP64, true);
    setUint64s(view, at + 24, [this.count, this.count, this.directory.size, directoryStart]);
    const locator = at + END64_SIZE;
    view.setUint32(locator, LOCATOR_SIGNATURE, true);
    setUint64s(view, locator + 8, [position]);
    view.setUint32(locator + 16, 1, true);
  }
}

// For a few bytes, thousands of times over, these loops beat making an array to pass to `set`.
function writeAscii(text: string, target: Uint8Array, at: number): void {
  for (let index = 0; index < text.length; index++) target[at + index] = text.charCodeAt(index);
}

function copyFew(source: Uint8Array, start: number, length: number, target: Uint8Array, at: number): void {
  for (let index = 0; index < length; index++) target[at + index] = source[start + index]!;
}

/** Appends a ZIP64 field to the header just written, which keeps the length of its fields at `lengthAt`. */
function writeZip64Field(buffer: ChunkBuffer, lengthAt: number, values: readonly number[]): void {
  const size = values.length * 8;
  buffer.view.setUint16(lengthAt, 4 + size, true);
  const at = buffer.reserve(4 + size);
  buffer.view.setUint16(at, ZIP64_FIELD, true);
  buffer.view.setUint16(at + 2, size, true);
  setUint64s(buffer.view, at + 4, values);
}

function setUint64s(view: DataView, offset: number, values: readonly number[]): void {
  for (const [index, value] of values.entries()) view.setBigUint64(offset + index * 8, BigInt(value), true);
}
