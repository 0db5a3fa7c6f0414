import { copyFileSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { imageMeta } from "image-meta";
import { beforeAll, expect, test } from "vitest";
import { cli, workspace } from "./harness.js";

const { at, deck } = workspace();
const pageCount = (pdf: Buffer) => pdf.toString("latin1").match(/\/Type \/Page\n/g)!.length;
let three: string;

beforeAll(async () => {
  three = await deck("three.pptx", ["One", "Two", "Three"], (pres) => (pres.slides.get(1).hidden = true));
});

test.each([
  [[], [1, 3]],
  [["--hidden"], [1, 2, 3]],
  [
    ["--slides", "2,1,1"],
    [2, 1, 1],
  ],
])("%j gives a PDF of the slides %j", async (args, slides) => {
  const { status, stdout } = await cli(["render", three, "-o", at("out.pdf"), "--json", ...args]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ file: three, slides, outputs: [at("out.pdf")] });
  expect(pageCount(readFileSync(at("out.pdf")))).toBe(slides.length);
});

test("numbers the pictures of several slides as in the deck, and gives one slide the very name", async () => {
  await cli(["render", three, "-o", at("pictures/s.png"), "--width", "160"]);
  await cli(["render", three, "-o", at("pictures/only.jpeg"), "-s", "3", "-w", "80"]);
  expect(readdirSync(at("pictures")).sort()).toEqual(["only.jpeg", "s-1.png", "s-3.png"]);
  expect(imageMeta(readFileSync(at("pictures/s-3.png")))).toMatchObject({ type: "png", width: 160, height: 90 });
  expect(imageMeta(readFileSync(at("pictures/only.jpeg")))).toMatchObject({ type: "jpg", width: 80 });
});

test("a contact sheet has the width and the rows asked for", async () => {
  await cli(["render", three, "-o", at("sheet.png"), "--sheet", "--columns", "1", "-w", "184", "--hidden"]);
  expect(imageMeta(readFileSync(at("sheet.png")))).toMatchObject({ width: 184, height: 12 + 3 * (90 + 26) });
});

test("reads standard input and writes standard output", async () => {
  const stdin = readFileSync(three);
  expect(pageCount((await cli(["render", "-", "-o", "-"], { stdin })).bytes)).toBe(2);
  expect((await cli(["render", "-", "-o", "-", "--format", "svg", "-s", "1"], { stdin })).stdout).toContain("<svg");
  expect((await cli(["render", "-", "-o", "-", "--format", "html"], { stdin })).stdout).toContain("Three");
});

test.each([
  [["-o", "x.gif"], 2, "cannot be rendered as"],
  [["-o", "x.png", "--format", "pdf"], 2, "does not go with"],
  [["-o", "x.pdf", "--width", "9"], 2, "--width is for"],
  [["-o", "x.png", "--width", "wide"], 2, "whole number"],
  [["-o", "x.png", "--slides", "4"], 2, "no slide 4"],
  [["-o", "-", "--format", "png"], 2, "one picture"],
  [["-o", "-", "--format", "svg", "--json"], 2, "cannot share"],
  [["other.pptx", "-o", "x.pdf"], 2, "into a folder"],
  [["-o", "x.pdf", "--fonts", "no-such-folder"], 3, "no such file"],
])("refuses %j", async (args, status, message) => {
  const inFolder = args.map((arg) => (arg.startsWith("x.") ? at(arg) : arg));
  expect(await cli(["render", three, ...inFolder])).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test("overwrites no input, even through a numbered name", async () => {
  const before = readFileSync(three);
  symlinkSync(three, at("link-3.png"));
  expect((await cli(["render", three, "-o", at("link.png")])).status).toBe(4);
  expect(readFileSync(three)).toEqual(before);
  expect(readdirSync(at())).not.toContain("link-1.png");
});

test("warns once of a missing font, safely for a terminal", async () => {
  const file = await deck("font.pptx", ["One", "Two"], (pres) => {
    for (const slide of pres.slides)
      slide.shapes.get(0).textFrame.paragraphs.get(0).portions.get(0).portionFormat.latinFont = "Odd\u009bFont";
  });
  const { stderr } = await cli(["render", file, "-o", at("font.pdf")]);
  expect(stderr.match(/Odd\ufffdFont/g)).toHaveLength(1);
});

test("a batch goes on past a bad deck, and keeps equal names apart", async () => {
  writeFileSync(at("bad.pptx"), "not a deck");
  copyFileSync(three, at("three.ppsx"));
  const { status, stdout } = await cli([
    "render",
    at("bad.pptx"),
    three,
    at("three.ppsx"),
    "-o",
    at("batch"),
    "--json",
  ]);
  expect(status).toBe(3);
  expect(JSON.parse(stdout).map((result) => result.outputs ?? Object.keys(result.error))).toEqual([
    ["code", "message"],
    [at("batch/three.pdf")],
    [at("batch/three-2.pdf")],
  ]);
});
