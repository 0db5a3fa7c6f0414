// The structure of a PDF: ISO 32000-1, 7.5.
import { platform } from "#platform";
import { zlib } from "#render-host";
import { concatBytes } from "../../zip/bytes.js";
import { type Dictionary, Ref, syntaxOf } from "./values.js";

/** The comment's bytes are not ASCII, which marks the file as binary. */
const HEADER = "%PDF-1.7\n%\u00ff\u00ff\n";

/** The objects of a PDF. They are stored in the order of their numbers, whenever each was written. */
export class PdfFile {
  private readonly objects: (Uint8Array[] | undefined)[] = [];
  private readonly compressing: Promise<void>[] = [];

  /** An object to be written later. */
  reserve(): Ref {
    return new Ref(this.objects.push(undefined));
  }

  /** Adds an object, and compresses its stream. */
  add(dictionary: Dictionary, stream?: string | Uint8Array): Ref {
    const ref = this.reserve();
    if (stream === undefined) return this.write(ref, dictionary);
    const compressed = zlib(typeof stream === "string" ? platform.encodeUtf8(stream) : stream);
    this.compressing.push(
      compressed.then((data) => void this.write(ref, { ...dictionary, Filter: "FlateDecode" }, data)),
    );
    return ref;
  }

  /** Writes a reserved object. Its stream is encoded already. */
  write(ref: Ref, dictionary: Dictionary, stream?: Uint8Array): Ref {
    const head = `${ref.id} 0 obj\n${syntaxOf({ ...dictionary, Length: stream?.length })}\n`;
    this.objects[ref.id - 1] = stream
      ? [platform.encodeUtf8(`${head}stream\n`), stream, platform.encodeUtf8("\nendstream\nendobj\n")]
      : [platform.encodeUtf8(`${head}endobj\n`)];
    return ref;
  }

  async finish(Root: Ref, Info: Ref): Promise<Uint8Array> {
    await Promise.all(this.compressing);
    const chunks = [platform.encodeUtf8(HEADER)];
    const Size = this.objects.length + 1;
    let table = `xref\n0 ${Size}\n0000000000 65535 f \n`;
    let offset = chunks[0]!.length;
    // The identifier comes from the content, so that equal input gives equal bytes.
    const checksums = new Uint32Array(4);
    for (const object of this.objects) {
      table += `${String(offset).padStart(10, "0")} 00000 n \n`;
      for (const chunk of object!) {
        checksums[chunks.push(chunk) % checksums.length]! += platform.crc32(chunk);
        offset += chunk.length;
      }
    }
    const id = new Uint8Array(checksums.buffer);
    const trailer = syntaxOf({ Size, Root, Info, ID: [id, id] });
    return concatBytes([...chunks, platform.encodeUtf8(`${table}trailer\n${trailer}\nstartxref\n${offset}\n%%EOF\n`)]);
  }
}
