import { describe, expect, it } from "vitest";
import { Color, Presentation, SchemeColor, ShapeType } from "../../src/index.js";
import { failsWith } from "../support/decks.js";
import { expectSound } from "../support/index.js";

function start() {
  const pres = new Presentation();
  const slide = pres.slides.get(0);
  return { pres, slide, shape: slide.shapes.addAutoShape(ShapeType.Rectangle, 10, 20, 30, 40) };
}

describe("reordering", () => {
  it("moves rows, columns, layouts and masters", async () => {
    const { pres, slide } = start();
    const table = slide.shapes.addTable(0, 0, [10, 20, 30], [5, 6, 7]);
    table.setData(["abc", "def", "ghi"].map((row) => row.split("")));
    const cell = table.cell(0, 2);
    table.rows.reorder(2, table.rows.get(0));
    table.columns.reorder(0, table.columns.get(2));
    expect(table.getData().map((row) => row.join(""))).toEqual(["fde", "igh", "cab"]);
    expect(table.columns.map(({ width }) => width)).toEqual([30, 10, 20]);
    expect([table.width, table.height]).toEqual([60, 18]);
    expect(table.cell(2, 0)).toBe(cell);

    const master = pres.masters.addClone(pres.masters.get(0));
    const layout = master.layoutSlides.get(0);
    pres.layoutSlides.reorder(13, layout);
    expect(master.layoutSlides.indexOf(layout)).toBe(2);
    expect(() => pres.layoutSlides.reorder(0, layout)).toThrow(/from 11 to 21/);
    pres.masters.reorder(0, master);
    expect(pres.layoutSlides.indexOf(layout)).toBe(2);
    await expectSound(pres);
  });

  it("never tears a merged cell", () => {
    const table = start().slide.shapes.addTable(0, 0, [10, 20], [5, 6, 7]);
    table.mergeCells(table.cell(0, 0), table.cell(1, 0));
    expect(() => table.rows.reorder(2, table.rows.get(0))).toThrow(failsWith("INVALID_OPERATION"));
    expect(() => table.rows.reorder(1, table.rows.get(2))).toThrow(failsWith("INVALID_OPERATION"));
    table.rows.reorder(0, table.rows.get(2));
    table.columns.reorder(1, table.columns.get(0));
    expect(table.cell(1, 1).rowSpan).toBe(2);
  });
});

describe("variants of calls", () => {
  it("places a cloned shape, or adds nothing", () => {
    const { slide, shape } = start();
    expect(slide.shapes.addClone(shape, 1, 2).frame).toMatchObject({ x: 1, y: 2, width: 30, height: 40 });
    expect(() => slide.shapes.addClone(shape, 1, 2, -3, 4)).toThrow(failsWith("INVALID_ARGUMENT"));
    expect(slide.shapes.length).toBe(2);
  });

  it("takes a bare layout for a clone, and sizes for a placeholder's table", () => {
    const { pres, slide } = start();
    const layout = pres.layoutSlides.get(2);
    expect(pres.slides.addClone(slide, layout).layoutSlide).toBe(layout);
    const body = pres.slides.addEmptySlide(layout).placeholders.get(1);
    const { x, y } = body;
    expect(body.insertTable([50, 60], [20]).frame).toMatchObject({ x, y, width: 110, height: 20 });
  });

  it("has defaults, and compares colours with strings", () => {
    const { shape } = start();
    shape.textFrame.text = "kept";
    expect(shape.addTextFrame().text).toBe("kept");
    expect(shape.effectFormat.setBlurEffect(3).grow).toBe(true);
    expect(["#f00", "blue", "?"].map((text) => Color.parse("red").equals(text))).toEqual([true, false, false]);
  });
});

it("refuses to link a theme's colour to the theme, and keeps an empty name valid", async () => {
  const { pres, shape } = start();
  shape.name = "";
  const before = await expectSound(pres);
  const { accent1 } = pres.masterTheme.colorScheme;
  expect(() => (accent1.schemeColor = SchemeColor.Accent2)).toThrow(failsWith("INVALID_ARGUMENT"));
  expect(await pres.toBytes()).toEqual(before);
});

it("moves comments with the content of a scaled clone", () => {
  const { pres, slide } = start();
  const author = pres.commentAuthors.addAuthor("Reviewer", "R");
  author.comments.addComment("Here", slide, { x: 100, y: 200 }).addReply(author, "Yes");
  const { slides } = new Presentation({ slideSize: { width: 480, height: 470 } });
  const positions = (scale: boolean) =>
    slides
      .addClone(slide, { scale })
      .getSlideComments()
      .map(({ position }) => position);
  expect(positions(true)).toEqual([
    { x: 50, y: 200 },
    { x: 50, y: 200 },
  ]);
  expect(positions(false)[0]).toEqual({ x: 100, y: 200 });
});

it("lists a comment's replies as a live collection", () => {
  const { pres, slide } = start();
  const author = pres.commentAuthors.addAuthor("Reviewer", "R");
  const comment = author.comments.addComment("Here", slide);
  const { replies } = comment;
  const [first, second] = [comment.addReply(author, "1"), comment.addReply(author, "2")];
  expect(replies.get(1)).toBe(second);
  for (const reply of replies) {
    expect(reply).toBe(first);
    second.remove();
  }
  expect(replies.length).toBe(1);
});
