import { createCanvas, loadImage } from "@napi-rs/canvas";
import { describe, expect, test, vi } from "vitest";
import { Presentation } from "../../src/index.js";
import { rasterizeSvg, renderPng } from "../../src/render/index.js";
import { Job } from "../../src/render/job.js";
import { withPlainMasks } from "../../src/render/pictures/metafile/masks.js";
import { failsWith } from "../support/decks.js";
import { bmp, emf, gif, jpeg, png, svg, tiff, wmf } from "../support/images.js";
import { patchDeck, slidePartNames, unzip } from "../support/index.js";

const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const STRETCH = "<a:stretch><a:fillRect/></a:stretch>";

/** Red on the left and blue on the right, 30 by 15 points at 96 pixels an inch. */
function halves() {
  const context = createCanvas(40, 20).getContext("2d");
  context.fillStyle = "#f00";
  context.fillRect(0, 0, 20, 20);
  context.fillStyle = "#00f";
  context.fillRect(20, 0, 20, 20);
  return context.canvas.encodeSync("png");
}

async function pixelsOf(file: Uint8Array) {
  const image = await loadImage(Buffer.from(file));
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const at = (x: number, y: number) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)];
  return { at, size: [image.width, image.height] };
}

/** A slide with a picture of 120 by 60 points in its corner, whose file and fill are then swapped for these. */
async function slideWith(file: Uint8Array, { effects = "", mode = STRETCH, source = "" } = {}) {
  const deck = new Presentation();
  const slide = deck.slides.addEmptySlide(deck.layoutSlides.getByType("blank")!);
  slide.shapes.addPictureFrame("rect", 0, 0, 120, 60, deck.images.addImage(png()));
  const saved = await deck.toBytes();
  const media = [...unzip(saved).keys()].find((name) => name.includes("media/"))!;
  const fill = (text: string) =>
    text.replace(
      /<a:blip (r:embed="\w+").*<\/p:blipFill>/,
      (_, id) => `<a:blip ${source || id}>${effects}</a:blip>${mode}</p:blipFill>`,
    );
  const opened = await Presentation.open(patchDeck(saved, { [media]: file, [slidePartNames(saved).at(-1)!]: fill }));
  return opened.slides.toArray().at(-1)!;
}

async function drawn(...given: Parameters<typeof slideWith>) {
  const warnings: string[] = [];
  const file = await renderPng(await slideWith(...given), { scale: 0.5, onWarning: ({ code }) => warnings.push(code) });
  const { at } = await pixelsOf(file);
  return { at: (x: number, y = 30) => at(x / 2, y / 2), warnings };
}

const near = (color: number[]) => color.map((value) => expect.closeTo(value, -0.6));

describe("placing", () => {
  test.each([
    ["stretches", STRETCH, [RED, RED, BLUE, BLUE]],
    ["crops", `<a:srcRect l="50000"/>${STRETCH}`, [BLUE, BLUE, BLUE, BLUE]],
    ["pads a negative crop", `<a:srcRect r="-100000"/>${STRETCH}`, [RED, BLUE, WHITE, WHITE]],
    ["leaves stretch offsets empty", '<a:stretch><a:fillRect l="50000"/></a:stretch>', [WHITE, WHITE, RED, BLUE]],
    ["tiles", '<a:tile sx="200000" sy="200000"/>', [RED, BLUE, RED, BLUE]],
    ["flips tiles", '<a:tile sx="200000" sy="200000" flip="x"/>', [RED, BLUE, BLUE, RED]],
    ["aligns tiles", '<a:tile sx="200000" sy="200000" algn="ctr"/>', [BLUE, RED, BLUE, RED]],
  ])("%s", async (_, mode, colors) => {
    const { at } = await drawn(halves(), { mode });
    expect([14, 44, 74, 104].map((x) => at(x, 22))).toEqual(colors);
  });
});

test.each([
  ['<a:alphaModFix amt="50000"/>', [255, 128, 128]],
  ["<a:grayscl/>", [76, 76, 76]],
  ['<a:biLevel thresh="50000"/>', [0, 0, 0]],
  ['<a:lum bright="70000" contrast="-70000"/>', [255, 206, 206]],
  ['<a:duotone><a:prstClr val="black"/><a:srgbClr val="00FF00"/></a:duotone>', [0, 76, 0]],
  [
    '<a:clrChange><a:clrFrom><a:srgbClr val="FF0000"/></a:clrFrom><a:clrTo><a:srgbClr val="FF0000"><a:alpha val="0"/></a:srgbClr></a:clrTo></a:clrChange>',
    WHITE,
  ],
])("red with %s", async (effects, color) => {
  expect((await drawn(halves(), { effects })).at(20)).toEqual(near(color));
});

test.each([
  ["GIF", gif(40, 20, [255, 0, 0]), RED],
  ["BMP", bmp(40, 20, [255, 0, 0]), RED],
  ["TIFF", tiff(), [100, 100, 100]],
  ["SVG", svg(40, 20, "red"), RED],
])("draws %s", async (_, file, color) => {
  const { at, warnings } = await drawn(file);
  expect([at(60), warnings]).toEqual([color, []]);
});

test.each([
  ["EMF", emf()],
  ["WMF", wmf()],
])("keeps %s as vectors", async (_, file) => {
  const scene = JSON.stringify(await new Job({}).sceneOf(await slideWith(file)));
  expect(scene).toContain("cubicTo");
  expect(scene).not.toContain('"image"');
});

test("an EMF shows its whole frame, not just its ink", async () => {
  const wide = emf();
  new DataView(wide.buffer, wide.byteOffset).setInt32(32, 2 * 2540, true);
  const { at } = await drawn(wide);
  const isInked = (x: number) => [0, 2].some((y) => at(x, y)[0]! < 250);
  expect([30, 60, 90].map(isInked)).toEqual([true, false, false]);
});

test("an unknown EMF record is a warning, and stays off the console", async () => {
  const odd = emf();
  new DataView(odd.buffer, odd.byteOffset).setInt32(88, 250, true);
  const printed = vi.spyOn(console, "warn");
  expect((await drawn(odd)).warnings).toEqual(["APPROXIMATED"]);
  expect(console.warn).toBe(printed);
  expect(printed).not.toHaveBeenCalled();
  printed.mockRestore();
});

test("bitwise masks become clips and transparency", () => {
  const node = (tag: string, mode: string, attrs: object) => ({
    tag,
    attrs: { ...attrs, style: `mix-blend-mode:${mode}` },
  });
  const xor = node("path", "difference", { d: "M0 0h9v9z", fill: "#ff0000" });
  const icon = [node("image", "multiply", { href: "mask" }), node("image", "difference", { href: "icon" })];
  const shape = [xor, node("path", "darken", { d: "M1 1h2v2z", fill: "#000000" }), xor];
  const { children } = withPlainMasks({ tag: "svg", attrs: {}, children: [...icon, ...shape] });
  expect(children).toMatchObject([{ attrs: { href: "icon", mask: "mask" } }, { tag: "g" }]);
  expect(JSON.stringify(children)).toMatch(/clipPath.*M1 1h2v2z.*clip-path.*#ff0000/);
  expect(JSON.stringify(children)).not.toContain("blend");
});

test("a JPEG keeps its stored size, whatever its orientation says", async () => {
  const scene = JSON.stringify(await new Job({}).sceneOf(await slideWith(jpeg(32, 16, { orientation: 6 }))));
  expect(scene).toMatch(/"image\/jpeg","bytes":\{[^}]*\},"width":32,"height":16/);
});

test.each([
  ["damaged", Uint8Array.of(1, 2, 3), {}],
  ["missing", png(), { source: 'r:embed="rId99"' }],
  ["huge", Uint8Array.from(gif(), (byte, at) => (at >= 6 && at < 10 ? 255 : byte)), {}],
])("a %s picture is reported and leaves a placeholder", async (_, file, options) => {
  const { at, warnings } = await drawn(file, options);
  expect([at(60), warnings]).toEqual([near([235, 235, 235]), ["NOT_DRAWN"]]);
});

describe("rasterizeSvg", () => {
  test("scales and keeps the proportions", async () => {
    expect((await pixelsOf(await rasterizeSvg(svg()))).size).toEqual([40, 20]);
    const { at, size } = await pixelsOf(await rasterizeSvg(svg(40, 20, "red"), { width: 400, height: 400 }));
    expect([size, at(398, 198)]).toEqual([[400, 200], RED]);
  });

  test("reads entities and style sheets, and leaves out what is outside the file", async () => {
    const outside = '<image href="logo.png" width="9" height="9"/><script>throw 1</script>';
    const text = `<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]><svg xmlns="&ns;" viewBox="0 0 9 9"><style>.a{fill:blue}</style><rect class="a" width="9" height="9"/>${outside}</svg>`;
    expect((await pixelsOf(await rasterizeSvg(text))).at(4, 4)).toEqual(BLUE);
  });

  test("refuses bad input", async () => {
    await expect(rasterizeSvg(png())).rejects.toEqual(failsWith("UNSUPPORTED_IMAGE"));
    await expect(rasterizeSvg("<svg><g></svg>")).rejects.toEqual(failsWith("UNSUPPORTED_IMAGE"));
    await expect(rasterizeSvg(svg(), { width: 0 })).rejects.toEqual(failsWith("INVALID_ARGUMENT"));
    await expect(rasterizeSvg(svg(), { width: 1e6 })).rejects.toEqual(failsWith("LIMIT_EXCEEDED"));
  });
});
