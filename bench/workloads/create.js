import { writeFile } from "node:fs/promises";
import { deflateRawSync } from "node:zlib";
import {
  assertSlides,
  expectedSlides,
  FONT_SIZE,
  rectangles,
  SLIDE_COUNT,
  TABLE,
  tableRows,
  writeSampleDeck,
} from "./sample-deck.js";

/** @type {import("../harness/compare.js").Workload} */
export const workload = {
  description: "1,000 slides, each with six filled rectangles of bold text and a 5 x 4 table",
  peerPackage: "pptxgenjs",
  floorDescription: "deflate on one thread",
  target: 4,
  noMoreMemory: true,
  outputType: "pptx",

  async ours({ output }) {
    const { Presentation, ShapeType } = await import("../../dist/index.js");
    return async () => {
      const deck = new Presentation();
      for (let index = 0; index < SLIDE_COUNT; index++) {
        const slide = index === 0 ? deck.slides.get(0) : deck.slides.addEmptySlide();
        for (const { box, fill, text } of rectangles(index)) {
          const shape = slide.shapes.addAutoShape(ShapeType.Rectangle, ...box);
          shape.fillFormat.solidFillColor.color = `#${fill}`;
          shape.textFrame.text = text;
          const format = shape.textFrame.paragraphs.get(0).portions.get(0).portionFormat;
          format.fontHeight = FONT_SIZE;
          format.fontBold = true;
        }
        const table = slide.shapes.addTable(TABLE.x, TABLE.y, TABLE.columnWidths, TABLE.rowHeights);
        for (const [row, texts] of tableRows(index).entries()) {
          for (const [column, text] of texts.entries()) table.cell(row, column).textFrame.text = text;
        }
      }
      await deck.save(output);
    };
  },

  async peer({ output }) {
    const { default: PptxGenJS } = await import("pptxgenjs");
    return () => writeSampleDeck(new PptxGenJS(), output);
  },

  async floor({ input, output }) {
    const { readEntries } = await import("../harness/entries.js");
    const parts = await readEntries(input, /./);
    return () => writeFile(output, Buffer.concat(parts.map((part) => deflateRawSync(part))));
  },

  check(slides) {
    assertSlides(slides, expectedSlides());
  },
};
