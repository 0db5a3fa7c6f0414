import { createRequire } from "node:module";
import { zipSync } from "fflate";
import { Presentation } from "slidewright";
import { expect, test } from "vitest";
import { checkDeck } from "../../src/check/check-deck.js";
import { rawShape } from "../support/decks.js";
import { changedParts, patchDeck, zip } from "../support/index.js";
import { FAULTS, inShape, onSlide, SLIDE, sound } from "./faults.js";
import { findingsOf, kindsOf } from "./findings.js";

const MC = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:q="urn:q"';
const alternate = (choice: string, fallback: string) =>
  `<mc:AlternateContent ${MC}><mc:Choice Requires="q">${choice}</mc:Choice><mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`;

test("a deck with notes, comments and properties has no finding", async () => {
  expect(await findingsOf(zip(sound))).toEqual([]);
});

test.each(FAULTS)("finds $name and nothing else, and changes nothing", async ({ bytes, expected }) => {
  const pres = await Presentation.open(bytes);
  const { part } = pres.slot;
  expect(checkDeck(part, "deck.pptx").map(({ severity, code }) => `${severity} ${code}`)).toEqual(expected);
  expect(part.pkg.changed).toBe(false);
});

test("a checked deck is saved as it was", async () => {
  const pres = await Presentation.open(zip(sound));
  expect(pres.check()).toEqual([]);
  expect(changedParts(sound, await pres.toBytes())).toEqual([]);
});

test("a finding names the part, the slide and the shape, whatever the prefixes", async () => {
  const broken = patchDeck(sound, inShape("127000", "-1"));
  const respelled = patchDeck(broken, { [SLIDE]: (text) => text.replace(/(<\/?|xmlns:)([ap])\b/g, "$1n$2") });
  for (const bytes of [broken, respelled]) {
    expect(await findingsOf(bytes)).toEqual([
      {
        severity: "error",
        code: "INVALID_VALUE",
        part: `/${SLIDE}`,
        slide: 1,
        shape: { id: 7, name: "Box" },
        message: 'The cx of a:ext is "-1", but must be a whole number from 0 to 27273042316900.',
      },
    ]);
  }
});

test("a part whose bytes are damaged is a finding", async () => {
  const bytes = Buffer.from(zipSync(Object.fromEntries(sound), { level: 0 }));
  bytes[bytes.indexOf("<a:theme") + 3]! ^= 1;
  expect(await kindsOf(bytes)).toEqual(["error DAMAGED_PART"]);
});

test("repeats of a fault in a part are counted, not listed", async () => {
  const shapes = Array.from({ length: 40 }, (_, index) => rawShape(index + 2, "Box").replace("rect", "oval"));
  const findings = await findingsOf(patchDeck(sound, onSlide(shapes.join(""))));
  expect(findings).toHaveLength(5);
  expect(findings[4]!.message).toContain("35 more");
});

test.each([
  ["one id in both branches", onSlide(alternate(rawShape(7, "A"), rawShape(7, "A")))],
  ["a later version's element in a choice", inShape("</p:spPr>", `${alternate("<q:fill/>", "<a:noFill/>")}$&`)],
  ["an ignorable element", inShape("<p:spPr>", `<p:spPr ${MC} mc:Ignorable="q"><q:z/>`)],
  ["an extension", inShape("</p:spPr>", `<a:extLst><a:ext uri="q"><q:z ${MC}><a:ext/></q:z></a:ext></a:extLst>$&`)],
  ["units", inShape(/12700"(.*)<\/p:spPr>/, '1.5cm"$1<a:gradFill><a:tileRect l="12.5%"/></a:gradFill></p:spPr>')],
  ["a reference in a comment", onSlide("<!-- &#1; -->")],
])("accepts %s", async (_, patches) => {
  expect(await findingsOf(patchDeck(sound, patches))).toEqual([]);
});

test("looks into every branch of alternate content", async () => {
  const bad = rawShape(7, "A").replace("rect", "oval");
  expect(await kindsOf(patchDeck(sound, onSlide(alternate(bad, bad))))).toEqual(Array(2).fill("error INVALID_VALUE"));
});

test("finds the faults in the output of PptxGenJS", async () => {
  const PptxGenJS = createRequire(import.meta.url)("pptxgenjs") as typeof import("pptxgenjs").default;
  const deck = new PptxGenJS();
  const box = { x: 1, y: 1, w: 4, h: 2 };
  deck
    .addSlide()
    .addText([{ text: "One" }, { text: "Two", options: { bold: true } }], box)
    .addTable([[{ text: "A" }]], { ...box });
  deck.addSlide().addShape("line", { ...box, h: -1 });
  deck.addSlide().addChart("bar", [{ name: "S", labels: ["A"], values: [1] }], { ...box });
  const findings = await findingsOf((await deck.write({ outputType: "uint8array" })) as Uint8Array);
  const lines = findings.map(({ severity, code, slide, message }) => `${severity} ${code} ${slide ?? "-"} ${message}`);
  for (const start of [
    'error CONTENT_TYPE_WITHOUT_PART - "/ppt/slideMasters/slideMaster2.xml"',
    "error INVALID_VALUE 2 The cy of a:ext",
    "warning SHARED_THEME",
    "warning AXIS_MISMATCH 3 c:barChart names 3 axes",
    "warning ELEMENT_ORDER - In p:presentation, p:notesMasterIdLst",
    "warning REPEATED_ELEMENT 1 a:p cannot hold more than one a:pPr",
    "warning DUPLICATE_SHAPE_ID 1",
  ]) {
    expect(lines).toContainEqual(expect.stringContaining(start));
  }
});
