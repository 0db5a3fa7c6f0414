import { strFromU8, unzipSync } from "fflate";
import { Presentation } from "slidewright";
import { expect, it } from "vitest";
import { expectSound } from "../support/index.js";
import { BUNDLERS, downloadOf, inBrowser } from "./harness.js";

const PPTX = "application/vnd.openxmlformats-officedocument.presentationml.presentation";
const upload = (content: Uint8Array | string) => ({ name: "deck.pptx", mimeType: PPTX, buffer: Buffer.from(content) });

it.each(BUNDLERS)("bundled by %s, edits a chosen file and downloads it, in a page and in a worker", async (bundler) => {
  const deck = new Presentation();
  deck.slides.get(0).shapes.addTextBox(50, 50, 300, 40, "Draft");
  deck.slides.addEmptySlide().shapes.addTextBox(50, 50, 300, 40, "Untouched");
  const original = await deck.toBytes();

  const [fromPage, fromWorker] = await inBrowser(new URL("editor", import.meta.url), bundler, async (page) => {
    const downloads = [];
    for (const place of ["page", "worker"]) {
      await page.setInputFiles(`#${place}`, upload("Not a deck, only some text."));
      await page.getByText(`${place}: NOT_A_PRESENTATION`).waitFor();
      downloads.push(await downloadOf(page, () => page.setInputFiles(`#${place}`, upload(original))));
      expect(await page.textContent("output")).toBe(`${place}: ${PPTX}`);
    }
    return downloads;
  });

  expect(fromWorker).toEqual(fromPage);
  const saved = unzipSync(await expectSound(fromPage!.bytes));
  const edited = strFromU8(saved["ppt/slides/slide1.xml"]!);
  for (const markup of ["<a:t>Geprüft ✓</a:t>", 'prst="ellipse"', "<a:t>Tea</a:t>"]) expect(edited).toContain(markup);
  expect(edited).not.toContain("Draft");
  expect(strFromU8(saved["ppt/slides/slide2.xml"]!)).toBe(strFromU8(unzipSync(original)["ppt/slides/slide2.xml"]!));
});
