import { Presentation } from "slidewright";
import { expect, test } from "vitest";
import { corpusDecks } from "../support/corpus.js";
import { partXml, slidePartNames, unzip } from "../support/index.js";

test("no typed word of any slide of the corpus escapes a replacement", async () => {
  let total = 0;
  for (const { path } of corpusDecks()) {
    const pres = await Presentation.open(path);
    const count = pres.replaceText(/\w*e\w*/, "§");
    expect((await Presentation.open(path)).findText(/\w*e\w*/).length, path).toBe(count);
    const parts = unzip(await pres.toBytes());
    const runs = count > 0 ? slidePartNames(parts).flatMap((name) => partXml(parts, name).findAll("a:p/a:r/a:t")) : [];
    expect(
      runs.map(({ text }) => text).filter((text) => text.includes("e")),
      path,
    ).toEqual([]);
    total += count;
  }
  expect(total).toBeGreaterThan(1000);
});
