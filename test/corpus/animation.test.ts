import { unzipSync } from "fflate";
import { type Chart, Presentation, type Slide } from "slidewright";
import { expect, test } from "vitest";
import { addEveryEffect, outline, saved } from "../animation/support.js";
import { corpusDecks } from "../support/corpus.js";
import {
  changedParts,
  expectSound,
  partText,
  partXml,
  slidePartNames,
  slideXml,
  unzip,
  type XmlNode,
} from "../support/index.js";

const LONG = 180_000;
const DECKS = corpusDecks().filter((deck) => {
  const bytes = deck.read();
  if (bytes[0] !== 0x50) return false;
  const slides = unzipSync(bytes, { filter: ({ name }) => /^ppt\/slides\/[^/]+\.xml$/.test(name) });
  return Object.values(slides).some((slide) => Buffer.from(slide).includes("presetClass"));
});

const effectsOf = ({ timeline }: Slide) =>
  [timeline.mainSequence, ...timeline.interactiveSequences].flatMap((each) => each.toArray());
const storedIn = (root: XmlNode) =>
  (root.findAll("p:timing")[0]?.findAll("p:cTn") ?? []).filter(({ attributes }) => attributes.presetClass);
const describe = (slide: Slide) =>
  effectsOf(slide).map((effect) => {
    const { triggerType, duration, triggerDelayTime, repeatCount } = effect.timing;
    const { presetClassType, type, subtype, buildType, targetShape, paragraph } = effect;
    return [
      targetShape?.id,
      paragraph?.text,
      presetClassType,
      type,
      subtype,
      buildType,
      triggerType,
      duration,
      triggerDelayTime,
      repeatCount,
    ];
  });

test(
  "every effect is read without a change, and survives cloning and the removal of other shapes",
  async () => {
    expect(DECKS.length).toBeGreaterThan(40);
    for (const deck of DECKS) {
      const bytes = deck.read();
      const pres = await Presentation.open(bytes);
      const read = pres.slides.map(describe);
      expect(changedParts(bytes, await pres.toBytes()), deck.name).toEqual([]);
      pres.slides.toArray().forEach((slide, index) => {
        if (read[index]!.length === 0) return;
        const copy = pres.slides.addClone(slide);
        const used = new Set(copy.timeline.interactiveSequences.map(({ triggerShape }) => triggerShape));
        for (const { targetShape } of effectsOf(copy)) used.add(targetShape);
        for (const shape of copy.shapes) if (!used.has(shape) && shape.kind !== "group") shape.remove();
        expect(describe(copy), deck.name).toEqual(read[index]);
      });
    }
  },
  LONG,
);

/** Markup without what varies from one use of a preset to the next. */
function structureOf(node: XmlNode): string {
  if (node.name === "p:tgtEl" || node.name === "p:rCtr") return "";
  // Older versions spell out a start at 0, which is the default.
  if (node.name === "p:stCondLst" && node.child("p:cond")?.attributes.delay === "0") return "";
  const attributes = Object.entries(node.attributes).filter(
    ([name]) => !/^(id|dur|delay|path|ptsTypes|rAng|spd|x|y)$/.test(name),
  );
  return `${node.name}[${attributes.sort().join(" ")}](${node.children.map(structureOf).join("") || node.text})`;
}

test(
  "each preset that we add and the corpus has is built as PowerPoint built it",
  async () => {
    const keyOf = ({ attributes }: XmlNode) =>
      `${attributes.presetClass} ${attributes.presetID} ${attributes.presetSubtype}`;
    const collect = (into: Map<string, Set<string>>, root: XmlNode) => {
      for (const node of storedIn(root))
        into.set(
          keyOf(node),
          (into.get(keyOf(node)) ?? new Set<string>()).add(structureOf(node.child("p:childTnLst")!)),
        );
    };
    const [ours, theirs] = [new Map<string, Set<string>>(), new Map<string, Set<string>>()];
    const built = new Presentation();
    addEveryEffect(built);
    const parts = unzip(await expectSound(built));
    built.slides.forEach((_, index) => {
      collect(ours, slideXml(parts, index));
    });
    for (const deck of DECKS) for (const root of animatedSlides(deck.read()).values()) collect(theirs, root);
    const shared = [...ours.keys()].filter((key) => theirs.has(key));
    expect(shared.length).toBeGreaterThan(25);
    for (const key of shared) expect.soft([...theirs.get(key)!], key).toContain([...ours.get(key)!][0]);
  },
  LONG,
);

function animatedSlides(bytes: Uint8Array): Map<number, XmlNode> {
  const parts = unzip(bytes);
  const animated = [...slidePartNames(parts).entries()].filter(([, name]) =>
    partText(parts, name).includes("presetClass"),
  );
  return new Map(animated.map(([index, name]) => [index, partXml(parts, name)]));
}

test(
  "rebuilt groups are the ones that PowerPoint wrote, and the effects in them keep their bytes",
  async () => {
    for (const deck of DECKS) {
      const before = animatedSlides(deck.read());
      const pres = await Presentation.open(deck.read());
      for (const [index, root] of before) {
        const effects = effectsOf(pres.slides.get(index));
        expect(effects, deck.name).toHaveLength(storedIn(root).length);
        for (const { timing } of effects) {
          const { triggerType } = timing;
          timing.triggerType = triggerType === "clickEffect" ? "afterEffect" : "clickEffect";
          timing.triggerType = triggerType;
        }
      }
      for (const [index, root] of animatedSlides(await pres.toBytes())) {
        const facts = (slide: XmlNode) => [slide.findAll("p:seq").map(outline), storedIn(slide).map(({ xml }) => xml)];
        expect.soft(facts(root), `${deck.name} ${index}`).toEqual(facts(before.get(index)!));
      }
    }
  },
  LONG,
);

test(
  "a chart's effects go with the series and categories that they show",
  async () => {
    const deck = DECKS.find(({ name }) => name.includes("Chart_2D+Animation (Fly In, by element in category)"))!;
    const pres = await Presentation.open(deck.read());
    const slide = pres.slides.get(0);
    const chart = slide.timeline.mainSequence.get(0).targetShape as Chart;
    chart.setData({ categories: ["A", "B"], series: [{ name: "S", values: [1, 2] }] });
    const steps = (await saved(slide))
      .findAll("a:chart")
      .map(({ attributes }) => `${attributes.seriesIdx} ${attributes.categoryIdx}`);
    expect([...new Set(steps)]).toEqual(["-3 -3", "0 0", "0 1"]);
    await expectSound(pres, { from: deck.read() });
  },
  LONG,
);
