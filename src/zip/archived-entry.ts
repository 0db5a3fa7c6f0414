import { platform } from "#platform";
import { SlidewrightError } from "../errors.js";
import type { ByteSource } from "../platform/platform.js";
import type { ZipEntry, ZipLimits } from "./entry.js";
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

/** What the entries of one archive share. */
export interface Archive {
  readonly source: ByteSource;
  readonly limits: ZipLimits;
  /** The bytes that its entries have yielded so far, each entry counted once. */
  inflated: number;
  hasAsciiNames: boolean;
}

type Inflater = "inflate" | "inflateBriefly";

/** Deflate cannot shrink data by more than this factor. */
const BEST_RATIO = 1032;
/** Large data that grows no more than this, as video does, costs what the file itself costs, so no limit applies. */
const HARMLESS_RATIO = 1.25;
const SMALLEST_EXEMPT = 16 << 20;

/** An entry as the central directory describes it. The reader fills in the fields. */
export class ArchivedEntry implements ZipEntry {
  name = "";
  size = 0;
  crc = 0;
  compressedSize = 0;
  method = 0;
  flags = 0;
  /** The position of the local header. */
  start = 0;
  /** The position of whatever follows. Data that passes it would be shared with another entry. */
  end = 0;
  /** The position of its record in the directory. */
  listedAt = 0;
  /** This entry's share of the archive's total. */
  private counted = 0;
  readonly archive: Archive;

  constructor(archive: Archive) {
    this.archive = archive;
  }

  read(): Uint8Array {
    return this.readWith("inflate");
  }

  readBriefly(): Uint8Array {
    return this.readWith("inflateBriefly");
  }

  /** The position of the compressed data in the source. */
  locateData(): number {
    this.refuseEncrypted();
    if (this.start + LOCAL_SIZE <= this.end) {
      const header = this.archive.source.read(this.start, LOCAL_SIZE);
      if ((header[0]! | (header[1]! << 8) | (header[2]! << 16) | (header[3]! << 24)) === LOCAL_SIGNATURE) {
        const position = this.start + LOCAL_SIZE + header[26]! + header[28]! + ((header[27]! + header[29]!) << 8);
        if (position + this.compressedSize <= this.end) return position;
      }
    }
    throw corrupt(`${this.label} is not where the directory says, or overlaps another entry`, { part: this.name });
  }

  private get label(): string {
    return JSON.stringify(this.name);
  }

  private refuseEncrypted(): void {
    if (this.flags & FLAG_ENCRYPTED)
      throw unsupported(`${this.label} is locked with a ZIP password`, { part: this.name });
  }

  private readWith(inflater: Inflater): Uint8Array {
    const part = this.name;
    if (this.method !== STORED && this.method !== DEFLATED) {
      this.refuseEncrypted();
      throw unsupported(`${this.label} is compressed with ZIP method ${String(this.method)}, not Deflate`, { part });
    }
    const content = this.unpack(this.locateData(), inflater);
    if (platform.crc32(content) !== this.crc) {
      const message = `${this.label} is damaged: its content does not match its checksum. Get a fresh copy of the file.`;
      throw new SlidewrightError("CRC_MISMATCH", message, { part });
    }
    return content;
  }

  private unpack(position: number, inflater: Inflater): Uint8Array {
    const { archive, compressedSize } = this;
    const limit = Math.min(archive.limits.maxPartSize, archive.limits.maxTotalSize - archive.inflated + this.counted);
    const isStored = this.method === STORED || compressedSize === 0;
    // An entry that admits to being too large is refused without the work; one that does not is caught by inflating.
    const isCredible = this.size <= compressedSize * BEST_RATIO;
    const expected = isStored || !isCredible ? compressedSize : this.size;
    const exempt = compressedSize < SMALLEST_EXEMPT ? 0 : Math.floor(compressedSize * HARMLESS_RATIO);
    const allowed = Math.max(limit, exempt);
    if (expected > allowed) throw this.tooLarge(limit);
    const data = archive.source.read(position, compressedSize);
    const content = isStored ? data : this.inflate(inflater, data, expected, allowed);
    if (!content) throw this.tooLarge(limit);
    if (content.length <= exempt) return content;
    archive.inflated += content.length - this.counted;
    this.counted = content.length;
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
