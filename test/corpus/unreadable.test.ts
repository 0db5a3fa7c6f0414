import { Presentation } from "slidewright";
import { expect, test } from "vitest";
import { corpusPath } from "../support/corpus.js";
import { failsWith } from "../support/decks.js";

test.each([
  ["encrypted_pptx.pptx", "ENCRYPTED"],
  ["Divino_Revelado.pptx", "ZIP_TRUNCATED"],
])("%s is refused as %s", async (name, code) => {
  for (const lazy of [false, true])
    await expect(Presentation.open(corpusPath("unreadable", name), { lazy })).rejects.toEqual(failsWith(code));
});
