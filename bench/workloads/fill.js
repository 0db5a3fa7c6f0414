import { readFile, writeFile } from "node:fs/promises";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { assertSlides, expectedSlides, rectangles, writeSampleDeck } from "./sample-deck.js";

const CUSTOMER = "Smith & Sons";

/** The usual rectangles, the first of which greets somebody. */
const greeting = (name) => (slide) =>
  rectangles(slide).map((shape, index) => (index === 0 ? { ...shape, text: `${shape.text} for ${name}` } : shape));

/** @type {import("../harness/compare.js").Workload} */
export const workload = {
  description: "replace one tag on each slide of the 1,000-slide deck, save",
  peerPackage: "docxtemplater",
  floorDescription: "inflate and deflate slides",
  target: 5,
  input: ["fill", "template"],
  outputType: "pptx",

  async template({ output }) {
    const { default: PptxGenJS } = await import("pptxgenjs");
    return () => writeSampleDeck(new PptxGenJS(), output, { shapesOf: greeting("{customer}") });
  },

  async ours({ input, output }) {
    const { Presentation } = await import("../../dist/index.js");
    return async () => {
      const deck = await Presentation.open(input);
      deck.replaceText("{customer}", CUSTOMER);
      await deck.save(output);
    };
  },

  async peer({ input, output }) {
    const { default: Docxtemplater } = await import("docxtemplater");
    const { default: PizZip } = await import("pizzip");
    return async () => {
      const document = new Docxtemplater(new PizZip(await readFile(input)));
      document.render({ customer: CUSTOMER });
      await writeFile(output, document.getZip().generate({ type: "nodebuffer", compression: "DEFLATE" }));
    };
  },

  async floor({ input, output }) {
    const { readEntries } = await import("../harness/entries.js");
    const slides = (await readEntries(input, /^ppt\/slides\/[^/]+\.xml$/)).map((slide) => deflateRawSync(slide));
    return () => writeFile(output, Buffer.concat(slides.map((slide) => deflateRawSync(inflateRawSync(slide)))));
  },

  check(slides) {
    assertSlides(slides, expectedSlides({ shapesOf: greeting(CUSTOMER) }));
  },
};
