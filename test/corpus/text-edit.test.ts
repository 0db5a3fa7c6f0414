import { expect, test } from "vitest";
import { Presentation } from "slidewright";
import { type CorpusDeck, corpusDecks } from "../support/corpus.js";
import { deckcheckAll } from "../support/deckcheck.js";
import {
  changedParts,
  expectSound,
  mainPartName,
  partText,
  partXml,
  patchDeck,
  slidePartNames,
  unzip,
  type XmlNode,
} from "../support/index.js";

const PRESENTATION_ML = "http://schemas.openxmlformats.org/presentationml/2006/main";
const NEW_PARAGRAPHS = ["Edited <&> “text” 😀", "and a second paragraph"];
/** What a signature, which an edit breaks, takes with it when it is removed. */
const SIGNATURE_PARTS = /^(_xmlsignatures\/|_rels\/\.rels$|\[Content_Types\]\.xml$)/;

const ancestors = (node: XmlNode): XmlNode[] => (node.parent ? [node.parent, ...ancestors(node.parent)] : []);

/** The text bodies of shapes, then of cells. One in `mc:AlternateContent` has a twin that must follow an edit. */
const textBodies = (slide: XmlNode) =>
  [...slide.findAll("p:txBody"), ...slide.findAll("a:tc/a:txBody")].filter(
    (body) => !ancestors(body).some(({ name }) => name === "mc:AlternateContent"),
  );

/** The first text body that has text, found without the library. Strict decks have none: an edit converts them. */
function findTarget(deck: CorpusDeck) {
  const parts = unzip(deck.read());
  if (partXml(parts, mainPartName(parts)).namespace !== PRESENTATION_ML) return [];
  for (const [slideIndex, partName] of slidePartNames(parts).entries()) {
    const bodies = textBodies(partXml(parts, partName));
    const bodyIndex = bodies.findIndex((body) => body.findAll("a:t").some(({ text }) => text));
    if (bodyIndex >= 0) return [{ ...deck, slideIndex, partName, bodyIndex, body: bodies[bodyIndex]! }];
  }
  return [];
}

function textFrameOf(presentation: Presentation, slideIndex: number, body: XmlNode) {
  const owner = ancestors(body).find(({ name }) => name === "p:sp" || name === "p:graphicFrame")!;
  const { id, name } = owner.get("p:cNvPr").attributes;
  const shapes = [...presentation.slides.get(slideIndex).shapes.descendants()];
  const shape = shapes.find((candidate) => candidate.id === Number(id) && candidate.name === name);
  if (shape?.kind === "autoShape") return shape.textFrame;
  if (shape?.kind !== "table") throw new Error(`Shape ${id} is ${shape?.kind}, which has no text`);
  const [cell, row] = ancestors(body);
  return shape.cell(owner.findAll("a:tr").indexOf(row!), row!.findAll("a:tc").indexOf(cell!)).textFrame;
}

/** A new deck with each text body in a shape, so that one run of the validator judges them all. */
async function deckOf(bodies: XmlNode[]) {
  const shapes = bodies.map((body, index) => {
    const rootTag = ancestors(body).at(-1)!.xml.split(">")[0]!;
    const namespaces = rootTag.match(/\s(xmlns(:\w+)?|mc:Ignorable)=("[^"]*"|'[^']*')/g)!.join("");
    const content = body.children.map(({ xml }) => xml.replace(/ r:(id|embed)="[^"]*"/g, ' r:$1=""')).join("");
    return (
      `<w:sp xmlns:w="${PRESENTATION_ML}"${namespaces}><w:nvSpPr><w:cNvPr id="${index + 2}" name=""/><w:cNvSpPr/>` +
      `<w:nvPr/></w:nvSpPr><w:spPr/><w:txBody>${content}</w:txBody></w:sp>`
    );
  });
  const blank = await new Presentation().toBytes();
  return patchDeck(blank, {
    [slidePartNames(blank)[0]!]: (xml) => xml.replace("</p:spTree>", (end) => shapes.join("") + end),
  });
}

const targets = corpusDecks().flatMap(findTarget);
const edits: { target: (typeof targets)[number]; bytes: Uint8Array; body: XmlNode }[] = [];

test.for(targets)("an edit of $name changes one text body and nothing else", async (target) => {
  const { path, slideIndex, partName, bodyIndex, body } = target;
  const presentation = await Presentation.open(path);
  textFrameOf(presentation, slideIndex, body).text = NEW_PARAGRAPHS.join("\n");
  const bytes = await presentation.toBytes();
  const [before, after] = [unzip(target.read()), unzip(bytes)];

  const isSigned = [...before.keys()].some((name) => name.startsWith("_xmlsignatures/"));
  const mayFollow = (name: string) => name === "docProps/app.xml" || (isSigned && SIGNATURE_PARTS.test(name));
  expect(changedParts(before, after).filter((name) => !mayFollow(name))).toEqual([partName]);

  const edited = textBodies(partXml(after, partName))[bodyIndex]!;
  const around = (xml: string, { start, end }: XmlNode) => [xml.slice(0, start), xml.slice(end)];
  expect(around(partText(after, partName), edited)).toEqual(around(partText(before, partName), body));
  const texts = edited.findAll("a:p").map((paragraph) => paragraph.findAll("a:r/a:t").map(({ text }) => text));
  expect(texts).toEqual(NEW_PARAGRAPHS.map((text) => [text]));
  edits.push({ target, bytes, body: edited });
});

test("deckcheck finds no new fault in any edited deck", async () => {
  const findings = await deckcheckAll(
    edits.map(({ target: { extension, path }, bytes }) => ({ deck: { bytes, extension }, from: [path] })),
  );
  expect(edits.flatMap(({ target }, index) => findings[index]!.map((text) => `${target.name}: ${text}`))).toEqual([]);
  expect(edits.length).toBe(targets.length);
});

test("the validator finds no new error in any edited text body", async () => {
  const from = await deckOf(edits.map(({ target }) => target.body));
  await expectSound(await deckOf(edits.map(({ body }) => body)), { from });
});
