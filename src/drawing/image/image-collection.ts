import type { Package } from "../../opc/package.js";
import type { Part } from "../../opc/part.js";
import { Collection } from "../../schema/collection.js";
import { Image, type ImageOptions } from "./image.js";

/** The images of a deck, in use or not. An SVG's fallback is an image of its own. */
export class ImageCollection extends Collection<Image> {
  private listed: { from: readonly Part[]; parts: Part[] } | undefined;

  /** @internal */
  constructor(private readonly pkg: Package) {
    super();
  }

  /**
   * Adds a copy of a PNG, JPEG, GIF, BMP, TIFF, EMF, WMF or SVG file, or returns the image that already has these
   * bytes. An SVG needs a `fallback`. The image is saved only while something shows it.
   *
   * @example
   * ```ts
   * const logo = pres.images.addImage(await readFile("logo.png"));
   * ```
   */
  addImage(bytes: Uint8Array | ArrayBuffer, options: ImageOptions = {}): Image {
    return Image.add(this.pkg, bytes, options);
  }

  /** @internal */
  protected count(): number {
    return this.parts().length;
  }

  /** @internal */
  protected itemAt(index: number): Image {
    return Image.of(this.parts()[index]!);
  }

  private parts(): Part[] {
    const from = this.pkg.parts();
    if (this.listed?.from !== from) this.listed = { from, parts: from.filter(isImage) };
    return this.listed.parts;
  }
}

/** Neither the thumbnail nor the original under an artistic effect is something that a slide shows. */
function isImage({ name, contentType }: Part): boolean {
  if (/^\/docProps\//i.test(name) || contentType === "image/vnd.ms-photo") return false;
  return /^image\//i.test(contentType) || /\.(png|jpe?g|gif|bmp|tiff?|[ew]mf|svg)$/i.test(name);
}
