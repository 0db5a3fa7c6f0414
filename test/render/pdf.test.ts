import { Presentation, ShapeType } from "slidewright";
import { renderPdf } from "slidewright/render";
import { expect, test, vi } from "vitest";

const OPTIONS = { systemFonts: false };
const count = (pdf: Uint8Array, text: string) => Buffer.from(pdf).toString("latin1").split(text).length - 1;

function deckWithShadows() {
  const pres = new Presentation();
  pres.slides.get(0).title = "Shadows";
  const shape = pres.slides.get(0).shapes.addAutoShape(ShapeType.Ellipse, 20, 20, 100, 50);
  shape.effectFormat.enableOuterShadowEffect().set({ blurRadius: 6, distance: 4 });
  pres.slides.addClone(pres.slides.get(0));
  return pres;
}

test("gives the same bytes at any time, and leaves the deck as it was", async () => {
  const pres = deckWithShadows();
  const saved = await pres.toBytes();
  const deck = await Presentation.open(saved);
  const first = await renderPdf(deck, OPTIONS);
  const later = vi.setSystemTime("2041-01-01");
  const second = await renderPdf(deck, OPTIONS).finally(() => later.useRealTimers());
  expect(Buffer.from(second).equals(first)).toBe(true);
  expect(Buffer.from(await deck.toBytes()).equals(saved)).toBe(true);
});

test("stores equal effects and fonts once", async () => {
  const pres = deckWithShadows();
  pres.slides.get(1).shapes.at(-1).x = 333.3;
  const pdf = await renderPdf(pres, OPTIONS);
  expect([count(pdf, "/Type /Page\n"), count(pdf, "/SMask"), count(pdf, "/FontFile2")]).toEqual([2, 1, 1]);
});

test("tells of each page", async () => {
  const onProgress = vi.fn();
  await renderPdf(deckWithShadows(), { ...OPTIONS, slides: [1, 0, 1], onProgress });
  expect(onProgress.mock.calls.join(" ")).toBe("1,3 2,3 3,3");
});

test.each([{ onProgress: 1 }, { slide: [0] }, { hidden: "yes" }])("refuses %j", async (options) => {
  await expect(renderPdf(new Presentation(), options as never)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});
