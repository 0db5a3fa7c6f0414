import { expect, test } from "vitest";
import { corpusDeck } from "../support/corpus.js";
import { deckcheckAll } from "../support/deckcheck.js";
import { expectSound, patchDeck } from "../support/index.js";

const original = corpusDeck("python-pptx/sld-blank.pptx").read();
const orphaned = patchDeck(original, { "ppt/orphan.xml": "<orphan/>" });

test("the deckcheck wrapper reports faults and differences, and excuses inherited faults", async () => {
  const findings = await deckcheckAll([
    { deck: original },
    { deck: orphaned },
    { deck: orphaned, from: [orphaned] },
    { deck: orphaned, same: original },
  ]);
  expect(findings).toEqual([[], ["part that nothing relates to: ppt/orphan.xml"], [], ["part added: ppt/orphan.xml"]]);
});

test("expectSound runs deckcheck at once in a corpus test", async () => {
  await expect(expectSound(orphaned)).rejects.toThrow("deckcheck");
});
