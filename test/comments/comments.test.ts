import { Presentation } from "slidewright";
import { describe, expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import { changedParts, expectSound, partXml, slideXml } from "../support/index.js";
import { classicDeck, guid, modernDeck, outline, partsHolding, rawClassic, savedList, TIME } from "./fixtures.js";

const AT = { x: 30, y: 40.5 };

async function open(bytes: Uint8Array | Promise<Uint8Array>) {
  const pres = await Presentation.open(await bytes);
  const slide = pres.slides.get(0);
  const [first, reply] = slide.getSlideComments();
  return { pres, slide, first: first!, reply: reply!, ada: pres.commentAuthors.get(0) };
}

test("a deck without comments gets classic ones", async () => {
  const pres = new Presentation();
  const comment = pres.commentAuthors
    .addAuthor("A & B", "AB")
    .comments.addComment("<a>\nb", pres.slides.get(0), AT, TIME);
  comment.addReply(pres.commentAuthors.addAuthor("Ed", "E"), "Done", TIME);
  const saved = await expectSound(pres);
  const [first, reply] = savedList(saved).children;
  expect(first!.attributes).toEqual({ authorId: "0", dt: "2024-03-05T10:20:30.400", idx: "1" });
  expect(first!.get("p:pos").attributes).toEqual({ x: "240", y: "324" });
  expect(first!.get("p:text").text).toBe("<a>\nb");
  expect(reply!.get("p15:threadingInfo").attributes).toEqual({ timeZoneBias: "0" });
  expect(reply!.get("p15:parentCm").attributes).toEqual({ authorId: "0", idx: "1" });
  expect(partXml(saved, "ppt/commentAuthors.xml").children.map((author) => author.attributes)).toEqual([
    { id: "0", name: "A & B", initials: "AB", lastIdx: "1", clrIdx: "0" },
    { id: "1", name: "Ed", initials: "E", lastIdx: "1", clrIdx: "1" },
  ]);
});

test("classic times follow the bias, and indexes are never used again", async () => {
  const { pres, slide, first, reply, ada } = await open(classicDeck());
  expect([first.createdTime, first.position]).toEqual([new Date("2020-06-01T10:00Z"), { x: 10, y: 20.5 }]);
  reply.remove();
  ada.comments.addComment("gone", slide).remove();
  ada.comments.addComment("kept", slide);
  expect(savedList(await pres.toBytes()).children.map(({ attributes }) => attributes.idx)).toEqual(["1", "7"]);
});

test("a cycle, a stale lastIdx and an unlisted author are tolerated", async () => {
  const { pres, slide, first, ada } = await open(
    classicDeck(rawClassic(1, 9) + rawClassic(9, 1) + rawClassic(3, 0, 1)),
  );
  expect(outline(slide)).toEqual([
    ["Ada", "c1", "c9"],
    ["Ada", "c9", undefined],
    ["", "c3", undefined],
  ]);
  first.addReply(ada, "x");
  first.addReply(pres.commentAuthors.addAuthor("New", "N"), "y");
  const added = savedList(await pres.toBytes()).children.slice(3);
  expect(added.map(({ attributes }) => `${attributes.authorId}/${attributes.idx}`)).toEqual(["0/10", "2/1"]);
});

test("a modern deck is read, and gets modern comments", async () => {
  const { pres, first, reply, ada } = await open(modernDeck());
  expect([first.position, reply.createdTime]).toEqual([{ x: 11, y: 22 }, new Date("2022-01-02T05:00Z")]);
  first.position = { x: 2, y: 4 };
  const slide = pres.slides.addEmptySlide();
  const comment = pres.commentAuthors.addAuthor("Cy", "C").comments.addComment("One\nTwo", slide, AT, TIME);
  expect(comment.addReply(ada, "a").addReply(ada, "b").parentComment).toBe(comment);
  const saved = await expectSound(pres);
  expect(savedList(saved).get("p188:pos").attributes).toEqual({ x: "12700", y: "25400" });
  const thread = savedList(saved, 1).get("p188:cm");
  expect(thread.childNames.slice(1)).toEqual(["p188:pos", "p188:replyLst", "p188:txBody"]);
  expect(thread.children[0]!.children[1]!.attributes.sldId).toBe(String(slide.slideId));
  expect(
    thread
      .child("p188:txBody")!
      .findAll("a:p")
      .map(({ text }) => text),
  ).toEqual(["One", "Two"]);
  expect(slideXml(saved, 1).findAll("p188:commentRel")).toHaveLength(1);
  expect(partsHolding(saved, "commentAuthors")).toEqual([]);
});

test("removing a modern author leaves no reference to them", async () => {
  const { pres, reply } = await open(modernDeck());
  reply.author.remove();
  expect(partsHolding(await expectSound(pres), guid(2))).toEqual([]);
});

test("an author of both formats is one author", async () => {
  const { pres, ada } = await open(classicDeck(undefined, await modernDeck()));
  expect(pres.commentAuthors.map(({ name }) => name)).toEqual(["Ada", "Bo"]);
  expect(ada.comments.map(({ text }) => text)).toEqual(["c1", "c2", "Question"]);
  ada.comments.get(0).addReply(pres.commentAuthors.get(1), "Across");
  ada.name = "Eve";
  expect(pres.commentAuthors.findByNameAndInitials("Eve", "A")[0]).toBe(ada);
  expect(pres.commentAuthors.addAuthor("Eve", "A")).toBe(ada);
  expect(partsHolding(await expectSound(pres), '"Ada"')).toEqual([]);
});

describe.each([
  ["classic", () => classicDeck(), "p:cmLst"],
  ["modern", modernDeck, "p188:cmLst"],
] as const)("%s comments", (_, deck, rootName) => {
  test("reading and refused edits change nothing", async () => {
    const bytes = await deck();
    const { pres, slide, first, reply, ada } = await open(bytes);
    const other = await open(bytes);
    expect(first.replies[0]).toBe(reply);
    expect(ada.comments[0]).toBe(first);
    expect(first.slide).toBe(slide);
    for (const edit of [
      () => (first.parentComment = first),
      () => (first.parentComment = reply),
      () => (first.parentComment = other.first),
      () => (first.position = { x: 1, y: NaN }),
      () => (first.createdTime = new Date(NaN)),
      () => (first.text = 5 as never),
      () => first.addReply(other.ada, "x"),
      () => ada.comments.addComment("x", other.slide),
      () => ada.comments.addComment("x", slide.layoutSlide as never),
      () => slide.getSlideComments(other.ada),
      () => pres.commentAuthors.addAuthor("x", undefined as never),
    ]) {
      expect(edit).toThrow(failsWith("INVALID_ARGUMENT"));
    }
    expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
  });

  test("edits survive saving, and give the same bytes each time", async () => {
    const edit = async () => {
      const { pres, slide, first, reply, ada } = await open(deck());
      const top = ada.comments.insertComment(0, "Top", slide, AT, TIME);
      expect(ada.comments.get(0)).toBe(top);
      first.parentComment = top;
      reply.parentComment = undefined;
      Object.assign(first, { text: "Moved", createdTime: TIME });
      Object.assign(reply, { text: "Alone", position: { x: 5, y: 6 } });
      expect(top.replies[0]).toBe(first);
      const elsewhere = ada.comments.addComment("Far", pres.slides.addEmptySlide(), AT, TIME);
      expect(() => (elsewhere.parentComment = top)).toThrow(failsWith("INVALID_ARGUMENT"));
      return pres.toBytes();
    };
    const saved = await expectSound(await edit());
    expect(await edit()).toEqual(saved);
    const { slide, reply } = await open(saved);
    expect(outline(slide).map((row) => row.slice(1))).toEqual([
      ["Top", undefined],
      ["Moved", "Top"],
      ["Alone", undefined],
    ]);
    expect([reply.createdTime, slide.getSlideComments()[2]!.position]).toEqual([TIME, { x: 5, y: 6 }]);
  });

  test("a removed comment is nowhere in a deck that is saved twice", async () => {
    const { pres, slide, first, reply, ada } = await open(deck());
    reply.text = "Secret";
    await pres.toBytes();
    first.remove();
    expect(() => reply.text).toThrow(failsWith("OBJECT_REMOVED"));
    expect(ada.comments.length).toBe(0);
    for (const saved of [await pres.toBytes(), await expectSound(pres)]) {
      expect(["Secret", "comments/", "commentRel"].flatMap((text) => partsHolding(saved, text))).toEqual([]);
    }
    ada.comments.addComment("Again", slide);
    expect(savedList(await pres.toBytes()).name).toBe(rootName);
    pres.commentAuthors.clear();
    expect(() => ada.name).toThrow(failsWith("OBJECT_REMOVED"));
    expect(partsHolding(await pres.toBytes(), "uthors.xml")).toEqual([]);
  });

  test("comments go with their slide", async () => {
    const { pres, slide, first, ada } = await open(deck());
    ada.comments.addComment("Stays", pres.slides.addEmptySlide());
    expect(ada.comments.length).toBeGreaterThan(1);
    slide.remove();
    expect(() => first.text).toThrow(failsWith("OBJECT_REMOVED"));
    expect(ada.comments.map(({ text }) => text)).toEqual(["Stays"]);
  });

  test.each([
    ["its own deck", undefined, rootName],
    ["an empty deck", () => new Presentation().toBytes(), rootName],
    ["a classic deck", () => classicDeck(), "p:cmLst"],
    ["a modern deck", modernDeck, "p188:cmLst"],
  ] as const)("a slide cloned into %s has its own", async (_, targetDeck, expectedRoot) => {
    const { pres, slide, first } = await open(deck());
    const target = targetDeck ? await Presentation.open(await targetDeck()) : pres;
    const counted = target.commentAuthors.at(0)?.comments.length ?? 0;
    const copy = target.slides.addClone(slide);
    expect(outline(copy)).toEqual(outline(slide));
    expect(target.commentAuthors.findByName("Ada")).toHaveLength(1);
    const { position, createdTime, author } = copy.getSlideComments()[0]!;
    expect([position, createdTime]).toEqual([first.position, first.createdTime]);
    expect(author.comments.length).toBe(counted + copy.getSlideComments(author).length);
    const list = savedList(await expectSound(target), 1);
    expect(list.name).toBe(expectedRoot);
    expect(list.xml).not.toContain(guid(3));
    const anchors = list.descendants().flatMap(({ attributes }) => attributes.sldId ?? []);
    expect(anchors).toEqual(expectedRoot === "p:cmLst" ? [] : [String(copy.slideId)]);
  });
});
