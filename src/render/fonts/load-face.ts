// Fonts are parsed once for the whole process, so that only the first rendering pays for them.
import { fontHost } from "#font-host";
import { remembered } from "../../effective/surface.js";
import { invalidArgument } from "../../errors.js";
import { loadOptional } from "../host/optional.js";
import { FontFace } from "./font-face.js";
import { describeFonts } from "./font-names.js";
import type { FontSource } from "./font-source.js";
import { type PackagedFamily, packagedFile } from "./substitutes.js";

const faces = new WeakMap<FontSource, FontFace | Promise<FontFace>>();
const packaged = new Map<string, FontSource>();
const given = new WeakMap<Uint8Array, FontSource[]>();

export function loadFace(source: FontSource): FontFace | Promise<FontFace> {
  if (!faces.has(source)) {
    const face = parse(source);
    faces.set(source, face);
    face.then(
      (parsed) => faces.set(source, parsed),
      () => faces.delete(source),
    );
  }
  return faces.get(source)!;
}

async function parse(source: FontSource): Promise<FontFace> {
  const [{ create }, bytes] = await Promise.all([loadOptional("fontkit", () => import("fontkit")), source.read()]);
  const file = create(bytes);
  return new FontFace("fonts" in file ? file.fonts[source.index]! : file, bytes, source);
}

export function packagedSource(family: PackagedFamily, bold: boolean, italic: boolean, baseUrl?: string): FontSource {
  return remembered(packaged, [family, bold, italic, baseUrl].join(), () => {
    const [name, file] = packagedFile(family, bold, italic);
    const read = (): Promise<Uint8Array> => fontHost.packaged(name, file, baseUrl);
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
    ).map((font) => ({ ...font, read: () => Promise.resolve(bytes) }));
  } catch {
    // The caller says that these bytes are no font.
    return [];
  }
}
