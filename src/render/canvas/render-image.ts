import { loadGraphics } from "#render-host";
import { scaling } from "../../drawing/matrix.js";
import { invalidArgument } from "../../errors.js";
import type { AnySlide } from "../../slides/any-slide.js";
import type { Context2D } from "../host/graphics.js";
import { Job } from "../job.js";
import { checkImageOptions, checkPixelLimit, type ImageOptions, pixelSize, type Size } from "../options.js";
import { paintNodes } from "./paint-scene.js";

/** The options of {@link renderJpeg}. */
export interface JpegOptions extends ImageOptions {
  /** From 1 to 100. The default is 90. */
  readonly quality?: number | undefined;
}

/** A page's canvas, an `OffscreenCanvas`, or in Node.js a canvas of `@napi-rs/canvas`. */
export interface RenderCanvas {
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** Gives the canvas's 2D context. */
  getContext(kind: "2d"): unknown;
}

/** A slide, layout or master as a PNG file, of at most 16,384 pixels to a side and 100 million in all. */
export async function renderPng(slide: AnySlide, options: ImageOptions = {}): Promise<Uint8Array> {
  checkImageOptions(options);
  const graphics = await loadGraphics();
  return graphics.encode(await paintSlide(slide, options, graphics.createContext(1, 1)), "image/png");
}

/** A slide, layout or master as a JPEG file, within the limits of {@link renderPng}. */
export async function renderJpeg(slide: AnySlide, options: JpegOptions = {}): Promise<Uint8Array> {
  checkImageOptions(options, "quality");
  const { quality } = options;
  if (quality !== undefined && !(Number.isFinite(quality) && quality >= 1 && quality <= 100)) {
    throw invalidArgument("quality", quality, "a number from 1 to 100");
  }
  const graphics = await loadGraphics();
  const context = await paintSlide(slide, options, graphics.createContext(1, 1));
  return graphics.encode(context, "image/jpeg", quality && quality / 100);
}

/** Resizes a canvas to the picture and paints a slide, layout or master on it, within the limits of {@link renderPng}. */
export async function renderToCanvas(slide: AnySlide, canvas: RenderCanvas, options: ImageOptions = {}): Promise<void> {
  checkImageOptions(options);
  const context = (canvas as Partial<RenderCanvas> | undefined)?.getContext?.("2d");
  if (!context) throw invalidArgument("canvas", canvas, "a canvas that can give a 2D context");
  await paintSlide(slide, options, context as Context2D);
}

async function paintSlide(slide: AnySlide, options: ImageOptions, context: Context2D): Promise<Context2D> {
  const job = new Job(options);
  const scene = await job.sceneOf(slide);
  const part = slide.part.name;
  const size = pixelSize(scene, options);
  checkPixelLimit(size);
  const matrix = scaling(size.width / scene.width, size.height / scene.height);
  const unreadable = await paintNodes(context, scene.nodes, matrix, () => {
    makePaper(context, size);
  });
  if (unreadable > 0) job.warn({ code: "NOT_DRAWN", message: "A damaged picture is left out.", part });
  return context;
}

/** PowerPoint shows white behind a background that is not opaque. */
function makePaper(context: Context2D, size: Size): void {
  Object.assign(context.canvas, size);
  context.fillStyle = "#fff";
  context.fillRect(0, 0, size.width, size.height);
}
