import { strFromU8, unzipSync } from "fflate";
import { Presentation } from "slidewright";
import { renderPng } from "slidewright/render";
import { expect, it } from "vitest";
import { pixelsOf } from "../render/canvas-samples.js";
import { png } from "../support/images.js";
import { downloadOf, inBrowser } from "./harness.js";
import { difference } from "./pictures.js";

function sample() {
  const deck = new Presentation();
  const { shapes } = deck.slides.get(0);
  shapes.addTextBox(50, 50, 300, 40, "Draft").name = "Heading";
  shapes.addPictureFrame("ellipse", 300, 200, 300, 200, deck.images.addImage(png()));
  deck.slides.addEmptySlide().shapes.addTextBox(50, 50, 300, 40, "Untouched");
  return deck;
}

it("the viewer, bundled by Vite, shows a dropped deck, edits it and downloads it", async () => {
  const original = await sample().toBytes();
  const saved = await inBrowser(new URL("../../examples/viewer", import.meta.url), "vite", async (page) => {
    const drop = (bytes: Uint8Array) =>
      page.evaluate(
        (values) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([Uint8Array.from(values)], "talk.pptx"));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        },
        [...bytes],
      );
    await drop(new Uint8Array());
    await page.getByText(/empty/i).waitFor();
    await drop(original);
    await page.locator("svg text", { hasText: "Untouched" }).waitFor();
    await page.getByLabel("Heading").fill("Final <b>");
    await page.locator("svg text", { hasText: "Final <b>" }).waitFor();
    const { at, width, height } = await pixelsOf(await page.locator("svg").first().screenshot());
    expect(at(width >> 1, height >> 1)).toEqual((await pixelsOf(png())).at(0, 0));
    return downloadOf(page, () => page.getByRole("button", { name: "Download" }).click());
  });

  expect(saved.name).toBe("talk.pptx");
  const [before, after] = [unzipSync(original), unzipSync(saved.bytes)];
  expect(strFromU8(after["ppt/slides/slide1.xml"]!)).toContain("<a:t>Final &lt;b&gt;</a:t>");
  expect(after["ppt/slides/slide2.xml"]).toEqual(before["ppt/slides/slide2.xml"]);
});

it("bundled by esbuild, paints as in Node.js, on the page's canvas and in a worker, and writes PDF", async () => {
  const deck = sample();
  deck.slides.get(0).shapes.addTextBox(50, 100, 860, 90, "Enough text to show if it were missing. ".repeat(9));
  const [expected, bytes] = [
    await renderPng(deck.slides.get(0), { width: 640, systemFonts: false }),
    await deck.toBytes(),
  ];
  await inBrowser(new URL("painter", import.meta.url), "esbuild", async (page) => {
    const { picture, pdf } = await page.evaluate(
      (values) => (globalThis as any).paint(Uint8Array.from(values)),
      [...bytes],
    );
    expect(await difference(Uint8Array.from(picture), expected)).toBeLessThan(0.002);
    expect(await difference(await page.locator("canvas").screenshot(), expected)).toBeLessThan(0.002);
    expect(pdf).toMatch(/^%PDF-.*FontFile2/s);
  });
});
