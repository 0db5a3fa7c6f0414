import { platform } from "#platform";
import { SlidewrightError } from "../errors.js";
import type { Archive } from "./archive.js";
import { fieldsAt } from "./directory.js";
import type { EntryHeader, ZipEntry } from "./entry.js";
import {
  DEFLATED,
  FLAG_ENCRYPTED,
  LOCAL_SIGNATURE,
  LOCAL_SIZE,
  STORED,
  corrupt,
  limitExceeded,
  unsupported,
} from "./format.js";

type Inflater = "inflate" | "inflateBriefly";

/** Deflate cannot shrink data by more than this factor. */
const BEST_RATIO = 1032;
/** Large data that grows no more than this, as video does, costs what the file itself costs, so no limit applies. */
const HARMLESS_RATIO = 1.25;
const SMALLEST_EXEMPT = 16 << 20;

/** An entry of an archive. What the directory says of it is looked up when it is needed. */
export class ArchivedEntry implements ZipEntry {
  constructor(
    readonly archive: Archive,
    readonly index: number,
  ) {}

  get name(): string {
    return this.archive.directory.names[this.index]!;
  }

  get header(): EntryHeader {
    const { view, records } = this.archive.directory;
    return fieldsAt(view, records[this.index]!);
  }

  get size(): number {
    return this.header.size;
  }

  get crc(): number {
    return this.header.crc;
  }

  read(): Uint8Array {
    return this.readWith("inflate");
  }

  readBriefly(): Uint8Array {
    return this.readWith("inflateBriefly");
  }

  /** The position of the compressed data in the source. */
  locateData({ flags, compressedSize }: EntryHeader): number {
    this.refuseEncrypted(flags);
    const { source, directory } = this.archive;
    const start = directory.starts[this.index]!;
    const end = directory.ends[this.index]!;
    if (start + LOCAL_SIZE <= end) {
      const local = source.read(start, LOCAL_SIZE);
      if ((local[0]! | (local[1]! << 8) | (local[2]! << 16) | (local[3]! << 24)) === LOCAL_SIGNATURE) {
        const position = start + LOCAL_SIZE + local[26]! + local[28]! + ((local[27]! + local[29]!) << 8);
        if (position + compressedSize <= end) return position;
      }
    }
    throw corrupt(`${this.label} is not where the directory says, or overlaps another entry`, { part: this.name });
  }

  private get label(): string {
    return JSON.stringify(this.name);
  }

  private refuseEncrypted(flags: number): void {
    if (flags & FLAG_ENCRYPTED) throw unsupported(`${this.label} is locked with a ZIP password`, { part: this.name });
  }

  private readWith(inflater: Inflater): Uint8Array {
    const { name: part, header } = this;
    if (header.method !== STORED && header.method !== DEFLATED) {
      this.refuseEncrypted(header.flags);
      throw unsupported(`${this.label} is compressed with ZIP method ${String(header.method)}, not Deflate`, { part });
    }
    const content = this.unpack(header, inflater);
    if (platform.crc32(content) !== header.crc) {
      const message = `${this.label} is damaged: its content does not match its checksum. Get a fresh copy of the file.`;
      throw new SlidewrightError("CRC_MISMATCH", message, { part });
    }
    return content;
  }

  private unpack(header: EntryHeader, inflater: Inflater): Uint8Array {
    const { archive, index } = this;
    const { method, size, compressedSize } = header;
    const position = this.locateData(header);
    const limit = archive.roomFor(index);
    const isStored = method === STORED || compressedSize === 0;
    // An entry that admits to being too large is refused without the work; one that does not is caught by inflating.
    const isCredible = size <= compressedSize * BEST_RATIO;
    const expected = isStored || !isCredible ? compressedSize : size;
    const exempt = compressedSize < SMALLEST_EXEMPT ? 0 : Math.floor(compressedSize * HARMLESS_RATIO);
    const allowed = Math.max(limit, exempt);
    if (expected > allowed) throw this.tooLarge(limit);
    const data = archive.source.read(position, compressedSize);
    const content = isStored ? data : this.inflate(inflater, data, expected, allowed);
    if (!content) throw this.tooLarge(limit);
    if (content.length > exempt) archive.noteSize(index, content.length);
    return content;
  }

  private inflate(inflater: Inflater, data: Uint8Array, expected: number, limit: number): Uint8Array | undefined {
    try {
      return platform[inflater](data, expected, limit);
    } catch (cause) {
      throw corrupt(`${this.label} cannot be inflated`, { cause, part: this.name });
    }
  }

  private tooLarge(limit: number): SlidewrightError {
    const { maxPartSize, maxTotalSize } = this.archive.limits;
    const details = { part: this.name };
    if (limit === maxPartSize) {
      return limitExceeded(`${this.label} holds more than ${String(maxPartSize)} bytes`, "maxPartSize", details);
    }
    const fault = `With ${this.label}, the parts hold more than ${String(maxTotalSize)} bytes in all`;
    return limitExceeded(fault, "maxTotalSize", details);
  }
}
