import type { Presentation, Size, Slide } from "../../index.js";
import { runBatch } from "../batch.js";
import { openDeck } from "../input.js";
import { byteSize, mediaParts } from "../media-parts.js";
import { chartOutline } from "../outline/chart.js";
import { layoutOf, notesOf, rounded } from "../outline/outline.js";
import { builtInProperties, customProperties, type Properties } from "../outline/properties.js";
import { textFramesOf } from "../outline/text-frames.js";
import type { OutputOptions } from "../output.js";
import { type Program, withOutput } from "../program.js";
import { counted } from "../safe-text.js";

interface SlideInfo {
  readonly number: number;
  readonly title: string | undefined;
  readonly layout: string | undefined;
  readonly hidden: boolean;
  readonly hasNotes: boolean;
  readonly comments: number;
  /** How many shapes there are of each kind. */
  readonly shapes: Readonly<Record<string, number>>;
}

interface ChartInfo {
  readonly slide: number;
  readonly name: string;
  /** Unset where the chart is damaged. */
  readonly type: string | undefined;
  readonly title: string | undefined;
  readonly series: readonly string[];
  /** The number of points of the longest series. */
  readonly points: number;
}

interface DeckInfo {
  readonly format: string;
  readonly slideSize: Size;
  readonly slideCount: number;
  readonly slides: readonly SlideInfo[];
  readonly sections: readonly { name: string; slides: number[] }[];
  readonly layouts: readonly { name: string; slideCount: number }[];
  readonly charts: readonly ChartInfo[];
  readonly fonts: readonly string[];
  readonly media: readonly { name: string; contentType: string; bytes: number }[];
  readonly properties: Properties;
  readonly customProperties: Properties;
}

const EXAMPLES = ["info deck.pptx", "info *.pptx --json"];
const EAST_ASIAN = /[\u2e80-\u9fff\uac00-\ud7af]/;
const COMPLEX_SCRIPT = /[\u0590-\u0eff]/;

export function registerInfo(program: Program): void {
  const { session } = program;
  withOutput(
    program.subcommand("info", "List slides, layouts, charts, fonts, media and properties", EXAMPLES),
    "write to this file",
  )
    .argument("<decks...>", 'the decks, or "-" for standard input')
    .action((files: string[], options: OutputOptions) =>
      runBatch(
        session,
        files,
        { ...options, reportPath: options.output },
        {
          run: async (file) => infoOf(await openDeck(session, file)),
          lines: infoLines,
          spaced: true,
        },
      ),
    );
}

function infoOf(deck: Presentation): DeckInfo {
  const uses = tally(deck.slides.map(layoutOf));
  return {
    format: deck.sourceFormat,
    slideSize: deck.slideSize,
    slideCount: deck.slides.length,
    slides: deck.slides.map(slideInfo),
    sections: deck.sections.map(({ name, slides }) => ({
      name,
      slides: slides.map((slide) => deck.slides.indexOf(slide) + 1),
    })),
    layouts: deck.layoutSlides.map((layout) => ({ name: layout.name, slideCount: uses.get(layout) ?? 0 })),
    charts: deck.slides.map(chartsOf).flat(),
    fonts: fontsOf(deck),
    media: mediaParts(deck).map((part) => ({
      name: part.name,
      contentType: part.contentType,
      bytes: part.getBytes().length,
    })),
    properties: builtInProperties(deck),
    customProperties: customProperties(deck),
  };
}

function slideInfo(slide: Slide, index: number): SlideInfo {
  return {
    number: index + 1,
    title: slide.title,
    layout: layoutOf(slide)?.name,
    hidden: slide.hidden,
    hasNotes: notesOf(slide) !== undefined,
    comments: slide.getSlideComments().length,
    shapes: Object.fromEntries(tally([...slide.shapes.descendants()].map(({ kind }) => kind))),
  };
}

function chartsOf(slide: Slide, index: number): ChartInfo[] {
  return [...slide.shapes.descendants()].flatMap((shape) => {
    if (shape.kind !== "chart") return [];
    const { type, title, series = [] } = chartOutline(shape) ?? {};
    const points = Math.max(0, ...series.map(({ values }) => values.length));
    return { slide: index + 1, name: shape.name, type, title, series: series.map(({ name }) => name), points };
  });
}

/** The fonts of the themes, and those that the slides' text is shown in. */
function fontsOf(deck: Presentation): string[] {
  const fonts = new Set<string | undefined>();
  for (const { theme } of deck.masters)
    fonts.add(theme.fontScheme.major.latinFont).add(theme.fontScheme.minor.latinFont);
  for (const slide of deck.slides) {
    const paragraphs = [...slide.shapes.descendants()]
      .flatMap(textFramesOf)
      .flatMap((frame) => frame.paragraphs.toArray());
    for (const { text, portionFormat } of paragraphs.flatMap(({ portions }) => portions.toArray())) {
      const format = portionFormat.getEffective();
      if (text.trim()) fonts.add(format.latinFont);
      if (EAST_ASIAN.test(text)) fonts.add(format.eastAsianFont);
      if (COMPLEX_SCRIPT.test(text)) fonts.add(format.complexScriptFont);
    }
  }
  return [...fonts].filter((font): font is string => Boolean(font)).sort();
}

function tally<Key>(keys: readonly Key[]): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

function infoLines(info: DeckInfo, file: string): string[] {
  const { slideSize: size, media } = info;
  const total = media.reduce((sum, { bytes }) => sum + bytes, 0);
  const digits = String(info.slideCount).length;
  return [
    `${file}: ${info.format}, ${counted(info.slideCount, "slide")}, ${rounded(size.width)} x ${rounded(size.height)} pt`,
    ...titled(
      "Slides",
      info.slides.map((slide) => `${String(slide.number).padStart(digits)}  ${slideLine(slide)}`),
    ),
    ...titled(
      "Sections",
      info.sections.map(({ name, slides }) => `${name} (${counted(slides.length, "slide")})`),
    ),
    ...titled(
      "Layouts",
      info.layouts.map(
        ({ name, slideCount }) => (name || "(no name)") + (slideCount ? ` (${counted(slideCount, "slide")})` : ""),
      ),
    ),
    ...titled("Charts", info.charts.map(chartLine)),
    ...titled("Fonts", info.fonts),
    ...titled(
      `Media (${byteSize(total)})`,
      media.map(({ name, bytes }) => `${byteSize(bytes).padStart(8)}  ${name}`),
    ),
    ...titled("Properties", propertyLines(info.properties)),
    ...titled("Custom properties", propertyLines(info.customProperties)),
  ];
}

function slideLine({ title, layout, hidden, hasNotes, comments }: SlideInfo): string {
  const facts = [layout, hidden && "hidden", hasNotes && "notes", comments > 0 && counted(comments, "comment")].filter(
    Boolean,
  );
  return (title?.trim() || "(no title)") + (facts.length > 0 ? `  [${facts.join(", ")}]` : "");
}

function chartLine({ slide, name, type, title, series, points }: ChartInfo): string {
  const facts = type ? `${type}, ${series.length} series, ${counted(points, "point")}` : "damaged";
  return `Slide ${slide}: ${title ?? name}  [${facts}]`;
}

function propertyLines(properties: Properties): string[] {
  return Object.entries(properties).map(
    ([name, value]) => `${name}: ${value instanceof Date ? value.toJSON() : String(value)}`,
  );
}

function titled(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ["", title, ...lines.map((line) => `  ${line}`)] : [];
}
