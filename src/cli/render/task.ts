// Rendering one deck, on whichever thread.
import { extname } from "node:path";
import type { Presentation, Slide, Warning } from "../../index.js";
import type * as Renderer from "../../render/index.js";
import { inputError, usageError } from "../failure.js";
import { readInput } from "../input.js";
import { Output } from "../output.js";
import { slideIndexes } from "../ranges.js";
import type { Session } from "../session.js";
import { contactSheet } from "./contact-sheet.js";

export const FORMATS = ["pdf", "png", "jpg", "svg", "html"] as const;
export type Format = (typeof FORMATS)[number];

/** Plain data, so that it can go to another thread. */
export interface Task {
  readonly file: string;
  readonly path: string;
  readonly format: Format;
  /** Whether the picture of an only slide gets a number too. */
  readonly alwaysNumbered: boolean;
  readonly fontFiles: readonly string[];
  readonly slides?: string | undefined;
  readonly hidden?: boolean | undefined;
  readonly width?: number | undefined;
  readonly sheet?: boolean | undefined;
  readonly columns?: number | undefined;
  readonly force?: boolean | undefined;
}

export interface Rendered {
  /** Positions in the deck, from 1. */
  readonly slides: readonly number[];
  readonly outputs: readonly string[];
  /** Each with the slides that it is about. */
  readonly warnings: readonly { readonly code: string; readonly message: string; readonly slides: number[] }[];
}

export async function renderDeck(session: Session, task: Task, showsProgress = false): Promise<Rendered> {
  const warnings = new Map<string, Rendered["warnings"][number]>();
  let numbers = new Map<string | undefined, number>();
  const onWarning = ({ code, message, part }: Warning): void => {
    const warning = warnings.get(message) ?? { code, message, slides: [] };
    const number = code === "FONT_SUBSTITUTED" ? undefined : numbers.get(part);
    if (number !== undefined && warning.slides.at(-1) !== number) warning.slides.push(number);
    warnings.set(message, warning);
  };
  const deck = await session.passwords.open(await readInput(session, task.file), task.file, onWarning);
  numbers = new Map(deck.slides.map((slide, index) => [slide.part.name, index + 1]));
  const slides = choose(deck, task);
  const numberOf = (slide: Slide): number => numbers.get(slide.part.name)!;
  const outputs = pathsOf(task, slides.map(numberOf), deck.slides.length);
  const output = new Output(session, task);
  for (const path of outputs) output.protectInputs(path);

  const renderer = await import("../../render/index.js");
  const options = { onWarning, fonts: task.fontFiles };
  const progress = (done: number): void => void (showsProgress && session.progress(done, slides.length, task.file));
  if (task.sheet) {
    const sheet = await contactSheet(deck, slides, task, (slide, width, at) => {
      progress(at + 1);
      return renderer.renderPng(slide, { ...options, width });
    });
    await output.saveFile(await picture(renderer, task.format, sheet.slide, { scale: sheet.scale }), task.path);
  } else if (task.format === "pdf") {
    await output.saveFile(await renderer.renderPdf(deck, { ...options, slides, onProgress: progress }), task.path);
  } else if (task.format === "html") {
    await output.saveFile(await renderer.renderHtml(deck, { ...options, slides }), task.path);
  } else {
    for (const [at, slide] of [...new Set(slides)].entries()) {
      progress(at + 1);
      await output.saveFile(
        await picture(renderer, task.format, slide, { ...options, width: task.width }),
        outputs[at]!,
      );
    }
  }
  return { slides: slides.map(numberOf), outputs, warnings: [...warnings.values()] };
}

export function isDocument(format: Format): boolean {
  return format === "pdf" || format === "html";
}

function choose(deck: Presentation, { file, slides: ranges, hidden }: Task): Slide[] {
  const all = deck.slides.toArray();
  if (all.length === 0) throw inputError(file, "The deck has no slides.");
  if (ranges !== undefined) return slideIndexes(ranges, all.length).map((index) => all[index]!);
  const shown = all.filter((slide) => hidden === true || !slide.hidden);
  if (shown.length === 0) throw inputError(file, "All slides are hidden. Pass --hidden to render them.");
  return shown;
}

/** The given name for one file, and for several that name with the slides' numbers, padded so that they sort. */
function pathsOf({ path, format, sheet, alwaysNumbered }: Task, numbers: number[], slideCount: number): string[] {
  const distinct = [...new Set(numbers)];
  if (sheet || isDocument(format) || (distinct.length === 1 && !alwaysNumbered)) return [path];
  if (path === "-") throw usageError("Standard output takes one picture. Choose it with --slides, or pass --sheet.");
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  return distinct.map((number) => `${stem}-${String(number).padStart(String(slideCount).length, "0")}${extension}`);
}

function picture(
  { renderJpeg, renderPng, renderSvg }: typeof Renderer,
  format: Format,
  slide: Slide,
  options: Renderer.ImageOptions,
): Promise<string | Uint8Array> {
  return (format === "svg" ? renderSvg : format === "jpg" ? renderJpeg : renderPng)(slide, options);
}
