// The objects from which the property tests start. To bring in a new area, add a sample that leads to it, and put any
// setter that is not a declared property in hand-written.ts.
import {
  type AnyShape,
  type AutoShape,
  type Chart,
  ChartType,
  type Image,
  Presentation,
  type Slide,
  type Table,
  type TransitionType,
} from "slidewright";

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

const addChart =
  (type: ChartType, categories: string[] | Date[] = ["A", "B"]) =>
  ({ shapes }: Slide) =>
    shapes.addChart(type, 10, 20, 400, 300, { categories, series: [{ name: "Series", values: [1, 2] }] });
const addScatter = ({ shapes }: Slide) =>
  shapes.addChart(ChartType.ScatterWithMarkers, 10, 20, 400, 300, {
    series: [{ name: "Series", xValues: [1, 2], values: [1, 2] }],
  });
const axesOf = (slide: Slide) => first<Chart>(slide).axes;
const seriesOf = (slide: Slide) => first<Chart>(slide).series.get(0);
/** The depths of fills, lines and fonts are the same everywhere, so one property of each stands for them in charts. */
const DEEP =
  /(gradient|pattern|pictureFill|effect|underline\w+|threeD)Format|rotateWith|Arrowhead|hyperlink|portionFormat\.(?!fontHeight|fillFormat)|lineFormat\.(?!width)|textFrameForOverriding\./;
const skipping = (paths: RegExp) => new RegExp(`${DEEP.source}|${paths.source}`);
const only = (names: string) => skipping(new RegExp(`^(?!(${names})\\b)`));
const chartSample = (name: string, build: Sample["build"], locate: (slide: Slide) => object, skip: RegExp): Sample => ({
  name,
  build,
  locate,
  skip,
});
const trendSample = (type: "poly" | "movingAvg", names: string) =>
  chartSample(
    `${type}Trend`,
    (slide) => addScatter(slide).series.get(0).trendLines.add(type),
    (slide) => seriesOf(slide).trendLines.get(0),
    only(names),
  );
const groupSample = (name: string, build: Sample["build"], names: string) =>
  chartSample(name, build, (slide) => seriesOf(slide).parentSeriesGroup, only(names));
const addColumns = addChart(ChartType.ClusteredColumn);

const CHART_SAMPLES: readonly Sample[] = [
  chartSample("chart", addColumns, first, skipping(/^(axes|series|rotation3D|doughnutHoleSize|firstSliceAngle)/)),
  chartSample("doughnut", addChart(ChartType.Doughnut), first, only("doughnutHoleSize|firstSliceAngle")),
  chartSample("chart3D", addChart(ChartType.Column3D), first, only("rotation3D")),
  chartSample(
    "valueAxis",
    addColumns,
    (slide) => axesOf(slide).verticalAxis!,
    skipping(/UnitScale|Spacing|labelOffset|axisBetween|[lL]og/),
  ),
  chartSample("logAxis", addColumns, (slide) => axesOf(slide).verticalAxis!, only("isLogarithmic|logBase")),
  chartSample(
    "categoryAxis",
    addColumns,
    (slide) => axesOf(slide).horizontalAxis!,
    only("\\w+Spacing|labelOffset|axisBetweenCategories"),
  ),
  chartSample(
    "dateAxis",
    addChart(ChartType.Line, [new Date("2024-01-01"), new Date("2024-02-01")]),
    (slide) => axesOf(slide).horizontalAxis!,
    only("\\w+UnitScale"),
  ),
  chartSample("scatterSeries", addScatter, seriesOf, skipping(/explosion|invertIfNegative|showLeaderLines/)),
  chartSample("barSeries", addColumns, seriesOf, only("invertIfNegative|errorBarsYFormat|fillFormat")),
  chartSample("pieSeries", addChart(ChartType.Pie), seriesOf, skipping(/marker|errorBars|smooth|invertIfNegative/)),
  groupSample("barGroup", addColumns, "gapWidth|overlap|isColorVaried"),
  groupSample("doughnutGroup", addChart(ChartType.Doughnut), "doughnutHoleSize|firstSliceAngle"),
  groupSample("group3D", addChart(ChartType.Column3D), "gapDepth"),
  groupSample("ofPieGroup", addChart(ChartType.PieOfPie), "secondPieSize"),
  groupSample(
    "bubbleGroup",
    ({ shapes }) =>
      shapes.addChart(ChartType.Bubble, 10, 20, 400, 300, {
        series: [{ name: "Series", xValues: [1], values: [1], sizes: [1] }],
      }),
    "bubbleSizeScale",
  ),
  trendSample("poly", "order|forward|backward|intercept|display\\w+|trendlineName|lineFormat"),
  trendSample("movingAvg", "period"),
  chartSample(
    "trend",
    (slide) => addScatter(slide).series.get(0).trendLines.add("linear"),
    (slide) => seriesOf(slide).trendLines.get(0),
    only("trendlineType"),
  ),
];

const transitionSample = (type: TransitionType, names: string): Sample => ({
  name: `${type}Transition`,
  build: (slide) => slide.slideShowTransition.set({ type }),
  locate: (slide) => slide.slideShowTransition,
  skip: only(names),
});
const MP4 = Buffer.from("\0\0\0\x18ftypmp42 film", "latin1");
const WAV = Buffer.from("RIFF\0\0\0\0WAVEfmt ", "latin1");

const SHOW_SAMPLES: readonly Sample[] = [
  transitionSample("push", "type|duration|advance\\w+"),
  transitionSample("cover", "direction"),
  transitionSample("split", "orientation"),
  transitionSample("wheel", "spokes"),
  transitionSample("fade", "throughBlack"),
  transitionSample("glitter", "pattern"),
  transitionSample("shred", "pattern"),
  transitionSample("flythrough", "hasBounce"),
  transitionSample("wind", "mirrored"),
  transitionSample("morph", "morphType"),
  {
    name: "effect",
    build: (slide) => slide.timeline.mainSequence.addEffect(addBox(slide), "fly"),
    locate: (slide) => slide.timeline.mainSequence.get(0),
    skip: /targetShape/,
  },
  {
    name: "video",
    build: ({ shapes }) => shapes.addVideoFrame(10, 20, 200, 100, MP4),
    skip: only("autoplay|loop|volume|muted|hideWhileNotPlaying|trim\\w+|poster|fullScreen"),
  },
  {
    name: "audio",
    build: ({ shapes }) => shapes.addAudioFrame(10, 20, 50, 50, WAV),
    skip: only("autoplay|loop|playAcrossSlides"),
  },
];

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
  { name: "slide", build: () => undefined, locate: (slide) => slide, skip: /shapes|placeholders|slideShowTransition/ },
  {
    name: "comment",
    build(slide) {
      const { comments } = slide.presentation.commentAuthors.addAuthor("Author", "A");
      for (const text of ["First", "Second"]) comments.addComment(text, slide, { x: 10, y: 10 }, new Date(0));
    },
    locate: (slide) => slide.getSlideComments()[1]!,
    skip: /comments/,
  },
  ...CHART_SAMPLES,
  ...SHOW_SAMPLES,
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
