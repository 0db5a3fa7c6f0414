import { Presentation, type Slide } from "slidewright";
import { expect, test } from "vitest";
import { corpusDeck } from "../support/corpus.js";
import { changedParts, expectSound, slideXml, unzip } from "../support/index.js";

// The decks whose slides have a transition.
const DECKS = [
  ...[
    "2411-Performance_Up",
    "45541_Header",
    "45545_Comment",
    "49386-null_dates",
    "51187",
    "ArtisticEffectSample",
    "aascu.org_workarea_downloadasset.aspx_id=5864",
    "at.ecodesign.www_downloads_Vertiefungsvortrag_elektronik",
    "bug60715",
    "bug64693",
    "bug65228",
    "ca.ubc.cs.people_~emhill_presentations_HowWeRefactor",
    "customGeo",
    "keyframes",
    "missing-blip-fill",
  ].map((name) => `apache-poi/${name}.pptx`),
  ...[
    "Bug571679_Brownbag.pptx",
    "CompanyBackgroundPresentation_TP10219425.potx",
    "Presentation.pptx",
    "QuizShow_TP10176929.potx",
    "animation.pptx",
    "o09_Performance_typical.pptx",
    "typical.pptx",
  ].map((name) => `open-xml-sdk/${name}`),
  "pptx-automizer/SlideDimensions1.pptx",
  "pptx-automizer/SlideDimensions2.pptx",
];

const read = ({ slideShowTransition: each }: Slide) => [
  each.type,
  each.advanceAfterTime,
  each.duration,
  each.direction,
  each.spokes,
];

test.each(DECKS)(
  "the transitions of %s are read without a change, and survive cloning and removing shapes",
  async (name) => {
    const bytes = corpusDeck(name).read();
    const parts = unzip(bytes);
    const pres = await Presentation.open(bytes);
    const slides = pres.slides.toArray();
    const before = slides.map(read);
    before.forEach(([type, after], index) => {
      const stored = slideXml(parts, index).find("p:transition");
      const effect = stored?.childNames.find((child) => child !== "p:sndAc") ?? "p:none";
      expect([`p:${type}`, after?.toString()]).toEqual([effect, stored?.attributes.advTm]);
    });
    expect(changedParts(parts, await pres.toBytes())).toEqual([]);
    const other = new Presentation();
    expect(slides.map((slide) => read(other.slides.addClone(slide)))).toEqual(before);
    for (const { shapes } of slides) for (const shape of shapes.toArray()) shapes.remove(shape);
    expect(slides.map(read)).toEqual(before);
  },
);

test("a Strict deck takes a transition and a video", async () => {
  const bytes = corpusDeck("open-xml-sdk/[HC]cmedianode-CommonMediaNodProperties.pptx").read();
  const pres = await Presentation.open(bytes);
  const slide = pres.slides.get(0);
  slide.slideShowTransition.set({ type: "morph", duration: 800 });
  slide.shapes.addVideoFrame(0, 0, 90, 90, Buffer.from("\0\0\0\0ftypmp42"), { autoplay: true });
  const saved = slideXml(await expectSound(pres, { from: bytes }));
  expect(saved.get("p:transition").namespace).toBe(saved.namespace);
  expect(saved.get("p:video").namespace).toBe(saved.namespace);
});
