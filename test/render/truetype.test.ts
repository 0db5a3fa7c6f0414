// Our reader of plain TrueType must give what fontkit gives.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create, type Font } from "fontkit";
import { describe, expect, it } from "vitest";
import type { FontProgram } from "../../src/render/fonts/font-program.js";
import { programOf } from "../../src/render/fonts/fontkit.js";
import { packagedFile } from "../../src/render/fonts/substitutes.js";
import { readTrueType } from "../../src/render/fonts/truetype/font.js";
import { renderPdf, renderSvg } from "../../src/render/index.js";
import { textBox } from "./text-support.js";

const LETTERS = [..."AFLPTVWYafgjorvwy17.,-/(’“ÄéłΑΓΤΥαοАГТУао"];
const read = (path: string) => readFileSync(createRequire(import.meta.url).resolve(path));
const open = (bytes: Uint8Array) => create(bytes) as Font;
const serif = () => read("dejavu-fonts-ttf/ttf/DejaVuSerif.ttf");
const recordOf = (bytes: Buffer, tag: string) => bytes.indexOf(tag, 12);
const tableOf = (bytes: Buffer, tag: string) => bytes.readUInt32BE(recordOf(bytes, tag) + 8);

function renamed(bytes: Buffer, tag: string, name: string) {
  bytes.write(name, recordOf(bytes, tag));
  return bytes;
}

function kerningsOf(font: FontProgram) {
  const glyphs = LETTERS.map((text) => ({ id: font.glyphOf(text.codePointAt(0)!), text, x: 0, y: 0, advance: 0 }));
  const present = glyphs.filter(({ id }) => id > 0);
  return present.flatMap((first) => present.map((second) => font.kerning(first, second)));
}

const FAMILIES = ["Carlito", "Caladea", "Arimo", "Tinos", "Cousine", "DejaVu Sans"] as const;
describe.each([
  ...FAMILIES.map((family) => [family, read(packagedFile(family, false, false).join("/"))] as const),
  ["Carlito Bold Italic", read(packagedFile("Carlito", true, true).join("/"))] as const,
  ["a font with only a kern table", renamed(serif(), "GPOS", "none")] as const,
])("%s", (name, bytes) => {
  const [ours, theirs] = [readTrueType(bytes, 0)!, programOf(open(bytes))];
  const ids = Array.from({ length: open(bytes).numGlyphs }, (_, id) => id);

  it("has fontkit's names, metrics, glyphs and advances", () => {
    const codes = [...Array(0x2800).keys(), 0xfb01, 0xffff, 0x10300, 0x1f600, 0x10ffff];
    const facts = (font: FontProgram) => ({
      names: [font.familyName, font.postScriptName],
      metrics: { ...font.metrics, capHeight: font.metrics.capHeight || 0, bbox: { ...font.metrics.bbox } },
      glyphs: codes.map((code) => font.glyphOf(code)).join(),
      advances: ids.map((id) => font.advanceOf(id)).join(),
    });
    expect(facts(ours)).toEqual(facts(theirs));
  });

  it("has fontkit's kerning", () => {
    expect(kerningsOf(ours)).toEqual(kerningsOf(theirs));
    expect(kerningsOf(ours).some(Boolean)).toBe(name !== "Cousine");
  });

  it("has fontkit's outlines", () => {
    const differs = (id: number) => JSON.stringify(ours.contoursOf(id)) !== JSON.stringify(theirs.contoursOf(id));
    expect(ids.filter((id) => id % 3 === 0 && differs(id))).toEqual([]);
  });

  it("makes the subset that fontkit makes", () => {
    const [own, expected] = [ours, theirs].map((font) => {
      const subset = font.createSubset()!;
      const codes = [" ", ...LETTERS].map((text) => subset.includeGlyph(font.glyphOf(text.codePointAt(0)!)));
      const parsed = open(subset.encode()) as any;
      const glyphs = Array.from({ length: parsed.numGlyphs }, (_, id) => parsed.getGlyph(id).path.toSVG());
      return {
        codes,
        glyphs,
        metrics: parsed.hmtx.metrics.toArray(),
        hints: [parsed["cvt "], parsed.fpgm, parsed.prep],
      };
    });
    expect(own).toEqual(expected);
  });
});

it("leaves other kinds of font, and damaged ones, to fontkit", () => {
  const symbols = serif();
  symbols.writeUInt32BE(0x30000, tableOf(symbols, "cmap") + 4);
  const others = [renamed(serif(), "FFTM", "fvar"), renamed(serif(), "glyf", "CFF "), symbols];
  for (const bytes of [...others, serif().subarray(0, 9000), new Uint8Array(3)])
    expect(readTrueType(bytes, 0)).toBeUndefined();
});

it("draws the same with a font that is left to fontkit", async () => {
  const { deck, portions } = textBox("AVÄ To", "DejaVu Serif");
  portions[0]!.portionFormat.kerningMinimalSize = 1;
  const other = renamed(serif(), "OS/2", "none");
  expect(readTrueType(other, 0)).toBeUndefined();
  const svg = (font: Uint8Array) => renderSvg(deck.slides.get(0), { systemFonts: false, fonts: [font] });
  expect(await svg(other)).toBe(await svg(serif()));
  expect(Buffer.from(await renderPdf(deck, { fonts: [other] })).includes("+DejaVuSerif")).toBe(true);
});

it.each([0, 2, 4, 6, 8, 10, 0x100, 0x200])("embeds a font with the licence flags %i only if fontkit does", (flags) => {
  const bytes = serif();
  bytes.writeUInt16BE(flags, tableOf(bytes, "OS/2") + 8);
  const embeds = [readTrueType(bytes, 0)!, programOf(open(bytes))].map((font) => font.createSubset() !== undefined);
  expect(embeds).toEqual(Array(2).fill(![2, 0x100, 0x200].includes(flags)));
});

it("ends on a glyph that contains itself", () => {
  const bytes = serif();
  const { id } = open(bytes).glyphForCodePoint(0xc4);
  const start = tableOf(bytes, "glyf") + (open(bytes) as any).loca.offsets[id];
  expect(bytes.readInt16BE(start)).toBe(-1);
  bytes.writeUInt16BE(id, start + 12);
  const font = readTrueType(bytes, 0)!;
  const subset = font.createSubset()!;
  subset.includeGlyph(id);
  expect(font.contoursOf(id).length).toBeLessThan(10_000);
  expect(open(subset.encode()).numGlyphs).toBe(3);
});
