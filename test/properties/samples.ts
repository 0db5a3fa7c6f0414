// The objects from which the property tests start. To bring in a new area, add a sample that leads to it, and put any
// setter that is not a declared property in hand-written.ts.
import { type AnyShape, type AutoShape, type Image, Presentation, type Slide, type Table } from "slidewright";

export interface Sample {
  readonly name: string;
  /** Adds the object to an empty slide of its own. */
  build(slide: Slide, image: Image): unknown;
  /** Finds the object, also in a reopened deck. Without it, it is the slide's first shape. */
  locate?(slide: Slide): object;
  /** Paths below the object that another sample covers. */
  readonly skip?: RegExp;
}

const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";

const first = <T extends AnyShape>(slide: Slide) => slide.shapes.get(0) as T;
const addBox = ({ shapes }: Slide) => shapes.addAutoShape("roundRect", 10, 20, 200, 100);
const addText = ({ shapes }: Slide) => shapes.addTextBox(10, 20, 200, 100, "Text");
const addTable = ({ shapes }: Slide) => shapes.addTable(10, 20, [50, 60, 70], [20, 30, 40]);
const paragraphOf = (slide: Slide) => first<AutoShape>(slide).textFrame.paragraphs.get(0);

export const SAMPLES: readonly Sample[] = [
  { name: "autoShape", build: addBox, skip: /textFrame/ },
  {
    name: "gradient",
    build: (slide) => addBox(slide).fillFormat.set({ fillType: "gradFill" }),
    locate: (slide) => first<AutoShape>(slide).fillFormat,
    skip: /fillType|solidFillColor|patternFormat|pictureFillFormat/,
  },
  {
    name: "pictureFill",
    build: addBox,
    locate: (slide) => first<AutoShape>(slide).fillFormat.pictureFillFormat,
  },
  { name: "textBox", build: addText, skip: /paragraphs/ },
  { name: "paragraph", build: addText, locate: paragraphOf, skip: /portions/ },
  { name: "portion", build: addText, locate: (slide) => paragraphOf(slide).portions.get(0) },
  { name: "picture", build: ({ shapes }, image) => shapes.addPictureFrame("rect", 10, 20, 200, 100, image) },
  {
    name: "connector",
    build: (slide) => [slide.shapes.addConnector("bentConnector3", 300, 20, 200, 100), addBox(slide)],
  },
  { name: "group", build: (slide) => slide.shapes.addGroupShape([addBox(slide)]), skip: /shapes/ },
  { name: "table", build: addTable, skip: /(rows|columns)\.0\.0/ },
  { name: "cell", build: addTable, locate: (slide) => first<Table>(slide).cell(1, 1), skip: /paragraphs/ },
  { name: "slide", build: () => undefined, locate: (slide) => slide, skip: /shapes|placeholders/ },
  {
    name: "comment",
    build(slide) {
      const { comments } = slide.presentation.commentAuthors.addAuthor("Author", "A");
      for (const text of ["First", "Second"]) comments.addComment(text, slide, { x: 10, y: 10 }, new Date(0));
    },
    locate: (slide) => slide.getSlideComments()[1]!,
    skip: /comments/,
  },
  {
    name: "presentation",
    build: (slide) => slide.presentation.sections.addSection("Section", slide),
    locate: (slide) => slide.presentation,
    skip: /slides|Slides|masters|commentAuthors/,
  },
];

/** A deck with one slide for each sample. */
export function sampleDeck(): Presentation {
  const pres = new Presentation();
  const image = pres.images.addImage(Buffer.from(PIXEL, "base64"));
  SAMPLES.forEach((sample, index) => sample.build(pres.slides.at(index) ?? pres.slides.addEmptySlide(), image));
  return pres;
}

export function slideOf(pres: Presentation, sample: Sample): Slide {
  return pres.slides.get(SAMPLES.indexOf(sample));
}
