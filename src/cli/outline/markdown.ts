import { chartRows } from "./chart.js";
import { cellText, heading, inline, textLines } from "./markdown-text.js";
import type { CellOutline, ParagraphOutline, ShapeOutline, SlideOutline } from "./outline.js";
import { inReadingOrder } from "./reading-order.js";

/** Lines that belong together. Blocks are set apart by an empty line. */
type Block = readonly string[];

const LABELS: Partial<Record<ShapeOutline["kind"], string>> = {
  picture: "Picture",
  chart: "Chart",
  smartArt: "SmartArt",
  video: "Video",
  audio: "Audio",
  oleObject: "Embedded object",
};

/** Slides as lines of Markdown, under a heading if a name is given. */
export function markdownOf(slides: readonly SlideOutline[], name?: string): string[] {
  const blocks = [name === undefined ? [] : [heading(1, name)], ...slides.flatMap(slideBlocks)];
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index > 0 ? ["", ...block] : block));
}

function slideBlocks({ number, title, hidden, shapes, notes }: SlideOutline): Block[] {
  const titleShape = shapes.find(({ placeholder, text }) => /title$/i.test(placeholder ?? "") && text === title);
  const body = shapes.filter((shape) => shape !== titleShape && !["sldNum", "dt"].includes(shape.placeholder ?? ""));
  return [
    [heading(2, `Slide ${number}${hidden ? " (hidden)" : ""}${title?.trim() ? `: ${title.trim()}` : ""}`)],
    ...shapeBlocks(body.filter(({ placeholder }) => placeholder !== "ftr")),
    ...shapeBlocks(body.filter(({ placeholder }) => placeholder === "ftr")),
    ...(notes ? [["### Notes"], ...notes.split("\n").map((paragraph) => textLines(paragraph))] : []),
  ];
}

function shapeBlocks(shapes: readonly ShapeOutline[]): Block[] {
  const withBlocks = shapes.map((shape) => ({ ...shape, blocks: shape.hidden ? [] : blocksOf(shape) }));
  return inReadingOrder(withBlocks.filter(({ blocks }) => blocks.length > 0)).flatMap(({ blocks }) => blocks);
}

function blocksOf({ kind, shapes, rows, paragraphs, chart, nodes = [], alternativeText }: ShapeOutline): Block[] {
  if (shapes) return shapeBlocks(shapes);
  if (rows) return tableBlocks(rows);
  if (paragraphs) return paragraphBlocks(paragraphs);
  const description = inline([...new Set([chart?.title, alternativeText])].filter(Boolean).join(". ")).trim();
  if (!LABELS[kind] || (kind === "picture" && !description)) return [];
  const data = chart ? tableBlocks(chartRows(chart).map((row) => row.map((text) => ({ text })))) : [];
  const items = nodes.map(({ text, level }): ParagraphOutline => {
    return { text: text.replaceAll("\n", "\v"), level, list: "bullet", startAt: undefined, links: undefined };
  });
  return [[`*(${LABELS[kind]}${description && `: ${description}`})*`], ...data, ...paragraphBlocks(items)];
}

/** Markdown has no merged cells: the text stands in the first, and those it covers are empty. */
function tableBlocks(rows: readonly (readonly CellOutline[])[]): Block[] {
  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  if (width === 0) return [];
  const line = (textAt: (column: number) => string): string =>
    `| ${Array.from({ length: width }, (_, column) => textAt(column)).join(" | ")} |`;
  const lines = rows.map((cells) => line((column) => cellText(cells[column]?.text ?? "")));
  return [
    lines.toSpliced(
      1,
      0,
      line(() => "---"),
    ),
  ];
}

function paragraphBlocks(paragraphs: readonly ParagraphOutline[]): Block[] {
  const blocks: string[][] = [];
  // The list items that the next one may lie within, each with the indent of its content.
  const open: { level: number; indent: number; startAt: number | undefined; count: number }[] = [];
  for (const { text, links, level, list, startAt } of paragraphs) {
    const lines = textLines(text, links);
    if (lines.length === 0) continue;
    if (!list && level === 0) {
      open.length = 0;
      blocks.push(lines);
      continue;
    }
    if (open.length === 0) blocks.push([]);
    let previous: (typeof open)[number] | undefined;
    while (open.length > 0 && open.at(-1)!.level >= level) previous = open.pop();
    const count = previous?.level === level && previous.startAt === startAt ? previous.count + 1 : 0;
    const marker = `${" ".repeat(open.at(-1)?.indent ?? 0)}${startAt === undefined ? "-" : `${startAt + count}.`} `;
    open.push({ level, indent: marker.length, startAt, count });
    for (const [index, line] of lines.entries())
      blocks.at(-1)!.push((index ? " ".repeat(marker.length) : marker) + line);
  }
  return blocks;
}
