import { zlibSync } from "fflate";
import { SlidewrightError } from "../../errors.js";
import { type Graphics, JPEG_QUALITY } from "./graphics.js";

const OFFSCREEN: Graphics = {
  createContext: (width, height) => new OffscreenCanvas(width, height).getContext("2d")!,
  createPath: () => new Path2D(),
  decode: (bytes) => createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>])),
  async encode(context, type, quality = JPEG_QUALITY) {
    const blob = await (context.canvas as OffscreenCanvas).convertToBlob({ type, quality });
    return new Uint8Array(await blob.arrayBuffer());
  },
};

/** The canvas of a page or a worker. */
export function loadGraphics(): Promise<Graphics> {
  if (typeof OffscreenCanvas === "function") return Promise.resolve(OFFSCREEN);
  return Promise.reject(
    new SlidewrightError("UNSUPPORTED_PLATFORM", "Painting pixels needs Node.js or OffscreenCanvas."),
  );
}

/** Compresses data in the zlib format. */
export function zlib(data: Uint8Array): Promise<Uint8Array> {
  return Promise.resolve(zlibSync(data));
}

/** Does not wait, because a hidden page may run a timer only once a second. */
export function letOthersRun(): Promise<void> {
  return Promise.resolve();
}

/** A browser knows its fonts. */
export function loadNamedFonts(): Promise<void> {
  return Promise.resolve();
}
