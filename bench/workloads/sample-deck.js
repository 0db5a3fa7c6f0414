// The deck that `create` builds and other workloads start from. Lengths are in points.
import assert from "node:assert/strict";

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

/** What each slide holds, in the form that the harness reads from a file. */
export function expectedSlides() {
  return Array.from({ length: SLIDE_COUNT }, (_, slide) => ({
    shapes: rectangles(slide).map((shape) => ({ ...shape, geometry: "rect", bold: true, fontSize: FONT_SIZE })),
    tables: [tableRows(slide)],
  }));
}

/** Compares slide by slide, so that a failure shows one slide and not a thousand. */
export function assertSlides(actual, expected) {
  assert.equal(actual.length, expected.length, `It has ${actual.length} slides, not ${expected.length}.`);
  actual.forEach((slide, index) => assert.deepEqual(slide, expected[index]));
}
