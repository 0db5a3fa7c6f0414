import { loadGraphics } from "#render-host";
import type { Header } from "../../drawing/image/metafile.js";
import type { Drawable } from "../host/graphics.js";
import { loadOptional } from "../host/optional.js";
import type { Bitmap } from "../scene/scene.js";
import type { Recoloring } from "./recolor.js";
import type { Size } from "../options.js";

/** A few bytes can claim any size, and a decoder takes four bytes a pixel. */
const MOST_PIXELS = 128_000_000;
/** A picture that has to be encoded again is reduced to this many pixels. */
const MOST_KEPT_PIXELS = 8_000_000;

/** PNG and JPEG as they are, and any other raster format as PNG. */
export function bitmapOf(bytes: Uint8Array, { type, width, height }: Header): Bitmap | Promise<Bitmap> {
  checkPixels({ width, height });
  if (type === "png" || type === "jpeg") return { type: `image/${type}`, bytes, width, height };
  const decoded = type === "tiff" ? decodeTiff(bytes) : loadGraphics().then((graphics) => graphics.decode(bytes));
  return decoded.then((image) => encoded(image, keptSize(image)));
}

export async function recolored(bitmap: Bitmap, recoloring: Recoloring): Promise<Bitmap> {
  const image = await (await loadGraphics()).decode(bitmap.bytes);
  return encoded(image, keptSize(image), recoloring, bitmap.type);
}

/** A picture that shows only where a mask is dark. */
export async function masked(bitmap: Bitmap, mask: Bitmap): Promise<Bitmap> {
  const graphics = await loadGraphics();
  const { width, height } = keptSize(bitmap);
  const canvas = graphics.createContext(width, height);
  canvas.drawImage(await graphics.decode(mask.bytes), 0, 0, width, height);
  const { data } = canvas.getImageData(0, 0, width, height);
  const apply = (pixels: Uint8ClampedArray): void => {
    for (let at = 0; at < pixels.length; at += 4) pixels[at + 3] = 255 - data[at]!;
  };
  return encoded(await graphics.decode(bitmap.bytes), { width, height }, { apply });
}

/** A picture at a size in pixels. It is JPEG only where that is preferred and nothing shows through. */
export async function encoded(
  image: Drawable,
  { width, height }: Size,
  recoloring?: Pick<Recoloring, "apply">,
  preferred: Bitmap["type"] = "image/png",
): Promise<Bitmap> {
  const graphics = await loadGraphics();
  const canvas = graphics.createContext(width, height);
  canvas.imageSmoothingQuality = "high";
  canvas.imageSmoothingEnabled = image.width !== width || image.height !== height;
  canvas.drawImage(image, 0, 0, width, height);
  let type = preferred;
  if (recoloring) {
    const pixels = canvas.getImageData(0, 0, width, height);
    recoloring.apply(pixels.data);
    canvas.putImageData(pixels, 0, 0);
    if (!isOpaque(pixels.data)) type = "image/png";
  }
  return { type, bytes: await graphics.encode(canvas, type), width, height };
}

function isOpaque(pixels: Uint8ClampedArray): boolean {
  for (let at = 3; at < pixels.length; at += 4) if (pixels[at] !== 255) return false;
  return true;
}

function checkPixels({ width, height }: Size): void {
  if (!(width * height <= MOST_PIXELS)) throw new RangeError(`It has over ${MOST_PIXELS / 1e6} million pixels.`);
}

function keptSize({ width, height }: Size): Size {
  const scale = Math.min(1, Math.sqrt(MOST_KEPT_PIXELS / (width * height)));
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

async function decodeTiff(bytes: Uint8Array): Promise<Drawable> {
  const [{ default: tiff }, graphics] = await Promise.all([
    loadOptional("utif2", () => import("utif2")),
    loadGraphics(),
  ]);
  const { buffer } = new Uint8Array(bytes);
  const [page] = tiff.decode(buffer);
  if (!page) throw new Error("The TIFF file has no page.");
  checkPixels({ width: Number(page.t256), height: Number(page.t257) });
  tiff.decodeImage(buffer, page);
  const canvas = graphics.createContext(page.width, page.height);
  const pixels = canvas.createImageData(page.width, page.height);
  pixels.data.set(tiff.toRGBA8(page));
  canvas.putImageData(pixels, 0, 0);
  return canvas.canvas;
}
