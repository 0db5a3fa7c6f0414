import { readFileSync } from "node:fs";
import { Presentation } from "slidewright";
import { expect, test } from "vitest";
import { readCompound } from "../../src/compound/reader.js";
import { corpusPath } from "../support/corpus.js";
import { failsWith } from "../support/decks.js";

const path = corpusPath("unreadable", "encrypted_pptx.pptx");

/** The streams without what is random, or Office's unused namespace. */
function layoutOf(file: Uint8Array) {
  const streams = readCompound(file);
  streams.delete("EncryptedPackage");
  const layout = (bytes: Uint8Array) =>
    Buffer.from(bytes)
      .toString("latin1")
      .replace(/ xmlns:c=".*?"/, "")
      .replace(/(?<=")[\w+/]{20,}=+/g, (text) => `${text.length} characters`);
  return new Map([...streams].map(([name, bytes]) => [name, layout(bytes)]));
}

test("an encrypted deck has the streams and the header that PowerPoint wrote", async () => {
  expect(layoutOf(await new Presentation().toBytes({ password: "secret" }))).toEqual(layoutOf(readFileSync(path)));
});

test("PowerPoint's header is read, and tells that a password is wrong", async () => {
  await expect(Presentation.open(path, { password: "not this one" })).rejects.toEqual(failsWith("WRONG_PASSWORD"));
});
