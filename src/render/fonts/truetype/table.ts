/** A table of a font, or a part of one. Offsets are in bytes from its start. One outside the file throws. */
export class Table {
  constructor(
    private readonly file: DataView,
    private readonly start = 0,
    readonly length = file.byteLength - start,
  ) {}

  u8(at: number): number {
    return this.file.getUint8(this.start + at);
  }

  i8(at: number): number {
    return this.file.getInt8(this.start + at);
  }

  u16(at: number): number {
    return this.file.getUint16(this.start + at);
  }

  i16(at: number): number {
    return this.file.getInt16(this.start + at);
  }

  u32(at: number): number {
    return this.file.getUint32(this.start + at);
  }

  tag(at: number): string {
    return String.fromCharCode(this.u8(at), this.u8(at + 1), this.u8(at + 2), this.u8(at + 3));
  }

  from(at: number, length = this.length - at): Table {
    return new Table(this.file, this.start + at, length);
  }

  /** What the 16-bit offset at a place leads to. */
  follow(at: number): Table {
    return this.from(this.u16(at));
  }

  /** The places of the records that follow a 16-bit count. */
  records(countAt: number, size: number, first = countAt + 2): number[] {
    return Array.from({ length: this.u16(countAt) }, (_, index) => first + index * size);
  }

  /** A copy of the bytes. */
  bytes(): Uint8Array {
    return new Uint8Array(this.file.buffer, this.file.byteOffset + this.start, this.length).slice();
  }
}

/** The place of the first of some sorted records that is not before what is sought, or `undefined` if all are. */
export function search(
  first: number,
  count: number,
  size: number,
  isBefore: (at: number) => boolean,
): number | undefined {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1;
    if (isBefore(first + middle * size)) low = middle + 1;
    else high = middle;
  }
  return low < count ? first + low * size : undefined;
}
