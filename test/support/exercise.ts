import { type AnyShape, Presentation, ShapeType } from "slidewright";

function describeShape(shape: AnyShape) {
  const paragraphs = shape.kind === "autoShape" ? shape.textFrame.paragraphs.toArray() : [];
  return {
    identity: [shape.kind, shape.name, shape.frame, shape.hyperlinkClick?.url],
    fill: shape.kind === "autoShape" && shape.fillFormat.getEffective().solidFillColor?.toHex(),
    cells: shape.kind === "table" && [shape.getData(), shape.firstRow, shape.cell(0, 0).colSpan],
    image: shape.kind === "picture" && shape.pictureFormat.picture.image?.binaryData.length,
    text: paragraphs.map(({ paragraphFormat, portions }) => [
      paragraphFormat.getEffective().spaceWithin,
      portions.map(({ text, portionFormat }) => [
        text,
        portionFormat.fontBold,
        portionFormat.getEffective().fontHeight,
      ]),
    ]),
  };
}

/** What a deck shows, as plain values. */
export function contentOf(pres: Presentation) {
  return pres.slides.map((slide) => ({
    layout: slide.layoutSlide.name,
    notes: slide.notesSlideManager.notesSlide?.notesTextFrame.text,
    shapes: slide.shapes.descendants().map(describeShape),
  }));
}

/** Reads, edits and clones a deck. Every spelling of one deck must give the same `content`. */
export async function exercise(source: Uint8Array | string) {
  const pres = await Presentation.open(source);
  const content = [contentOf(pres)];
  const slide = pres.slides.get(0);
  const replaced = pres.replaceText(/e\w/, "<$&>");
  const shape = slide.shapes.addAutoShape(ShapeType.Cloud, 5, 5, 90, 60);
  shape.set({ hyperlinkClick: "https://example.com/", textFrame: { text: "New\nshape" }, lineFormat: { width: 2 } });
  for (const old of slide.shapes) if (old.kind === "autoShape") old.fillFormat.solidFillColor.color = "#12345680";
  slide.notesSlideManager.addNotesSlide().notesTextFrame.text = "Edited";
  pres.documentProperties.title = "Edited";
  pres.slides.addClone(slide);
  pres.slides.addEmptySlide(slide.layoutSlide);
  pres.slides.removeAt(1);
  const merged = new Presentation();
  for (const each of pres.slides) merged.slides.addClone(each);
  const [edited, clone] = [await pres.toBytes(), await merged.toBytes()];
  for (const bytes of [edited, clone]) content.push(contentOf(await Presentation.open(bytes)));
  return { content: { replaced, content }, edited, clone };
}
