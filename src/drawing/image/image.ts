import { invalidArgument, SlidewrightError } from "../../errors.js";
import { mediaStoreOf } from "../../graph/media-store.js";
import { unlessDamaged } from "../../opc/damage.js";
import type { Package } from "../../opc/package.js";
import { type Part, type PartContent, removedError } from "../../opc/part.js";
import { Inspectable } from "../../schema/inspectable.js";
import { checkOptions } from "../../schema/options.js";
import { atomically, onRollback } from "../../xml/transaction.js";
import { type BlipParts, keepUpright, writeBlip } from "./blip.js";
import { type OrientationTag, withRestoredOrientation } from "./exif.js";
import { checkedImageFile, type ImageFile, type ImageInfo, readImageInfo, SVG_TYPE } from "./image-file.js";
import { blipsShowing, supersede } from "./image-uses.js";

/** What goes with the bytes of an image. */
export interface ImageOptions {
  /** For an SVG, which needs it: the same picture as a PNG or another plain image, for viewers that draw no SVG. */
  readonly fallback?: Uint8Array | ArrayBuffer | Image | undefined;
}

const images = new WeakMap<Part, Image>();

/** An image file in a deck. Any number of pictures, fills and bullets can show it. */
export class Image extends Inspectable {
  private cache: { content: PartContent; info: ImageInfo | undefined } | undefined;
  /** Kept as bytes, since the fallback's own part can be replaced. */
  private fallback: ImageFile | undefined;

  private constructor(private stored: Part) {
    super();
  }

  /** @internal The one object for a part. `fallback` is the part that a blip shows in place of an SVG. */
  static of(part: Part, fallback?: Part): Image {
    let image = images.get(part);
    if (!image) images.set(part, (image = new Image(part)));
    if (fallback) image.fallback ??= fileOf(fallback);
    return image;
  }

  /** @internal */
  static add(pkg: Package, bytes: unknown, options: ImageOptions): Image {
    const { file, fallback } = checkedFiles(bytes, options);
    const image = Image.of(store(pkg, file));
    if (fallback) store(pkg, (image.fallback = fallback));
    return image;
  }

  /** A copy of the file's bytes. */
  get binaryData(): Uint8Array<ArrayBuffer> {
    return withRestoredOrientation(this.part.bytes());
  }

  /** The media type, such as `image/png`. It goes by the content, whatever the deck calls the file. */
  get contentType(): string {
    return this.info?.contentType ?? this.part.contentType;
  }

  /** The width in pixels, as displayed, at 96 an inch for a vector image. It is 0 where the file does not tell. */
  get width(): number {
    return this.info?.width ?? 0;
  }

  /** The height in pixels, as displayed, at 96 an inch for a vector image. It is 0 where the file does not tell. */
  get height(): number {
    return this.info?.height ?? 0;
  }

  /** Replaces the file, with one of any supported type, in everything that shows it. Frames and formatting stay. */
  replaceImage(bytes: Uint8Array | ArrayBuffer, options: ImageOptions = {}): void {
    const { file, fallback } = checkedFiles(bytes, options);
    const { part: old, orientationTag: oldTag, fallback: oldFallback } = this;
    const { pkg } = old;
    const uses = blipsShowing(old);
    atomically(() => {
      onRollback(() => images.set(old, Object.assign(this, { stored: old, fallback: oldFallback })));
      const content = new Uint8Array(file.bytes);
      this.fallback = fallback;
      if (old.contentType === file.contentType) old.replace(content);
      else this.stored = pkg.add(pkg.freeName(file.namePattern), file.contentType, content);
      mediaStoreOf(pkg).index(this.stored);
      const parts = this.blipParts();
      if (this.stored !== old) {
        images.set(this.stored, this).delete(old);
        // The old file may live on, as the new SVG's fallback.
        if (parts.plain !== old) supersede(old, parts.plain ?? this.stored);
      }
      for (const { blip, owner } of uses) {
        writeBlip(blip, owner, parts);
        keepUpright(blip, owner, oldTag, this.orientationTag);
      }
    });
  }

  /** @internal */
  get part(): Part {
    if (this.stored.removed) throw removedError();
    return this.stored;
  }

  /** @internal Set for a photo that is not stored upright. */
  get orientationTag(): OrientationTag | undefined {
    return this.info?.tag;
  }

  /** @internal What a blip must name to show this image. */
  blipParts(): BlipParts {
    const { part } = this;
    if (this.contentType !== SVG_TYPE) return { plain: part };
    this.fallback ??= fileOf(blipsShowing(part).find(({ plain, svg }) => plain && svg)?.plain);
    return { plain: this.fallback && store(part.pkg, this.fallback), svg: part };
  }

  /** @internal */
  protected summary(): object {
    return { contentType: this.contentType, width: this.width, height: this.height };
  }

  private get info(): ImageInfo | undefined {
    const content = this.part.snapshot();
    if (this.cache?.content !== content) {
      this.cache = { content, info: unlessDamaged(() => readImageInfo(this.part.bytes())) };
    }
    return this.cache.info;
  }
}

/** Checks that a caller's image belongs to a package. */
export function checkedImage(image: unknown, pkg: Package): Image {
  if (!(image instanceof Image)) throw invalidArgument("image", image, "an Image, as images.addImage(bytes) returns");
  if (image.part.pkg === pkg) return image;
  const remedy = "Add it here first, with images.addImage(image.binaryData).";
  throw new SlidewrightError("INVALID_ARGUMENT", `image must be of this deck, but is of another deck. ${remedy}`);
}

function store(pkg: Package, { bytes, contentType, namePattern }: ImageFile): Part {
  return mediaStoreOf(pkg).store(bytes, contentType, namePattern);
}

function fileOf(part: Part | undefined): ImageFile | undefined {
  return part && unlessDamaged(() => ({ bytes: part.bytes(), contentType: part.contentType, namePattern: part.name }));
}

function checkedFiles(bytes: unknown, options: ImageOptions): { file: ImageFile; fallback?: ImageFile } {
  const given = checkOptions(options, ["fallback"]).fallback;
  const file = checkedImageFile(bytes, "bytes");
  if (file.contentType !== SVG_TYPE) return { file };
  if (given === undefined) {
    const remedy = 'Pass { fallback: pngBytes }; rasterizeSvg of "slidewright/render" or any SVG converter makes one.';
    throw new SlidewrightError("INVALID_ARGUMENT", `An SVG needs a fallback for viewers that draw no SVG. ${remedy}`);
  }
  const fallback = checkedImageFile(given instanceof Image ? given.binaryData : given, "fallback");
  if (fallback.contentType === SVG_TYPE) throw invalidArgument("fallback", SVG_TYPE, "a PNG or another plain image");
  return { file, fallback: { ...fallback, bytes: new Uint8Array(fallback.bytes) } };
}
