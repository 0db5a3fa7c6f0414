import { FillType, Presentation, ShapeType, type Slide, SlideLayoutType, TextAlignment } from "../../index.js";
import { usageError } from "../failure.js";

/** Lengths are pixels, which the sheet has one of to a point. */
const DEFAULT_WIDTH = 1600;
const CAPTION_SIZE = 12;
const CAPTION_HEIGHT = 20;
const GAP = 12;
const NARROWEST_PICTURE = 16;
/** The sides that a slide can have. */
const [SHORTEST_SIDE, LONGEST_SIDE] = [72, 4032];

export interface Sheet {
  readonly slide: Slide;
  /** Pixels to a point. */
  readonly scale: number;
}

/** A slide that shows the pictures of others in a grid, each above its number. */
export async function contactSheet(
  deck: Presentation,
  slides: readonly Slide[],
  options: { readonly width?: number | undefined; readonly columns?: number | undefined },
  pictureOf: (slide: Slide, width: number, at: number) => Promise<Uint8Array>,
): Promise<Sheet> {
  const { width = DEFAULT_WIDTH, columns = Math.ceil(Math.sqrt(slides.length)) } = options;
  const pictureWidth = Math.floor((width - GAP) / columns - GAP);
  if (pictureWidth < NARROWEST_PICTURE || width < SHORTEST_SIDE)
    throw usageError(`${width} pixels are too few for this sheet. Give a larger --width or fewer --columns.`);
  const pictureHeight = Math.max(Math.round((pictureWidth * deck.slideSize.height) / deck.slideSize.width), 1);
  const rowHeight = pictureHeight + CAPTION_HEIGHT + GAP / 2;
  const height = GAP + Math.ceil(slides.length / columns) * rowHeight;
  const scale = Math.max(1, Math.ceil(Math.max(width, height) / LONGEST_SIDE));

  const side = (pixels: number): number => Math.max(pixels / scale, SHORTEST_SIDE);
  const sheet = new Presentation({ slideSize: { width: side(width), height: side(height) } });
  sheet.slides.clear();
  const slide = sheet.slides.addEmptySlide(sheet.layoutSlides.getByType(SlideLayoutType.Blank));
  const box = (...lengths: [number, number, number, number]): typeof lengths =>
    lengths.map((length) => length / scale) as typeof lengths;
  const numbers = new Map(deck.slides.map((each, index) => [each, index + 1]));
  for (const [at, shown] of slides.entries()) {
    const x = GAP + (at % columns) * (pictureWidth + GAP);
    const y = GAP + Math.floor(at / columns) * rowHeight;
    const image = sheet.images.addImage(await pictureOf(shown, pictureWidth, at));
    const { lineFormat } = slide.shapes.addPictureFrame(
      ShapeType.Rectangle,
      ...box(x, y, pictureWidth, pictureHeight),
      image,
    );
    lineFormat.fillFormat.fillType = FillType.Solid;
    lineFormat.fillFormat.solidFillColor.color = "#a0a0a0";
    lineFormat.width = 1 / scale;

    const caption = `${numbers.get(shown)!}${shown.hidden ? " (hidden)" : ""}`;
    const { textFrame } = slide.shapes.addTextBox(...box(x, y + pictureHeight, pictureWidth, CAPTION_HEIGHT), caption);
    Object.assign(textFrame.textFrameFormat, { marginTop: 2 / scale, marginLeft: 0, marginRight: 0 });
    const paragraph = textFrame.paragraphs.get(0);
    paragraph.paragraphFormat.alignment = TextAlignment.Center;
    paragraph.portions.get(0).portionFormat.fontHeight = Math.max(CAPTION_SIZE / scale, 1);
  }
  return { slide, scale };
}
