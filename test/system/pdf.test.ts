// Poppler judges our PDFs: what it finds in them, and how its picture compares with the canvas's.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { crc32, deflateSync } from "node:zlib";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { FillType, Presentation, ShapeType } from "slidewright";
import { renderPdf, renderPng } from "slidewright/render";
import { expect, test } from "vitest";
import { inScratchFolder, parseXml } from "../support/index.js";

const SIDE = 200;
const OPTIONS = { systemFonts: false };

function poppler(tool: string, pdf: Uint8Array, ...args: string[]) {
  const { error, stdout, stderr } = spawnSync(tool, args, { input: pdf });
  expect(error ?? stderr.toString()).toBe("");
  return stdout;
}

const textOf = (pdf: Uint8Array) => poppler("pdftotext", pdf, "-", "-").toString();

function blankDeck(slideCount = 1) {
  const pres = new Presentation({ slideSize: { width: SIDE, height: SIDE } });
  pres.slides.clear();
  for (let made = 0; made < slideCount; made++) pres.slides.addEmptySlide(pres.layoutSlides.getByName("Blank"));
  return { pres, shapes: pres.slides.get(0).shapes };
}

function addText(shapes, text: string, format = {}, y = 20) {
  const box = shapes.addTextBox(0, y, SIDE, 40, text);
  Object.assign(box.textFrame.paragraphs.get(0).portions.get(0).portionFormat, format);
  return box;
}

async function pixelsOf(png: Uint8Array) {
  const image = await loadImage(Buffer.from(png));
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height).data;
}

/** The colours of squares of ten pixels, which hide how each painter smooths edges. */
async function coarsePixels(png: Uint8Array) {
  const means = new Array(40 * 40 * 4).fill(0);
  (await pixelsOf(png)).forEach((value, at) => {
    const [x, y] = [(at >> 2) % (2 * SIDE), Math.floor((at >> 2) / (2 * SIDE))];
    means[(Math.floor(y / 10) * 40 + Math.floor(x / 10)) * 4 + (at & 3)] += value / 100;
  });
  return means;
}

/** Expects Poppler's picture of the first slide to be far closer to the canvas's than an empty page is. */
async function expectLikeCanvas(pres: Presentation, options = {}, tolerance = 0.1) {
  const pdf = await renderPdf(pres, { ...OPTIONS, ...options });
  const ours = await coarsePixels(await renderPng(pres.slides.get(0), { ...OPTIONS, ...options, scale: 2 }));
  const theirs = await coarsePixels(poppler("pdftoppm", pdf, "-png", "-singlefile", "-r", "144", "-"));
  const distance = (other) => ours.reduce((sum, value, at) => sum + Math.abs(value - other(at)), 0);
  expect(distance((at) => theirs[at]) / distance(() => 255)).toBeLessThan(tolerance);
  return pdf;
}

/** A PNG of 16 by 16 pixels whose rows use each filter in turn. */
function png(colorType: number, depth: number, channels: number, extra: Record<string, number[]> = {}) {
  const chunk = (name: string, data: Uint8Array) => {
    const body = Buffer.concat([Buffer.from(name), data]);
    const word = (value: number) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  const row = (y: number) => [y % 5, ...Array.from({ length: 2 * channels * depth }, (_, x) => (x * 7 + y * 29) % 90)];
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Uint8Array.of(0, 0, 0, 16, 0, 0, 0, 16, depth, colorType, 0, 0, 0)),
    ...Object.entries(extra).map(([name, data]) => chunk(name, Uint8Array.from(data))),
    chunk("IDAT", deflateSync(Uint8Array.from(Array.from({ length: 16 }, (_, y) => row(y)).flat()))),
    chunk("IEND", new Uint8Array()),
  ]);
}

function gradient({ fillFormat }, ...colors: string[]) {
  fillFormat.fillType = FillType.Gradient;
  fillFormat.gradientFormat.gradientStops.clear();
  for (const [at, color] of colors.entries()) fillFormat.gradientFormat.gradientStops.add(20 + at * 30, color);
  return fillFormat.gradientFormat;
}

test.each<[string, (shape, pres) => unknown]>([
  ["a gradient with opacity", (shape) => gradient(shape, "#ff0000", "#00ff0020", "#0000ff")],
  ["a radial gradient", (shape) => (gradient(shape, "#ff000040", "#0000ff").gradientShape = "circle")],
  ["a gradient line", (shape) => gradient(Object.assign(shape.lineFormat, { width: 30 }), "#ff0000", "#00ff0040")],
  ["a shadow", (shape) => shape.effectFormat.enableOuterShadowEffect().set({ blurRadius: 10, distance: 30 })],
  ["a soft edge", (shape) => shape.effectFormat.enableSoftEdgeEffect().set({ radius: 20 })],
  ["an inner shadow", (shape) => shape.effectFormat.enableInnerShadowEffect().set({ blurRadius: 20, distance: 20 })],
  ["a glow", (shape) => shape.effectFormat.enableGlowEffect().set({ radius: 20 })],
  [
    "a soft edge around a gradient with opacity",
    (shape) => {
      gradient(shape, "#ff0000", "#00ff0020", "#0000ff");
      shape.effectFormat.enableSoftEdgeEffect().set({ radius: 30 });
    },
  ],
  [
    "a tiled picture",
    ({ fillFormat }, pres) => {
      const tile = createCanvas(80, 80).getContext("2d");
      tile.fillRect(0, 0, 50, 30);
      fillFormat.fillType = FillType.Picture;
      fillFormat.pictureFillFormat.picture.image = pres.images.addImage(tile.canvas.encodeSync("png"));
      fillFormat.pictureFillFormat.pictureFillMode = "tile";
    },
  ],
])("paints %s on a turned shape as the canvas does", async (_, format) => {
  const { pres, shapes } = blankDeck();
  format(Object.assign(shapes.addAutoShape(ShapeType.Ellipse, 20, 40, 150, 100), { rotation: 30 }), pres);
  await expectLikeCanvas(pres);
});

const PLTE = Array.from({ length: 768 }, (_, at) => (at * 37) % 256);
test.each([
  ["grey", png(0, 8, 1)],
  ["one-bit", png(0, 1, 1)],
  ["colour", png(2, 8, 3)],
  ["palette", png(3, 4, 1, { PLTE: PLTE.slice(0, 48) })],
  ["transparent palette", png(3, 8, 1, { PLTE, tRNS: PLTE.slice(0, 200) })],
  ["transparent grey", png(4, 8, 2)],
  ["transparent colour", png(6, 8, 4)],
  ["transparent 16-bit", png(6, 16, 4)],
])("keeps the pixels of a %s PNG", async (_, bytes) => {
  const { pres, shapes } = blankDeck();
  shapes.addPictureFrame(ShapeType.Rectangle, 20, 20, 160, 160, pres.images.addImage(bytes));
  const pdf = await renderPdf(pres, OPTIONS);
  const [color, alpha] = await inScratchFolder((folder) => {
    poppler("pdfimages", pdf, "-png", "-", join(folder, "image"));
    return Promise.all(
      readdirSync(folder)
        .sort()
        .map((name) => pixelsOf(readFileSync(join(folder, name)))),
    );
  });
  const expected = await pixelsOf(bytes);
  // Colours are weighed by their opacity, since a canvas keeps no more of them.
  const errors = Array.from(expected, (value, at) => {
    const opacity = alpha?.[at & ~3] ?? 255;
    return Math.abs(at % 4 === 3 ? value - opacity : ((value - color![at]!) * opacity) / 255);
  });
  expect(Math.max(...errors)).toBeLessThan(2);
});

test("stores a JPEG once, as it is", async () => {
  const context = createCanvas(32, 32).getContext("2d");
  context.fillStyle = "teal";
  context.fillRect(0, 0, 20, 32);
  const jpeg = context.canvas.encodeSync("jpeg");
  const { pres } = blankDeck(2);
  for (const { shapes } of pres.slides)
    shapes.addPictureFrame(ShapeType.Ellipse, 20, 20, 160, 160, pres.images.addImage(jpeg));
  const pdf = Buffer.from(await expectLikeCanvas(pres));
  expect(pdf.toString("latin1").split(jpeg.toString("latin1"))).toHaveLength(2);
});

test.each(["opaque", "transparent"])("gives a picture that is %s its shadow and its soft edge", async (kind) => {
  const context = createCanvas(32, 32).getContext("2d");
  context.fillStyle = "teal";
  context.fillRect(0, 0, 16, 32);
  const bytes = kind === "opaque" ? context.canvas.encodeSync("jpeg") : context.canvas.encodeSync("png");
  const { pres, shapes } = blankDeck();
  const add = (y: number) => shapes.addPictureFrame(ShapeType.Rectangle, 20, y, 140, 70, pres.images.addImage(bytes));
  add(5).effectFormat.enableOuterShadowEffect().set({ blurRadius: 6, distance: 30 });
  add(120).effectFormat.enableSoftEdgeEffect().set({ radius: 15 });
  await expectLikeCanvas(pres);
});

test("has whole words in subset fonts, once each, even under effects", async () => {
  const { pres, shapes } = blankDeck();
  addText(shapes, "AVATAR office Żółć", { latinFont: "Calibri" });
  addText(shapes, "Привет (κόσμε)", { latinFont: "Arial", fontBold: true }, 50);
  addText(shapes, "Blurred", {}, 90).effectFormat.enableBlurEffect().set({ radius: 3 });
  addText(shapes, "Wide shadow", { spacing: 4 }, 130).effectFormat.enableOuterShadowEffect().set({ distance: 20 });
  const pdf = await renderPdf(pres, OPTIONS);
  expect(textOf(pdf).trim().split(/\n+/)).toEqual(["AVATAR office Żółć", "Привет (κόσμε)", "Blurred", "Wide shadow"]);
  expect(poppler("pdffonts", pdf, "-").toString()).toMatch(
    /[A-Z]{6}\+Carlito\S* +CID TrueType +Identity-H +yes yes yes/,
  );
  expect(pdf.length).toBeLessThan(60_000);
});

test("takes the right face from a collection", async () => {
  const fonts = ["DejaVuSansMono", "DejaVuSerifCondensed-Bold"].map((name) =>
    readFileSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`)),
  );
  const header = Buffer.from("ttcf\0\x01\0\0\0\0\0\x02........", "latin1");
  let start = header.length;
  for (const [index, font] of fonts.entries()) {
    header.writeUInt32BE(start, 12 + 4 * index);
    for (let table = 0; table < font.readUInt16BE(4); table++)
      font.writeUInt32BE(font.readUInt32BE(20 + 16 * table) + start, 20 + 16 * table);
    start += font.length;
  }
  const { pres, shapes } = blankDeck();
  addText(shapes, "Second", { latinFont: "DejaVu Serif Condensed", fontBold: true, fontHeight: 44 });
  const pdf = await expectLikeCanvas(pres, { fonts: [Buffer.concat([header, ...fonts])] }, 0.2);
  expect(poppler("pdffonts", pdf, "-").toString()).toMatch(/\+DejaVuSerifCondensed-Bold .* yes yes yes/);
  expect(textOf(pdf)).toContain("Second");
});

test("has links, bookmarks and properties", async () => {
  const { pres, shapes } = blankDeck(2);
  const last = pres.slides.addEmptySlide(pres.layoutSlides.getByName("Title Only"));
  last.title = "Résumé (end)";
  pres.slides.get(1).hidden = true;
  pres.sections.addSection("Opening", pres.slides.get(0));
  pres.sections.addSection("Closing", last);
  Object.assign(pres.documentProperties, { title: "Plan <für> 2030", author: "Team" });
  addText(shapes, "Web", { hyperlinkClick: "https://example.com/é?a=(1)" });
  addText(shapes, "Onward", { hyperlinkClick: { slide: last } }, 60);
  addText(shapes, "Nowhere", { hyperlinkClick: { slide: pres.slides.get(1) } }, 100);
  const pdf = await renderPdf(pres, OPTIONS);
  const xml = poppler("pdftohtml", pdf, "-xml", "-stdout", "-i", "-", "out").toString();
  expect([...xml.matchAll(/<a href="([^"]*)">(\w+)/g)].map((match) => match.slice(1))).toEqual([
    ["https://example.com/%C3%A9?a=(1)", "Web"],
    [expect.stringMatching(/#2$/), "Onward"],
  ]);
  expect([...xml.matchAll(/<item page="(\d)">([^<]*)/g)].map((match) => match.slice(1).join(" "))).toEqual([
    "1 Opening",
    "1 Slide 1",
    "2 Closing",
    "2 Résumé (end)",
  ]);
  expect(poppler("pdfinfo", pdf, "-").toString()).toMatch(/Title: +Plan <für> 2030\nAuthor: +Team\n[^]*Pages: +2\n/);
  const metadata = poppler("pdfinfo", pdf, "-meta", "-").toString();
  expect(parseXml(metadata).name).toMatch(/xmpmeta$/);
  expect(metadata).toContain(">Plan &lt;für&gt; 2030</rdf:li>");
});
