import { describe, expect, it } from "vitest";
import { xml } from "../../src/opc/markup.js";
import { DEFAULT_LIMITS } from "../../src/opc/limits.js";
import { DOCUMENT_SCOPE, NAMESPACES } from "../../src/opc/namespaces.js";
import { ChildList, named } from "../../src/xml/child-list.js";
import { XmlDocument } from "../../src/xml/document.js";
import { atomically, tentatively } from "../../src/xml/transaction.js";
import { parseXml } from "../support/index.js";

const parse = (text: string) => new XmlDocument(text, "/part.xml", DOCUMENT_SCOPE, DEFAULT_LIMITS);
const A = `xmlns:a="${NAMESPACES.a}"`;

describe("an XML document", () => {
  const source = `<?xml version='1.0'?>\n<!-- c --><a:p ${A} >\n <a:r  x = 'it"s' y="1"><a:t>a&amp;<![CDATA[<b>]]>&#x41;</a:t></a:r><?pi?><a:br/>\n</a:p>\n`;

  it("reads attributes and text in any spelling", () => {
    const run = parse(source).root.child("a:r")!;
    expect(run.attributes()).toEqual([
      ["x", 'it"s'],
      ["y", "1"],
    ]);
    expect(run.child("a:t")!.text).toBe("a&<b>A");
  });

  it("changes nothing but what is edited", () => {
    const document = parse(source);
    document.root.descendants();
    document.root.child("a:r")!.setAttr("y", 1);
    expect(document.changed).toBe(false);
    document.root.child("a:r")!.setAttr("y", "<\n");
    expect(document.toString()).toBe(source.replace('y="1"', 'y="&lt;&#xA;"'));
  });

  it("matches names by namespace, and declares the prefixes that new markup needs", () => {
    const document = parse(`<p xmlns="${NAMESPACES.a}" xmlns:a="urn:other"><r/><a:r/></p>`);
    expect(document.root.children.map((child) => child.name)).toEqual(["a:r", "{urn:other}r"]);
    document.root.append(xml`<a:fld><a:t>x</a:t></a:fld>`.stamp()).setAttr("r:id", "rId1");
    document.root.append(document.root.create("a:br"));
    const saved = parseXml(document.toString());
    expect(saved.childNames).toEqual(["a:r", "{urn:other}r", "a:fld", "a:br"]);
    expect(saved.get("a:fld").attributes).toEqual({ "r:id": "rId1" });
  });

  it.each([
    ["<a><b></a>", "line 1, column 7"],
    ["<a>\n<b c=1/></a>", "line 2, column 6"],
    ["<a>R&D</a>", 'a bare "&"'],
    ['<a b="&nbsp;"/>', "unknown entity"],
    ["<a/><a/>", "second root"],
    ["<a>", "ends before"],
    ['<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "DTD"],
  ])("refuses %j", (text, message) => {
    expect(() => parse(text)).toThrow(expect.objectContaining({ code: "MALFORMED_XML", part: "/part.xml" }));
    expect(() => parse(text)).toThrow(message);
  });

  it("undoes a failed or tentative edit, cached lists included", () => {
    const document = parse(source);
    const runs = ChildList.of(document.root, named("a:r"));
    const before = [...runs.elements];
    const edit = () => {
      before[0]!.child("a:t")!.text = "new";
      document.root.insertAt(0, before[0]!.clone());
      before[0]!.remove();
    };
    expect(() => atomically(() => (edit(), JSON.parse("")))).toThrow(SyntaxError);
    expect(tentatively(() => (edit(), document.toString()))).toContain("<a:t>new</a:t>");
    expect(document.changed).toBe(false);
    expect(runs.elements).toEqual(before);
    expect(before[0]!.child("a:t")!.text).toBe("a&<b>A");
  });
});

it("reads rewritten content as nodes, and undoes the rewriting", () => {
  const document = parse(`<a:p ${A}><a:r>old</a:r></a:p>`);
  const run = document.root.child("a:r")!;
  const rewritten = tentatively(() => {
    run.rewriteContent("<a:t>a&amp;b</a:t>");
    return [document.toString(), run.child("a:t")!.text, run.child("a:t")!.ownerDocument === document];
  });
  expect(rewritten).toEqual([`<a:p ${A}><a:r><a:t>a&amp;b</a:t></a:r></a:p>`, "a&b", true]);
  expect([run.text, run.children, document.changed]).toEqual(["old", [], false]);
});
