import type { Bitmap } from "../scene/scene.js";

/** The part of Canvas 2D that Skia, pages and workers share. */
export type Context2D = Omit<OffscreenCanvasRenderingContext2D, "canvas"> & { readonly canvas: Drawable };

/** A decoded picture or a canvas, measured in pixels. */
export type Drawable = CanvasImageSource & { readonly width: number; readonly height: number };

/** What the platform gives to paint with. */
export interface Graphics {
  /** A new transparent canvas, in whole pixels. */
  createContext(width: number, height: number): Context2D;
  createPath(): Path2D;
  /** Decodes PNG, JPEG, GIF, BMP or WebP, and rejects what it cannot read. */
  decode(bytes: Uint8Array): Promise<Drawable>;
  /** `quality` is for JPEG, from 0 to 1. */
  encode(context: Context2D, type: Bitmap["type"], quality?: number): Promise<Uint8Array>;
}

export const JPEG_QUALITY = 0.9;
