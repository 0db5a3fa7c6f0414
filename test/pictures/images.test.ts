import { Presentation } from "slidewright";
import { expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import { bmp, emf, gif, jpeg, mpo, png, svg, tiff, webp, wmf } from "../support/images.js";
import { changedParts, expectSound, partText, patchDeck, slideXml } from "../support/index.js";
import { embedded, mediaNames, newDeck, SLIDE } from "./fixtures.js";

const text = (content: string) => new TextEncoder().encode(content);

test("types and measures every format by its content, and saves its bytes", async () => {
  const { pres, images, place } = newDeck();
  const cases = [
    [png(), "image/png", 40, 20],
    [jpeg(), "image/jpeg", 32, 16],
    [mpo(48, 24), "image/jpeg", 48, 24],
    [gif(), "image/gif", 40, 20],
    [bmp(), "image/bmp", 40, 20],
    [tiff(), "image/tiff", 40, 20],
    [emf(), "image/x-emf", 96, 48],
    [wmf(), "image/x-wmf", 96, 48],
    [wmf(30, 10, { placeable: false }), "image/x-wmf", 30, 10],
  ] as const;
  for (const [bytes, ...expected] of cases) {
    const image = images.addImage(bytes);
    expect([image.contentType, image.width, image.height]).toEqual(expected);
    place(image);
  }
  const saved = await expectSound(pres);
  expect(embedded(saved)).toEqual(cases.map(([bytes]) => bytes));
  for (const [, type] of cases) expect(partText(saved, "[Content_Types].xml")).toContain(`"${type}"`);
});

test.each([
  ["WebP", webp()],
  ["nothing", new Uint8Array()],
  ["zeros", new Uint8Array(200)],
  ["text that starts like a bitmap", text("BMW is a maker of cars, and this is a text about it")],
  ["a web page", text('<html><svg width="1" height="1"></svg></html>')],
  ["half a PNG", png().slice(0, 50)],
  ["the start of a JPEG", jpeg(8, 8, { orientation: 6 }).slice(0, 30)],
])("refuses %s", (_, bytes) => {
  const { images } = newDeck();
  expect(() => images.addImage(bytes)).toThrow(failsWith("UNSUPPORTED_IMAGE"));
  expect(images.length).toBe(0);
});

test("stores a copy of equal bytes once, and saves it only while it is used", async () => {
  const { pres, images, place } = newDeck();
  const bytes = png();
  const image = images.addImage(bytes);
  bytes.fill(0);
  image.binaryData.fill(0);
  expect(images.addImage(png())).toBe(image);
  expect(images.toArray()).toEqual([image]);
  expect(mediaNames(await pres.toBytes())).toEqual([]);
  expect(place(image).pictureFormat.picture.image).toBe(image);
  place(image);
  const saved = await pres.toBytes();
  expect(embedded(saved)).toEqual([png(), png()]);
  expect(mediaNames(saved)).toHaveLength(1);
  const reopened = await Presentation.open(saved);
  expect(reopened.images.addImage(png())).toBe(reopened.images.get(0));
  expect(changedParts(saved, await reopened.toBytes())).toEqual([]);
});

test("an SVG needs a fallback, and reads as the SVG with or without one", async () => {
  const { pres, images, place } = newDeck();
  expect(() => images.addImage(svg())).toThrow(/fallback: pngBytes/);
  expect(() => images.addImage(svg(), { fallback: svg() })).toThrow(failsWith("INVALID_ARGUMENT"));
  expect(images.length).toBe(0);
  const image = images.addImage(svg(), { fallback: png() });
  expect(place(image).pictureFormat.picture.image).toBe(image);
  const saved = await expectSound(pres);
  expect([embedded(saved), embedded(saved, "asvg:svgBlip")]).toEqual([[png()], [svg()]]);

  const bare = await Presentation.open(
    patchDeck(saved, { [SLIDE]: (xml) => xml.replace(/(<a:blip) r:embed="\w+"/, "$1") }),
  );
  const shape = bare.slides.get(0).shapes.get(0);
  expect(shape.kind === "picture" && shape.pictureFormat.picture.image?.binaryData).toEqual(svg());

  const reopened = await Presentation.open(saved);
  const listed = reopened.images.find(({ contentType }) => contentType === "image/svg+xml")!;
  reopened.slides.get(0).shapes.addPictureFrame("rect", 0, 0, 9, 9, listed);
  expect(embedded(await reopened.toBytes())).toEqual([png(), png()]);
});

test("replaceImage changes every picture, through other types and SVG, and leaves nothing behind", async () => {
  const first = newDeck();
  for (let count = 0; count < 2; count++) first.place(first.images.addImage(png())).pictureFormat.cropLeft = 10;
  const original = await first.pres.toBytes();
  const pres = await Presentation.open(original);
  const image = pres.images.get(0);

  expect(() => {
    image.replaceImage(webp());
  }).toThrow(failsWith("UNSUPPORTED_IMAGE"));
  image.replaceImage(png(8, 8));
  expect(changedParts(original, await pres.toBytes())).toEqual(mediaNames(original));
  expect(image.width).toBe(8);

  image.replaceImage(svg(), { fallback: gif() });
  const vector = await expectSound(pres);
  expect([...embedded(vector), ...embedded(vector, "asvg:svgBlip")]).toEqual([gif(), gif(), svg(), svg()]);
  expect(mediaNames(vector)).toHaveLength(2);

  image.replaceImage(jpeg());
  const saved = await expectSound(pres);
  expect(embedded(saved)).toEqual([jpeg(), jpeg()]);
  expect(mediaNames(saved)).toEqual([expect.stringMatching(/\.jpeg$/)]);
  const withoutIds = (deck: Uint8Array) => slideXml(deck).xml.replace(/rId\d+/g, "");
  expect(withoutIds(saved)).toBe(withoutIds(original));
  expect(pres.images.addImage(jpeg())).toBe(image);
});

test("an image can become the fallback of the SVG that replaces it", async () => {
  const { pres, images, place } = newDeck();
  const image = images.addImage(png());
  const { picture } = place(image).pictureFormat;
  image.replaceImage(svg(), { fallback: image });
  expect(picture.image).toBe(image);
  const saved = await pres.toBytes();
  expect([embedded(saved), embedded(saved, "asvg:svgBlip")]).toEqual([[png()], [svg()]]);
});
