import { X509Certificate } from "node:crypto";
import { Presentation } from "slidewright";
import { expect, test } from "vitest";
import { corpusDecks } from "../support/corpus.js";
import { deckcheckAll } from "../support/deckcheck.js";
import { png } from "../support/images.js";
import { changedParts, partBytes, partText, unzip } from "../support/index.js";

/** The decks with a part whose name holds some text, which an archive stores uncompressed. */
const decksWith = (...texts: string[]) =>
  corpusDecks().filter((deck) => {
    const bytes = Buffer.from(deck.read().buffer);
    return texts.some((text) => bytes.includes(text));
  });
const objectsOf = (slide) => slide.shapes.descendants().filter(({ kind }) => kind === "oleObject");
const digest = (bytes?: Uint8Array) => bytes && Buffer.from(bytes).toString("base64");
const contentOf = (object) => [
  object.progId,
  object.linkPath,
  digest(object.binaryData),
  digest(object.preview?.binaryData),
];
const saved = async (pres: Presentation) => ({ bytes: await pres.toBytes(), extension: pres.sourceFormat });

test("every object is read without a change, and survives cloning, removals and replacement", async () => {
  const files = new Map();
  const jobs = [];
  for (const deck of decksWith("embeddings/", "vmlDrawing")) {
    const pres = await Presentation.open(deck.path);
    const slides = [...pres.masters, ...pres.layoutSlides, ...pres.slides].filter(
      (slide) => objectsOf(slide).length > 0,
    );
    if (slides.length === 0) continue;
    const objects = slides.flatMap(objectsOf);
    const content = objects.map(contentOf);
    for (const object of objects) {
      const file = object.getEmbeddedFile();
      expect(file === undefined, deck.name).toBe(object.isLinked);
      files.set(object.progId, file?.fileName ?? files.get(object.progId));
    }
    expect(changedParts(deck.read(), await pres.toBytes()), deck.name).toEqual([]);

    const fresh = new Presentation();
    expect(
      objects.map((object) => contentOf(fresh.slides[0].shapes.addClone(object))),
      deck.name,
    ).toEqual(content);
    for (const slide of pres.slides.filter((each) => slides.includes(each))) {
      expect(objectsOf(fresh.slides.addClone(slide)).map(contentOf), deck.name).toEqual(
        objectsOf(slide).map(contentOf),
      );
      for (const shape of slide.shapes) if (!["oleObject", "group"].includes(shape.kind)) shape.remove();
    }
    const reopened = await Presentation.open(await pres.toBytes());
    expect(
      [...reopened.masters, ...reopened.layoutSlides, ...reopened.slides].flatMap(objectsOf).map(contentOf),
      deck.name,
    ).toEqual(content);

    const preview = pres.images.addImage(png());
    for (const object of objects) {
      object.replaceEmbeddedFile(png(), { fileName: "a.png" });
      object.replacePreview(preview);
      expect(object.preview, deck.name).toBe(preview);
    }
    if (objects.length > 1) objects[0].remove();
    jobs.push({ deck: await saved(fresh), from: [deck.path] }, { deck: await saved(pres), from: [deck.path] });
  }
  expect((await deckcheckAll(jobs)).flat()).toEqual([]);
  expect(Object.fromEntries(files)).toMatchObject({
    Package: "新建文本文档.txt",
    "AcroExch.Document.7": "oleObject1.pdf",
    "Photoshop.Image.18": "oleObject1.psd",
    "WordPad.Document.1": expect.stringMatching(/\.rtf$/),
    "Excel.Sheet.8": expect.stringMatching(/\.xls$/),
    "Word.Document.12": expect.stringMatching(/\.docx$/),
    "Equation.3": expect.stringMatching(/\.bin$/),
    "MSGraph.Chart.8": expect.stringMatching(/\.bin$/),
  });
});

test("every macro project is read without a change, and can be moved to another deck", async () => {
  const names = new Set();
  const jobs = [];
  for (const deck of decksWith("vbaProject.bin")) {
    const pres = await Presentation.open(deck.path);
    for (const name of pres.macros.moduleNames) names.add(name);
    expect(pres.macros.getProject()).toEqual(partBytes(deck.read(), "ppt/vbaProject.bin"));
    expect(changedParts(deck.read(), await pres.toBytes())).toEqual([]);
    const fresh = new Presentation();
    fresh.macros.setProject(pres.macros.getProject());
    pres.macros.remove();
    jobs.push(
      { deck: { bytes: await fresh.toBytes({ format: "pptm" }), extension: "pptm" } },
      { deck: await saved(pres), from: [deck.path] },
    );
  }
  expect([...names]).toEqual(expect.arrayContaining(["Module1", "模块1", "UserForm1", "Slide10"]));
  expect((await deckcheckAll(jobs)).flat()).toEqual([]);
});

test("every signature is read as OpenSSL reads it, and can be removed", async () => {
  const jobs = [];
  for (const deck of decksWith("_xmlsignatures/")) {
    const pres = await Presentation.open(deck.path);
    const text = partText(deck.read(), "_xmlsignatures/sig1.xml");
    const { subject, issuer } = new X509Certificate(
      Buffer.from(/<X509Certificate>([^<]*)/.exec(text)[1], "base64"),
    ).toLegacyObject();
    const time = new Date(/<mdssi:Value>([^<]*)/.exec(text)[1]);
    const comments = /<SignatureComments>([^<]+)/.exec(text)?.[1];
    expect(pres.signatures.toArray()).toEqual([{ signer: subject.CN, issuer: issuer.CN ?? issuer.O, time, comments }]);
    expect(changedParts(deck.read(), await pres.toBytes())).toEqual([]);
    pres.signatures.clear();
    expect(pres.signatures).toHaveLength(0);
    const result = await saved(pres);
    expect([...unzip(result.bytes).keys()].join()).not.toContain("_xmlsignatures");
    jobs.push({ deck: result, from: [deck.path] });
  }
  expect(jobs.length).toBeGreaterThan(0);
  expect((await deckcheckAll(jobs)).flat()).toEqual([]);
});
