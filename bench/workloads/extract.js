import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { expectedSlides } from "./sample-deck.js";

/** @type {import("../harness/compare.js").Workload} */
export const workload = {
  description: "all text of the 1,000-slide deck, through shapes and cells",
  peerPackage: "officeparser",
  floorDescription: "inflate the slides",
  target: 10,
  input: ["create", "peer"],
  outputType: "txt",

  async ours({ input, output }) {
    const { Presentation } = await import("../../dist/index.js");
    return async () => {
      const deck = await Presentation.open(input);
      const texts = [];
      for (const slide of deck.slides) {
        for (const shape of slide.shapes) {
          if (shape.kind === "autoShape") texts.push(shape.textFrame.text);
          if (shape.kind !== "table") continue;
          for (const row of shape.rows) {
            for (const cell of row) texts.push(cell.textFrame.text);
          }
        }
      }
      await writeFile(output, texts.join("\n"));
    };
  },

  async peer({ input, output }) {
    const { parseOffice } = await import("officeparser");
    return async () => {
      // Ours reads no notes, so the peer is spared them too.
      const document = await parseOffice(input, { ignoreNotes: true });
      await writeFile(output, document.toText());
    };
  },

  async floor({ input }) {
    const { readEntries } = await import("../harness/entries.js");
    const slides = (await readEntries(input, /^ppt\/slides\/[^/]+\.xml$/)).map((slide) => deflateRawSync(slide));
    return () => slides.forEach((slide) => inflateRawSync(slide));
  },

  check(text) {
    const expected = expectedSlides().flatMap(({ shapes, tables }) => [
      ...shapes.map((shape) => shape.text),
      ...tables.flat(2),
    ]);
    const lines = text.split("\n");
    assert.equal(lines.length, expected.length, `It has ${lines.length} lines, not ${expected.length}.`);
    lines.forEach((line, index) => assert.equal(line, expected[index]));
  },
};
