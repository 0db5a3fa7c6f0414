import {
  BulletType,
  FieldType,
  NumberedBulletStyle,
  type PortionFormat,
  type Presentation,
  SchemeColor,
  type Settings,
  type Slide,
  TabAlignment,
  TextAlignment,
  TextAnchorType,
  TextCapType,
  type TextFrame,
  TextShapeType,
  TextStrikethroughType,
  TextUnderlineType,
  TextVerticalType,
} from "slidewright";
import { addTitledSlide } from "./titled-slide.js";

const SENTENCE = "Revenue grew in every region, and costs stayed level through the year.";

/** Adds pages that show paragraphs, lists, characters and text frames. */
export function addTextPages(pres: Presentation): void {
  addParagraphs(addTitledSlide(pres, "Alignment and spacing"));
  addLists(addTitledSlide(pres, "Bullets and numbering"));
  addCharacters(addTitledSlide(pres, "Characters, fields and links"));
  addFrames(addTitledSlide(pres, "Text frames"));
}

/** A shaded text box in a grid of three columns and two rows. */
function addBox(slide: Slide, place: number, text: string, height = 170): TextFrame {
  const box = slide.shapes.addTextBox(60 + (place % 3) * 285, 135 + Math.floor(place / 3) * 185, 270, height, text);
  box.fillFormat.solidFillColor.color = "whitesmoke";
  return box.textFrame;
}

function addParagraphs(slide: Slide): void {
  [
    { alignment: TextAlignment.Center },
    { alignment: TextAlignment.Right },
    { alignment: TextAlignment.Justify, indent: 24 },
    { spaceWithin: { percent: 80 }, spaceAfter: { points: 24 } },
    { spaceWithin: { points: 26 } },
  ].forEach((settings, place) => {
    for (const paragraph of addBox(slide, place, `${SENTENCE}\n${SENTENCE}`).paragraphs)
      paragraph.paragraphFormat.set(settings);
  });
  for (const paragraph of addBox(slide, 5, "Tea\t3.5\nCake\t12.25\nDinner\t140.00").paragraphs) {
    paragraph.paragraphFormat.tabs = [{ position: 180, alignment: TabAlignment.Decimal }];
  }
}

function addLists(slide: Slide): void {
  [
    { type: BulletType.Symbol },
    { char: "–", color: { schemeColor: SchemeColor.Accent2 } },
    { char: "►", height: 70, color: { schemeColor: SchemeColor.Accent1 } },
    { type: BulletType.Numbered },
    { numberedBulletStyle: NumberedBulletStyle.BulletRomanUcPeriod },
    { numberedBulletStyle: NumberedBulletStyle.BulletAlphaLcParenRight, numberedBulletStartWith: 4 },
  ].forEach((settings, place) => {
    const { paragraphs } = addBox(slide, place, "An item that is long enough to need a second line");
    paragraphs.get(0).paragraphFormat.bullet.set(settings);
    paragraphs.add("Another item");
    paragraphs.add("One level down").paragraphFormat.depth = 1;
    paragraphs.add("And its neighbour");
  });
}

function addCharacters(slide: Slide): void {
  const columns: Record<string, Settings<PortionFormat>>[] = [
    {
      bold: { fontBold: true },
      italic: { fontItalic: true },
      wavy: { fontUnderline: TextUnderlineType.Wavy },
      struck: { strikethroughType: TextStrikethroughType.Single },
      "small capitals": { textCapType: TextCapType.Small },
      raised: { escapement: 30 },
      lowered: { escapement: -25 },
    },
    {
      large: { fontHeight: 36 },
      spaced: { spacing: 4 },
      Courier: { latinFont: "Courier New" },
      coloured: { fillFormat: { solidFillColor: { schemeColor: SchemeColor.Accent2 } } },
      highlighted: { highlightColor: { color: "yellow" } },
    },
    {
      "a web link": { hyperlinkClick: { url: "https://example.com/", tooltip: "Example" } },
      "a slide link": { hyperlinkClick: { slide: slide.presentation.slides.get(1) } },
      "an action": { hyperlinkClick: { action: "nextSlide" } },
    },
  ];
  const frames = columns.map((samples, place) => {
    const frame = addBox(slide, place, "", 355);
    frame.paragraphs.clear();
    for (const [text, settings] of Object.entries(samples)) {
      const paragraph = frame.paragraphs.add("This is ");
      paragraph.paragraphFormat.spaceAfter = { points: 18 };
      paragraph.portions.add(text).portionFormat.set(settings);
    }
    return frame;
  });
  frames[2]?.paragraphs.add("This is slide ").portions.addField(FieldType.SlideNumber);
  frames[2]?.paragraphs.add("Today is ").portions.addField(FieldType.DateTime4);
}

function addFrames(slide: Slide): void {
  addBox(slide, 0, `${SENTENCE} ${SENTENCE}`).textFrameFormat.set({ columnCount: 2, columnSpacing: 12 });
  addBox(slide, 1, SENTENCE).textFrameFormat.textVerticalType = TextVerticalType.Vertical;
  addBox(slide, 2, SENTENCE).textFrameFormat.textVerticalType = TextVerticalType.Vertical270;
  addBox(slide, 3, "At the bottom, with\vwide margins").textFrameFormat.set({
    anchoringType: TextAnchorType.Bottom,
    marginLeft: 40,
    marginBottom: 24,
  });
  addBox(slide, 4, "Turned by 15°").textFrameFormat.set({
    anchoringType: TextAnchorType.Center,
    centerText: true,
    rotationAngle: -15,
  });
  addBox(slide, 5, "Warped text").textFrameFormat.transform = TextShapeType.Wave1;
}
