import { type PictureFrame, Presentation, ShapeType } from "slidewright";
import { expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import { gif, jpeg, png, svg } from "../support/images.js";
import { changedParts, expectSound, patchDeck, relationshipsOf, slideXml } from "../support/index.js";
import { embedded, mediaNames, newDeck, SLIDE, transforms } from "./fixtures.js";

const attributesOf = (deck: Uint8Array, path: string) =>
  slideXml(deck)
    .findAll(path)
    .map((node) => node.attributes);

test("fits wide and tall images", async () => {
  const { pres, images, place } = newDeck();
  for (const fit of ["stretch", "contain", "cover"] as const) {
    for (const bytes of [png(40, 20), png(10, 40)]) place(images.addImage(bytes), { fit });
  }
  const saved = await pres.toBytes();
  const whole = [0, false, 100, 100, 200, 200];
  expect(transforms(saved)).toEqual([
    whole,
    whole,
    [0, false, 100, 150, 200, 100],
    [0, false, 175, 100, 50, 200],
    whole,
    whole,
  ]);
  expect(attributesOf(saved, "a:srcRect")).toEqual([
    { l: "25000", r: "25000" },
    { t: "37500", b: "37500" },
  ]);
});

test("writes crop, opacity, tiling, offsets, outline and link", async () => {
  const { pres, images, place } = newDeck();
  const image = images.addImage(png());
  place(image).set({
    shapeType: ShapeType.Ellipse,
    pictureFormat: { tileScaleX: 50, tileFlip: "xy", tileAlignment: "ctr", tileOffsetY: 1, opacity: 40, cropTop: 5 },
  });
  const format = place(image).pictureFormat.set({ pictureFillMode: "tile", stretchOffsetLeft: -10 });
  format.picture.set({ linkPathLong: "logo.png", image: undefined });
  const saved = await expectSound(pres);
  expect(attributesOf(saved, "a:tile")).toEqual([
    { tx: "0", ty: "12700", sx: "50000", sy: "100000", flip: "xy", algn: "ctr" },
  ]);
  expect(attributesOf(saved, "a:alphaModFix")).toEqual([{ amt: "40000" }]);
  expect(attributesOf(saved, "a:srcRect")).toEqual([{ t: "5000" }]);
  expect(attributesOf(saved, "a:fillRect")).toEqual([{ l: "-10000" }]);
  expect(attributesOf(saved, "a:prstGeom")).toEqual([{ prst: "ellipse" }, { prst: "rect" }]);
  const link = relationshipsOf(saved, SLIDE).find(({ external }) => external)!;
  expect([link.target, attributesOf(saved, "a:blip")[1]]).toEqual(["logo.png", { "r:link": link.id }]);
});

test("a bad argument changes nothing", async () => {
  const { pres, images, place } = newDeck();
  const image = images.addImage(png());
  const { picture } = place(image).pictureFormat;
  const before = await pres.toBytes();
  const foreign = newDeck().images.addImage(gif());
  for (const call of [
    () => place(foreign),
    () => place(png() as never),
    () => place(image, { fit: "fill" as never }),
    () => (picture.image = foreign),
    () => (picture.linkPathLong = ""),
    () => picture.set({ image: images.addImage(gif()), linkPathLong: 3 as never }),
  ]) {
    expect(call).toThrow(failsWith("INVALID_ARGUMENT"));
  }
  expect(changedParts(before, await pres.toBytes())).toEqual([]);
});

test("a new image reaches every branch, keeps the formatting and drops the old SVG and layers", async () => {
  const first = newDeck();
  first.place(first.images.addImage(svg(), { fallback: png() })).pictureFormat.opacity = 50;
  const a14 = 'xmlns:a14="http://schemas.microsoft.com/office/drawing/2010/main"';
  const mc = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"';
  const layer = `<a:ext uri="{BEBA8EAE-BF5A-486C-A8C5-ECC9F3942E4B}"><a14:imgProps ${a14}><a14:imgLayer/></a14:imgProps></a:ext>`;
  const branches = `<mc:AlternateContent ${mc}><mc:Choice ${a14} Requires="a14">$&</mc:Choice><mc:Fallback>$&</mc:Fallback></mc:AlternateContent>`;
  const patch = (xml: string) =>
    xml.replace("<a:extLst>", `$&${layer}`).replace(/<p:blipFill>.*<\/p:blipFill>/, branches);
  const pres = await Presentation.open(patchDeck(await first.pres.toBytes(), { [SLIDE]: patch }));
  const frame = pres.slides.get(0).shapes.get(0) as PictureFrame;
  frame.pictureFormat.set({ cropLeft: 10, picture: { image: pres.images.addImage(jpeg(32, 16, { orientation: 3 })) } });
  const saved = await expectSound(pres);
  expect(
    slideXml(saved)
      .findAll("a:blip")
      .map((blip) => blip.childNames),
  ).toEqual([["a:alphaModFix"], ["a:alphaModFix"]]);
  expect(attributesOf(saved, "a:srcRect")).toEqual([{ r: "10000" }, { r: "10000" }]);
  expect(transforms(saved)).toEqual([[180, false, 100, 100, 200, 200]]);
  expect(mediaNames(saved)).toEqual([expect.stringMatching(/\.jpeg$/)]);
});

const ORIENTATIONS = [1, 2, 3, 4, 5, 6, 7, 8];

test.each([false, true])("turns the frame by the EXIF orientation (big-endian: %s)", async (bigEndian) => {
  const { pres, images, place } = newDeck();
  const files = ORIENTATIONS.map((orientation) => jpeg(32, 16, { orientation, bigEndian }));
  for (const bytes of files) place(images.addImage(bytes), { fit: "contain" });
  const saved = await pres.toBytes();
  const turns = [
    [0, false],
    [0, true],
    [180, false],
    [180, true],
    [270, true],
    [90, false],
    [90, true],
    [270, false],
  ];
  expect(transforms(saved)).toEqual(turns.map((turn) => [...turn, 100, 150, 200, 100]));
  // The tag's value is at 30. No viewer may turn the image a second time.
  expect(embedded(saved).map((bytes) => bytes[bigEndian ? 31 : 30])).toEqual(ORIENTATIONS.map(() => 1));
  const reopened = await Presentation.open(saved);
  expect(reopened.images.map(({ width }) => width)).toEqual([32, 32, 32, 32, 16, 16, 16, 16]);
  expect(reopened.images.map(({ binaryData }) => binaryData)).toEqual(files);
});

test("replacing a photo by one of any other orientation equals placing that one", async () => {
  const [replaced, placed] = [newDeck(), newDeck()];
  const photo = (orientation: number) => jpeg(16, 16, { orientation });
  const add = ({ shapes, images }: typeof placed, orientation: number) =>
    shapes.addPictureFrame(ShapeType.Rectangle, 10, 20, 300, 100, images.addImage(photo(orientation)), {
      fit: "cover",
    });
  for (const from of ORIENTATIONS) {
    for (const to of ORIENTATIONS) {
      add(replaced, from).pictureFormat.picture.image = replaced.images.addImage(photo(to));
      add(placed, to);
    }
  }
  const [actual, expected] = [await replaced.pres.toBytes(), await placed.pres.toBytes()];
  expect(transforms(actual)).toEqual(transforms(expected));
  expect(attributesOf(actual, "a:srcRect")).toEqual(attributesOf(expected, "a:srcRect"));
});

test("warns that a fill cannot be turned", () => {
  const codes: string[] = [];
  const pres = new Presentation({ onWarning: ({ code }) => codes.push(code) });
  const { fillFormat } = pres.slides.get(0).shapes.addAutoShape(ShapeType.Rectangle, 0, 0, 50, 50);
  fillFormat.pictureFillFormat.picture.image = pres.images.addImage(jpeg(32, 16, { orientation: 6 }));
  expect(codes).toEqual(["ORIENTATION_IGNORED"]);
});
