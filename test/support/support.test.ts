// The other tests trust these helpers, so each must be shown to notice a fault.
import { describe, expect, test } from "vitest";
import { Presentation } from "slidewright";
import { changedParts, expectSound, parseXml, patchDeck, slidePartNames, validateAll } from "./index.js";
import { readEverything } from "./read-everything.js";

const deck = await new Presentation().toBytes();
const slide = slidePartNames(deck)[0]!;

describe("the validator", () => {
  const invalid = patchDeck(deck, { [slide]: (xml) => xml.replace("</p:spTree>", "<p:bogus/></p:spTree>") });

  test("fails expectSound on a deck that breaks the schema", async () => {
    await expect(expectSound(invalid)).rejects.toThrow("Open XML SDK validator");
  });

  test("excuses an error only if an original has it, and never a file that it cannot open", async () => {
    const cut = deck.subarray(0, 500);
    const [inherited, introduced, unreadable] = await validateAll([
      { deck: invalid, from: [invalid] },
      { deck: invalid, from: [deck] },
      { deck: cut, from: [cut] },
    ]);
    expect(inherited).toEqual([]);
    expect(introduced).toMatchObject([{ errorType: "Schema", path: `/${slide}` }]);
    expect(unreadable).toMatchObject([{ errorType: "Exception" }]);
  });
});

test("changedParts lists what patchDeck edited, added and removed", () => {
  const patched = patchDeck(deck, { [slide]: (xml) => `${xml}\n`, "a.xml": "<a/>", "docProps/app.xml": null });
  expect(changedParts(deck, patched)).toEqual(["a.xml", "docProps/app.xml", slide]);
  expect(() => patchDeck(deck, { [slide]: (xml) => xml })).toThrow("changed nothing");
});

test("the tree names elements by namespace and knows their source", () => {
  const root = parseXml(
    '<x xmlns:d="http://purl.oclc.org/ooxml/drawingml/main" xmlns:a="urn:a/b"><a:t/><d:r b="1"><d:t>😀&lt;</d:t></d:r></x>',
  );
  expect(root.childNames).toEqual(["{urn:a/b}t", "a:r"]);
  expect(root.get("a:r").attributes).toEqual({ b: "1" });
  expect(root.findAll("a:r/a:t").map(({ text, xml }) => [text, xml])).toEqual([["😀<", "<d:t>😀&lt;</d:t>"]]);
  expect(root.get("{urn:a/b}t").xml).toBe("<a:t/>");
});

test("readEverything reaches inherited getters of collection items, and names one that throws", () => {
  class Base {
    get broken() {
      throw new Error("no");
    }
  }
  class Item extends Base {}
  expect(() => readEverything({ items: [new Item()] })).toThrow("Reading Object.items[0].broken threw Error: no");
});
