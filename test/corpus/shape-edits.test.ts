import { Presentation } from "slidewright";
import { expect, test } from "vitest";
import { corpusDecks } from "../support/corpus.js";
import { deckcheckAll } from "../support/deckcheck.js";

test("every shape of the corpus can be cloned into a new deck, ungrouped and removed, with no new fault", async () => {
  const jobs = [];
  for (const { path } of corpusDecks()) {
    const [source, target] = [await Presentation.open(path), new Presentation()];
    for (const slide of source.slides) {
      const { shapes } = target.slides.addEmptySlide();
      for (const shape of slide.shapes) {
        const copy = shapes.addClone(shape);
        expect([copy.kind, copy.name, copy.frame], path).toEqual([shape.kind, shape.name, shape.frame]);
      }
      slide.shapes.forEach((shape, index) => {
        if (index % 2 === 0) shape.remove();
        else if (shape.kind === "group") shape.ungroup();
      });
    }
    jobs.push(
      { deck: await target.toBytes() },
      { deck: { bytes: await source.toBytes(), extension: source.sourceFormat }, from: [path] },
    );
  }
  expect((await deckcheckAll(jobs)).flat()).toEqual([]);
});
