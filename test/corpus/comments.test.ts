import { Presentation } from "slidewright";
import { expect, test } from "vitest";
import { corpusDeck, corpusDecks } from "../support/corpus.js";
import { changedParts, expectSound, partXml, relationshipsOf, slidePartNames, unzip } from "../support/index.js";

const STRICT = "open-xml-sdk/[HC]viewPr-PresentationViewProperties-showComments-1.pptx";

test("every comment of the corpus is read, and reading changes nothing", async () => {
  let count = 0;
  for (const deck of corpusDecks()) {
    const bytes = deck.read();
    if (!Buffer.from(bytes.buffer).includes("ppt/comment")) continue;
    const parts = unzip(bytes);
    const stored = slidePartNames(parts).map((slide) =>
      relationshipsOf(parts, slide)
        .filter(({ type }) => type.endsWith("/comments"))
        .flatMap(({ target }) => partXml(parts, target).findAll("p:text"))
        .map(({ text }) => text),
    );
    const pres = await Presentation.open(bytes);
    expect(
      pres.slides.map((slide) => slide.getSlideComments().map(({ text }) => text)),
      deck.name,
    ).toEqual(stored);
    const byAuthor = pres.commentAuthors.map(({ comments }) => comments.toArray()).flat();
    expect(
      byAuthor.filter(({ createdTime }) => createdTime),
      deck.name,
    ).toHaveLength(stored.flat().length);
    expect(changedParts(parts, await pres.toBytes()), deck.name).toEqual([]);
    count += byAuthor.length;
  }
  expect(count).toBeGreaterThanOrEqual(4);
});

test("a comment of a Strict deck lies on its picture's corner, and takes a reply", async () => {
  const bytes = corpusDeck(STRICT).read();
  const pres = await Presentation.open(bytes);
  const comment = pres.commentAuthors.get(0).comments.get(1);
  expect(comment.position).toEqual({ x: 8324850 / 12700, y: 609600 / 12700 });
  comment.addReply(pres.commentAuthors.addAuthor("Editor", "E"), "Agreed");
  await expectSound(pres, { from: bytes });
  const other = new Presentation();
  expect(other.slides.addClone(comment.slide).getSlideComments()).toHaveLength(3);
  await expectSound(other, { from: bytes });
});
