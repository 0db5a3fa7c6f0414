import { describe, expect, it } from "vitest";
import { NAMESPACES } from "../../src/opc/namespaces.js";
import { Package } from "../../src/opc/package.js";
import { RelationshipType } from "../../src/opc/relationship-types.js";
import { tentatively } from "../../src/xml/transaction.js";
import { failsWith } from "../support/decks.js";
import { parseXml } from "../support/index.js";

const { slide, hyperlink } = RelationshipType;
const listOf = (items: string) => `<Relationships xmlns="${NAMESPACES.pr}">${items}</Relationships>`;
const ITEMS =
  `<Relationship Id="rId1" Type="${slide}" Target="a.xml"/>` +
  `<Relationship Id="rId2" Type="${hyperlink}" Target="b.xml" TargetMode="External"/>`;

function open(items: string) {
  const { rels } = new Package(Object.entries({ "_rels/.rels": listOf(items), "a.xml": "<a/>", "b.xml": "<b/>" }));
  return { rels, storage: rels.storage! };
}

describe.each([
  ["as Office writes them", ITEMS, false],
  ["written otherwise", `<!--<Relationship Id="rId3" Type="t" Target="a.xml"/>-->${ITEMS.replaceAll('"', "'")}`, true],
])("relationships %s", (_, items, needsParsing) => {
  it("are read", () => {
    const { rels, storage } = open(items);
    expect(rels.all().map(({ id, type, external, part }) => [id, type, external, part?.name])).toEqual([
      ["rId1", slide, false, "/a.xml"],
      ["rId2", hyperlink, true, undefined],
    ]);
    expect(storage.parsed !== undefined).toBe(needsParsing);
  });

  it("stay the same objects through an edit", () => {
    const { rels, storage } = open(items);
    const [first, second] = rels.all();
    rels.remove(second!);
    expect(rels.add(hyperlink, "https://example.com/").id).toBe("rId2");
    expect(rels.get("rId1")).toBe(first);
    expect(rels.find(hyperlink, "b.xml")).toBeUndefined();
    expect(storage.text()).not.toContain("b.xml");
  });

  it("follow a replacement of their part, and its undoing", () => {
    const { rels, storage } = open(items);
    const first = rels.get("rId1")!;
    tentatively(() => {
      storage.replace(listOf(`<Relationship Id="rId1" Type="${slide}" Target="b.xml"/>`));
      expect(rels.related(slide)?.name).toBe("/b.xml");
    });
    expect(rels.get("rId1")).toBe(first);
    rels.remove(first);
    expect(storage.text()).not.toContain("rId1");
  });
});

it("refuses a list that is malformed anywhere", () => {
  expect(() => open(`${ITEMS}<Relationship`).rels.get("rId1")).toThrow(failsWith("MALFORMED_XML"));
});

it("the relationships of a new part are escaped, undone and removed like any others", () => {
  const { rels } = new Package([["a.xml", "<a/>"]]);
  const targets = () => parseXml(rels.storage!.text()).children.map(({ attributes }) => attributes.Target);
  const first = rels.add(hyperlink, 'https://example.com/?a="1"&b=<2>');
  expect(rels.storage!.parsed).toBeUndefined();
  expect(tentatively(() => (rels.add(hyperlink, "undone"), targets()))).toEqual([first.target, "undone"]);
  expect(targets()).toEqual(['https://example.com/?a="1"&b=<2>']);
  expect(rels.add(hyperlink, "kept").id).toBe("rId2");
  expect(rels.get("rId1")).toBe(first);
  rels.remove(first);
  expect(targets()).toEqual(["kept"]);
});
