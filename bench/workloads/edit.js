import { readFile, writeFile } from "node:fs/promises";
import { assertSlides, expectedSlides, rectangles } from "./sample-deck.js";

const SLIDE_INDEX = 499;
const OLD_TEXT = rectangles(SLIDE_INDEX)[0].text;
const NEW_TEXT = "Edited";

/** @type {import("../harness/compare.js").Workload} */
export const workload = {
  description: "open the 1,000-slide deck as PptxGenJS wrote it, change one text, save",
  peerPackage: "pizzip",
  floorDescription: "read and write the file",
  target: 4,
  input: ["create", "peer"],
  outputType: "pptx",

  async ours({ input, output }) {
    const { Presentation } = await import("../../dist/index.js");
    return async () => {
      const deck = await Presentation.open(input);
      deck.slides.get(SLIDE_INDEX).shapes.get(0).textFrame.text = NEW_TEXT;
      await deck.save(output);
    };
  },

  async peer({ input, output }) {
    const { default: PizZip } = await import("pizzip");
    return async () => {
      const zip = new PizZip(await readFile(input));
      const name = `ppt/slides/slide${SLIDE_INDEX + 1}.xml`;
      zip.file(name, zip.file(name).asText().replace(OLD_TEXT, NEW_TEXT));
      await writeFile(output, zip.generate({ type: "nodebuffer", compression: "DEFLATE" }));
    };
  },

  async floor({ input, output }) {
    return async () => writeFile(output, await readFile(input));
  },

  check(slides) {
    const expected = expectedSlides();
    expected[SLIDE_INDEX].shapes[0].text = NEW_TEXT;
    assertSlides(slides, expected);
  },
};
