import { Presentation, TableStylePreset } from "slidewright";
import { expect, test } from "vitest";
import { corpusDecks } from "../support/corpus.js";
import { partXml, unzip, type XmlNode } from "../support/index.js";

const PART = "ppt/tableStyles.xml";

/** What a definition says, without its empty parts and the font's placeholder colour, which mean nothing. */
function meaning(node: XmlNode): string {
  const content = node.name === "a:fontRef" ? "" : node.children.map(meaning).join("");
  const attributes = Object.entries(node.attributes)
    .filter(([name]) => name !== "styleName")
    .sort()
    .join(" ");
  return content || attributes || node.name === "a:noFill" ? `${node.name}[${attributes}](${content})` : "";
}

test("the generated styles are those that PowerPoint wrote into the corpus", async () => {
  const pres = new Presentation();
  const table = pres.slides.get(0).shapes.addTable(0, 0, [10], [10]);
  for (const id of Object.values(TableStylePreset)) if (id.startsWith("{")) table.stylePreset = id;
  const generated = new Map(
    partXml(await pres.toBytes(), PART).children.map((style) => [style.attributes.styleId, meaning(style)]),
  );

  const found = new Map<string, Set<string>>();
  for (const deck of corpusDecks()) {
    const parts = unzip(deck.read());
    for (const style of parts.has(PART) ? partXml(parts, PART).children : []) {
      const id = style.attributes.styleId!;
      if (generated.has(id)) found.set(id, (found.get(id) ?? new Set<string>()).add(meaning(style)));
    }
  }
  expect(found.size).toBeGreaterThanOrEqual(40);
  // Pre-release versions of PowerPoint 2007 defined a few styles otherwise, so one match is enough.
  for (const [id, definitions] of found) expect.soft([...definitions], id).toContain(generated.get(id));
});
