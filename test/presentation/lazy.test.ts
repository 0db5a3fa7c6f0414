import { appendFileSync, readdirSync, readFileSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { type AutoShape, Presentation } from "../../src/index.js";
import { failsWith } from "../support/decks.js";
import { changedParts, expectSound, inScratchFolder, partText, unzip } from "../support/index.js";
import { noise } from "../zip/fixtures.js";

const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
/** Far larger than what a lazy deck reads ahead. */
const PICTURE = Buffer.concat([Buffer.from(PIXEL, "base64"), noise(1_500_000)]);

let original: Uint8Array;

beforeAll(async () => {
  const deck = new Presentation();
  const slide = deck.slides.get(0);
  slide.shapes.addTextBox(10, 10, 100, 40, "First");
  slide.shapes.addPictureFrame("rect", 10, 60, 100, 100, deck.images.addImage(PICTURE));
  slide.notesSlideManager.addNotesSlide().notesTextFrame.text = "Notes";
  deck.slides.addEmptySlide().shapes.addTextBox(10, 10, 100, 40, "Second");
  original = await deck.toBytes();
});

const frameOf = (deck: Presentation, index: number) => (deck.slides.get(index).shapes.get(0) as AutoShape).textFrame;
const holdsPicture = (bytes: Uint8Array) => [...unzip(bytes).values()].some((part) => PICTURE.equals(part));

function withLazyDeck(use: (deck: Presentation, path: string, folder: string) => Promise<void>) {
  return inScratchFolder(async (folder) => {
    const path = join(folder, "deck.pptx");
    writeFileSync(path, original);
    const deck = await Presentation.open(path, { lazy: true });
    try {
      await use(deck, path, folder);
    } finally {
      await deck.close();
    }
  });
}

describe("a lazy deck", () => {
  it("saves the same bytes as one that was read whole", () =>
    withLazyDeck(async (deck) => {
      const whole = await Presentation.open(original);
      frameOf(deck, 1).text = frameOf(whole, 1).text = "Edited";
      expect(Buffer.compare(await deck.toBytes(), await whole.toBytes())).toBe(0);
    }));

  it.each([
    ["close", (deck: Presentation) => deck.close()],
    ["asyncDispose", (deck: Presentation) => deck[Symbol.asyncDispose]()],
  ])("after %s, keeps what it has read and refuses the rest", (_, close) =>
    withLazyDeck(async (deck, path, folder) => {
      const frame = frameOf(deck, 0);
      await close(deck);
      await close(deck);
      expect(frame.text).toBe("First");
      expect(() => frameOf(deck, 1).text).toThrow(failsWith("FILE_CLOSED"));
      await expect(deck.toBytes()).rejects.toEqual(failsWith("FILE_CLOSED"));
      await expect(deck.save(path)).rejects.toEqual(failsWith("FILE_CLOSED"));
      expect(readdirSync(folder)).toEqual(["deck.pptx"]);
      expect(Buffer.compare(readFileSync(path), original)).toBe(0);
    }),
  );

  it.each([
    ["grows", (path: string) => appendFileSync(path, "more")],
    ["shrinks", (path: string) => truncateSync(path, 1000)],
    [
      "is overwritten at the same size",
      (path: string) => {
        writeFileSync(path, noise(original.length));
        // The clock of a file system may be too coarse to have moved.
        utimesSync(path, 0, 0);
      },
    ],
  ])("saves nothing once its file %s", (_, change) =>
    withLazyDeck(async (deck, path, folder) => {
      frameOf(deck, 0).text = "Edited";
      change(path);
      await expect(deck.save(join(folder, "copy.pptx"))).rejects.toEqual(failsWith("FILE_CHANGED"));
      expect(readdirSync(folder)).toEqual(["deck.pptx"]);
    }),
  );

  it("can be saved over its own file, again and again", () =>
    withLazyDeck(async (deck, path) => {
      frameOf(deck, 0).text = "Once";
      await deck.save(path);
      frameOf(deck, 1).text += " twice";
      await deck.save(path);
      const saved = readFileSync(path);
      expect(changedParts(original, saved)).toEqual(["ppt/slides/slide1.xml", "ppt/slides/slide2.xml"]);
      expect(partText(saved, "ppt/slides/slide1.xml")).toContain(">Once<");
      expect(partText(saved, "ppt/slides/slide2.xml")).toContain(">Second twice<");
    }));

  it("gives clones that outlive it", () =>
    withLazyDeck(async (deck) => {
      const [withSlide, withShape, withMaster] = [new Presentation(), new Presentation(), new Presentation()];
      deck.masterTheme.name = "Unlike the default";
      withSlide.slides.addClone(deck.slides.get(0));
      withShape.slides.get(0).shapes.addClone(deck.slides.get(0).shapes.get(1));
      withMaster.masters.addClone(deck.masters.get(0));
      await deck.close();
      expect(holdsPicture(await expectSound(withSlide))).toBe(true);
      expect(frameOf(withSlide, 1).text).toBe("First");
      expect(holdsPicture(await withShape.toBytes())).toBe(true);
      expect((await Presentation.open(await withMaster.toBytes())).masters.length).toBe(2);
    }));
});

it("leaves a deck that was read whole usable after close", async () => {
  const deck = await Presentation.open(original);
  await deck.close();
  expect(changedParts(original, await deck.toBytes())).toEqual([]);
});
