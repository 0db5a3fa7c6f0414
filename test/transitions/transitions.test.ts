import { Presentation, TransitionDirection, TransitionType } from "slidewright";
import { expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import { changedParts, expectSound, patchDeck, slideXml, unzip } from "../support/index.js";

const SLIDE = "ppt/slides/slide1.xml";
const OPTIONS = {
  direction: Object.values(TransitionDirection),
  orientation: ["vert", "horz"],
  spokes: [1, 2, 3, 8, 4],
  throughBlack: [true, false],
  pattern: ["hexagon", "diamond", "rectangle", "strip"],
  hasBounce: [true, false],
  mirrored: [true, false],
  morphType: ["byWord", "byChar", "byObject"],
};

async function written(...steps: object[]) {
  const pres = new Presentation();
  for (const step of steps) pres.slides.get(0).slideShowTransition.set(step);
  return slideXml(await pres.toBytes());
}

test("every type with every value of its options is sound and reads back", async () => {
  const pres = new Presentation();
  const layout = pres.slides.get(0).layoutSlide;
  const cases: object[] = [];
  const probe = pres.slides.get(0).slideShowTransition;
  for (const type of Object.values(TransitionType)) {
    cases.push({ type, duration: 1200, advanceAfterTime: 3000 });
    for (const [name, values] of Object.entries(OPTIONS)) {
      for (const value of values) {
        try {
          probe.set({ [name]: value, type });
          cases.push({ [name]: value, type });
        } catch (error) {
          expect(error).toEqual(
            failsWith(probe.set({ type })[name as "spokes"] === undefined ? "INVALID_OPERATION" : "INVALID_ARGUMENT"),
          );
        }
      }
    }
  }
  expect(cases).toHaveLength(57 + 138);
  for (const settings of cases) pres.slides.addEmptySlide(layout).slideShowTransition.set(settings);
  const reopened = await Presentation.open(await expectSound(pres));
  cases.forEach((settings, index) => {
    const transition = reopened.slides.get(index + 1).slideShowTransition;
    for (const [name, value] of Object.entries(settings)) expect(transition[name as "type"]).toBe(value);
  });
}, 60_000);

test.each([
  [{ type: "morph", morphType: "byWord" }, "p159", "p159:morph", { option: "byWord" }, "p:fade"],
  [{ type: "wind", mirrored: true }, "p15", "p15:prstTrans", { prst: "wind", invX: "1" }, "p:fade"],
  [{ type: "box" }, "p14", "p14:prism", { isInverted: "1" }, "p:fade"],
  [{ type: "rotate" }, "p14", "p14:prism", { isContent: "1" }, "p:fade"],
  [{ type: "flip" }, "p14", "p14:flip", { dir: "l" }, "p:fade"],
  [{ type: "push", direction: "u" }, "p14", "p:push", { dir: "u" }, "p:push"],
])("%o has its choice and fallback in either order of assignment", async (effect, prefix, name, attributes, plain) => {
  const steps = [effect, { duration: 800 }, { advanceAfterTime: 3000 }, { advanceOnClick: false }];
  for (const slide of [await written(...steps), await written(...steps.toReversed())]) {
    const times = { spd: "med", advTm: "3000", advClick: "0" };
    expect(slide.get("mc:Choice").attributes).toEqual({ Requires: prefix });
    expect(slide.get("mc:Choice/p:transition").attributes).toEqual({ ...times, "p14:dur": "800" });
    expect(slide.get(`mc:Choice/p:transition/${name}`).attributes).toEqual(attributes);
    expect(slide.get("mc:Fallback/p:transition").attributes).toEqual(times);
    expect(slide.get("mc:Fallback/p:transition").childNames).toEqual([plain]);
  }
});

test("a plain type needs no branches, and None leaves nothing", async () => {
  expect(
    (await written({ type: "vortex", direction: "d" }, { type: "wipe" })).child("p:transition")?.children[0]?.xml,
  ).toBe('<p:wipe dir="d"/>');
  expect((await written({ type: "morph" }, { type: "none" })).childNames).toEqual(["p:cSld", "p:clrMapOvr"]);
});

test("a sound is kept in both branches", async () => {
  const sound = '<p:sndAc><p:stSnd><p:snd r:embed="rId9" name="a.wav"/></p:stSnd></p:sndAc>';
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/audio";
  const pres = await Presentation.open(
    patchDeck(await new Presentation().toBytes(), {
      [SLIDE]: (text) => text.replace("</p:sld>", `<p:transition><p:cut/>${sound}</p:transition>$&`),
      "ppt/slides/_rels/slide1.xml.rels": (text) =>
        text.replace("</Relationships>", `<Relationship Id="rId9" Type="${type}" Target="../media/a.wav"/>$&`),
      "[Content_Types].xml": (text) =>
        text.replace("<Default", '<Default Extension="wav" ContentType="audio/x-wav"/>$&'),
      "ppt/media/a.wav": "RIFF....WAVE",
    }),
  );
  pres.slides.get(0).slideShowTransition.type = TransitionType.Ripple;
  const parts = unzip(await expectSound(pres));
  expect(
    slideXml(parts)
      .findAll("p:transition")
      .map((each) => each.childNames),
  ).toEqual([
    ["p14:ripple", "p:sndAc"],
    ["p:fade", "p:sndAc"],
  ]);
  expect(parts.has("ppt/media/a.wav")).toBe(true);
});

test("bad values and defaults change nothing", async () => {
  const bytes = await new Presentation().toBytes();
  const pres = await Presentation.open(bytes);
  const transition = pres.slides.get(0).slideShowTransition;
  for (const bad of [
    { type: "spin" },
    { type: "wheel", spokes: 5 },
    { type: "push", direction: "in" },
    { type: "fade", duration: -1 },
    { advanceAfterTime: NaN },
    null,
  ]) {
    expect(() => transition.set(bad as object)).toThrow(failsWith("INVALID_ARGUMENT"));
  }
  transition.set({ type: "none", advanceOnClick: true, advanceAfterTime: undefined, direction: undefined });
  expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
});

test("an option may stand before its type in a nested set", () => {
  const slide = new Presentation().slides.get(0);
  slide.set({ slideShowTransition: { direction: "u", type: "push" } });
  expect([slide.slideShowTransition.type, slide.slideShowTransition.direction]).toEqual(["push", "u"]);
});
