import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Presentation, ShapeType } from "slidewright";
import { expect, it } from "vitest";
import { writeZipSync } from "../../src/zip/writer.js";
import { deckWithShapes, failsWith, rawShape } from "../support/decks.js";
import { png } from "../support/images.js";
import { inScratchFolder, partText, slideXml, unzip } from "../support/index.js";
import { centralHeader } from "../zip/fixtures.js";
import { childProgram } from "./child.js";

const SLIDE = "ppt/slides/slide1.xml";
const MIB = 2 ** 20;
const blank = unzip(await new Presentation().toBytes());

/** A deck whose slide repeats some markup up to a size, after one character that doubles a string's memory. */
function deckFilledWith(markup: string, size: number): Buffer {
  const [before, after] = partText(blank, SLIDE).split("</p:spTree>");
  const filling = Buffer.alloc(size - (size % markup.length), markup);
  const slide = Buffer.concat([Buffer.from(`${before}€`), filling, Buffer.from(`</p:spTree>${after}`)]);
  const parts = [...new Map(blank).set(SLIDE, slide)];
  return Buffer.from(writeZipSync(parts.map(([name, content]) => ({ name, content, compress: true }))));
}

function* hostileDecks(): Generator<[what: string, deck: Uint8Array, words: string]> {
  const bomb = deckFilledWith(" ", 140 * MIB);
  yield ["an inflate bomb", bomb, "maxPartSize"];
  bomb.writeUInt32LE(1000, centralHeader(bomb, SLIDE) + 24);
  yield ["an inflate bomb with a false size", bomb, "maxPartSize"];
  const entries = Array.from({ length: 200_001 }, (_, at) => ({ name: `${at}`, content: "", compress: false }));
  yield ["many entries", writeZipSync(entries), "maxEntries"];
  yield ["a long text", deckFilledWith("a", 65 * MIB), "maxXmlSize"];
  yield ["deep nesting", deckFilledWith("<a>", MIB), "maxXmlDepth"];
  yield ["tiny elements", deckFilledWith("<a/>", 63 * MIB), "maxXmlElements"];
  yield ["declarations", deckFilledWith('<a xmlns:b="c"/>', 16 * MIB), "maxXmlElements"];
  yield ["attributes", deckFilledWith(`<a${' b=""'.repeat(3_000_000)}/>`, 16 * MIB), "attributes"];
}

it("refuses what passes a default limit, within a heap of 256 MB", () =>
  inScratchFolder(async (folder) => {
    const program = await childProgram(
      folder,
      `try {
        (await Presentation.open(process.argv[2])).slides.get(0).shapes.length;
      } catch (error) {
        console.log(error.code, error.message);
      }`,
    );
    const path = join(folder, "deck.pptx");
    for (const [what, deck, words] of hostileDecks()) {
      writeFileSync(path, deck);
      const output = execFileSync(process.execPath, ["--max-old-space-size=256", program, path]);
      expect(String(output), what).toMatch(new RegExp(`^LIMIT_EXCEEDED .*${words}`));
    }
  }));

it.each(["maxXmlSize", "maxXmlElements"])("takes %s from the caller", async (name) => {
  const deck = await deckWithShapes(rawShape(2, "Box").repeat(2000));
  const pres = await Presentation.open(deck, { limits: { [name]: 15_000 } });
  expect(() => pres.slides.get(0).shapes.length).toThrow(`limits.${name}`);
});

it("reads a slide of 10,000 shapes", async () => {
  const shapes = Array.from({ length: 10_000 }, (_, index) => rawShape(index + 2, "Box"));
  const pres = await Presentation.open(await deckWithShapes(shapes.join("")));
  expect(pres.slides.get(0).shapes.length).toBe(10_000);
});

it("reads large media that is stored, whatever the limits on inflating", async () => {
  const source = new Presentation();
  const image = Buffer.concat([png(), Buffer.alloc(17 * MIB)]);
  source.slides.get(0).shapes.addPictureFrame(ShapeType.Rectangle, 0, 0, 9, 9, source.images.addImage(image));
  const pres = await Presentation.open(await source.toBytes(), { limits: { maxPartSize: MIB, maxTotalSize: MIB } });
  expect(image.equals(pres.images.get(0).binaryData)).toBe(true);
  const other = new Presentation();
  other.slides.addClone(pres.slides.get(0));
  expect((await other.toBytes()).length).toBeGreaterThan(image.length);
});

function nestedGroups(depth: number): Promise<Uint8Array> {
  const open = (_: unknown, index: number) =>
    `<p:grpSp><p:nvGrpSpPr><p:cNvPr id="${index + 3}" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>`;
  return deckWithShapes(Array.from({ length: depth }, open).join("") + rawShape(2, "Box") + "</p:grpSp>".repeat(depth));
}

it("edits, clones and saves the deepest groups that a lifted limit allows, and refuses deeper ones", async () => {
  const limits = { maxXmlDepth: Infinity };
  const pres = await Presentation.open(await nestedGroups(990), { limits });
  const slide = pres.slides.get(0);
  slide.shapes.descendants().at(-1)!.x = 7;
  slide.shapes.addClone(slide.shapes.get(0));
  pres.slides.addClone(slide);
  expect(slideXml(await pres.toBytes(), 1).xml.split("<p:grpSp>")).toHaveLength(2 * 990 + 1);
  const deeper = await Presentation.open(await nestedGroups(20_000), { limits });
  expect(() => deeper.slides.get(0).shapes.length).toThrow(failsWith("LIMIT_EXCEEDED"));
});

it.each([
  ["space in a tag", " ".repeat(12 * MIB)],
  ["a relationship id", ` r:id="&amp;${"a".repeat(12 * MIB)}"`],
])("searches, clones and saves a slide with megabytes of %s", async (_, filling) => {
  const body = `<p:txBody><a:bodyPr/><a:p${filling}><a:r><a:t>Found</a:t></a:r></a:p></p:txBody>`;
  const pres = await Presentation.open(await deckWithShapes(rawShape(2, "Box", body)));
  expect(pres.findText("Found")).toHaveLength(1);
  const other = new Presentation();
  other.slides.addClone(pres.slides.get(0));
  expect(partText(await other.toBytes(), "ppt/slides/slide2.xml").includes("Found")).toBe(true);
});

it("holds a clone to the limits of the deck that it joins", async () => {
  const large = new Presentation();
  for (let count = 0; count < 300; count++) large.slides.get(0).shapes.addTextBox(0, 0, 9, 9, "Text");
  const source = await Presentation.open(await large.toBytes());
  const target = await Presentation.open(await new Presentation().toBytes(), { limits: { maxXmlElements: 2000 } });
  expect(() => target.slides.addClone(source.slides.get(0))).toThrow(failsWith("LIMIT_EXCEEDED"));
});
