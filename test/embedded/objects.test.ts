import { Presentation } from "slidewright";
import { expect, it } from "vitest";
import { deckWithShapes, failsWith } from "../support/decks.js";
import { png } from "../support/images.js";
import { changedParts, expectSound, partBytes, partText, unzip } from "../support/index.js";

const bytesOf = (text: string) => new TextEncoder().encode(text);
const PDF = bytesOf("%PDF-1.4 and so on");
const SLIDE = "ppt/slides/slide1.xml";
const partsLike = (deck: Uint8Array, pattern: RegExp) => [...unzip(deck).keys()].filter((name) => pattern.test(name));

function start() {
  const pres = new Presentation();
  const preview = pres.images.addImage(png());
  const add = (bytes, options = {}) =>
    pres.slides[0].shapes.addOleObjectFrame(10, 20, 200, 100, bytes, { preview, ...options });
  return { pres, add };
}

it("embeds Office packages as they are, and wraps other files", async () => {
  const { pres, add } = start();
  const deck = await new Presentation().toBytes();
  add(deck);
  add(bytesOf("hello"), { fileName: "C:\\notes\\新建 <1>.txt", showAsIcon: true });
  const acrobat = add(PDF, { progId: "AcroExch.Document.DC" });
  add(acrobat.binaryData);
  add(deck, { progId: "Package", fileName: "deck.pptx" });
  const saved = await expectSound(pres);
  expect(partBytes(saved, "ppt/embeddings/Presentation1.pptx")).toEqual(deck);
  expect(partText(saved, SLIDE)).toContain('imgW="2540000" imgH="1270000"');
  const objects = (await Presentation.open(saved)).slides[0].shapes.filter(({ kind }) => kind === "oleObject");
  expect(objects.map((each) => [each.progId, each.showAsIcon, each.getEmbeddedFile(), each.preview.width])).toEqual([
    ["PowerPoint.Show.12", false, { fileName: "Presentation1.pptx", data: deck }, 40],
    ["Package", true, { fileName: "新建 _1_.txt", data: bytesOf("hello") }, 40],
    ["AcroExch.Document.DC", false, { fileName: "oleObject2.pdf", data: PDF }, 40],
    ["AcroExch.Document.DC", false, { fileName: "oleObject3.pdf", data: PDF }, 40],
    ["Package", false, { fileName: "deck.pptx", data: deck }, 40],
  ]);
});

it("replaces the file and the preview of one object, and leaves nothing behind", async () => {
  const { pres, add } = start();
  const object = add(await new Presentation().toBytes());
  object.replaceEmbeddedFile(PDF, { progId: "AcroExch.Document.7" });
  const clone = pres.slides[0].shapes.addClone(object);
  object.replaceEmbeddedFile(bytesOf("%PDF-2.0"));
  expect(object.progId).toBe("AcroExch.Document.7");
  object.replaceEmbeddedFile(bytesOf("a,b"), { fileName: "data.csv" });
  object.replacePreview(pres.images.addImage(png(8, 8)));
  expect([object.progId, object.getEmbeddedFile().fileName, object.preview.width]).toEqual(["Package", "data.csv", 8]);
  expect([clone.getEmbeddedFile().data, clone.preview.width]).toEqual([PDF, 40]);
  expect(partsLike(await expectSound(pres), /embeddings/)).toHaveLength(2);
});

it("refuses bad arguments and changes nothing", async () => {
  const { pres, add } = start();
  const object = add(PDF, { fileName: "a.pdf" });
  const before = await pres.toBytes();
  const foreign = new Presentation().images.addImage(png());
  for (const call of [
    () => add(PDF),
    () => add("text", { fileName: "a.txt" }),
    () => add(PDF, { fileName: "a.pdf", preview: undefined }),
    () => add(PDF, { fileName: "a.pdf", showAsIcon: "yes" }),
    () => add(PDF, { fileName: "a.pdf", progId: "Excel.Sheet.12" }),
    () => add(PDF, { progId: '"><' }),
    () => object.replaceEmbeddedFile(PDF, { name: "a.pdf" }),
    () => object.replaceEmbeddedFile(PDF, { fileName: 3 }),
  ]) {
    expect(call).toThrow(failsWith("INVALID_ARGUMENT"));
  }
  expect(() => object.replacePreview(foreign)).toThrow(/addImage/);
  expect(changedParts(before, await pres.toBytes())).toEqual([]);
});

/** Two linked objects whose previews are only in a VML drawing that is not XML. */
function olderDeck() {
  const link = (id, type, target, rest = "") =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"${rest}/>`;
  const frame = (id, spid) =>
    `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="${id}" name="Object"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr><p:xfrm><a:off x="0" y="0"/><a:ext cx="12700" cy="12700"/></p:xfrm><a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/presentationml/2006/ole"><p:oleObj spid="${spid}" r:id="rId98" progId="Excel.Sheet.12"><p:link/></p:oleObj></a:graphicData></a:graphic></p:graphicFrame>`;
  const shape = (id, image) => `<v:shape ${id}><![if gte mso 9]><v:imagedata o:relid="${image}"/><![endif]></v:shape>`;
  const links =
    link("rId99", "vmlDrawing", "../old.vml") +
    link("rId98", "oleObject", "file:///C:/a.xlsx", ' TargetMode="External"');
  return deckWithShapes(frame(7, "3074") + frame(8, "_x0000_s3075"), {
    "[Content_Types].xml": (text) =>
      text.replace(
        "<Default",
        '<Default Extension="vml" ContentType="application/vnd.openxmlformats-officedocument.vmlDrawing"/><Default Extension="png" ContentType="image/png"/><Default',
      ),
    "ppt/slides/_rels/slide1.xml.rels": (text) => text.replace("</Rel", `${links}</Rel`),
    "ppt/old.vml": `<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office">${shape('id="_x0000_s3074"', "a")}${shape('id="Sheet" o:spid="_x0000_s3075"', "b")}</xml>`,
    "ppt/_rels/old.vml.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${link("a", "image", "old1.png")}${link("b", "image", "old2.png")}</Relationships>`,
    "ppt/old1.png": png(1, 1),
    "ppt/old2.png": png(2, 2),
  });
}

it("reads, clones, replaces and removes previews in VML that is not well-formed", async () => {
  const pres = await Presentation.open(await olderDeck());
  const [first, second] = pres.slides[0].shapes;
  expect([first.preview.width, second.preview.width]).toEqual([1, 2]);
  expect(new Presentation().slides[0].shapes.addClone(first).preview.width).toBe(1);
  second.replacePreview(pres.images.addImage(png(3, 3)));
  first.remove();
  expect(second.preview.width).toBe(3);
  const saved = await pres.toBytes();
  expect(partText(saved, "ppt/old.vml")).not.toContain("3074");
  expect(partsLike(saved, /old\d/)).toEqual([]);
  second.remove();
  expect(partsLike(await pres.toBytes(), /vml|png/)).toEqual([]);
});

it("reads a link, and embeds a file in its place", async () => {
  const pres = await Presentation.open(await olderDeck());
  const [object] = pres.slides[0].shapes;
  expect([object.isLinked, object.linkPath, object.getEmbeddedFile()]).toEqual([true, "file:///C:/a.xlsx", undefined]);
  object.replaceEmbeddedFile(PDF, { fileName: "a.pdf" });
  expect([object.isLinked, object.linkPath, object.getEmbeddedFile().data]).toEqual([false, undefined, PDF]);
  expect(partText(await pres.toBytes(), SLIDE)).toContain("<p:embed/></p:oleObj>");
});
