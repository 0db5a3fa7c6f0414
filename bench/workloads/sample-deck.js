// The deck that `create` builds and other workloads start from. Lengths are in points.
import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";

export const SLIDE_COUNT = 1000;
export const FONT_SIZE = 14;
export const TABLE = { x: 36, y: 216, columnWidths: [216, 216, 216, 216], rowHeights: [36, 36, 36, 36, 36] };

const FILLS = ["2563A8", "C8501E", "2B7F6C", "D9A021", "7A52A3", "64748B"];

/** The rectangles of the slide at an index. */
export function rectangles(slide) {
  return FILLS.map((fill, i) => ({ box: [36 + 144 * i, 72, 126, 90], fill, text: `Slide ${slide + 1} box ${i + 1}` }));
}

/** The table's text on the slide at an index, by row. */
export function tableRows(slide) {
  return TABLE.rowHeights.map((_height, row) =>
    TABLE.columnWidths.map((_width, column) => `Slide ${slide + 1} row ${row + 1} column ${column + 1}`),
  );
}

const toInches = (points) => points / 72;

/** Builds the slides in an empty PptxGenJS deck and saves it. `extend` may add to each slide. */
export async function writeSampleDeck(deck, path, { count = SLIDE_COUNT, shapesOf = rectangles, extend } = {}) {
  deck.layout = "LAYOUT_WIDE";
  for (let index = 0; index < count; index++) {
    const slide = deck.addSlide();
    for (const { box, fill, text } of shapesOf(index)) {
      const [x, y, w, h] = box.map(toInches);
      slide.addText(text, { shape: "rect", x, y, w, h, fill: { color: fill }, bold: true, fontSize: FONT_SIZE });
    }
    const [colW, rowH] = [TABLE.columnWidths.map(toInches), TABLE.rowHeights.map(toInches)];
    slide.addTable(tableRows(index), { x: toInches(TABLE.x), y: toInches(TABLE.y), colW, rowH });
    extend?.(slide, index);
  }
  // `write` with an output type ignores `compression`; `stream` honours it.
  await writeFile(path, await deck.stream({ compression: true }));
}

/** What each slide holds, in the form that the harness reads from a file. */
export function expectedSlides({ count = SLIDE_COUNT, shapesOf = rectangles } = {}) {
  return Array.from({ length: count }, (_, slide) => ({
    shapes: shapesOf(slide).map((shape) => ({ ...shape, geometry: "rect", bold: true, fontSize: FONT_SIZE })),
    tables: [tableRows(slide)],
    pictures: [],
  }));
}

/** Compares slide by slide, so that a failure shows one slide and not a thousand. */
export function assertSlides(actual, expected) {
  assert.equal(actual.length, expected.length, `It has ${actual.length} slides, not ${expected.length}.`);
  actual.forEach((slide, index) => assert.deepEqual(slide, expected[index]));
}
