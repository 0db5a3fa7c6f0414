import { type AutoShape, PlaceholderType, Presentation, type Slide, type SlideLayoutType } from "slidewright";
import { expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import { jpeg, png } from "../support/images.js";
import { changedParts, expectSound, patchDeck, relationshipsOf, slidePartNames, slideXml } from "../support/index.js";

const layout = (pres: Presentation, type: SlideLayoutType) => pres.layoutSlides.getByType(type)!;
const add = (pres: Presentation, type: SlideLayoutType) => pres.slides.addEmptySlide(layout(pres, type));
const types = (slide: Slide) => slide.placeholders.map((shape) => shape.placeholder!.type);
const marks = (bytes: Uint8Array, index: number) =>
  slideXml(bytes, index)
    .findAll("p:ph")
    .map((ph) => ph.attributes);

test("placeholders are found by type and index", () => {
  const pres = new Presentation();
  const [cover, content] = [add(pres, "title"), add(pres, "obj")];
  content.shapes.addTextBox(0, 0, 10, 10);
  expect(types(content)).toEqual(["title", "obj"]);
  expect(cover.placeholders.getByType(PlaceholderType.Title)).toBe(cover.shapes[0]);
  expect(cover.placeholders.getByType(PlaceholderType.Body)).toBeUndefined();
  expect(content.placeholders.getByType(PlaceholderType.Body)).toBe(content.shapes[1]);
  expect(content.placeholders.getByIndex(1)).toBe(content.shapes[1]);
  expect(content.placeholders.getByIndex(7)).toBeUndefined();
  expect(pres.masters.get(0).placeholders.getByType(PlaceholderType.Footer)?.placeholder?.type).toBe("ftr");
  expect(() => content.placeholders.getByType("heading" as never)).toThrow(failsWith("INVALID_ARGUMENT"));
  expect(() => content.placeholders.getByIndex(NaN)).toThrow(failsWith("INVALID_ARGUMENT"));
});

test("pictures and tables take the place of a placeholder", async () => {
  const pres = new Presentation();
  const image = pres.images.addImage(png(400, 20));
  const old = add(pres, "picTx").placeholders.getByType("pic")!.set({ alternativeText: "Photo" });
  const { id, name, frame, zOrderPosition } = old;
  expect(old.insertPicture(image)).toMatchObject({ kind: "picture", id, name, frame, zOrderPosition });
  expect(() => old.name).toThrow(failsWith("OBJECT_REMOVED"));

  const body = add(pres, "obj").placeholders.getByType("body")!;
  const { width } = body;
  const whole = body.insertPicture(image);
  expect([whole.width, whole.height]).toEqual([width, expect.closeTo(width / 20, 3)]);

  const photo = pres.images.addImage(jpeg(32, 16, { orientation: 6 }));
  const turned = add(pres, "picTx").placeholders.getByType("pic")!.insertPicture(photo);
  expect(turned.frame).toMatchObject({ rotation: 90, width: frame.height, height: frame.width });
  const upright = turned.insertPicture(image, { fit: "stretch" });
  expect(upright.frame).toMatchObject({ rotation: 0, width: frame.width, height: frame.height });

  const [, left, right] = add(pres, "twoObj").placeholders;
  const leftWidth = left!.width;
  expect(left!.insertTable(2, 3).width).toBeCloseTo(leftWidth, 2);
  right!.insertTable([["R&D", 1], ["<x>"]]);

  const bytes = await expectSound(pres);
  const picture = slideXml(bytes, 1).get("p:pic");
  expect(picture.get("p:ph").attributes.type).toBe("pic");
  expect(picture.get("p:cNvPr").attributes.descr).toBe("Photo");
  expect(picture.get("p:spPr").childNames).toEqual([]);
  expect(Object.keys(picture.get("a:srcRect").attributes)).toEqual(["l", "r"]);
  const tables = slideXml(bytes, 4).findAll("p:graphicFrame");
  expect(tables.map((table) => [table.get("p:ph").attributes.idx, table.findAll("a:tc").length])).toEqual([
    ["1", 6],
    ["2", 4],
  ]);
  expect(tables[1]!.findAll("a:t").map(({ text }) => text)).toEqual(["R&D", "1", "<x>"]);
});

test("a replaced placeholder keeps an effect on the whole shape, without its text build", async () => {
  const pres = new Presentation();
  add(pres, "obj");
  const timing =
    '<p:timing><p:tnLst><p:par><p:cTn id="1" presetClass="entr" grpId="0"><p:childTnLst><p:set><p:cBhvr><p:cTn id="2"/>' +
    '<p:tgtEl><p:spTgt spid="3"/></p:tgtEl></p:cBhvr></p:set></p:childTnLst></p:cTn></p:par></p:tnLst>' +
    '<p:bldLst><p:bldP spid="3" grpId="0"/></p:bldLst></p:timing></p:sld>';
  const opened = await Presentation.open(
    patchDeck(await pres.toBytes(), { "ppt/slides/slide2.xml": (text) => text.replace("</p:sld>", timing) }),
  );
  opened.slides.get(1).placeholders.getByIndex(1)!.insertTable(1, 1);
  const saved = slideXml(await expectSound(opened), 1).get("p:timing");
  expect(saved.get("p:spTgt").attributes.spid).toBe("3");
  expect(saved.xml).not.toMatch(/grpId|bldLst/);
});

test("refused content and layouts change nothing", async () => {
  const pres = new Presentation();
  const slide = add(pres, "obj");
  const box = slide.shapes.addTextBox(0, 0, 10, 10);
  const before = await pres.toBytes();
  const body = slide.placeholders.getByIndex(1)!;
  for (const shape of [box, slide.shapes.get(0), slide.layoutSlide.placeholders.getByIndex(1)!]) {
    expect(() => shape.insertTable(1, 1)).toThrow(failsWith("INVALID_OPERATION"));
  }
  const other = new Presentation();
  for (const edit of [
    () => body.insertTable(0, 1),
    () => body.insertTable(1, 1.5),
    () => body.insertTable([]),
    () => body.insertPicture(other.images.addImage(png())),
    () => (slide.layoutSlide = other.layoutSlides.get(0)),
    () => (slide.layoutSlide = pres.masters.get(0) as never),
    () => slide.headerFooterManager.setFooterText(5 as never),
    () => slide.headerFooterManager.setFooterVisibility("yes" as never),
  ]) {
    expect(edit).toThrow(failsWith("INVALID_ARGUMENT"));
  }
  expect(changedParts(before, await pres.toBytes())).toEqual([]);
});

test("another layout takes over the placeholders", async () => {
  const pres = new Presentation();
  const grown = add(pres, "title");
  grown.title = "Kept";
  grown.placeholders.getByType("subTitle")!.textFrame.text = "Moved";
  grown.layoutSlide = layout(pres, "twoObj");
  expect(grown.placeholders.map((shape) => (shape as AutoShape).textFrame.text)).toEqual(["Kept", "Moved", ""]);
  expect(grown.shapes.get(1).frame).toEqual(grown.layoutSlide.placeholders.getByIndex(1)!.frame);

  const emptied = add(pres, "twoObj");
  const kept = emptied.placeholders.getByIndex(2) as AutoShape;
  kept.textFrame.text = "Orphan";
  const { frame } = kept;
  emptied.layoutSlide = layout(pres, "blank");
  expect(emptied.shapes.map((shape) => shape.frame)).toEqual([frame]);

  const pictured = add(pres, "picTx");
  const picture = pictured.placeholders.getByType("pic")!.insertPicture(pres.images.addImage(png()));
  const proportions = picture.width / picture.height;
  pictured.layoutSlide = layout(pres, "obj");
  expect(picture.width / picture.height).toBeCloseTo(proportions, 3);
  expect(types(pictured)).toEqual(["title", "obj"]);

  const bytes = await expectSound(pres);
  expect(marks(bytes, 1).map(({ type, idx }) => [type, idx])).toEqual([
    ["title", undefined],
    [undefined, "1"],
    [undefined, "2"],
  ]);
  expect(marks(bytes, 2).map(({ idx }) => idx)).toEqual(["4294967295"]);
  expect(relationshipsOf(bytes, slidePartNames(bytes)[2]!).map(({ target }) => target)).toEqual([
    "ppt/slideLayouts/slideLayout1.xml",
  ]);

  emptied.layoutSlide = layout(pres, "obj");
  expect(emptied.placeholders.getByIndex(1)).toBe(kept);
});

test("placeholders that share an index on their layout each get their own place", async () => {
  const source = new Presentation();
  const name = `ppt/slideLayouts/slideLayout${source.layoutSlides.indexOf(layout(source, "twoObj")) + 1}.xml`;
  const pres = await Presentation.open(
    patchDeck(await source.toBytes(), { [name]: (text) => text.replace(/ idx="[12]"/g, "") }),
  );
  const changed = add(pres, "obj").set({ layoutSlide: layout(pres, "twoObj") });
  const frames = layout(source, "twoObj")
    .placeholders.map(({ frame }) => frame)
    .slice(0, 3);
  for (const slide of [add(pres, "twoObj"), changed]) expect(slide.shapes.map(({ frame }) => frame)).toEqual(frames);
});

test("titles, hiding and footers", async () => {
  const pres = new Presentation();
  const blank = pres.slides.get(0);
  blank.shapes.addTextBox(0, 0, 10, 10);
  expect(blank.title).toBeUndefined();
  blank.set({ title: 'R&D <"x">', hidden: true });
  expect(blank.shapes.get(0).frame).toEqual(pres.masters.get(0).placeholders.getByType("title")!.frame);

  const slide = add(pres, "obj").set({ hidden: true }).set({ hidden: false, title: undefined });
  slide.layoutSlide.placeholders.getByType("ftr")!.textFrame.text = "Company";
  const footers = slide.headerFooterManager;
  expect(footers.isFooterVisible).toBe(false);
  for (const isVisible of [true, false, true, true]) {
    footers.setFooterVisibility(isVisible);
    footers.setDateTimeVisibility(isVisible);
    footers.setSlideNumberVisibility(isVisible);
    expect([footers.isFooterVisible, footers.isDateTimeVisible, footers.isSlideNumberVisible]).toEqual(
      Array(3).fill(isVisible),
    );
  }
  const bare = add(pres, "titleOnly");
  for (const owner of [bare.layoutSlide, pres.masters.get(0)]) owner.placeholders.getByType("dt")!.remove();
  bare.headerFooterManager.setDateTimeText("Spring");

  const bytes = await expectSound(pres);
  expect([0, 1].map((index) => slideXml(bytes, index).attributes.show)).toEqual(["0", undefined]);
  expect(marks(bytes, 0)).toEqual([{ type: "title", idx: "4294967295" }]);
  expect(slideXml(bytes, 0).get("a:t").text).toBe('R&D <"x">');
  expect(marks(bytes, 1).map(({ type }) => type)).toEqual([undefined, "ftr", "dt", "sldNum"]);
  expect(slideXml(bytes, 1).get("a:r").text).toBe("Company");
  expect(
    slideXml(bytes, 1)
      .findAll("a:fld")
      .map(({ attributes, text }) => [attributes.type, text]),
  ).toEqual([
    ["datetime1", expect.stringMatching(/^\d+\/\d+\/\d{4}$/)],
    ["slidenum", "2"],
  ]);
  const date = slideXml(bytes, 2).findAll("p:sp")[1]!;
  expect([date.text, date.find("a:fld")]).toEqual(["Spring", undefined]);
  expect(Number(date.get("a:ext").attributes.cx)).toBeGreaterThan(0);
});
