// Each case does one kind of work `count` times through the public API, saves, and says how much of it the saved
// slides must show. Preparation that is not the work in question happens before the returned function, untimed.
import { noisePicture } from "./noise-picture.js";

const sum = (slides, count) => slides.reduce((total, slide) => total + count(slide), 0);
const numbered = (texts) => texts.filter((text, index) => text === String(index + 1)).length;
const numberedShapes = ({ slides }) => numbered(slides.flatMap(({ shapes }) => shapes.map(({ text }) => text)));

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const addBox = (slide, text) => slide.shapes.addTextBox(10, 10, 100, 40, text);
const slideAt = (deck, index) => (index === 0 ? deck.slides.get(0) : deck.slides.addEmptySlide());

/**
 * @type {Record<string, {
 *   prepare: (deck: import("../../dist/index.js").Presentation, count: number) => () => unknown,
 *   found: (saved: { slides: object[], xml: string }) => number,
 * }>}
 */
export const cases = {
  slides: {
    prepare: (deck, count) => () => times(count, (index) => addBox(slideAt(deck, index), String(index + 1))),
    found: numberedShapes,
  },
  "shapes on one slide": {
    prepare: (deck, count) => () => times(count, (index) => addBox(deck.slides.get(0), String(index + 1))),
    found: numberedShapes,
  },
  "table rows": {
    prepare: (deck, count) => () => {
      const table = deck.slides.get(0).shapes.addTable(10, 10, [100, 100, 100], [15]);
      for (let row = 0; row < count; row++) {
        if (row > 0) table.rows.add();
        table.cell(row, 0).textFrame.text = String(row + 1);
      }
    },
    found: ({ slides }) => numbered(slides[0].tables[0].map(([text]) => text)),
  },
  "distinct pictures": {
    prepare(deck, count) {
      const pictures = times(count, (index) => noisePicture(index, 8));
      const { shapes } = deck.slides.get(0);
      return () =>
        pictures.forEach((bytes) => shapes.addPictureFrame("rect", 10, 10, 50, 50, deck.images.addImage(bytes)));
    },
    found: ({ slides }) => new Set(slides[0].pictures).size,
  },
  charts: {
    prepare: (deck, count) => () =>
      times(count, (index) => {
        const data = { categories: ["A", "B"], series: [{ name: "Sales", values: [index, 1] }] };
        slideAt(deck, index).shapes.addChart("ClusteredColumn", 10, 10, 400, 300, data);
      }),
    found: ({ xml }) => xml.split("<c:barChart>").length - 1,
  },
  comments: {
    prepare(deck, count) {
      const { comments } = deck.commentAuthors.addAuthor("Reviewer", "R");
      return () => times(count, (index) => comments.addComment(`Remark ${index}`, deck.slides.get(0)));
    },
    found: ({ xml }) => new Set(xml.match(/Remark \d+/g)).size,
  },
  "slide clones": {
    prepare(deck, count) {
      addBox(deck.slides.get(0), "Original");
      return () => times(count - 1, () => deck.slides.addClone(deck.slides.get(0)));
    },
    found: ({ slides }) => sum(slides, ({ shapes }) => shapes.length),
  },
  "shape clones": {
    prepare(deck, count) {
      const original = addBox(deck.slides.get(0), "Original");
      return () => times(count - 1, () => deck.slides.get(0).shapes.addClone(original));
    },
    found: ({ slides }) => slides[0].shapes.length,
  },
  "indexing shapes in a loop": {
    prepare(deck, count) {
      times(count, () => addBox(deck.slides.get(0), ""));
      const { shapes } = deck.slides.get(0);
      return () => {
        for (let index = 0; index < shapes.length; index++) shapes[index].textFrame.text = String(index + 1);
      };
    },
    found: numberedShapes,
  },
  "indexing slides, slideNumber": {
    prepare(deck, count) {
      times(count, (index) => addBox(slideAt(deck, index), ""));
      const { slides } = deck;
      return () => {
        for (let index = 0; index < slides.length; index++) {
          slides[index].shapes[0].textFrame.text = String(slides[index].slideNumber);
        }
      };
    },
    found: numberedShapes,
  },
  "moving glued shapes": {
    prepare(deck, count) {
      const slide = deck.slides.get(0);
      const boxes = times(count, () => {
        const box = addBox(slide, "");
        slide.shapes.addConnector("line", 0, 0, 900, 500).startShapeConnectedTo = box;
        return box;
      });
      return () => boxes.forEach((box) => (box.y = 200));
    },
    // A connector's first site is the middle of its box's top edge.
    found: ({ xml }) => xml.split(`<a:off x="${60 * 12700}" y="${200 * 12700}"/>`).length - 1,
  },
};

/** The cases as contenders of the harness. The count arrives in place of an input file. */
export const workload = Object.fromEntries(
  Object.entries(cases).map(([name, { prepare }]) => [
    name,
    async ({ input, output }) => {
      const { Presentation } = await import("../../dist/index.js");
      const deck = new Presentation();
      const work = prepare(deck, Number(input));
      return async () => {
        work();
        await deck.save(output);
      };
    },
  ]),
);
