import { remembered } from "../../../effective/surface.js";
import { concatBytes, viewOf } from "../../../zip/bytes.js";
import type { Subset } from "../font-program.js";
import { partsOf } from "./glyphs.js";
import type { TrueTypeFont } from "./font.js";

const HINTS = ["cvt ", "fpgm", "prep"];
const TRUE_TYPE = 0x10000;

/** A font of the tables that PDF asks for (ISO 32000-1, 9.9). Glyphs are copied as they are, with their hints. */
export class TrueTypeSubset implements Subset {
  readonly isCompact = false;
  /** The new id of each glyph. A font starts with the one for missing characters. */
  private readonly ids = new Map([[0, 0]]);

  constructor(private readonly font: TrueTypeFont) {}

  includeGlyph(glyphId: number): number {
    return remembered(this.ids, glyphId, () => this.ids.size);
  }

  encode(): Uint8Array {
    const { font } = this;
    const glyphs: Uint8Array[] = [];
    const offsets = [0];
    const metrics: number[] = [];
    // The parts of composite glyphs join the map while it is walked.
    for (const id of this.ids.keys()) {
      const glyph = font.dataOf(id);
      const copy = glyph.bytes();
      for (const { idAt } of partsOf(glyph)) viewOf(copy).setUint16(idAt, this.includeGlyph(glyph.u16(idAt)));
      glyphs.push(copy);
      offsets.push(offsets.at(-1)! + copy.length);
      metrics.push((font.advanceOf(id) << 16) | (font.bearingOf(id) & 0xffff));
    }
    const changed = (tag: string, at: number, value: number): Uint8Array => {
      const copy = font.table(tag).bytes();
      viewOf(copy).setUint16(at, value);
      return copy;
    };
    return fontFile({
      ...Object.fromEntries(HINTS.filter((tag) => font.tables.has(tag)).map((tag) => [tag, font.table(tag).bytes()])),
      glyf: concatBytes(glyphs),
      // Offsets to glyphs have 32 bits.
      head: changed("head", 50, 1),
      hhea: changed("hhea", 34, glyphs.length),
      hmtx: words(metrics),
      loca: words(offsets),
      maxp: changed("maxp", 4, glyphs.length),
    });
  }
}

function fontFile(tables: Readonly<Record<string, Uint8Array>>): Uint8Array {
  const tags = Object.keys(tables).sort();
  const steps = Math.floor(Math.log2(tags.length));
  const range = 16 << steps;
  const directory = [TRUE_TYPE, (tags.length << 16) | range, (steps << 16) | (16 * tags.length - range)];
  let offset = 12 + 16 * tags.length;
  const padded = tags.map((tag) => {
    const table = tables[tag]!;
    const bytes = concatBytes([table, new Uint8Array(-table.length & 3)]);
    directory.push(viewOf(new TextEncoder().encode(tag)).getUint32(0), checksumOf(bytes), offset, table.length);
    offset += bytes.length;
    return bytes;
  });
  return concatBytes([words(directory), ...padded]);
}

function words(values: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * values.length));
  values.forEach((value, index) => view.setUint32(4 * index, value));
  return new Uint8Array(view.buffer);
}

function checksumOf(table: Uint8Array): number {
  const view = viewOf(table);
  let sum = 0;
  for (let at = 0; at < table.length; at += 4) sum = (sum + view.getInt32(at)) | 0;
  return sum;
}
