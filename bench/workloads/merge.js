import { readFileSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { findDeck } from "./real-deck.js";
import { assertSlides } from "./sample-deck.js";

const CLONE_COUNT = 200;
const SOURCE_SLIDES = 28;
/** The source's slides are cloned in order, over and over. */
const SOURCE_INDEXES = Array.from({ length: CLONE_COUNT }, (_, clone) => clone % SOURCE_SLIDES);

/** @type {import("../harness/compare.js").Workload} */
export const workload = {
  description: "clone 200 slides from a second copy of 60810.pptx into it, save",
  peerPackage: "pptx-automizer",
  floorDescription: "read twice, write the file",
  target: 6,
  input: findDeck,
  outputType: "pptx",

  async ours({ input, output }) {
    const { Presentation } = await import("../../dist/index.js");
    return async () => {
      const deck = await Presentation.open(input);
      const source = await Presentation.open(input);
      for (const index of SOURCE_INDEXES) deck.slides.addClone(source.slides.get(index));
      await deck.save(output);
    };
  },

  async peer({ input, output }) {
    const { Automizer } = await import("pptx-automizer");
    return async () => {
      const deck = new Automizer({
        templateDir: dirname(input),
        outputDir: dirname(output),
        compression: 6,
        verbosity: 0,
      });
      deck.loadRoot(basename(input)).load(basename(input), "source");
      for (const index of SOURCE_INDEXES) deck.addSlide("source", index + 1);
      await deck.write(basename(output));
    };
  },

  async floor({ input, output }) {
    return async () => {
      await readFile(input);
      await writeFile(output, await readFile(input));
    };
  },

  async check(slides, input) {
    const { readSlides } = await import("../harness/read-slides.js");
    const source = readSlides(readFileSync(input));
    assertSlides(slides, [...source, ...SOURCE_INDEXES.map((index) => source[index])]);
  },
};
