import { NotesSlide, Presentation } from "slidewright";
import { expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import { png } from "../support/images.js";
import { changedParts, expectSound, partText, partXml, patchDeck, relationshipsOf, unzip } from "../support/index.js";

const MAIN = "ppt/presentation.xml";
const MASTER = "ppt/notesMasters/notesMaster1.xml";
const NOTES = "ppt/notesSlides/notesSlide1.xml";
const targets = (bytes: Uint8Array, part: string) => relationshipsOf(bytes, part).map(({ target }) => target);
const notesOf = (pres: Presentation) => pres.slides.get(0).notesSlideManager.addNotesSlide();

async function deckWithNotes() {
  const pres = new Presentation();
  notesOf(pres).notesTextFrame.text = "Secret";
  return pres.toBytes();
}

test("the first notes bring a master that is listed and has its own theme", async () => {
  const pres = new Presentation();
  const [first, second] = [pres.slides.get(0), pres.slides.addEmptySlide()];
  expect(first.notesSlideManager.notesSlide).toBeUndefined();
  const notes = notesOf(pres);
  notes.notesTextFrame.text = "R&D\n<two>";
  expect(notes).toBeInstanceOf(NotesSlide);
  expect(notesOf(pres)).toBe(notes);
  expect(notes.parentSlide).toBe(first);
  expect(notes.shapes.get(1).slide).toBe(notes);
  expect(notes.placeholders.getByType("body")!.textFrame).toBe(notes.notesTextFrame);
  const margins = second.notesSlideManager.addNotesSlide().headerFooterManager;
  margins.setHeaderText("Head");
  margins.setFooterText("Foot");
  margins.setDateTimeText("Today");
  margins.setSlideNumberVisibility(true);
  expect([margins.isHeaderVisible, notes.headerFooterManager.isHeaderVisible]).toEqual([true, false]);

  const bytes = await expectSound(pres);
  const ids = partXml(bytes, MAIN)
    .findAll("p:notesMasterId")
    .map(({ attributes }) => attributes["r:id"]);
  expect(relationshipsOf(bytes, MAIN).filter(({ type }) => type.endsWith("notesMaster"))).toMatchObject([
    { id: ids[0], target: MASTER },
  ]);
  expect(targets(bytes, MASTER)).toEqual(["ppt/theme/theme2.xml"]);
  expect(targets(bytes, NOTES)).toEqual([MASTER, "ppt/slides/slide1.xml"]);
  expect(
    partXml(bytes, NOTES)
      .findAll("a:p")
      .map(({ text }) => text),
  ).toEqual(["R&D", "<two>"]);
  const page = partXml(bytes, "ppt/notesSlides/notesSlide2.xml");
  expect(page.findAll("p:sp").map((shape) => [shape.get("p:ph").attributes.type, shape.text])).toEqual([
    ["sldImg", ""],
    ["body", ""],
    ["hdr", "Head"],
    ["ftr", "Foot"],
    ["dt", "Today"],
    ["sldNum", "2"],
  ]);
  expect(page.get("a:fld").attributes.type).toBe("slidenum");
});

test("removed notes leave nothing, and can be added again", async () => {
  const pres = await Presentation.open(await deckWithNotes());
  const notes = notesOf(pres);
  notes.shapes.addPictureFrame("rect", 0, 0, 10, 10, pres.images.addImage(png()));
  pres.slides.get(0).notesSlideManager.removeNotesSlide();
  expect(() => notes.notesTextFrame).toThrow(failsWith("OBJECT_REMOVED"));
  expect([...unzip(await expectSound(pres)).keys()].filter((name) => /notesSlide|media/.test(name))).toEqual([]);
  expect(notesOf(pres).notesTextFrame.text).toBe("");
});

test("a page without a body is read without a change, and gets one for its text", async () => {
  const source = patchDeck(await deckWithNotes(), { [NOTES]: (text) => text.replace(/<p:sp>.*<\/p:sp>/s, "") });
  const pres = await Presentation.open(source);
  const frame = notesOf(pres).notesTextFrame;
  expect([frame.text, frame.textFrameFormat.marginLeft]).toEqual(["", undefined]);
  expect(changedParts(source, await pres.toBytes())).toEqual([]);
  frame.text = "New";
  frame.paragraphs.add("More");
  expect(notesOf(pres).notesTextFrame).toBe(frame);
  const shapes = partXml(await expectSound(pres), NOTES).findAll("p:sp");
  expect(shapes.map((shape) => [shape.get("p:ph").attributes.type, shape.text])).toEqual([["body", "NewMore"]]);
});

test("a master that is listed out of order stays so", async () => {
  const source = patchDeck(await deckWithNotes(), {
    [MAIN]: (text) => text.replace(/(<p:notesMasterIdLst>.*<\/p:notesMasterIdLst>)(.*<\/p:sldIdLst>)/s, "$2$1"),
  });
  const pres = await Presentation.open(source);
  pres.slides.addEmptySlide().notesSlideManager.addNotesSlide();
  const bytes = await pres.toBytes();
  expect(partXml(bytes, MAIN).childNames.slice(0, 3)).toEqual(["p:sldMasterIdLst", "p:sldIdLst", "p:notesMasterIdLst"]);
  expect(partText(bytes, MASTER)).toBe(partText(source, MASTER));
  expect(targets(bytes, "ppt/notesSlides/notesSlide2.xml")[0]).toBe(MASTER);
});

test("a clone has notes of its own, with their picture, in its deck and in another", async () => {
  const pres = await Presentation.open(await deckWithNotes());
  notesOf(pres).shapes.addPictureFrame("rect", 0, 0, 10, 10, pres.images.addImage(png()));
  for (const deck of [new Presentation(), pres]) {
    const clone = deck.slides.addClone(pres.slides.get(0));
    const notes = clone.notesSlideManager.notesSlide!;
    expect(notes.parentSlide).toBe(clone);
    notes.notesTextFrame.text = "Changed";
    expect(notesOf(pres).notesTextFrame.text).toBe("Secret");
    const bytes = await expectSound(deck);
    const page = targets(bytes, "ppt/slides/slide2.xml").find((name) => name.includes("notesSlide"))!;
    expect(targets(bytes, page).sort()).toEqual([expect.stringMatching(/media/), MASTER, "ppt/slides/slide2.xml"]);
  }
});
