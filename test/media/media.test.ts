import { Presentation } from "slidewright";
import { expect, test } from "vitest";
import { cli } from "../cli/harness.js";
import { failsWith } from "../support/decks.js";
import { changedParts, expectSound, partText, patchDeck, relationshipsOf, slideXml, unzip } from "../support/index.js";

const SLIDE = "ppt/slides/slide1.xml";
const file = (text: string) => new Uint8Array(Buffer.from(text, "latin1"));
const MP4 = file("\0\0\0\x18ftypmp42 film");
const MP3 = file("ID3\x03 sound");
const mediaIn = (bytes: Uint8Array) => [...unzip(bytes).keys()].filter((name) => name.includes("/media/media"));

function blank() {
  const pres = new Presentation();
  return { pres, shapes: pres.slides.get(0).shapes };
}

/** The trigger and target of each play command, in order. */
function plays(bytes: Uint8Array) {
  const calls = slideXml(bytes)
    .findAll("p:cmd")
    .filter(({ attributes }) => attributes.cmd === "playFrom(0.0)");
  return calls.map((call) => `${call.parent!.parent!.attributes.nodeType} ${call.get("p:spTgt").attributes.spid}`);
}

test("embedded and linked media are sound, stored once and have their settings", async () => {
  const { pres, shapes } = blank();
  const settings = {
    autoplay: true,
    loop: true,
    volume: 25,
    muted: true,
    hideWhileNotPlaying: true,
    trimFromStart: 1500,
    trimFromEnd: 250,
    fullScreen: true,
  };
  const video = shapes.addVideoFrame(50, 50, 480, 270, MP4, settings);
  const copy = shapes.addClone(video);
  shapes.insertAudioFrame(0, 600, 50, 48, 48, MP3, { playAcrossSlides: true, poster: video.poster });
  expect(shapes.addVideoFrame(0, 0, 9, 9, "clips/my film.mp4").linkPathLong).toBe("clips/my film.mp4");
  shapes.addVideoFrame(0, 0, 9, 9, "https://example.com/embed/abc");
  shapes.addVideoFrame(0, 0, 9, 9, file("FLV"), { contentType: "video/x-flv" });
  shapes.addVideoFrame(0, 0, 9, 9, MP4.slice().buffer);
  const bytes = await expectSound(pres);
  expect(pres.check()).toEqual([]);
  expect(mediaIn(bytes)).toEqual(["ppt/media/media1.mp4", "ppt/media/media2.mp3", "ppt/media/media3.flv"]);
  const slide = slideXml(bytes);
  expect(slide.findAll("p14:media")).toHaveLength(6);
  expect(slide.get("p14:trim").attributes).toEqual({ st: "1500", end: "250" });
  expect(slide.get("p:audio/p:cMediaNode").attributes).toEqual({ vol: "80000", numSld: "999" });
  [video, copy].forEach((frame, index) => {
    const node = slide.findAll("p:video/p:cMediaNode")[index]!;
    expect(node.attributes).toEqual({ vol: "25000", mute: "1", showWhenStopped: "0" });
    expect(node.get("p:cTn").attributes.repeatCount).toBe("indefinite");
    expect(node.get("p:spTgt").attributes.spid).toBe(String(frame.id));
    expect(frame).toMatchObject({ ...settings, contentType: "video/mp4", binaryData: MP4 });
  });
  const ids = slide.findAll("p:cTn").map(({ attributes }) => attributes.id);
  expect(new Set(ids).size).toBe(ids.length);
});

test("autoplay moves the play effect to the start and back", async () => {
  const { pres, shapes } = blank();
  const [a, b] = [shapes.addAudioFrame(0, 0, 9, 9, MP3), shapes.addVideoFrame(0, 0, 9, 9, MP4)];
  b.autoplay = true;
  expect(plays(await pres.toBytes())).toEqual([`afterEffect ${b.id}`, `clickEffect ${a.id}`]);
  expect(slideXml(await pres.toBytes()).findAll("p:cond/p:tn")).toHaveLength(1);
  b.autoplay = false;
  expect(plays(await pres.toBytes())).toEqual([`clickEffect ${a.id}`, `clickEffect ${b.id}`]);
  expect(slideXml(await pres.toBytes()).findAll("p:cond/p:tn")).toHaveLength(0);
});

test("replacing and removing leave nothing of the old file", async () => {
  const first = blank();
  first.shapes.addVideoFrame(0, 0, 9, 9, MP4, { trimFromEnd: 5, loop: true });
  const pres = await Presentation.open(await first.pres.toBytes());
  const { shapes } = pres.slides.get(0);
  const video = shapes.get(shapes.length - 1);
  if (video.kind !== "video") throw new Error("Not a video");
  video.replaceMedia(file("RIFF....AVI "));
  expect([video.contentType, video.trimFromEnd, video.loop]).toEqual(["video/x-msvideo", 0, true]);
  expect(mediaIn(await pres.toBytes())).toEqual(["ppt/media/media2.avi"]);
  video.replaceMedia("film.mp4");
  expect([video.binaryData, video.linkPathLong]).toEqual([undefined, "film.mp4"]);
  expect(mediaIn(await pres.toBytes())).toEqual([]);
  shapes.remove(video);
  expect(partText(await pres.toBytes(), SLIDE)).not.toContain("p:timing");
});

test("a slide with a video that is cloned into another deck brings the file, both relationships and the type", async () => {
  const { pres, shapes } = blank();
  shapes.addVideoFrame(0, 0, 9, 9, MP4);
  const other = new Presentation();
  other.slides.addClone(pres.slides.get(0));
  const bytes = await expectSound(other);
  const links = relationshipsOf(bytes, "ppt/slides/slide2.xml").filter(({ target }) => target.endsWith(".mp4"));
  expect(links.map(({ type }) => type.split("/").at(-1)).sort()).toEqual(["media", "video"]);
  expect(unzip(bytes).get(links[0]!.target)).toEqual(MP4);
  expect(partText(bytes, "[Content_Types].xml")).toContain("video/mp4");
});

test("a video joins a timing tree that sits in mc:AlternateContent", async () => {
  const first = blank();
  const old = first.shapes.addAudioFrame(0, 0, 9, 9, MP3).id;
  const prefixes =
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:p14="http://schemas.microsoft.com/office/powerpoint/2010/main"';
  const wrapped = `<mc:AlternateContent ${prefixes}><mc:Choice Requires="p14">$&</mc:Choice><mc:Fallback>$&</mc:Fallback></mc:AlternateContent>`;
  const pres = await Presentation.open(
    patchDeck(await first.pres.toBytes(), { [SLIDE]: (text) => text.replace(/<p:timing.*<\/p:timing>/, wrapped) }),
  );
  const { id } = pres.slides.get(0).shapes.addVideoFrame(0, 0, 9, 9, MP4);
  const bytes = await expectSound(pres);
  expect(slideXml(bytes).childNames).not.toContain("p:timing");
  expect(
    slideXml(bytes)
      .findAll("p:timing")
      .map((timing) => timing.findAll("p:video").length),
  ).toEqual([1, 1]);
  expect(plays(bytes)).toEqual([old, id, old, id].map((each) => `clickEffect ${each}`));
});

test("bad input throws and changes nothing", async () => {
  const bytes = await new Presentation().toBytes();
  const pres = await Presentation.open(bytes);
  const add = (source: unknown, options?: object) => () =>
    pres.slides.get(0).shapes.addVideoFrame(0, 0, 9, 9, source as string, options);
  for (const source of [file("<html>"), MP3, file("\0\0\0\x18ftypheic")])
    expect(add(source)).toThrow(failsWith("UNSUPPORTED_FORMAT"));
  for (const source of [undefined, " ", "data:video/mp4;base64,AAAA", file("")])
    expect(add(source)).toThrow(failsWith("INVALID_ARGUMENT"));
  for (const options of [
    { volume: 101 },
    { autoplay: 1 },
    { autoPlay: true },
    { poster: MP4 },
    { contentType: "text/xml" },
    { trimFromEnd: -1 },
  ]) {
    expect(add(MP4, options)).toThrow(failsWith("INVALID_ARGUMENT"));
  }
  expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
});

test("the media command lists a new video and its poster", async () => {
  const { pres, shapes } = blank();
  shapes.addVideoFrame(0, 0, 9, 9, MP4);
  const { stdout } = await cli(["media", "-"], { stdin: await pres.toBytes() });
  expect(stdout.match(/\w+\.\w+$/gm)).toEqual(["image1.png", "media1.mp4"]);
});
