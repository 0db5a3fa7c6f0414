import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { corpusDeck, toolPath } from "../support/corpus.js";
import { deckcheckAll } from "../support/deckcheck.js";
import { exercise } from "../support/exercise.js";
import { inScratchFolder } from "../support/index.js";

test.each([
  "apache-poi/45545_Comment.pptx",
  "apache-poi/SmartArt.pptx",
  "apache-poi/bug64693.pptx",
  "pptx-automizer/SVGImages.pptx",
])("every file that respell makes of %s reads, edits and clones as its source does", (name) =>
  inScratchFolder(async (folder) => {
    const { path } = corpusDeck(name);
    execFileSync("python3", [toolPath("respell"), path, folder]);
    const expected = (await exercise(path)).content;
    const jobs = [];
    for (const file of readdirSync(folder)) {
      const { content, edited, clone } = await exercise(join(folder, file));
      expect(content, file).toEqual(expected);
      jobs.push({ deck: edited, from: [path] }, { deck: clone });
    }
    expect(jobs.length).toBeGreaterThanOrEqual(30);
    expect((await deckcheckAll(jobs)).flat()).toEqual([]);
  }),
);
