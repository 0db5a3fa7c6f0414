import { Presentation } from "slidewright";
import { expect, test } from "vitest";
import { corpusDecks } from "../support/corpus.js";
import { partXml, slidePartNames, unzip } from "../support/index.js";

test("every deck of the corpus has readable properties, and true statistics after a slide is added", async () => {
  let listed = 0;
  for (const { path } of corpusDecks()) {
    const pres = await Presentation.open(path);
    const properties = pres.documentProperties;
    for (let index = 0; index < properties.countOfCustomProperties; index++) {
      expect(properties.getCustomPropertyValue(properties.getCustomPropertyName(index)), path).toBeDefined();
    }
    if (pres.layoutSlides.length === 0) continue;
    pres.slides.addEmptySlide();
    const parts = unzip(await pres.toBytes());
    if (!parts.has("docProps/app.xml")) continue;
    const { children } = partXml(parts, "docProps/app.xml");
    const child = (name: string) => children.find((node) => node.name.replace(/^.*[:}]/, "") === name);
    const slides = slidePartNames(parts).length;
    expect(Number(child("Slides")?.text ?? slides), path).toBe(slides);
    const pairs = child("HeadingPairs")?.children[0]!.children.map(({ text }) => text.trim());
    if (!pairs) continue;
    const sizes = pairs.filter((_, index) => index % 2 === 1).map(Number);
    expect(sizes, path).toContain(slides);
    expect(child("TitlesOfParts")!.children[0]!.children.length, path).toBe(sizes.reduce((a, b) => a + b));
    listed++;
  }
  expect(listed).toBeGreaterThan(300);
});
