import { Presentation } from "slidewright";
import { expect, test } from "vitest";
import { corpusDecks } from "../support/corpus.js";
import { deckcheckAll } from "../support/deckcheck.js";
import {
  changedParts,
  expectSound,
  partText,
  partXml,
  relationshipsOf,
  slidePartNames,
  unzip,
} from "../support/index.js";

const diagramsOf = (pres: Presentation) =>
  pres.slides.map(({ shapes }) => shapes.descendants().filter((shape) => shape.kind === "smartArt")).flat();
const textsOf = (pres: Presentation) => diagramsOf(pres).map(({ allNodes }) => allNodes.map(({ text }) => text));
/** The lines of the drawings that the diagrams' data name. Betas of PowerPoint left others beside them. */
function drawnLines(bytes: Uint8Array) {
  const parts = unzip(bytes);
  const drawings = slidePartNames(parts).flatMap((slide) => {
    const links = relationshipsOf(parts, slide);
    const ids = links
      .filter(({ type }) => type.endsWith("/diagramData"))
      .map(({ target }) => /relId="(\w+)"/.exec(partText(parts, target))?.[1]);
    return links.filter(({ id }) => ids.includes(id)).map(({ target }) => partXml(parts, target));
  });
  return drawings.flatMap((drawing) => drawing.findAll("a:p").map(({ text }) => text)).filter(Boolean);
}

test("every diagram is read unchanged, survives cloning and removals, and takes new text in its drawing", async () => {
  const jobs = [];
  let drawn = 0;
  for (const deck of corpusDecks()) {
    const original = deck.read();
    if (!Buffer.from(original.buffer).includes("/diagrams/")) continue;
    const [pres, other] = [await Presentation.open(original), new Presentation()];
    const texts = textsOf(pres);
    expect(changedParts(original, await pres.toBytes()), deck.name).toEqual([]);
    for (const slide of pres.slides) other.slides.addClone(slide);
    for (const diagram of diagramsOf(pres)) other.slides.addEmptySlide().shapes.addClone(diagram);
    for (const { shapes } of other.slides) for (const shape of shapes) if (shape.kind === "autoShape") shape.remove();
    const cloned = await other.toBytes();
    expect(textsOf(await Presentation.open(cloned)), deck.name).toEqual([...texts, ...texts]);

    for (const { allNodes } of diagramsOf(pres))
      for (const node of allNodes) node.text = node.text.replace(/.+/g, "$&!");
    const edited = await pres.toBytes();
    const lines = drawnLines(original);
    // The others are labels on the links between nodes.
    const ofNodes = new Set(texts.flat().flatMap((text) => text.replaceAll("\v", "").split("\n")));
    expect(drawnLines(edited), deck.name).toEqual(lines.map((line) => (ofNodes.has(line) ? `${line}!` : line)));
    drawn += lines.filter((line) => ofNodes.has(line)).length;
    jobs.push({ deck: cloned }, { deck: { bytes: edited, extension: deck.extension }, from: [deck.path] });
    if (deck.name.endsWith("60810.pptx")) await expectSound(edited, { from: deck.path });
  }
  expect(drawn).toBeGreaterThan(100);
  expect((await deckcheckAll(jobs)).flat()).toEqual([]);
});
