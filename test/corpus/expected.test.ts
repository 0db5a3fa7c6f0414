// expected.jsonl holds what python-pptx reads from the decks that it can open.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { type AnyShape, Presentation } from "slidewright";
import { corpusPath } from "../support/corpus.js";
import { slidePartNames, partXml, unzip, type XmlNode } from "../support/index.js";

interface ExpectedShape {
  id: number;
  name: string;
  box: (number | null)[];
  text?: string;
  cells?: string[][];
  series?: unknown[];
  shapes?: ExpectedShape[];
}

const decks: { deck: string; slides: { layout: string; notes: string | null; shapes: ExpectedShape[] }[] }[] =
  readFileSync(corpusPath("expected.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** The expected lengths are rounded to a thousandth of a point. */
const TOLERANCE = 0.000501;

/** The ids of the shapes inside `mc:AlternateContent`, which python-pptx skips. */
function alternateIds(slide: XmlNode): Set<number> {
  const properties = slide.findAll("mc:AlternateContent").flatMap((content) => content.findAll("p:cNvPr"));
  return new Set(properties.map(({ attributes }) => Number(attributes.id)));
}

function compareShapes(all: AnyShape[], expected: ExpectedShape[], skipped: Set<number>, where: string) {
  const ids = expected.map(({ id }) => id);
  const shapes = all.filter(({ id }) => ids.includes(id) || !skipped.has(id));
  expect(
    shapes.map(({ id }) => id),
    `ids in ${where}`,
  ).toEqual(ids);

  shapes.forEach((shape, index) => {
    const { name, box, text, cells, series, shapes: children } = expected[index]!;
    const label = `${where}, shape ${shape.id}`;
    expect(shape.name, label).toBe(name);

    const actualBox = [shape.x, shape.y, shape.width, shape.height];
    // A null is a placeholder that python-pptx could not resolve.
    const agrees = actualBox.every((value, i) => Math.abs(value - (box[i] ?? value)) <= TOLERANCE);
    expect(agrees, `${label} is at ${actualBox}, not ${box}`).toBe(true);

    expect(shape.kind === "autoShape" ? shape.textFrame.text : undefined, label).toBe(text);
    const rows = shape.kind === "table" ? shape.rows : undefined;
    expect(
      rows?.map((row) => row.map((cell) => cell.textFrame.text)),
      label,
    ).toEqual(cells);
    if (series) expect(shape.kind, label).toBe("chart");
    expect(shape.kind === "group", `whether ${label} is a group`).toBe(children !== undefined);
    if (shape.kind === "group") compareShapes(shape.shapes.toArray(), children!, skipped, label);
  });
}

test.for(decks)("$deck reads as python-pptx reads it", async ({ deck, slides }) => {
  const bytes = readFileSync(corpusPath(deck));
  const presentation = await Presentation.open(bytes);
  expect(presentation.slides.length).toBe(slides.length);

  const parts = unzip(bytes);
  const partNames = slidePartNames(parts);
  slides.forEach(({ layout, notes, shapes }, index) => {
    const slide = presentation.slides.get(index);
    expect(slide.layoutSlide?.name, `layout of slide ${index + 1}`).toBe(layout);
    const notesText = slide.notesSlideManager.notesSlide?.notesTextFrame.text;
    expect(notesText ?? "", `notes of slide ${index + 1}`).toBe(notes ?? "");
    const skipped = alternateIds(partXml(parts, partNames[index]!));
    compareShapes(slide.shapes.toArray(), shapes, skipped, `slide ${index + 1}`);
  });
});
