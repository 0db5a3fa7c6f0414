import type { Finding, FindingCode } from "slidewright";
import { expect, test } from "vitest";
import { FAULTS } from "../check/faults.js";
import { findingsOf } from "../check/findings.js";
import { corpusDecks } from "../support/corpus.js";
import { deckcheckAll } from "../support/deckcheck.js";

/** Each rule of deckcheck with its code and, where the code covers more than the rule, words of the message. */
const RULES: Record<string, [FindingCode, string?]> = {
  "malformed XML": ["MALFORMED_XML"],
  "entry name used twice": ["DUPLICATE_ENTRY"],
  "content type given twice": ["DUPLICATE_CONTENT_TYPE"],
  "content type for a missing part": ["CONTENT_TYPE_WITHOUT_PART"],
  "main content type disagrees with the extension": ["EXTENSION_MISMATCH"],
  "part without a content type": ["MISSING_CONTENT_TYPE"],
  "part that nothing relates to": ["UNUSED_PART"],
  "relationship id used twice": ["DUPLICATE_RELATIONSHIP_ID"],
  "relationship to a missing part": ["MISSING_PART", "not in the file"],
  "r:id without a relationship": ["MISSING_RELATIONSHIP"],
  "slide id used twice": ["DUPLICATE_SLIDE_ID"],
  "slide id out of range": ["SLIDE_ID_OUT_OF_RANGE"],
  "slide listed twice": ["SLIDE_LISTED_TWICE"],
  "slide part not in the slide list": ["UNLISTED_SLIDE"],
  "master or layout id used twice": ["DUPLICATE_LAYOUT_ID"],
  "notes master not listed": ["UNLISTED_NOTES_MASTER"],
  "theme shared by two masters": ["SHARED_THEME"],
  "sections disagree with the slide list": ["SECTION_MISMATCH"],
  "slide without one listed layout": ["SLIDE_WITHOUT_LAYOUT"],
  "notes point at another slide": ["NOTES_MISMATCH", "another slide"],
  "part shared by two slides": ["SHARED_PART"],
  "shape id used twice": ["DUPLICATE_SHAPE_ID"],
  "animation names a missing shape": ["MISSING_ANIMATION_TARGET"],
  "connector names a missing shape": ["MISSING_CONNECTOR_TARGET"],
  "row and grid differ in cell count": ["TABLE_GRID_MISMATCH"],
  "merged cell leaves the table": ["MERGE_OUTSIDE_TABLE"],
  "comment index used twice": ["DUPLICATE_COMMENT_INDEX"],
  "comment unknown to its author": ["COMMENT_AUTHOR_MISMATCH"],
};

const theirRules = (faults: string[]) => [...new Set(faults.map((fault) => fault.split(": ")[0]!))].sort();
const ourRules = (findings: Finding[]) =>
  Object.entries(RULES)
    .filter(([, [code, words = ""]]) => findings.some((each) => each.code === code && each.message.includes(words)))
    .map(([rule]) => rule)
    .sort();

test("check() agrees with deckcheck on the corpus, rule by rule, and has errors only for damaged decks", async () => {
  const decks = corpusDecks();
  const faults = await deckcheckAll(decks.map(({ path }) => ({ deck: path })));
  const errors = new Set<string>();
  for (const [index, deck] of decks.entries()) {
    const findings = await findingsOf(deck.read(), deck.name);
    expect.soft(ourRules(findings), deck.name).toEqual(theirRules(faults[index]!));
    for (const { severity, code } of findings) if (severity === "error") errors.add(`${deck.name} ${code}`);
  }
  // A macro deck named .pptx, hand-written table styles, and a deck that lacks a relationships part.
  expect([...errors]).toEqual([
    "apache-poi/keyframes.pptx EXTENSION_MISMATCH",
    "open-xml-sdk/mcppt.pptx MISSING_ATTRIBUTE",
    "python-pptx/missing_rels_item.pptx MISSING_PART",
  ]);
});

test("check() agrees with deckcheck on decks that are broken on purpose, which cover every rule", async () => {
  const faults = await deckcheckAll(FAULTS.map(({ bytes }) => ({ deck: bytes })));
  // deckcheck goes on to report what follows from these faults, where check() reports the cause alone.
  const causes = ["broken relationships", "a broken master", "a master in the slide list", "a slide twice"];
  for (const [index, { name, bytes }] of FAULTS.entries()) {
    const [ours, theirs] = [ourRules(await findingsOf(bytes)), theirRules(faults[index]!)];
    expect.soft(theirs, name).toEqual(causes.includes(name) ? expect.arrayContaining(ours) : ours);
  }
  expect(theirRules(faults.flat())).toEqual(Object.keys(RULES).sort());
});
