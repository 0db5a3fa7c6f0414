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
