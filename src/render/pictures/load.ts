import { withParkedOrientation } from "../../drawing/image/exif.js";
import { type ImageInfo, readImageInfo } from "../../drawing/image/image-file.js";
import type { Part } from "../../opc/part.js";
import type { LayoutContext } from "../scene/context.js";
import type { Bitmap } from "../scene/scene.js";
import { metafileSource } from "./metafile/source.js";
import { bitmapOf, recolored } from "./pixels.js";
import type { Recoloring } from "./recolor.js";
import { DEFAULT_DPI, resolutionOf } from "./resolution.js";
import type { Size } from "../options.js";
import type { Source } from "./source.js";
import { svgBitmap } from "./svg.js";

const POINTS_PER_INCH = 72;
const SVG_PIXELS_PER_POINT = 3;
const LONGEST_SVG_SIDE = 4096;

/** `undefined` while it loads. It throws for a file that cannot be drawn. `shown` is its size on the slide. */
export function loadSource(
  context: LayoutContext,
  part: Part,
  shown: Size,
  recoloring?: Recoloring,
): Source | undefined {
  const { resources } = context;
  let key = `picture ${part.name}`;
  const { bytes, info } = resources.get(key, () => readFile(part))!;
  const [dpiX, dpiY] = resolutionOf(bytes, info.type);
  const size = { width: (info.width * POINTS_PER_INCH) / dpiX, height: (info.height * POINTS_PER_INCH) / dpiY };
  if (info.type === "emf" || info.type === "wmf") return metafileSource(context, key, bytes, size, recoloring);

  let load = (): Bitmap | Promise<Bitmap> => bitmapOf(bytes, info);
  if (info.type === "svg") {
    // Sizes go by powers of two, so that an icon which is shown at many sizes is drawn few times.
    const longest = Math.max(info.width, info.height);
    const wanted = longest * Math.max(shown.width / info.width, shown.height / info.height) * SVG_PIXELS_PER_POINT;
    const side = Math.min(LONGEST_SVG_SIDE, 2 ** Math.ceil(Math.log2(Math.max(wanted, DEFAULT_DPI))));
    const pixels = (length: number): number => Math.ceil((length * side) / longest);
    key += ` ${side}`;
    load = () => svgBitmap(bytes, info, { width: pixels(info.width), height: pixels(info.height) });
  }
  const plain = resources.get(`${key} bitmap`, load);
  const bitmap =
    plain && recoloring ? resources.get(`${key} ${recoloring.key}`, () => recolored(plain, recoloring)) : plain;
  return bitmap && { ...size, nodes: (box) => [{ kind: "image", bitmap, box }] };
}

/** PowerPoint ignores a JPEG's orientation, so decoders must not see it, and the size is the stored one. */
function readFile(part: Part): { bytes: Uint8Array; info: ImageInfo } {
  const bytes = withParkedOrientation(part.bytes());
  const info = readImageInfo(bytes);
  if (!info) throw new Error("It is damaged, or of an unknown type.");
  const isTurned = (info.tag?.orientation ?? 1) >= 5;
  return { bytes, info: isTurned ? { ...info, width: info.height, height: info.width } : info };
}
