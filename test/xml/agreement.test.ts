import { SaxesParser } from "saxes";
import { SlidewrightError } from "slidewright";
import { expect, it } from "vitest";
import { DEFAULT_LIMITS } from "../../src/opc/limits.js";
import { DOCUMENT_SCOPE } from "../../src/opc/namespaces.js";
import { listAttributes } from "../../src/xml/attributes.js";
import { XmlDocument } from "../../src/xml/document.js";
import type { XmlElement } from "../../src/xml/element.js";
import { Dice, mutateText, seeds } from "../robustness/mutations.js";

interface Tree {
  name: string;
  attributes: string[][];
  text: string;
  children: Tree[];
}

const parse = (text: string) => new XmlDocument(text, "/part.xml", DOCUMENT_SCOPE, DEFAULT_LIMITS);
const local = (name: string) => name.slice(name.lastIndexOf("}") + 1).replace(/^.*:/s, "");

function ours(text: string): Tree | undefined {
  const treeOf = (element: XmlElement): Tree => ({
    // saxes trims a namespace, which the standard does not allow.
    name: element.name.replace(/^\{\s*(.*?)\s*\}/s, "{$1}"),
    attributes: element.attributes().map(([name, value]) => [local(name), value]),
    text: element.text,
    children: element.children.map(treeOf),
  });
  try {
    return treeOf(parse(text).root);
  } catch (error) {
    if (error instanceof SlidewrightError && error.code === "MALFORMED_XML") return undefined;
    throw error;
  }
}

/** The tree that saxes reads, and its complaints. */
function theirs(text: string) {
  const parser = new SaxesParser({ xmlns: true });
  const open: Tree[] = [{ name: "", attributes: [], text: "", children: [] }];
  const top = open[0]!;
  const faults: string[] = [];
  const addText = (data: string) => void (open.at(-1) && (open.at(-1)!.text += data));
  parser.on("error", ({ message }) => faults.push(message));
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", (tag) => {
    const attributes = Object.values(tag.attributes)
      .filter(({ name, prefix }) => name !== "xmlns" && prefix !== "xmlns")
      .map(({ name, value }) => [local(name), value]);
    const tree = { name: `{${tag.uri}}${tag.local}`, attributes, text: "", children: [] };
    open.at(-1)?.children.push(tree);
    open.push(tree);
  });
  parser.on("closetag", () => open.pop());
  parser.write(text).close();
  return { tree: top.children[0], faults };
}

const TEXTS = ["", "a", " ", "\r\n", "\r", "\t", "é😀", ">", "&amp;", "&lt;", "&quot;", "&#10;", "&#xD;", "&#x1F600;"];
const SPECIALS = ["<!-- <a> & -->", "<![CDATA[<b>&amp;\r\n]]>", "<?pi a='>' &?>", "<!---->", "]", "'"];

function generate(dice: Dice, depth = 0): string {
  const some = (most: number, make: () => string) => Array.from({ length: dice.below(most + 1) }, make).join("");
  const space = () => dice.pick(["", "", " ", "\n\t"]);
  const name = dice.pick(["a", "b", "n:a", "é", "_c-1.d"]);
  let tag = name + (depth === 0 || dice.below(5) === 0 ? ` xmlns:n="urn:${depth}"` : "");
  for (const attribute of ["x", "xy", "n:z", "xmlnsx"].filter(() => dice.below(3) === 0)) {
    const quote = dice.pick(['"', "'"]);
    tag += ` ${space()}${attribute}${space()}=${space()}${quote}${some(3, () => dice.pick(TEXTS))}${quote}`;
  }
  if (dice.below(6) === 0) tag += ` xmlns="${dice.pick(["", "urn:default"])}"`;
  if (depth > 2 || dice.below(5) === 0) return `<${tag}${space()}/>`;
  const content = some(5, () => (dice.below(3) ? dice.pick([...TEXTS, ...SPECIALS]) : generate(dice, depth + 1)));
  return `<${tag}${space()}>${content.replaceAll("]>", "] >").replaceAll("\n]] >", "\n]]>")}</${name}${space()}>`;
}

/** Faults that cannot change where an element starts or ends, with what saxes calls them. */
const TOLERANCES: [what: string, example: string, complaint: RegExp][] = [
  ["raw control characters", "<a>\x0B</a>", /disallowed character\.$/],
  ["references to characters that XML forbids", "<a>&#11;</a>", /malformed character entity/],
  ["an attribute given twice", '<a b="1" b="2"/>', /duplicate attribute/],
  ["an undeclared prefix", "<n:a/>", /unbound namespace prefix/],
  ["a prefix bound to nothing", '<a xmlns:n=""/>', /undefine prefix/],
  ["stray colons in a name", "<a:/>", /malformed name/],
  ["the end of a CDATA section in text", "<a>]]></a>", /"\]\]>" is disallowed/],
  ["a malformed processing instruction", "<a><? ?></a>", /processing instruction/],
  ["space before the declaration", ' <?xml version="1.0"?><a/>', /XML declaration/],
  ["NULs around the root", "<a/>\0", /outside of root/],
];

it.each(TOLERANCES)("tolerates %s and writes it back as it was", (_, example, complaint) => {
  expect(theirs(example).faults.join("\n")).toMatch(new RegExp(complaint, "m"));
  expect(parse(example).toString()).toBe(example.replace("\0", ""));
});

it("reads the first of two attributes of a name, and leaves one after an edit", () => {
  const { root } = parse('<a b="1" c="" b="2"/>');
  expect(root.attr("b")).toBe("1");
  expect(root.setAttr("b", 3).toString()).toBe('<a b="3" c=""/>');
});

it.each(["", " "])("finds no attribute named %j", (name) => {
  expect(parse('<a b="1"   />').root.attr(name)).toBeUndefined();
});

it("keeps a name whole where it holds a character that looks like a space", () => {
  expect(listAttributes(' a\u1680b="1"')).toEqual([["a\u1680b", "1"]]);
});

it("does not join a carriage return and a line feed across a child", () => {
  expect(parse("<a>\r<b/>\n</a>").root.text).toBe("\n\n");
});

it("agrees with saxes on generated documents and on mutated ones", { timeout: 3600_000 }, () => {
  const disagreements: string[] = [];
  let refused = 0;
  for (const seed of seeds(3000)) {
    const dice = new Dice(seed);
    const sound = generate(dice);
    for (const text of [sound, mutateText(sound, dice).toWellFormed()]) {
      const [tree, expected] = [ours(text), theirs(text)];
      const agrees =
        expected.faults.length === 0
          ? JSON.stringify(tree) === JSON.stringify(expected.tree)
          : !tree || expected.faults.every((fault) => TOLERANCES.some(([, , complaint]) => complaint.test(fault)));
      if (!tree) refused++;
      if (!agrees) disagreements.push(`${seed}: ${JSON.stringify(text)} ${expected.faults.join()}`);
    }
  }
  expect(disagreements.sort((a, b) => a.length - b.length).slice(0, 8)).toEqual([]);
  expect(refused).toBeGreaterThan(0);
});
