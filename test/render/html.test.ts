import { createHash } from "node:crypto";
import { Presentation } from "slidewright";
import { renderHtml } from "slidewright/render";
import { expect, it } from "vitest";
import { failsWith } from "../support/decks.js";
import { png } from "../support/images.js";

function threeSlides() {
  const deck = new Presentation();
  const image = deck.images.addImage(png());
  for (const [index, text] of ["One", "Two", "Three"].entries()) {
    const slide = index === 0 ? deck.slides.get(0) : deck.slides.addEmptySlide();
    slide.shapes.addTextBox(50, 50, 300, 40, text);
    slide.shapes.addPictureFrame("rect", 400, 50, 40, 20, image);
  }
  deck.slides.get(1).hidden = true;
  deck.slides.get(0).notesSlideManager.addNotesSlide().notesTextFrame.text = "Say <this>";
  return deck;
}
const linesOf = (html: string) => Array.from(html.matchAll(/<text [^>]*>([^<]*)/g), ([, text]) => text);

it("holds the chosen slides, and each picture once", async () => {
  const deck = threeSlides();
  const html = await renderHtml(deck);
  expect(linesOf(html)).toEqual(["One", "Three"]);
  expect(html.match(/data:image/g)).toHaveLength(1);
  expect(linesOf(await renderHtml(deck, { hidden: true }))).toEqual(["One", "Two", "Three"]);
  expect(linesOf(await renderHtml(deck, { slides: [2, deck.slides.get(1)] }))).toEqual(["Three", "Two"]);
});

it("has notes unless they are turned off", async () => {
  expect(await renderHtml(threeSlides())).toContain("Say &lt;this&gt;");
  expect(await renderHtml(threeSlides(), { notes: false })).not.toContain("Say");
});

it("allows its own style and script by their hashes", async () => {
  const html = await renderHtml(threeSlides());
  const policy = /Content-Security-Policy" content="([^"]*)/.exec(html)![1]!;
  expect(policy).toContain("default-src 'none'");
  for (const name of ["style", "script"]) {
    const content = new RegExp(`<${name}[^>]*>(.*?)</${name}>`, "s").exec(html)![1]!;
    expect(policy).toContain(`${name}-src 'sha256-${createHash("sha256").update(content).digest("base64")}';`);
  }
});

it.each<[any, string]>([
  [{ slides: [9] }, "INDEX_OUT_OF_RANGE"],
  [{ slides: [] }, "INVALID_OPERATION"],
  [{ slides: "1-2" }, "INVALID_ARGUMENT"],
  [{ slides: new Presentation().slides }, "INVALID_ARGUMENT"],
  [{ notes: "no" }, "INVALID_ARGUMENT"],
  [{ title: 1 }, "INVALID_ARGUMENT"],
  [{ width: 100 }, "INVALID_ARGUMENT"],
])("refuses bad options (%#)", async (options, code) => {
  await expect(renderHtml(threeSlides(), options)).rejects.toThrow(failsWith(code));
});
