import { expect, it } from "vitest";
import { NAMESPACES } from "../../src/opc/namespaces.js";
import { Package } from "../../src/opc/package.js";
import { failsWith } from "../support/decks.js";

const override = (name: string, type: string) => `<Override PartName="${name}" ContentType="${type}"/>`;
const DEFAULT = '<Default Extension="xml" ContentType="by/extension"/>';

function typesOf(entries: string) {
  return new Package([["[Content_Types].xml", `<Types xmlns="${NAMESPACES.ct}">${entries}</Types>`]]).contentTypes;
}

it.each([
  ["its override", override("/a/b.xml", "x/own"), "x/own"],
  ["not the override of a like name", override("/a/b-xml", "x/1") + override("/c/a/b.xml", "x/2"), "by/extension"],
  ["an override in another case", override("/A/B.XML", "x/own"), "x/own"],
  ["the last of two", override("/a/b.xml", "x/1") + override("/A/b.xml", "x/2"), "x/2"],
  ["the last of two, without its slash", override("/a/b.xml", "x/1") + override("a/b.xml", "x/2"), "x/2"],
  ["the last of two, percent-encoded", override("/a/b.xml", "x/1") + override("/a/%62.xml", "x/2"), "x/2"],
  ["not an override in a comment", `<!--${override("/a/b.xml", "x/1")}-->`, "by/extension"],
  ["an escaped type", override("/a/b.xml", "x/&#111;wn"), "x/own"],
])("gives a part %s, both as the first one asked for and after others", (_, entries, expected) => {
  const types = typesOf(DEFAULT + entries);
  expect(types.typeOf("/a/b.xml")).toBe(expected);
  expect(types.typeOf("/other.xml")).toBe("by/extension");
  expect(types.typeOf("/a/b.xml")).toBe(expected);
});

it("refuses a table that is malformed anywhere", () => {
  expect(() => typesOf(override("/a.xml", "x/own") + "<Override").typeOf("/a.xml")).toThrow(failsWith("MALFORMED_XML"));
});
