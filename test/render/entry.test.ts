import { createCanvas } from "@napi-rs/canvas";
import { Presentation } from "slidewright";
import { renderHtml, renderJpeg, renderPng, renderSvg, renderToCanvas } from "slidewright/render";
import { expect, it, vi } from "vitest";
import { failsWith } from "../support/decks.js";
import { pixelsOf } from "./canvas-samples.js";

function sample() {
  const deck = new Presentation();
  const slide = deck.slides.get(0);
  const shape = slide.shapes.addAutoShape("rect", 0, 0, 480, 540);
  shape.fillFormat.solidFillColor.color = "#FF0000";
  shape.textFrame.text = "Hello";
  return { deck, slide, shape };
}

it.each([
  [{}, 1280, 720],
  [{ width: 320 }, 320, 180],
  [{ height: 90 }, 160, 90],
  [{ width: 320, height: 90 }, 160, 90],
  [{ scale: 0.5 }, 480, 270],
])("sizes a picture by %j", async (options, width, height) => {
  const { slide } = sample();
  const picture = await pixelsOf(await renderPng(slide, options));
  expect([picture.width, picture.height]).toEqual([width, height]);
  expect([picture.at(width / 2 - 4, 9), picture.at(width / 2 + 4, 9)]).toEqual([
    [255, 0, 0],
    [255, 255, 255],
  ]);
  expect(await renderSvg(slide, options)).toContain(`width="${width}" height="${height}" viewBox="0 0 960 540"`);
});

it("writes JPEG at a quality", async () => {
  const { slide } = sample();
  const [fine, coarse] = [
    await renderJpeg(slide, { width: 320 }),
    await renderJpeg(slide, { width: 320, quality: 10 }),
  ];
  expect([...fine.subarray(0, 2)]).toEqual([0xff, 0xd8]);
  expect((await pixelsOf(fine)).at(40, 20)[1]).toBeLessThan(5);
  expect(coarse.length).toBeLessThan(fine.length);
});

it("paints on the caller's canvas, whatever state it was in", async () => {
  const { slide } = sample();
  const canvas = createCanvas(320, 180);
  Object.assign(canvas.getContext("2d"), { globalAlpha: 0.2 }).translate(9, 9);
  await renderToCanvas(slide, canvas, { width: 320 });
  expect(new Uint8Array(await canvas.encode("png"))).toEqual(await renderPng(slide, { width: 320 }));
});

it("draws layouts and masters", async () => {
  const { layoutSlide } = sample().slide;
  layoutSlide.masterSlide.shapes.addAutoShape("rect", 0, 0, 90, 90).fillFormat.solidFillColor.color = "#0000FF";
  for (const each of [layoutSlide, layoutSlide.masterSlide]) {
    expect((await pixelsOf(await renderPng(each, { width: 96 }))).at(3, 1)).toEqual([0, 0, 255]);
  }
});

it("gives the same output each time, and leaves the deck as it was", async () => {
  const bytes = await sample().deck.toBytes();
  const outputs = async (deck: Presentation) => {
    const slide = deck.slides.get(0);
    return Promise.all([renderPng(slide, { width: 200 }), renderSvg(slide), renderHtml(deck)]);
  };
  const [first, second] = [await Presentation.open(bytes), await Presentation.open(bytes)];
  expect(await outputs(first)).toEqual(await outputs(second));
  expect(await first.toBytes()).toEqual(await (await Presentation.open(bytes)).toBytes());
});

it("warns of a substituted font once in a call", async () => {
  const { deck, slide, shape } = sample();
  shape.textFrame.paragraphs.get(0).portions.get(0).portionFormat.latinFont = "No Such Font";
  deck.slides.addClone(slide);
  const onWarning = vi.fn();
  await renderHtml(deck, { onWarning });
  expect(onWarning.mock.calls.filter(([{ message }]) => message.includes("No Such Font"))).toEqual([
    [expect.objectContaining({ code: "FONT_SUBSTITUTED" })],
  ]);
});

it.each<any>([
  { width: 0 },
  { height: NaN },
  { scale: "2" },
  { width: 9, scale: 1 },
  { widht: 9 },
  { onWarning: 1 },
  { quality: 0 },
  null,
])("refuses the options %j", async (options) => {
  for (const render of [renderPng, renderJpeg, renderSvg]) {
    await expect(render(sample().slide, options)).rejects.toThrow(failsWith("INVALID_ARGUMENT"));
  }
});

it("refuses what is not a slide, a deck or a canvas, and a picture beyond the limits", async () => {
  const { deck, slide } = sample();
  for (const call of [
    () => renderPng(deck as any),
    () => renderHtml(slide as any),
    () => renderToCanvas(slide, {} as any),
  ]) {
    await expect(call()).rejects.toThrow(failsWith("INVALID_ARGUMENT"));
  }
  for (const width of [14_000, 1e300])
    await expect(renderPng(slide, { width })).rejects.toThrow(failsWith("LIMIT_EXCEEDED"));
  slide.remove();
  await expect(renderPng(slide)).rejects.toThrow(failsWith("OBJECT_REMOVED"));
});

it.each(
  Object.entries({ pdf: "renderPdf", PNG: "renderPng", jpg: "renderJpeg", svg: "renderSvg", html: "renderHtml" }),
)("refuses to save as .%s, and names %s", async (extension, name) => {
  await expect(sample().deck.save(`x.${extension}`)).rejects.toThrow(`${name} from "slidewright/render"`);
});
