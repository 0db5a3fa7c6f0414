import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { Presentation, ShapeType } from "slidewright";
import { describe, expect, test } from "vitest";
import { FileNames } from "../../src/cli/file-names.js";
import { png } from "../support/images.js";
import { expectSound, unzip } from "../support/index.js";
import { cli, titlesOf, workspace } from "./harness.js";

const { at, deck } = workspace();
const addPicture = (pres: Presentation, slide = 0) =>
  pres.slides.get(slide).shapes.addPictureFrame(ShapeType.Rectangle, 0, 0, 9, 9, pres.images.addImage(png()));

describe("replace", () => {
  test.each([
    [["cat", "dog", "dog", "cat"], "dogs cat x=1"],
    [["cat=dog", "dog=$&"], "dogs $& x=1"],
    [["cat", "1", "cats", "2"], "2 dog x=1"],
    [["x=1", "y"], "cats dog y"],
    [["--find", "x=1", "--with", "x=2"], "cats dog x=2"],
    [["DOG", "", "--ignore-case"], "cats  x=1"],
    [["--regex", "(\\w)=(\\d)", "$2=$1"], "cats dog 1=x"],
    [["dog", "new.pptx"], "cats new.pptx x=1"],
  ])("%j", async (words, title) => {
    const { bytes } = await cli(["replace", await deck("r.pptx", ["cats dog x=1"]), ...words, "-o", "-"]);
    expect(await titlesOf(bytes)).toEqual([title]);
  });

  test.each([[["odd"]], [["x=1", "x=2"]], [["x=1", "y=2"]], [["", "a"]], [[]]])("refuses %j", async (words) => {
    const { status } = await cli(["replace", await deck("r.pptx", ["x=1"]), ...words, "-o", at("never.pptx")]);
    expect([status, existsSync(at("never.pptx"))]).toEqual([2, false]);
  });

  test.each(["utf8", "utf16le"] as const)("reads JSON in %s with a byte-order mark", async (encoding) => {
    writeFileSync(at("pairs.json"), '\ufeff{"a": "é", "b": 2}', encoding);
    const { bytes } = await cli(["replace", await deck("r.pptx", ["a b"]), at("pairs.json"), "-o", "-"]);
    expect(await titlesOf(bytes)).toEqual(["é 2"]);
  });

  test("goes on after a bad deck", async () => {
    const { status } = await cli([
      "replace",
      await deck("1.pptx", ["a"]),
      at("gone.pptx"),
      await deck("2.pptx", ["aa"]),
      "a",
      "b",
      "-o",
      at("batch"),
    ]);
    expect([status, readdirSync(at("batch"))]).toEqual([3, ["1.pptx", "2.pptx"]]);
    expect(await titlesOf(at("batch", "2.pptx"))).toEqual(["bb"]);
  });

  test("overwrites an input only when asked, whatever it is called", async () => {
    const path = await deck("own.pptx", ["a"]);
    symlinkSync(path, at("soft.pptx"));
    linkSync(path, at("hard.pptx"));
    for (const output of [path, `${at()}/./own.pptx`, at("soft.pptx"), at("hard.pptx"), at()])
      expect((await cli(["replace", path, "a", "b", "-o", output])).status).toBe(4);
    expect(await titlesOf(path)).toEqual(["a"]);
    await cli(["replace", path, "a", "b", "--in-place"]);
    await cli(["replace", path, "b", "c", "-o", path, "--force"]);
    expect(await titlesOf(path)).toEqual(["c"]);
  });
});

test("merge scales slides of another size, and writes nothing if an input is bad", async () => {
  const first = await deck("first.pptx", ["A"]);
  const small = new Presentation({ slideSize: { width: 480, height: 270 } });
  small.slides.get(0).shapes.addTextBox(10, 10, 100, 50, "Small");
  const { bytes } = await cli(["merge", first, "-", "-o", "-"], { stdin: await small.toBytes() });
  await expectSound(bytes);
  expect((await Presentation.open(bytes)).slides.get(1).shapes.get(0).frame).toMatchObject({ x: 20, width: 200 });
  const { status } = await cli(["merge", first, at("gone.pptx"), "-o", at("part.pptx")]);
  expect([status, existsSync(at("part.pptx"))]).toEqual([3, false]);
});

describe("pick", () => {
  test.each([
    ["1,3-4", "ACD"],
    ["4-2", "DCB"],
    ["last, 1, 1", "DAA"],
    ["3-", "CD"],
  ])("%s", async (ranges, titles) => {
    const { bytes } = await cli(["pick", await deck("p.pptx", [..."ABCD"]), ranges, "-o", "-"]);
    expect(await titlesOf(bytes)).toEqual([...titles]);
  });

  test.each(["0", "5", "1-99999999999", "x", ""])("refuses %j", async (ranges) => {
    expect((await cli(["pick", await deck("p.pptx", [..."ABCD"]), ranges, "-o", "-"])).status).toBe(2);
  });

  test.each([
    ["1,3", 0, 1],
    ["3,1,1", 2, 0],
  ])("%s keeps links and leaves no trace", async (ranges, from, to) => {
    const path = await deck("links.pptx", ["A", "Secret", "C"], (pres) => {
      const [first, secret, third] = pres.slides.toArray();
      first!.shapes.get(0).hyperlinkClick = { slide: third! };
      third!.shapes.get(0).hyperlinkClick = { slide: secret!, tooltip: "Secret" };
      secret!.notesSlideManager.addNotesSlide().notesTextFrame.text = "Secret";
      pres.commentAuthors.addAuthor("Secret", "S").comments.addComment("Secret", secret!);
      for (const slide of pres.slides) pres.sections.addSection(slide.title!, slide);
      addPicture(pres, 1);
    });
    const { bytes } = await cli(["pick", path, ranges, "-o", "-"]);
    await expectSound(bytes);
    const traces = [...unzip(bytes)].filter(
      ([name, data]) => /media/.test(name) || Buffer.from(data).includes("Secret"),
    );
    expect(traces.map(([name]) => name)).toEqual([]);
    const { slides, sections } = await Presentation.open(bytes);
    expect(slides.get(from).shapes.get(0).hyperlinkClick?.slide).toBe(slides.get(to));
    expect(sections.map(({ name }) => name)).toEqual(to ? ["A", "C"] : ["C", "A"]);
  });
});

describe("media", () => {
  test("never overwrites silently, nor writes through a link", async () => {
    const path = await deck("m.pptx", ["A"], addPicture);
    mkdirSync(at("media"));
    writeFileSync(at("outside"), "mine");
    symlinkSync(at("outside"), at("media", "image1.png"));
    expect((await cli(["media", path, "-o", at("media")])).status).toBe(4);
    expect((await cli(["media", path, "-o", at("media"), "--force"])).status).toBe(0);
    expect(readFileSync(at("outside"), "utf8")).toBe("mine");
    expect(new Uint8Array(readFileSync(at("media", "image1.png")))).toEqual(png());
    expect((await cli(["media", path, at("media")])).status).toBe(0);
  });

  test("makes plain and distinct names", () => {
    const names = new FileNames();
    const given = ["../../a.png", "..\\..\\A.png", "..", "C:x.png", "nul.png", ".profile"];
    expect(given.map((name) => names.claim(name))).toEqual([
      "a.png",
      "A-2.png",
      "file",
      "C_x.png",
      "nul_.png",
      "profile",
    ]);
  });
});
