// Fonts are parsed once for the whole process, so that only the first rendering pays for them.
import { fontHost } from "#font-host";
import { remembered } from "../../effective/surface.js";
import { invalidArgument } from "../../errors.js";
import { FontFace } from "./font-face.js";
import { describeFonts } from "./font-names.js";
import type { FontSource } from "./font-source.js";
import { loadFontkit, programOf } from "./fontkit.js";
import { type PackagedFamily, packagedFile } from "./substitutes.js";
import { readTrueType } from "./truetype/font.js";

const faces = new WeakMap<FontSource, FontFace | Promise<FontFace>>();
const packaged = new Map<string, FontSource>();
const given = new WeakMap<Uint8Array, FontSource[]>();

export function loadFace(source: FontSource): FontFace | Promise<FontFace> {
  if (!faces.has(source)) {
    const bytes = source.read();
    const face = bytes instanceof Promise ? bytes.then((read) => parse(source, read)) : parse(source, bytes);
    faces.set(source, face);
    if (face instanceof Promise) {
      face.then(
        (parsed) => faces.set(source, parsed),
        () => faces.delete(source),
      );
    }
  }
  return faces.get(source)!;
}

function parse(source: FontSource, bytes: Uint8Array): FontFace | Promise<FontFace> {
  const plain = readTrueType(bytes, source.index);
  if (plain) return new FontFace(plain, bytes, source);
  return Promise.resolve(loadFontkit()).then(
    (open) => new FontFace(programOf(open(bytes, source.index)), bytes, source),
  );
}

export function packagedSource(family: PackagedFamily, bold: boolean, italic: boolean, baseUrl?: string): FontSource {
  return remembered(packaged, [family, bold, italic, baseUrl].join(), () => {
    const [name, file] = packagedFile(family, bold, italic);
    const read: FontSource["read"] = () => fontHost.packaged(name, file, baseUrl);
    return { names: [family], bold, italic, index: 0, read };
  });
}

/** The fonts in the caller's bytes, file or folder. */
export function givenSources(font: unknown): FontSource[] {
  if (typeof font === "string") return fontHost.under(font);
  const bytes = font instanceof ArrayBuffer ? new Uint8Array(font) : font;
  if (bytes instanceof Uint8Array) {
    if (!given.has(bytes)) given.set(bytes, sourcesIn(bytes));
    if (given.get(bytes)!.length > 0) return given.get(bytes)!;
  }
  throw invalidArgument("Each of fonts", font, "the bytes of a TrueType or OpenType font, or a path");
}

function sourcesIn(bytes: Uint8Array): FontSource[] {
  try {
    return describeFonts(
      (offset, length) => new DataView(new Uint8Array(bytes.subarray(offset, offset + length)).buffer),
    ).map((font) => ({ ...font, read: () => bytes }));
  } catch {
    // The caller says that these bytes are no font.
    return [];
  }
}
