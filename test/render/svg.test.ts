import { SaxesParser } from "saxes";
import { expect, it } from "vitest";
import type { SceneNode } from "../../src/render/scene/scene.js";
import { svgDocument } from "../../src/render/svg/render-svg.js";
import { blocks, SAMPLES } from "./canvas-samples.js";

const SIZE = { width: 100, height: 100 };
const svgOf = (nodes: SceneNode[], name = "slide") => svgDocument({ ...SIZE, nodes }, SIZE, name);
const all = (svg: string, pattern: RegExp) => Array.from(svg.matchAll(pattern), ([whole, part]) => part ?? whole);
const EVERYTHING = Object.values(SAMPLES).flatMap(({ nodes }) => nodes);

/** The content of each `text` element, by a strict parser. */
function linesOf(svg: string) {
  const lines: string[] = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ name }) => void (name === "text" && lines.push("")));
  parser.on("text", (text) => void (lines[lines.length - 1] += text));
  parser.write(svg).close();
  return lines;
}

it("has a line of text as one element, whatever its runs", () => {
  const svg = svgOf([
    blocks("•", 0, 20),
    blocks("Wh", 40, 20),
    blocks("ole word", 80, 20, { endsLine: true }),
    blocks("x", 0, 50),
    blocks("2", 20, 44),
  ]);
  expect(linesOf(svg)).toEqual(["• Whole word", "x2"]);
});

it("leaves the text of a shadow out of what is selected", () => {
  const filter = {
    kind: "innerShadow",
    color: { a: 255, r: 0, g: 0, b: 0 },
    offset: { x: 1, y: 1 },
    blur: 1,
    bounds: { x: 0, y: 0, ...SIZE },
  } as any;
  expect(linesOf(svgOf([{ kind: "group", filter, children: [blocks("Once", 0, 20)] }, blocks("Once", 0, 20)]))).toEqual(
    ["Once"],
  );
});

it("keeps text as text, and stays well formed", () => {
  const text = '</text><script>"&\0\uFFFF\uD800😀';
  expect(linesOf(svgOf([{ kind: "group", label: text, children: [blocks(text, 0, 20)] }]))).toEqual([
    '</text><script>"&   😀',
  ]);
});

it("defines each glyph, picture and paint once, and all that it refers to", () => {
  const [once, twice] = [svgOf(EVERYTHING), svgOf([...EVERYTHING, ...EVERYTHING])];
  expect(all(twice, / id="/g)).toEqual(all(once, / id="/g));
  expect(all(twice, /data:image/g)).toHaveLength(1);
  expect(new Set(all(twice, /(?:url\(|href=")#([\w-]+)/g))).toEqual(new Set(all(twice, / id="([^"]+)"/g)));
});

it("has ids that another slide or another deck has not", () => {
  const ids = [svgOf(EVERYTHING), svgOf(EVERYTHING, "other"), svgOf(EVERYTHING.slice(1))].flatMap((svg) =>
    all(svg, / id="([^"]+)"/g),
  );
  expect(new Set(ids).size).toBe(ids.length);
});

it("links to web addresses only", () => {
  const links = ["javascript:alert(1)", " data:text/html,x", "file:///etc", 'https://example.invalid/?a&"'].map(
    (url): SceneNode => ({ kind: "link", box: { x: 0, y: 0, ...SIZE }, target: { url } }),
  );
  expect(all(svgOf(links), /href="([^"]*)"/g)).toEqual(["https://example.invalid/?a&amp;&quot;"]);
});
