import { BuildType, ChartType, EffectSubtype, EffectTriggerType, EffectType, Presentation } from "slidewright";
import { expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import { changedParts, expectSound, patchDeck, slidePartNames } from "../support/index.js";
import { addEveryEffect, conditionsOf, nodesIn, outline, saved, scene } from "./support.js";

const { OnClick, AfterPrevious, WithPrevious } = EffectTriggerType;
const { None } = EffectSubtype;

function fourEffects() {
  const made = scene();
  const { main, box } = made;
  const effects = [
    main.addEffect(box, EffectType.Fly, EffectSubtype.Left, OnClick),
    main.addEffect(box, EffectType.Spin, None, WithPrevious),
    main.addEffect(box, EffectType.Fade, None, AfterPrevious),
    main.addEffect(box, EffectType.Wipe),
  ] as const;
  return { ...made, effects, clicks: async () => outline((await saved(made.slide)).findAll("p:seq")[0]!) };
}

test("every effect reads as it was added, and all are sound", async () => {
  const { pres, slide, main, box, text } = fourEffects();
  const added = addEveryEffect(pres);
  expect(new Set(added.map(({ type }) => type)).size).toBe(41);
  for (const { effect, type, subtype, presetClassType } of added) {
    expect([effect.type, effect.presetClassType]).toEqual([type, presetClassType]);
    if (subtype !== None) expect(effect.subtype).toBe(subtype);
  }
  main.addEffect(text, "fade", None, AfterPrevious, { buildType: BuildType.ByLevelParagraphs2, repeatCount: 2.5 });
  main.addEffect(text, "changeFontColor", None, OnClick, { buildType: BuildType.AllParagraphsAtOnce, color: "teal" });
  main.addEffect(text.textFrame.paragraphs.get(1), "appear").presetClassType = "exit";
  const data = { categories: ["A"], series: [{ name: "S", values: [1] }] };
  main.addEffect(slide.shapes.addChart(ChartType.Pie, 0, 0, 99, 99, data), "fade");
  main.addEffect(slide.shapes.addTable(0, 0, [50], [20]), "fade").timing.repeatUntilEndSlide = true;
  slide.timeline.interactiveSequences.add(box).addEffect(text, "teeter");
  main.reorder(0, main.get(2));
  await expectSound(pres);
}, 60_000);

test("groups and delays follow triggers, times and order", async () => {
  const { slide, main, effects, clicks } = fourEffects();
  expect(await clicks()).toEqual(["0:2+8 2000:10", "0:22"]);
  effects[0].timing.set({ duration: 1000, triggerDelayTime: 250, repeatCount: 3 });
  expect(await clicks()).toEqual(["0:2+8 3250:10", "0:22"]);
  effects[3].timing.triggerType = AfterPrevious;
  expect(await clicks()).toEqual(["0:2+8 3250:10 3750:22"]);
  main.reorder(0, effects[2]);
  expect(await clicks()).toEqual(["0:10", "0:2+8 3250:22"]);
  const groups = nodesIn((await saved(slide)).findAll("p:seq")[0]!);
  expect(groups.map((group) => conditionsOf(group).map(({ attributes }) => attributes.evt))).toEqual([
    [undefined, "onBegin"],
    [undefined],
  ]);
  main.remove(effects[0]);
  expect(await clicks()).toEqual(["0:10+8 2000:22"]);
  expect((await saved(slide)).findAll("p:bldP").map(({ attributes }) => attributes.grpId)).toEqual(["1", "2", "3"]);
  main.clear();
  expect((await saved(slide)).childNames).not.toContain("p:timing");
});

test("an entrance becomes an exit that hides the shape in its last millisecond", async () => {
  const { slide, main, box } = scene();
  const effect = main.addEffect(box, EffectType.Fly, EffectSubtype.Top, OnClick, { duration: 800 });
  effect.presetClassType = "exit";
  const root = await saved(slide);
  expect(root.findAll("p:strVal").map(({ attributes }) => attributes.val)).toEqual([
    "ppt_x",
    "ppt_x",
    "ppt_y",
    "0-ppt_h/2",
    "hidden",
  ]);
  expect(root.findAll("p:set")[0]!.findAll("p:cond")[0]!.attributes.delay).toBe("799");
  expect(effect.targetShape).toBe(box);
});

test("a caller's path is stored in fractions of the slide", () => {
  const { pres, main, box } = scene();
  pres.slideSize = { width: 800, height: 400 };
  const path = [
    { x: 80, y: -100 },
    {
      x: 0,
      y: 0,
      controls: [
        { x: 8, y: 8 },
        { x: 4, y: 4 },
      ],
    },
  ] as const;
  expect(main.addEffect(box, "pathUser", None, OnClick, { path }).motionPath).toBe(
    "M 0 0 L 0.1 -0.25 C 0.01 0.02 0.005 0.01 0 0 E",
  );
});

test("a click on a shape has one sequence, which goes with that shape", async () => {
  const { slide, box, text } = scene();
  const { interactiveSequences } = slide.timeline;
  interactiveSequences.add(box).addEffect(text, "fade");
  interactiveSequences.add(box).addEffect(text, "spin", None, AfterPrevious);
  expect(interactiveSequences.map((each) => [each.triggerShape === box, each.length])).toEqual([[true, 2]]);
  expect((await saved(slide)).findAll("p:seq").map(outline)).toEqual([["0:10 500:8"]]);
  box.remove();
  expect((await saved(slide)).childNames).not.toContain("p:timing");
});

test("effects follow their paragraphs", async () => {
  const { slide, main, text } = scene();
  const { paragraphs } = text.textFrame;
  paragraphs.get(1).paragraphFormat.depth = 1;
  const first = main.addEffect(text, "fade", None, OnClick, { buildType: BuildType.ByLevelParagraphs1 });
  expect(first.buildType).toBe(BuildType.ByLevelParagraphs1);
  expect(main.map(({ timing }) => timing.triggerType)).toEqual([OnClick, WithPrevious, OnClick]);
  const texts = () => main.map(({ paragraph }) => paragraph?.text);
  paragraphs.insert(0, "New\nlines");
  paragraphs.reorder(0, paragraphs.get(4));
  expect(texts()).toEqual(["One", "Two", "Three"]);
  paragraphs.removeAt(3);
  expect(texts()).toEqual(["Two", "Three"]);
  text.textFrame.text = "A\nB";
  expect(texts()).toEqual(["A"]);
  paragraphs.clear();
  expect((await saved(slide)).childNames).not.toContain("p:timing");
});

test("both branches of alternate content get each edit", async () => {
  const bytes = await fourEffects().pres.toBytes();
  const wrapped = `<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"><mc:Choice xmlns:p14="http://schemas.microsoft.com/office/powerpoint/2010/main" Requires="p14">$&</mc:Choice><mc:Fallback>$&</mc:Fallback></mc:AlternateContent>`;
  const patch = (text: string) => text.replace(/<p:timing.*<\/p:timing>/s, wrapped);
  const slide = (await Presentation.open(patchDeck(bytes, { [slidePartNames(bytes)[0]!]: patch }))).slides.get(0);
  const main = slide.timeline.mainSequence;
  main.reorder(1, main.addEffect(slide.shapes.get(1), "box"));
  main.get(2).timing.duration = 700;
  main.removeAt(0);
  const expected = ["0:4+8 700:10", "0:22"];
  expect((await saved(slide)).findAll("p:seq").map(outline)).toEqual([expected, expected]);
});

test("bad arguments are refused and change nothing", async () => {
  const { pres, main, box } = scene();
  const before = await pres.toBytes();
  for (const add of [
    () => main.addEffect(scene().box, "fade"),
    () => main.addEffect(box, "boomerang"),
    () => main.addEffect(box, "fade", "left"),
    () => main.addEffect(box, "fade", None, "soon" as never),
    () => main.addEffect(box, "spin", None, OnClick, { presetClassType: "exit" }),
    () => main.addEffect(box, "fade", None, OnClick, { duration: -1 }),
    () => main.addEffect(box, "fade", None, OnClick, { color: "red" }),
    () => main.addEffect(box, "fade", None, OnClick, { buildType: "level1" }),
    () => main.addEffect(box, "pathUser", None, OnClick, { path: [{ x: NaN, y: 0 }] }),
  ]) {
    expect(add).toThrow(failsWith("INVALID_ARGUMENT"));
  }
  expect(changedParts(before, await pres.toBytes())).toEqual([]);
});
