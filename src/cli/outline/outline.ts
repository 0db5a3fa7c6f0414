// A slide as plain data: what `text --json` prints, and what the Markdown is made from.
import type { AnyShape, Box, LayoutSlide, Paragraph, ShapeKind, Slide, TextFrame } from "../../index.js";
import { SlidewrightError } from "../../index.js";
import { type ChartOutline, chartOutline } from "./chart.js";
import { diagramOutline, type NodeOutline } from "./diagram.js";
import { isShown } from "./text-frames.js";

export interface ParagraphOutline {
  readonly text: string;
  /** The list level, from 0. */
  readonly level: number;
  readonly list: "bullet" | "number" | undefined;
  readonly startAt: number | undefined;
  /** Links to addresses, as offsets into `text`. */
  readonly links: readonly { start: number; end: number; url: string }[] | undefined;
}

export interface CellOutline {
  readonly text: string;
  readonly rowSpan?: number;
  readonly colSpan?: number;
  /** Set where a merged cell lies over this one. */
  readonly covered?: true;
}

export interface ShapeOutline extends Box {
  readonly id: number;
  readonly name: string;
  readonly kind: ShapeKind;
  readonly placeholder: string | undefined;
  readonly rotation: number;
  readonly hidden: boolean;
  readonly alternativeText: string | undefined;
  readonly text?: string;
  readonly paragraphs?: readonly ParagraphOutline[];
  readonly rows?: readonly (readonly CellOutline[])[];
  readonly chart?: ChartOutline | undefined;
  readonly nodes?: readonly NodeOutline[] | undefined;
  readonly shapes?: readonly ShapeOutline[];
}

export interface SlideOutline {
  /** The position in the deck, from 1. */
  readonly number: number;
  readonly id: number;
  readonly title: string | undefined;
  readonly hidden: boolean;
  readonly shapes: readonly ShapeOutline[];
  readonly notes: string | undefined;
}

export function outlineOf(slide: Slide, index: number): SlideOutline {
  const { slideId: id, title, hidden } = slide;
  return { number: index + 1, id, title, hidden, shapes: slide.shapes.map(shapeOutline), notes: notesOf(slide) };
}

export function notesOf(slide: Slide): string | undefined {
  const text = slide.notesSlideManager.notesSlide?.notesTextFrame.text;
  return text?.trim() ? text : undefined;
}

/** The slide's layout, unless the deck is damaged and has lost it. */
export function layoutOf(slide: Slide): LayoutSlide | undefined {
  try {
    return slide.layoutSlide;
  } catch (error) {
    if (error instanceof SlidewrightError && error.code === "MISSING_PART") return undefined;
    throw error;
  }
}

/** A number to two decimals, which is finer than the eye can tell. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

function shapeOutline(shape: AnyShape): ShapeOutline {
  const { x, y, width, height, rotation } = shape.absoluteFrame;
  return {
    id: shape.id,
    name: shape.name,
    kind: shape.kind,
    placeholder: shape.placeholder?.type,
    x: rounded(x),
    y: rounded(y),
    width: rounded(width),
    height: rounded(height),
    rotation: rounded(rotation),
    hidden: shape.hidden,
    alternativeText: shape.alternativeText || undefined,
    ...contentOf(shape),
  };
}

function contentOf(shape: AnyShape): Partial<ShapeOutline> {
  switch (shape.kind) {
    case "autoShape":
      return textOf(shape.textFrame);
    case "group":
      return { shapes: shape.shapes.map(shapeOutline) };
    case "chart":
      return { chart: chartOutline(shape) };
    case "smartArt":
      return { nodes: diagramOutline(shape) };
    case "table":
      return {
        rows: shape.rows.map((cells, row) =>
          cells.map((cell, column): CellOutline => {
            if (!isShown(cell, row, column)) return { text: "", covered: true };
            const { text } = cell.textFrame;
            return cell.isMergedCell ? { text, rowSpan: cell.rowSpan, colSpan: cell.colSpan } : { text };
          }),
        ),
      };
    default:
      return {};
  }
}

function textOf({ text, paragraphs }: TextFrame): Partial<ShapeOutline> {
  return { text, paragraphs: text === "" ? [] : paragraphs.map(paragraphOutline) };
}

function paragraphOutline(paragraph: Paragraph): ParagraphOutline {
  const { depth, bullet } = paragraph.paragraphFormat.getEffective();
  const list = bullet.type === "none" ? undefined : bullet.type === "numbered" ? "number" : "bullet";
  const startAt = list === "number" ? bullet.numberedBulletStartWith : undefined;
  return { text: paragraph.text, level: depth, list, startAt, links: linksOf(paragraph) };
}

function linksOf({ text, portions }: Paragraph): ParagraphOutline["links"] {
  const links: { start: number; end: number; url: string }[] = [];
  let end = 0;
  for (const portion of portions) {
    const start = Math.max(text.indexOf(portion.text, end), end);
    end = start + portion.text.length;
    const url = portion.portionFormat.hyperlinkClick?.url;
    const last = links.at(-1);
    if (last && last.url === url && last.end === start) last.end = end;
    else if (url) links.push({ start, end, url });
  }
  return links.length > 0 ? links : undefined;
}
