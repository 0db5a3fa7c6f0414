import type { Canvas } from "@napi-rs/canvas";
import { type Context2D, type Drawable, type Graphics, JPEG_QUALITY } from "./graphics.js";
import { loadOptional } from "./optional.js";

/** Skia, whose classes follow the web's closely enough to stand in for them. */
export async function loadGraphics(): Promise<Graphics> {
  const skia = await loadOptional("@napi-rs/canvas", () => import("@napi-rs/canvas"));
  return {
    createContext: (width, height) => skia.createCanvas(width, height).getContext("2d") as unknown as Context2D,
    createPath: () => new skia.Path2D(),
    async decode(bytes) {
      const image = new skia.Image();
      await new Promise<void>((resolve, reject) => {
        image.onload = resolve;
        image.onerror = reject;
        image.src = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
      });
      return image as unknown as Drawable;
    },
    async encode(context, type, quality = JPEG_QUALITY) {
      const canvas = context.canvas as unknown as Canvas;
      const encoded = type === "image/png" ? canvas.encode("png") : canvas.encode("jpeg", Math.round(quality * 100));
      return new Uint8Array(await encoded);
    },
  };
}
