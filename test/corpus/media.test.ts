import { Presentation, type Slide } from "slidewright";
import { expect, test } from "vitest";
import { corpusDeck } from "../support/corpus.js";
import { changedParts, expectSound, slideXml, type XmlNode } from "../support/index.js";

const DECKS = [
  "apache-poi/EmbeddedAudio.pptx",
  "apache-poi/EmbeddedVideo.pptx",
  "open-xml-sdk/[HC]cmedianode-CommonMediaNodProperties.pptx",
  "open-xml-sdk/audioCdModifiedAndReSaved.pptx",
  "open-xml-sdk/mediareference.pptx",
  "open-xml-sdk/SoundTest.pptx",
  "pptx-automizer/SlideWithMedia.pptx",
  "python-pptx/act-props.pptm",
  "python-pptx/shp-movie-props.pptx",
];

const framesOf = (slide: Slide) =>
  slide.shapes.descendants().filter((shape) => shape.kind === "video" || shape.kind === "audio");
const read = (slide: Slide) =>
  framesOf(slide).map((each) => [
    each.binaryData?.length,
    each.contentType,
    each.linkPathLong,
    each.autoplay,
    each.loop,
    each.volume,
    each.trimFromEnd,
  ]);

test("media are read without a change, and survive cloning and the removal of other shapes", async () => {
  const other = new Presentation();
  const originals = DECKS.map((name) => corpusDeck(name).read());
  for (const [index, bytes] of originals.entries()) {
    const pres = await Presentation.open(bytes);
    const slides = pres.slides.toArray().filter((slide) => framesOf(slide).length > 0);
    const before = slides.map(read);
    expect(before.length, DECKS[index]).toBeGreaterThan(0);
    expect(changedParts(bytes, await pres.toBytes()), DECKS[index]).toEqual([]);
    expect(
      slides.map((slide) => read(other.slides.addClone(slide))),
      DECKS[index],
    ).toEqual(before);
    for (const [at, slide] of slides.entries()) {
      const target = other.slides.addEmptySlide(other.slides.get(0).layoutSlide);
      for (const frame of framesOf(slide)) target.shapes.addClone(frame);
      for (const shape of slide.shapes.toArray()) if (!/video|audio|group/.test(shape.kind)) slide.shapes.remove(shape);
      expect([read(target), read(slide)], DECKS[index]).toEqual([before[at], before[at]]);
    }
  }
  await expectSound(other, { from: originals });
}, 120_000);

/** An element as it is written, but for the shape's id and the length of its file. */
const outline = ({ name, attributes, children, parent }: XmlNode): unknown => [
  name,
  { ...attributes, spid: undefined, ...(parent?.name === "p:cBhvr" && { dur: undefined }) },
  children.map(outline),
];

test.each(["Video", "Audio"] as const)("a new %s frame has the timing tree that PowerPoint wrote", async (kind) => {
  const bytes = corpusDeck(`apache-poi/Embedded${kind}.pptx`).read();
  const original = framesOf((await Presentation.open(bytes)).slides.get(0))[0]!;
  const pres = new Presentation();
  const frame = pres.slides.get(0).shapes[`add${kind}Frame`](0, 0, 90, 90, original.binaryData!);
  expect(frame.contentType).toBe(original.contentType);
  const [ours, theirs] = [await expectSound(pres), bytes].map((deck) =>
    JSON.stringify(outline(slideXml(deck).get("p:timing")), (key, value: unknown) =>
      key === "id" ? undefined : value,
    ),
  );
  expect(JSON.parse(ours!)).toEqual(JSON.parse(theirs!));
});

test("a trimmed sound is read past its NULL link", async () => {
  const pres = await Presentation.open(corpusDeck("open-xml-sdk/mediareference.pptx").read());
  const trimmed = pres.slides
    .toArray()
    .flatMap(framesOf)
    .find((frame) => frame.trimFromEnd > 0)!;
  expect([trimmed.trimFromEnd, trimmed.linkPathLong]).toEqual([113.45, undefined]);
  expect(Buffer.from(trimmed.binaryData!).toString("latin1", 0, 4)).toBe("RIFF");
});
