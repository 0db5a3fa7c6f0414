import { createReadStream } from "node:fs";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { Presentation, SaveFormat, ShapeType } from "slidewright";
import { describe, expect, it } from "vitest";
import { failsWith } from "../support/decks.js";
import {
  changedParts,
  expectSound,
  inScratchFolder,
  partText,
  partXml,
  patchDeck,
  slideXml,
  unzip,
  zip,
} from "../support/index.js";

async function deckWithText(text = "Hello") {
  const pres = new Presentation();
  pres.slides.get(0).shapes.addTextBox(10, 10, 200, 40, text);
  return pres.toBytes();
}

describe("a new deck", () => {
  it("is sound with a slide of each layout", async () => {
    const pres = new Presentation();
    expect(pres.slideSize).toEqual({ width: 960, height: 540 });
    expect(pres.layoutSlides.length).toBe(11);
    expect(pres.slides.get(0).layoutSlide).toBe(pres.layoutSlides.get(0));
    for (const layout of pres.layoutSlides) pres.slides.addEmptySlide(layout);
    const bytes = await expectSound(pres);
    expect(
      slideXml(bytes, 2)
        .findAll("p:ph")
        .map((ph) => ph.attributes.type),
    ).toEqual(["ctrTitle", "subTitle"]);
    expect(pres.slides.map((slide) => slide.slideNumber)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
  });

  it("gives the same bytes for the same edits, however often it is saved", async () => {
    const pres = new Presentation();
    await pres.toBytes({ format: SaveFormat.Potm });
    pres.slides.get(0).shapes.addTextBox(10, 10, 200, 40, "Hello");
    expect(await pres.toBytes()).toEqual(await deckWithText());
  });

  it("prints as a summary", () => {
    const shape = new Presentation().slides.get(0).shapes.addAutoShape(ShapeType.Ellipse, 1, 2, 3, 4);
    expect(inspect(shape, { breakLength: Infinity })).toBe(
      "AutoShape { id: 2, name: 'Ellipse 1', x: 1, y: 2, width: 3, height: 4, text: '' }",
    );
  });
});

describe("opening", () => {
  it("takes every kind of source", async () => {
    const bytes = await deckWithText();
    await inScratchFolder(async (folder) => {
      const path = join(folder, "deck.pptx");
      await writeFile(path, bytes);
      const padded = new Uint8Array([0, ...bytes]).subarray(1);
      const blob = new Blob([bytes]);
      for (const source of [
        path,
        pathToFileURL(path),
        padded,
        bytes.buffer,
        blob,
        blob.stream(),
        createReadStream(path),
      ]) {
        const pres = await Presentation.open(source);
        expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
      }
    });
  });

  it("refuses what is no deck, or is cut short", async () => {
    const bytes = await deckWithText();
    await expect(Presentation.open(new TextEncoder().encode("plain text"))).rejects.toEqual(
      failsWith("NOT_A_PRESENTATION"),
    );
    await expect(Presentation.open(zip(new Map([["a.txt", bytes]])))).rejects.toEqual(failsWith("NOT_A_PRESENTATION"));
    await expect(Presentation.open(bytes.subarray(0, 5000))).rejects.toEqual(failsWith("ZIP_TRUNCATED"));
    await expect(Presentation.open(42 as never)).rejects.toEqual(failsWith("INVALID_ARGUMENT"));
    await expect(Presentation.open(bytes, { lazzy: true } as never)).rejects.toThrow("lazzy");
  });

  it("lists slides in the order of the slide list, and adds to a deck that has none", async () => {
    const pres = new Presentation();
    pres.slides.insertEmptySlide(0).name = "First";
    const reopened = await Presentation.open(await pres.toBytes());
    expect(reopened.slides.map((slide) => slide.name)).toEqual(["First", ""]);

    const empty = patchDeck(await new Presentation().toBytes(), {
      "ppt/presentation.xml": (text) => text.replace(/<p:sldIdLst>.*<\/p:sldIdLst>/, ""),
      "ppt/_rels/presentation.xml.rels": (text) => text.replace(/<Relationship [^>]*slides\/[^>]*>/, ""),
      "ppt/slides/slide1.xml": null,
      "ppt/slides/_rels/slide1.xml.rels": null,
    });
    const template = await Presentation.open(empty);
    expect(template.slides.length).toBe(0);
    template.slides.addEmptySlide();
    await expectSound(template);
  });

  it("falls back on a free slide id at the top of the range", async () => {
    const bytes = patchDeck(await deckWithText(), {
      "ppt/presentation.xml": (text) => text.replace('id="256"', 'id="2147483647"'),
    });
    expect((await Presentation.open(bytes)).slides.addEmptySlide().slideId).toBe(256);
  });
});

describe("saving", () => {
  it.each([
    ["pptx", "presentationml.presentation.main"],
    ["potx", "presentationml.template.main"],
    ["ppsx", "presentationml.slideshow.main"],
    ["pptm", "presentation.macroEnabled.main"],
    ["potm", "template.macroEnabled.main"],
    ["ppsm", "slideshow.macroEnabled.main"],
  ])("as .%s writes the matching content type", async (extension, type) => {
    const bytes = await inScratchFolder(async (folder) => {
      await new Presentation().save(join(folder, `deck.${extension}`));
      return readFile(join(folder, `deck.${extension}`));
    });
    const main = partXml(bytes, "[Content_Types].xml").children.find(
      ({ attributes }) => attributes.PartName === "/ppt/presentation.xml",
    );
    expect(main?.attributes.ContentType).toContain(type);
    expect((await Presentation.open(bytes)).sourceFormat).toBe(extension);
    await expectSound(bytes, { extension });
  });

  it("refuses any other format, and writes no file", async () => {
    await inScratchFolder(async (folder) => {
      const pres = new Presentation();
      const refused = failsWith("UNSUPPORTED_FORMAT");
      await expect(pres.save(join(folder, "deck.odp"))).rejects.toEqual(refused);
      await expect(pres.save(join(folder, "deck.pptx"), "ppt" as never)).rejects.toEqual(refused);
      await expect(pres.save(join(folder, "deck.pptx"), SaveFormat.Potx)).rejects.toEqual(refused);
      expect(await readdir(folder)).toEqual([]);
    });
  });

  it("gives the same bytes as a Blob and as a stream, which later edits do not reach", async () => {
    const pres = new Presentation();
    const [bytes, blob, stream] = [pres.toBytes(), pres.toBlob(), pres.toStream()];
    pres.slides.addEmptySlide();
    expect((await blob).type).toBe("application/vnd.openxmlformats-officedocument.presentationml.presentation");
    expect(new Uint8Array(await (await blob).arrayBuffer())).toEqual(await bytes);
    expect(new Uint8Array(await new Response(stream).arrayBuffer())).toEqual(await bytes);
    expect(unzip(await bytes).has("ppt/slides/slide2.xml")).toBe(false);
  });

  it("keeps an untouched Strict deck, and makes an edited one wholly Transitional", async () => {
    const parts = unzip(await deckWithText());
    for (const name of parts.keys()) {
      const strict = partText(parts, name)
        .replace(
          /schemas\.openxmlformats\.org\/(drawingml|presentationml|officeDocument)\/2006/g,
          "purl.oclc.org/ooxml/$1",
        )
        .replaceAll('extended-properties"', 'extendedProperties"')
        .replace(/(spcPct val="\d+)000"/g, '$1%"');
      parts.set(name, new TextEncoder().encode(strict));
    }
    const pres = await Presentation.open(zip(parts));
    expect(pres.slides.get(0).shapes.get(0).name).toBe("TextBox 1");
    expect(changedParts(parts, await pres.toBytes())).toEqual([]);
    pres.slides.addEmptySlide().shapes.addAutoShape(ShapeType.Cloud, 0, 0, 10, 10);
    const saved = unzip(await expectSound(pres));
    expect([...saved.keys()].filter((name) => /purl\.oclc|\d%"/.test(partText(saved, name)))).toEqual([]);
  });
});

describe("parts", () => {
  it("reads and replaces bytes, refusing XML that is not well-formed", async () => {
    const pres = await Presentation.open(await deckWithText());
    const slide = pres.slides.get(0);
    const shape = slide.shapes.get(0);
    const part = pres.parts.getByName("ppt/slides/SLIDE1.xml")!;
    expect(pres.parts.toArray()).toContain(part);
    const text = new TextDecoder().decode(part.getBytes());
    expect(() => part.setBytes(new TextEncoder().encode("<a>"))).toThrow(failsWith("MALFORMED_XML"));
    expect(shape.name).toBe("TextBox 1");
    part.setBytes(new TextEncoder().encode(text.replace("TextBox 1", "Renamed")));
    expect(() => shape.name).toThrow(failsWith("OBJECT_REMOVED"));
    expect(slide.shapes.get(0).name).toBe("Renamed");
    expect(partText(await pres.toBytes(), "ppt/slides/slide1.xml")).toContain("Renamed");
  });
});
