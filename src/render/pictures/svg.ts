// An SVG is only ever drawn to pixels, so its markup cannot reach what the renderer writes.
import { loadGraphics, loadNamedFonts } from "#render-host";
import { readImageInfo } from "../../drawing/image/image-file.js";
import { invalidArgument, SlidewrightError } from "../../errors.js";
import { checkOptions } from "../../schema/options.js";
import { XmlDocument } from "../../xml/document.js";
import type { XmlElement } from "../../xml/element.js";
import { Scope } from "../../xml/scope.js";
import type { Drawable } from "../host/graphics.js";
import { checkImageOptions, checkPixelLimit, pixelSize, type Size } from "../options.js";
import type { Bitmap } from "../scene/scene.js";
import { encoded } from "./pixels.js";

/** The size of the picture. It keeps the SVG's proportions, and with neither of these is the SVG's own. */
export interface RasterizeOptions {
  /** The width in pixels. With `height`, the picture is the largest that fits both. */
  readonly width?: number | undefined;
  /** The height in pixels. */
  readonly height?: number | undefined;
}

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
const LIMITS = { maxXmlDepth: 256, maxXmlElements: 500_000 };
const ACTIVE_ELEMENT = /\}(?:script|foreignObject)$/;
const INNER_REFERENCE = /^\s*(?:#|data:image\/(?:png|jpe?g|gif|webp)[;,])/;
const DOCTYPE = /<!DOCTYPE[^[>]*(?:\[([^\]]*)\]\s*)?>/;
/** Only short, plain entities, such as the namespaces that Illustrator names, so that none can multiply. */
const ENTITY = /<!ENTITY\s+(\w+)\s+"([^"&<]{0,200})"/g;

/**
 * Draws an SVG as a PNG file, such as the `fallback` that `images.addImage` needs. No script runs and nothing is
 * fetched.
 */
export async function rasterizeSvg(
  svg: string | Uint8Array | ArrayBuffer,
  options: RasterizeOptions = {},
): Promise<Uint8Array> {
  checkImageOptions(checkOptions(options, ["width", "height"]));
  const given = typeof svg === "string" ? new TextEncoder().encode(svg) : svg;
  const bytes = given instanceof ArrayBuffer ? new Uint8Array(given) : given;
  if (!ArrayBuffer.isView(bytes)) throw invalidArgument("svg", svg, "the text or the bytes of an SVG file");
  const info = readImageInfo(bytes);
  if (info?.type !== "svg") throw new SlidewrightError("UNSUPPORTED_IMAGE", "svg must be an SVG file.");
  const size = pixelSize(info, { ...options, scale: 1 });
  checkPixelLimit(size);
  return (await svgBitmap(bytes, info, size)).bytes;
}

/** `natural` is the file's own size, and `size` that of the result, both in pixels. */
export async function svgBitmap(bytes: Uint8Array, natural: Size, size: Size): Promise<Bitmap> {
  const graphics = await loadGraphics();
  await loadNamedFonts();
  let image: Drawable;
  try {
    const root = parse(new TextDecoder().decode(bytes));
    disarm(root);
    if (root.name.startsWith("{}")) root.setAttr("xmlns", SVG_NAMESPACE);
    root.setAttr("viewBox", root.attr("viewBox") ?? `0 0 ${natural.width} ${natural.height}`);
    const markup = root.setAttr("width", size.width).setAttr("height", size.height).toString();
    image = await (typeof document === "undefined"
      ? graphics.decode(new TextEncoder().encode(markup))
      : inPage(markup));
  } catch (cause) {
    throw new SlidewrightError("UNSUPPORTED_IMAGE", "The SVG file cannot be read.", { cause });
  }
  return encoded(image, size);
}

function parse(text: string): XmlElement {
  const entities = new Map(
    Array.from(DOCTYPE.exec(text)?.[1]?.matchAll(ENTITY) ?? [], ([, name, value]) => [name, value]),
  );
  const plain = text.replace(DOCTYPE, "").replace(/&(\w+);/g, (whole, name: string) => entities.get(name) ?? whole);
  const scope = new Scope({ prefixOf: () => undefined, uriOf: () => undefined });
  return new XmlDocument(plain, "The SVG", scope, LIMITS).root;
}

/** The decoders run and fetch nothing by themselves. This makes sure of it. */
function disarm(element: XmlElement): void {
  for (const child of [...element.children]) {
    const loads = ([name, value]: [string, string]): boolean => name.endsWith("href") && !INNER_REFERENCE.test(value);
    const isLink = child.name.endsWith("}a");
    if (ACTIVE_ELEMENT.test(child.name) || (!isLink && child.attributes().some(loads))) child.remove();
    else disarm(child);
  }
}

/** A browser decodes SVG only in an image element. */
async function inPage(markup: string): Promise<Drawable> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await image.decode();
  return image;
}
