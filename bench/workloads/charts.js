import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { deflateRawSync } from "node:zlib";

const SLIDE_COUNT = 500;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

const seriesOf = (slide) =>
  ["North", "South", "West"].map((name, index) => ({
    name,
    values: MONTHS.map((_, month) => 1 + slide + index * 100 + month * 7),
  }));

/** @type {import("../harness/compare.js").Workload} */
export const workload = {
  description: "500 slides, each with a column chart of 3 series by 12 categories and its workbook",
  peerPackage: "pptxgenjs",
  floorDescription: "deflate on one thread",
  target: 3,
  outputType: "pptx",

  async ours({ output }) {
    const { ChartType, Presentation } = await import("../../dist/index.js");
    return async () => {
      const deck = new Presentation();
      for (let index = 0; index < SLIDE_COUNT; index++) {
        const slide = index === 0 ? deck.slides.get(0) : deck.slides.addEmptySlide();
        slide.shapes.addChart(ChartType.ClusteredColumn, 36, 36, 648, 324, {
          categories: MONTHS,
          series: seriesOf(index),
        });
      }
      await deck.save(output);
    };
  },

  async peer({ output }) {
    const { default: PptxGenJS } = await import("pptxgenjs");
    return async () => {
      const deck = new PptxGenJS();
      for (let index = 0; index < SLIDE_COUNT; index++) {
        const series = seriesOf(index).map((each) => ({ ...each, labels: MONTHS }));
        deck.addSlide().addChart(deck.ChartType.bar, series, { x: 0.5, y: 0.5, w: 9, h: 4.5, showLegend: true });
      }
      await writeFile(output, await deck.stream({ compression: true }));
    };
  },

  async floor({ input, output }) {
    const { readEntries } = await import("../harness/entries.js");
    const parts = await readEntries(input, /./);
    return () => writeFile(output, Buffer.concat(parts.map((part) => deflateRawSync(part))));
  },

  check(slides) {
    assert.equal(slides.length, SLIDE_COUNT);
    for (const [index, { charts }] of slides.entries()) {
      const values = seriesOf(index).flatMap((series) => series.values);
      assert.deepEqual(charts, [{ values, hasWorkbook: true }]);
    }
  },
};
