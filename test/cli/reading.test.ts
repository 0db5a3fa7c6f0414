import { readFileSync, writeFileSync } from "node:fs";
import { type AutoShape, type Presentation, ShapeType, type Table } from "slidewright";
import { describe, expect, test } from "vitest";
import { patchDeck, slidePartNames } from "../support/archive.js";
import { deckWithShapes, rawShape } from "../support/decks.js";
import { png } from "../support/images.js";
import { cli, workspace } from "./harness.js";

const { at, deck } = workspace();

describe("text", () => {
  test("gives lists, groups, columns, merged cells and notes in reading order", async () => {
    const path = await deck("text.pptx", ["Plan", "Data"], ({ slides }) => {
      const { textFrame } = slides.get(0).shapes.get(1) as AutoShape;
      textFrame.text = "One\nDeep\vmore\nFirst\nSecond";
      textFrame.paragraphs.get(1).paragraphFormat.depth = 3;
      for (const index of [2, 3]) textFrame.paragraphs.get(index).paragraphFormat.bullet.type = "numbered";
      textFrame.paragraphs.get(0).portions.get(0).portionFormat.hyperlinkClick = "https://example.com/a(b)";
      slides.get(0).notesSlideManager.addNotesSlide().notesTextFrame.text = "Speak";
      const { shapes } = slides.get(1);
      const table = shapes.addTable(50, 300, [90, 90], [20, 20]);
      table.setData([
        ["Head", ""],
        ["a|b", "c\nd"],
      ]);
      table.mergeCells(table.cell(0, 0), table.cell(0, 1));
      shapes.addGroupShape([
        shapes.addTextBox(500, 98, 100, 30, "Right"),
        shapes.addTextBox(50, 130, 100, 30, "Below"),
        shapes.addTextBox(50, 100, 100, 30, "Left"),
      ]);
    });
    expect((await cli(["text", path])).stdout.split("\n\n")).toEqual([
      "## Slide 1: Plan",
      "- [One](https://example.com/a%28b%29)\n  - Deep  \n    more\n1. First\n2. Second",
      "### Notes",
      "Speak",
      "## Slide 2: Data",
      "Left",
      "Below",
      "Right",
      "| Head |  |\n| --- | --- |\n| a\\|b | c<br>d |\n",
    ]);
    const { slides } = JSON.parse((await cli(["text", path, "--json", "-s", "2"])).stdout);
    expect(slides[0].shapes[2].rows[0]).toEqual([
      { text: "Head", rowSpan: 1, colSpan: 2 },
      { text: "", covered: true },
    ]);
    expect(slides[0].shapes[3].shapes[0]).toMatchObject({ text: "Right", x: 500, y: 98 });
  });

  test.each([
    ["# Head", "\\# Head"],
    ["\u202e# Head", "\\# Head"],
    ["    - item", "\\- item"],
    ["a\v===", "a  \n\\==="],
    ["1. one", "1\\. one"],
    ["<img src=x> &lt;", "\\<img src=x> \\&lt;"],
    ["![a](b) `c` *d* _e_", "!\\[a\\](b) \\`c\\` \\*d\\* \\_e\\_"],
    ["\u009b31m", "\ufffd31m"],
    ["R&D snake_case -5 #1 3.5", "R&D snake_case -5 #1 3.5"],
  ])("keeps %j as text", async (text, markdown) => {
    const path = await deck("odd.pptx", [""], ({ slides }) => slides.get(0).shapes.addTextBox(0, 0, 9, 9, text));
    expect((await cli(["text", path])).stdout).toBe(`## Slide 1\n\n${markdown}\n`);
    const { stdout } = await cli(["text", path, "--json"]);
    expect(stdout).not.toMatch(/[\u009b\u202e]/);
    expect(JSON.parse(stdout).slides[0].shapes[2].text).toBe(text);
  });
});

test("info lists slides, fonts, media and properties", async () => {
  const path = await deck("info.pptx", ["Hello"], (pres) => {
    const { shapes } = pres.slides.get(0);
    shapes.addPictureFrame(ShapeType.Rectangle, 0, 0, 9, 9, pres.images.addImage(png()));
    shapes.addTextBox(0, 0, 9, 9, "x").textFrame.paragraphs.get(0).portions.get(0).portionFormat.latinFont = "Futura";
    pres.documentProperties.author = "Finance";
  });
  expect(JSON.parse((await cli(["info", path, "--json"])).stdout)).toMatchObject({
    slides: [{ title: "Hello", layout: "Title and Content", shapes: { picture: 1 } }],
    fonts: expect.arrayContaining(["Futura"]),
    media: [{ contentType: "image/png", bytes: png().length }],
    properties: { author: "Finance" },
  });
  expect((await cli(["info", path])).stdout).toContain("1  Hello  [Title and Content]");
});

test.each(["info", "text", "diff"])("%s reads a slide that has lost its layout", async (command) => {
  const path = at("lost.pptx");
  const bytes = readFileSync(await deck("whole.pptx", ["Kept"]));
  const rels = slidePartNames(bytes)[0]!.replace(/[^/]+$/, "_rels/$&.rels");
  writeFileSync(path, patchDeck(bytes, { [rels]: null }));
  const result = await cli(command === "diff" ? [command, at("whole.pptx"), path] : [command, path]);
  expect(result.stdout).toContain("Kept");
});

test("check exits with 1 on errors, and goes on after a bad file", async () => {
  const good = await deck("good.pptx", ["A"]);
  writeFileSync(at("faulty.pptx"), await deckWithShapes(rawShape(5, "Odd", "<p:nonsense/>")));
  expect(await cli(["check", good])).toMatchObject({ status: 0, stdout: `${good}: OK\n` });
  expect(await cli(["check", at("faulty.pptx")])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("error UNKNOWN_ELEMENT"),
  });
  const batch = await cli(["check", at("missing.pptx"), good, "--json"]);
  expect(batch.status).toBe(3);
  expect(JSON.parse(batch.stdout)).toMatchObject([{ error: { code: "FILE_NOT_FOUND" } }, { ok: true }]);
});

describe("diff", () => {
  const furnish = (pres: Presentation) => {
    const { shapes } = pres.slides.get(0);
    shapes.addTextBox(10, 10, 50, 50, "Some words").name = "Box";
    shapes.addPictureFrame(ShapeType.Rectangle, 0, 0, 9, 9, pres.images.addImage(png()));
    shapes.addTable(0, 0, [50], [20, 20]).setData([["a"], ["b"]]);
  };
  const compare = async (edit: (pres: Presentation, box: AutoShape) => unknown) => {
    const before = await deck("before.pptx", ["A", "B", "C", "D"], furnish);
    const after = await deck("after.pptx", ["A", "B", "C", "D"], (pres) => {
      furnish(pres);
      edit(pres, pres.slides.get(0).shapes.findByName("Box") as AutoShape);
    });
    return cli(["diff", before, after]);
  };

  test("is silent where only the split into portions differs", async () => {
    const result = await compare((_, { textFrame }) => {
      textFrame.text = "Some ";
      textFrame.paragraphs.get(0).portions.add("words");
    });
    expect(result).toMatchObject({ status: 0, stdout: "" });
  });

  test("names the one slide that moved, and those that came and went", async () => {
    const { status, stdout } = await compare(({ slides }) => {
      slides.reorder(3, slides.get(0));
      slides.addEmptySlide().title = "New";
    });
    expect([status, stdout]).toEqual([1, '> Slide 4 "A" moved from 1 to 4\n+ Slide 5 "New" added\n']);
    expect((await compare(({ slides }) => slides.removeAt(1))).stdout).toBe('- Slide 2 "B" removed\n');
  });

  test.each<[string, (pres: Presentation, box: AutoShape) => unknown]>([
    ['text: "Some words" -> "Other"', (_, box) => (box.textFrame.text = "Other")],
    ['text:\n            + "More"\n', (_, box) => box.textFrame.paragraphs.add("More")],
    ["~ Master 1 changed", ({ masters }) => masters.get(0).shapes.addTextBox(0, 0, 9, 9, "Logo")],
    ["x: 10 -> 25", (_, box) => (box.x = 25)],
    ['shape "Box" removed: "Some words"', (_, box) => box.remove()],
    ['fill.solidFillColor: none -> "#FF0000"', (_, box) => (box.fillFormat.solidFillColor.color = "red")],
    [
      "font.fontBold: false -> true",
      (_, box) => (box.textFrame.paragraphs.get(0).portions.get(0).portionFormat.fontBold = true),
    ],
    ["picture.image: ", (pres) => pres.images.get(0).replaceImage(png(5, 5))],
    [
      'row 2, column 1: text: "b" -> "c"',
      ({ slides }) => ((slides.get(0).shapes.at(-1) as Table).cell(1, 0).textFrame.text = "c"),
    ],
    [
      'notes: none -> "Hi"',
      ({ slides }) => (slides.get(1).notesSlideManager.addNotesSlide().notesTextFrame.text = "Hi"),
    ],
  ])("reports %s", async (line, edit) => {
    expect(await compare(edit)).toMatchObject({ status: 1, stdout: expect.stringContaining(line) });
  });

  test("reports a new transition", async () => {
    const result = await compare(({ parts }) => {
      const part = parts.find(({ contentType }) => contentType.endsWith(".slide+xml"))!;
      part.setBytes(Buffer.from(Buffer.from(part.getBytes()).toString().replace("</p:sld>", "<p:transition/>$&")));
    });
    expect(result.stdout).toContain("transitions: none -> ");
  });

  test("exits with 2 on trouble", async () => {
    expect((await cli(["diff", at("no.pptx"), at("none.pptx")])).status).toBe(2);
  });
});
