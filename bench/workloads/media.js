import { hash } from "node:crypto";
import { open, readFile } from "node:fs/promises";
import { noisePicture } from "./noise-picture.js";
import { assertSlides, expectedSlides, writeSampleDeck } from "./sample-deck.js";

const SLIDE_COUNT = 100;
/** The side, in pixels, of a picture of 2 MB. */
const SIDE = 1414;
const SLIDE_INDEX = 49;
const NEW_TEXT = "Edited";

const edit = (options) =>
  async function contender({ input, output }) {
    const { Presentation } = await import("../../dist/index.js");
    return async () => {
      const deck = await Presentation.open(input, options);
      deck.slides.get(SLIDE_INDEX).shapes.get(0).textFrame.text = NEW_TEXT;
      await deck.save(output);
      await deck.close();
    };
  };

/** @type {import("../harness/compare.js").Workload} */
export const workload = {
  description: "open 100 slides with 2 MB of incompressible picture each, change one text, save",
  floorDescription: "read, write durably",
  target: 1.5,
  memoryLimits: { ours: (inputBytes) => inputBytes + 100e6, lazy: () => 120e6 },
  input: ["media", "album"],
  outputType: "pptx",

  async album({ output }) {
    const { default: PptxGenJS } = await import("pptxgenjs");
    const extend = (slide, index) => {
      const data = `image/png;base64,${noisePicture(index, SIDE).toString("base64")}`;
      slide.addImage({ data, x: 0.5, y: 5.75, w: 1.5, h: 1.5 });
    };
    return () => writeSampleDeck(new PptxGenJS(), output, { count: SLIDE_COUNT, extend });
  },

  ours: edit({}),
  lazy: edit({ lazy: true }),

  async floor({ input, output }) {
    return async () => {
      const bytes = await readFile(input);
      const file = await open(output, "w");
      await file.writeFile(bytes);
      await file.sync();
      await file.close();
    };
  },

  check(slides) {
    const expected = expectedSlides({ count: SLIDE_COUNT });
    expected.forEach((slide, index) => slide.pictures.push(hash("sha256", noisePicture(index, SIDE))));
    expected[SLIDE_INDEX].shapes[0].text = NEW_TEXT;
    assertSlides(slides, expected);
  },
};
