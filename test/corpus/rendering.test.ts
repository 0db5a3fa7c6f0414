import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Presentation } from "slidewright";
import { renderPng, renderSvg } from "slidewright/render";
import { expect, test } from "vitest";
import { corpusDecks, corpusPath, toolPath } from "../support/corpus.js";
import { changedParts, inScratchFolder, parseXml } from "../support/index.js";

/** Each deck's score. `UPDATE_SCORES=1` rewrites it after an improvement. */
const SCORES = new URL("likeness-scores.json", import.meta.url);
/** Anti-aliasing differs a little between processors. */
const NOISE = 0.005;
const TARGET = 0.72;
/** Without the machine's fonts, the pictures are the same everywhere. */
const systemFonts = false;

test("every slide renders to SVG and PNG, and no deck changes", async () => {
  for (const deck of corpusDecks()) {
    const original = deck.read();
    const pres = await Presentation.open(original);
    for (const slide of pres.slides) {
      expect(parseXml(await renderSvg(slide, { systemFonts })).name, deck.name).toMatch(/svg$/);
      expect([...(await renderPng(slide, { width: 240, systemFonts })).subarray(1, 4)], deck.name).toEqual([
        80, 78, 71,
      ]);
    }
    expect(changedParts(original, await pres.toBytes()), deck.name).toEqual([]);
  }
});

test("no deck looks less like PowerPoint's thumbnail than it did", () =>
  inScratchFolder(async (folder) => {
    const list = corpusPath("likeness.tsv");
    for (const name of readFileSync(list, "utf8").match(/^[^\t\n]+/gm)!) {
      const slide = (await Presentation.open(corpusPath(name))).slides.get(0);
      writeFileSync(join(folder, `${basename(name)}.png`), await renderPng(slide, { width: 960, systemFonts }));
    }
    const report = execFileSync(toolPath("likeness"), [list, folder], { encoding: "utf8" });
    const rows = Array.from(
      report.matchAll(/^([\d.]+)\t.*\tdecks\/(.+)$/gm),
      ([, score, name]) => [name!, Number(score)] as const,
    );
    if (process.env.UPDATE_SCORES)
      writeFileSync(SCORES, `${JSON.stringify(Object.fromEntries(rows.sort()), null, 2)}\n`);
    const recorded = JSON.parse(readFileSync(SCORES, "utf8")) as Record<string, number>;
    console.log(report.trim().split("\n").at(-1));
    expect(rows.map(([name]) => name).sort()).toEqual(Object.keys(recorded).sort());
    expect(rows.filter(([name, score]) => score < recorded[name]! - NOISE)).toEqual([]);
    expect(rows.reduce((sum, [, score]) => sum + score, 0) / rows.length).toBeGreaterThanOrEqual(TARGET);
  }));
