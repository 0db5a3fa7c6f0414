import { invalidArgument, refusal, SlidewrightError, type Warning } from "../errors.js";
import { Presentation } from "../presentation/presentation.js";
import { checkOptions } from "../schema/options.js";
import type { AnySlide } from "../slides/any-slide.js";
import { BaseSlide } from "../slides/base-slide.js";
import type { Slide } from "../slides/slide.js";
import type { FontOptions } from "./fonts/font-library.js";

/** What every way of rendering takes. */
export interface RenderOptions extends FontOptions {
  /** Told once of each thing that is not drawn or is approximated, and of each substituted font. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** The size of a picture. It keeps the slide's proportions, and with none of these has 96 pixels to an inch. */
export interface ImageOptions extends RenderOptions {
  /** The width in pixels. With `height`, the picture is the largest that fits both. */
  readonly width?: number | undefined;
  /** The height in pixels. */
  readonly height?: number | undefined;
  /** Pixels to a point, in place of `width` and `height`. */
  readonly scale?: number | undefined;
}

/** Which slides go into a document. */
export interface DocumentOptions extends RenderOptions {
  /** Slides, or their indexes from 0, in the order wanted. They are included even if hidden. The default is all. */
  readonly slides?: Iterable<Slide | number> | undefined;
  /** Whether hidden slides are included when `slides` is not given. The default is false. */
  readonly hidden?: boolean | undefined;
}

export const RENDER_OPTIONS = ["onWarning", "fonts", "systemFonts", "fontBaseUrl"] as const;
export const IMAGE_OPTIONS = [...RENDER_OPTIONS, "width", "height", "scale"] as const;
export const DOCUMENT_OPTIONS = [...RENDER_OPTIONS, "slides", "hidden"] as const;

export interface Size {
  readonly width: number;
  readonly height: number;
}

const PIXELS_PER_POINT = 96 / 72;
const LONGEST_SIDE = 16_384;
const MOST_PIXELS = 100_000_000;

export function checkSlide(slide: AnySlide): void {
  if (!(slide instanceof BaseSlide)) throw invalidArgument("slide", slide, "a slide, a layout or a master");
}

export function checkFlag(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== "boolean") throw invalidArgument(name, value, "true or false");
}

export function checkImageOptions<Options extends ImageOptions>(options: Options, ...others: (keyof Options)[]): void {
  const { width, height, scale } = checkOptions(options, [...IMAGE_OPTIONS, ...others]);
  for (const [name, value] of Object.entries({ width, height, scale })) {
    if (value === undefined || (Number.isFinite(value) && value > 0)) continue;
    throw invalidArgument(name, value, "a number above 0");
  }
  if (scale !== undefined && (width ?? height) !== undefined) {
    throw invalidArgument("scale", scale, "left out when width or height is given");
  }
}

/** The size of a slide's picture in whole pixels. */
export function pixelSize(slide: Size, { width, height, scale = PIXELS_PER_POINT }: ImageOptions): Size {
  const fitted = Math.min((width ?? Infinity) / slide.width, (height ?? Infinity) / slide.height);
  const pixels = (points: number): number => Math.max(Math.round(points * (fitted < Infinity ? fitted : scale)), 1);
  return { width: pixels(slide.width), height: pixels(slide.height) };
}

export function checkPixelLimit({ width, height }: Size): void {
  if (Math.max(width, height) <= LONGEST_SIDE && width * height <= MOST_PIXELS) return;
  throw new SlidewrightError(
    "LIMIT_EXCEEDED",
    `A picture of ${width} by ${height} pixels is too large. The limits are ${LONGEST_SIDE} to a side and ${MOST_PIXELS} in all.`,
  );
}

/** The slides that a document's options choose, of which there is at least one. */
export function chosenSlides(presentation: Presentation, { slides, hidden }: DocumentOptions): Slide[] {
  if (!(presentation instanceof Presentation)) throw invalidArgument("presentation", presentation, "a Presentation");
  checkFlag("hidden", hidden);
  if (slides !== undefined && (typeof slides !== "object" || !(Symbol.iterator in Object(slides)))) {
    throw invalidArgument("slides", slides, "a list of slides or of their indexes");
  }
  const all = new Set(presentation.slides);
  const chosen = slides
    ? Array.from(slides, (slide) => {
        if (typeof slide === "number") return presentation.slides.get(slide);
        if (all.has(slide)) return slide;
        throw invalidArgument("Each of slides", slide, "a slide of this deck or its index");
      })
    : [...all].filter((slide) => hidden === true || !slide.hidden);
  if (chosen.length > 0) return chosen;
  const hint = !slides && all.size > 0 ? " All are hidden: pass { hidden: true }." : "";
  throw refusal(`There is no slide to render.${hint}`);
}
