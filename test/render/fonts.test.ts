import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { describe, expect, it } from "vitest";
import { symbolToUnicode } from "../../src/render/fonts/symbols.js";
import { measureText } from "../../src/render/index.js";
import { textBox } from "./text-support.js";

const serif = createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuSerif.ttf");

describe("fonts", () => {
  it.each([
    ["Calibri", "Carlito"],
    ["Cambria", "Caladea"],
    ["Arial", "Arimo"],
    ["Times New Roman", "Tinos"],
    ["Verdana", "DejaVu Sans"],
    ["Unheard Of", "Arimo"],
  ])("substitute %s with %s, and say so", async (font, family) => {
    const { texts, warnings } = await textBox("a", font).draw();
    expect(texts[0]!.face.family).toBe(family);
    expect(warnings).toEqual([`The font ${font} is drawn with ${family}.`]);
  });

  it("have the original's widths", async () => {
    const width = async (font: string) =>
      (await measureText("H", { font, fontHeight: 1000, systemFonts: false })).width;
    expect(await width("Arial")).toBeCloseTo(722, 0);
    expect(await width("Arial Narrow")).toBeCloseTo(592, 0);
  });

  it("come from the caller's bytes, files and folders", async () => {
    for (const font of [readFileSync(serif), serif, dirname(serif)]) {
      const { texts, warnings } = await textBox("a", "dejavu serif").draw({ fonts: [font] });
      expect([texts[0]!.face.postScriptName, warnings]).toEqual(["DejaVuSerif", []]);
    }
  });

  it("imitate a style that the caller did not give", async () => {
    const { portions, draw } = textBox("a", "DejaVu Serif");
    Object.assign(portions[0]!.portionFormat, { fontBold: true, fontItalic: true });
    expect((await draw({ fonts: [serif] })).texts[0]).toMatchObject({ slant: 0.25, stroke: { width: 0.6 } });
  });

  it("reject what is no font", async () => {
    const { draw } = textBox("a");
    await expect(draw({ fonts: [new Uint8Array(40)] })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    await expect(draw({ fonts: [`${serif}.missing`] })).rejects.toMatchObject({ code: "FILE_NOT_FOUND" });
  });

  it("fall back by coverage, join Arabic, and report what no font has", async () => {
    const { texts, warnings } = await textBox("ببب\n語", "Calibri").draw();
    expect(texts[0]!.face.family).toBe("DejaVu Sans");
    expect(new Set(texts[0]!.glyphs.map(({ id }) => id)).size).toBe(3);
    expect(warnings.at(-1)).toMatch(/^No font has/);
  });

  it("map symbol fonts to Unicode", () => {
    const mapped = (font: string, codes: string) => Array.from(codes, (code) => symbolToUnicode(font, code)).join("");
    expect(mapped("Wingdings", "§Øüqvnlàèð\uf0a7J")).toBe("▪➢✓❑❖■●→➔⇨▪☺");
    expect(mapped("Symbol", "a\uf0b7®¥å")).toBe("α•→∞∑");
    expect(mapped("Wingdings 3", "u}")).toBe("▶▸");
  });
});
