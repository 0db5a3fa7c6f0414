import { platform } from "#platform";

/** An indirect object. */
export type Ref = PDFKit.PDFKitReference;
/** A dictionary as pdfkit writes it: a string is a name, and `literal` makes a string. */
export type Dictionary = Record<string, unknown>;

const ADLER_MODULUS = 65521;
/** The most bytes whose sums fit in 31 bits. */
const ADLER_RUN = 3800;
const ZLIB_HEADER = [0x78, 0x9c];

export function literal(text: string): object {
  return new String(text);
}

/** The objects of a PDF. */
export class PdfFile {
  constructor(readonly document: PDFKit.PDFDocument) {}

  /** An object to be written later. */
  reserve(): Ref {
    return this.document.ref({});
  }

  add(dictionary: Dictionary, stream?: string | Uint8Array): Ref {
    const ref = this.document.ref(dictionary);
    ref.end(stream);
    return ref;
  }

  /** Writes a stream that is encoded already. */
  write(ref: Ref, dictionary: Dictionary, stream: Uint8Array): void {
    Object.assign(ref.data, dictionary);
    ref.compress = false;
    ref.end(stream);
  }

  async finish(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    await new Promise((resolve) => {
      this.document.on("data", (chunk: Uint8Array) => chunks.push(chunk));
      this.document.on("end", resolve);
      this.document.end();
    });
    return joined(chunks);
  }
}

export function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** Data as `FlateDecode` reads it. Much of it is deflated on another thread, where there is one. */
export async function zlib(data: Uint8Array): Promise<Uint8Array> {
  const deflating = platform.deflateAll([data]);
  const checksum = adler32(data);
  return joined([Uint8Array.from(ZLIB_HEADER), ...(await deflating), checksum]);
}

function adler32(data: Uint8Array): Uint8Array {
  let low = 1;
  let high = 0;
  for (let at = 0; at < data.length;) {
    for (const end = Math.min(at + ADLER_RUN, data.length); at < end; at++) {
      low = (low + data[at]!) | 0;
      high = (high + low) | 0;
    }
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return Uint8Array.of(high >> 8, high, low >> 8, low);
}
