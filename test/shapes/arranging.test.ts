import { type AnyShape, type AutoShape, FillType, Presentation, ShapeType, SlideLayoutType } from "slidewright";
import { describe, expect, it } from "vitest";
import { deckWithShapes, failsWith, rawShape } from "../support/decks.js";
import { expectSound, partText, relationshipsOf, slideXml, unzip } from "../support/index.js";
import { png } from "../support/images.js";

function start() {
  const pres = new Presentation();
  const { shapes } = pres.slides.get(0);
  const box = (name: string, x = 0, y = 0, into = shapes) =>
    into.addAutoShape(ShapeType.Rectangle, x, y, 100, 50).set({ name });
  return { pres, shapes, box };
}

const rounded = ({ absoluteFrame }: AnyShape) =>
  Object.fromEntries(
    Object.entries(absoluteFrame).map(([key, value]) => [
      key,
      typeof value === "number" ? Math.round(value * 100) / 100 + 0 : value,
    ]),
  );
const savedNames = (bytes: Uint8Array, index = 0) =>
  slideXml(bytes, index)
    .findAll("p:cNvPr")
    .slice(1)
    .map(({ attributes }) => attributes.name);

describe("z-order and removal", () => {
  it("reorders in both directions, and removes while iterating", async () => {
    const { pres, shapes, box } = start();
    const [a, b, c] = ["a", "b", "c", "d"].map((name) => box(name));
    shapes.reorder(2, a!);
    shapes.reorder(0, c!);
    expect(savedNames(await pres.toBytes())).toEqual(["c", "b", "a", "d"]);
    expect(a!.zOrderPosition).toBe(2);
    const visited = [];
    for (const shape of shapes) {
      visited.push(shape.name);
      if (shape === c) b!.remove();
      if (shape === a) shapes.remove(shape);
    }
    expect(visited).toEqual(["c", "a", "d"]);
    expect(savedNames(await expectSound(pres))).toEqual(["c", "d"]);
    expect(() => a!.name).toThrow(failsWith("OBJECT_REMOVED"));
    expect(() => a!.textFrame).toThrow(failsWith("OBJECT_REMOVED"));
  });

  it("takes along the image and link that only the shape used, and the glue to it", async () => {
    const { pres, shapes } = start();
    const picture = shapes.addPictureFrame(ShapeType.Rectangle, 0, 0, 9, 9, pres.images.addImage(png()));
    picture.hyperlinkClick = "https://example.com/secret";
    shapes.addConnector(ShapeType.StraightConnector1, 50, 50, 9, 9).startShapeConnectedTo = picture;
    const reopened = await Presentation.open(await pres.toBytes());
    reopened.slides.get(0).shapes.removeAt(0);
    const bytes = await expectSound(reopened);
    expect([...unzip(bytes).keys()].filter((name) => name.includes("media"))).toEqual([]);
    expect(relationshipsOf(bytes, "ppt/slides/slide1.xml")).toHaveLength(1);
    expect(slideXml(bytes).find("a:stCxn")).toBeUndefined();
  });

  it("takes along the shape's animations and no others", async () => {
    const effect = (id: number, shape: number) =>
      `<p:par><p:cTn id="${id}" fill="hold"><p:childTnLst><p:par><p:cTn id="${id + 1}" presetID="1" presetClass="entr" grpId="0" nodeType="clickEffect"><p:childTnLst>` +
      `<p:set><p:cBhvr><p:cTn id="${id + 2}" dur="1"/><p:tgtEl><p:spTgt spid="${shape}"/></p:tgtEl></p:cBhvr></p:set></p:childTnLst></p:cTn></p:par></p:childTnLst></p:cTn></p:par>`;
    const timing =
      '<p:timing><p:tnLst><p:par><p:cTn id="1" nodeType="tmRoot"><p:childTnLst><p:seq><p:cTn id="2" nodeType="mainSeq">' +
      `<p:childTnLst>${effect(3, 2)}${effect(6, 3)}</p:childTnLst></p:cTn></p:seq></p:childTnLst></p:cTn></p:par></p:tnLst>` +
      '<p:bldLst><p:bldP spid="2" grpId="0"/><p:bldP spid="3" grpId="0"/></p:bldLst></p:timing>';
    const pres = await Presentation.open(
      await deckWithShapes(rawShape(2, "a") + rawShape(3, "b"), {
        "ppt/slides/slide1.xml": (text) => text.replace("</p:sld>", `${timing}</p:sld>`),
      }),
    );
    pres.slides.get(0).shapes.removeAt(0);
    expect(slideXml(await expectSound(pres)).get("p:timing").xml).toBe(
      timing.replace(effect(3, 2), "").replace('<p:bldP spid="2" grpId="0"/>', ""),
    );
    pres.slides.get(0).shapes.clear();
    expect(slideXml(await expectSound(pres)).find("p:timing")).toBeUndefined();
  });
});

describe("groups", () => {
  it("take the place of their frontmost member, and their bounds follow the members", async () => {
    const { pres, shapes, box } = start();
    const [a, , c] = [box("a", 10, 10), box("b"), box("c", 200, 100), box("d")];
    const group = shapes.addGroupShape([c!, a!]).set({ name: "group" });
    expect(group.frame).toMatchObject({ x: 10, y: 10, width: 290, height: 140 });
    expect(group.shapes.get(0)).toBe(a);
    c!.x = 300;
    box("e", 0, 0, group.shapes);
    expect(group.frame).toMatchObject({ x: 0, y: 0, width: 400, height: 150 });
    c!.remove();
    const bytes = await expectSound(pres);
    expect(savedNames(bytes)).toEqual(["b", "group", "a", "e", "d"]);
    expect(slideXml(bytes).get("p:grpSp").get("a:chExt").attributes).toEqual({ cx: "1397000", cy: "762000" });
  });

  it("scale, flip and turn their members, which stay put through refitting and ungrouping", async () => {
    const { pres, shapes, box } = start();
    const [a, b] = [box("a", 0, 0), box("b", 100, 50)];
    const inner = shapes.addGroupShape([a, b]).set({ width: 400, flipH: true });
    expect(rounded(a)).toEqual({ x: 200, y: 0, width: 200, height: 50, rotation: 0, flipH: true, flipV: false });
    const outer = shapes.addGroupShape([inner]).set({ rotation: 90 });
    const placed = { x: 125, y: 125, width: 200, height: 50, rotation: 90, flipH: true, flipV: false };
    expect(rounded(a)).toEqual(placed);
    b.set({ x: 170, rotation: 30 });
    expect(rounded(a)).toEqual(placed);
    expect(rounded(inner.shapes.addClone(shapes.addClone(a)))).toEqual(placed);
    a.fillFormat.fillType = FillType.Group;
    inner.fillFormat.solidFillColor.color = "#123456";
    expect(outer.ungroup()).toHaveLength(1);
    expect(inner.ungroup()[0]).toBe(a);
    expect([rounded(a), a.isGrouped, a.fillFormat.solidFillColor.color?.toHex()]).toEqual([placed, false, "#123456"]);
    expect(slideXml(await expectSound(pres)).find("p:grpSp")).toBeUndefined();
  });

  it("refuse a shape of another slide", () => {
    const { pres, box } = start();
    expect(() => pres.slides.addEmptySlide().shapes.addGroupShape([box("a")])).toThrow(failsWith("INVALID_ARGUMENT"));
  });
});

describe("cloning a shape", () => {
  it("brings images, links and inner glue into another deck, with new ids", async () => {
    const { pres, shapes, box } = start();
    const picture = shapes.addPictureFrame(ShapeType.Rectangle, 0, 0, 9, 9, pres.images.addImage(png()));
    picture.hyperlinkClick = "https://example.com/?a=1&b=2";
    const linked = box("linked", 50, 50).set({ hyperlinkClick: { slide: pres.slides.addEmptySlide() } });
    const connector = shapes.addConnector(ShapeType.BentConnector3, 0, 0, 1, 1);
    connector.startShapeConnectedTo = picture;
    connector.endShapeConnectedTo = box("outside", 300, 300);
    const group = shapes.addGroupShape([picture, linked, connector]);

    const warnings: string[] = [];
    const other = new Presentation({ onWarning: ({ code }) => warnings.push(code) });
    other.slides.get(0).shapes.addClone(group);
    const copy = other.slides.get(0).shapes.addClone(group);
    const bytes = await expectSound(other);
    expect([...unzip(bytes).keys()].filter((name) => /media|slides\/slide/.test(name))).toHaveLength(2);
    expect(copy.shapes.get(0).hyperlinkClick).toEqual({ url: "https://example.com/?a=1&b=2" });
    expect(copy.shapes.get(1).hyperlinkClick).toBeUndefined();
    expect(warnings).toEqual(["LINK_DROPPED", "LINK_DROPPED"]);
    expect(slideXml(bytes).findAll("a:stCxn")[1]?.attributes.id).toBe(String(copy.shapes.get(0).id));
    expect(slideXml(bytes).find("a:endCxn")).toBeUndefined();
  });

  it("keeps a placeholder where it was on a slide whose layout lacks it", async () => {
    const pres = new Presentation();
    const body = pres.slides
      .addEmptySlide(pres.layoutSlides.getByType(SlideLayoutType.TwoObjects))
      .shapes.get(2) as AutoShape;
    body.textFrame.text = "Right";
    const copy = pres.slides.get(0).shapes.addClone(body);
    copy.textFrame.text = "Copy";
    expect([copy.frame, body.textFrame.text]).toEqual([body.frame, "Right"]);
    expect(slideXml(await expectSound(pres)).get("p:ph").attributes.idx).toBe("4294967295");
  });
});

it("stores locks, alternative text and visibility", async () => {
  const { pres, shapes, box } = start();
  const shape = box("a").set({
    hidden: true,
    isDecorative: true,
    alternativeText: 'R&D <"x">\nmore',
    locks: { positionLocked: true },
  });
  shapes.addGroupShape([shape]).locks.ungroupingLocked = true;
  const bytes = await expectSound(pres);
  expect(slideXml(bytes).get("p:sp").get("p:cNvPr").attributes).toMatchObject({
    hidden: "1",
    descr: 'R&D <"x">\nmore',
  });
  expect(slideXml(bytes).get("adec:decorative").attributes.val).toBe("1");
  expect(partText(bytes, "ppt/slides/slide1.xml")).toMatch(/<a:grpSpLocks noUngrp="1"\/>.*<a:spLocks noMove="1"\/>/);
});
