// The numbers and strings that the streams of OLE objects and macro projects are made of.
import { platform } from "#platform";
import { invalidArgument } from "../errors.js";
import { concatBytes, viewOf } from "../zip/bytes.js";

/** Reads one field after another. Past the end, numbers are 0 and the rest is empty. */
export class FieldReader {
  private at = 0;

  constructor(private readonly stream: Uint8Array) {}

  /** Whether a field has asked for more than there was. */
  get overran(): boolean {
    return this.at > this.stream.length;
  }

  bytes(length: number): Uint8Array {
    return this.stream.subarray(this.at, (this.at += length));
  }

  uint32(): number {
    const bytes = this.bytes(4);
    return this.overran ? 0 : viewOf(bytes).getUint32(0, true);
  }

  /** Text up to a zero character. The code page of narrow text is not stored, so it is taken to be Western. */
  terminated(width: 1 | 2 = 1): string {
    const { stream, at } = this;
    let end = at;
    while (stream[end] || stream[end + width - 1]) end += width;
    this.at = end + width;
    return decodeText(stream.subarray(at, end), width);
  }

  /** Text after its length in characters. */
  counted(width: 1 | 2 = 1): string {
    return decodeText(this.bytes(this.uint32() * width), width).replace(/\0$/, "");
  }
}

export function decodeText(bytes: Uint8Array, width: 1 | 2 = 1): string {
  return new TextDecoder(width === 1 ? "latin1" : "utf-16le").decode(bytes);
}

/** Joins 32-bit numbers, bytes and ASCII strings, which get a final zero. */
export function joinFields(...fields: readonly (number | string | Uint8Array)[]): Uint8Array {
  return concatBytes(
    fields.map((field) => {
      if (typeof field === "number") return Uint8Array.of(field, field >>> 8, field >>> 16, field >>> 24);
      return typeof field === "string" ? platform.encodeUtf8(`${field}\0`) : field;
    }),
  );
}

/** A copy of the bytes that a caller passed. */
export function copyOfBytes(given: unknown): Uint8Array {
  const view = given instanceof ArrayBuffer ? new Uint8Array(given) : given;
  if (!ArrayBuffer.isView(view)) throw invalidArgument("bytes", given, "the bytes of a file, as a Uint8Array");
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
}
