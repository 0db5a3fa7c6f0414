import { zlib } from "#render-host";
import { compose, IDENTITY, type Matrix, translation } from "../../drawing/matrix.js";
import { BLACK } from "../../effective/fill.js";
import { rasterize, rasterizeMask } from "../canvas/paint-scene.js";
import { solid } from "../paint/colors.js";
import { rectangle } from "../scene/paths.js";
import type { Bitmap, Filter, MaskFilter, SceneNode } from "../scene/scene.js";
import { encodedPixels, greyPixels, isOpaque, type Pixels } from "./encoded-pixels.js";
import type { PdfFile } from "./file.js";
import { Fingerprints } from "./fingerprints.js";
import type { Ref } from "./values.js";

/** Pixels to a point of the page, for effects. */
const EFFECT_RESOLUTION = 2;
/** A blur hides what is finer than this many pixels to its standard deviation. */
const PIXELS_PER_BLUR = 2;
const MOST_EFFECT_PIXELS = 4e6;
const MOST_PICTURE_PIXELS = 25e6;
const LONGEST_SIDE = 8192;
/** How many pictures are prepared at once, so that other threads compress while this one paints. */
const LANES = 4;

/** The pictures of a PDF, each stored once. */
export class Images {
  private readonly refs = new Map<Bitmap | string, Ref>();
  private readonly fingerprints = new Fingerprints();

  private readonly lanes: Promise<unknown>[] = [];
  private readonly pending: { ref: Ref; page: number; pixels: Promise<Pixels | string> }[] = [];
  /** The index of the page that is being painted. */
  page = 0;

  constructor(private readonly file: PdfFile) {}

  get pendingCount(): number {
    return this.pending.length;
  }

  /** Writes the pictures in the order of their first use, however long each takes, so that equal input gives equal bytes. */
  async flush(warn: (message: string, page: number) => void): Promise<void> {
    for (const { ref, page, pixels } of this.pending.splice(0)) {
      const result = await pixels;
      if (typeof result !== "string") this.write(ref, result);
      else {
        warn(`A picture or an effect is not drawn. ${result}`, page);
        this.file.write(ref, { Type: "XObject", Subtype: "Form", BBox: [0, 0, 0, 0] }, new Uint8Array());
      }
    }
  }

  picture(bitmap: Bitmap): Ref {
    return this.once(bitmap, async () => encodedPixels(bitmap) ?? encodedPixels(await redrawn(bitmap)));
  }

  /**
   * Nodes under a filter, as a picture of its bounds. For a soft edge it is just the mask, in greys. `magnification`
   * is how much larger the page shows them.
   */
  effect(children: readonly SceneNode[], filter: Filter, magnification: number): Ref {
    const finest = Math.min(EFFECT_RESOLUTION * magnification, largestScale(filter.bounds, MOST_EFFECT_PIXELS));
    const needed = "blur" in filter && filter.kind !== "innerShadow" ? PIXELS_PER_BLUR / filter.blur : Infinity;
    const scale = Math.min(finest, needed);
    const isColored = filter.kind === "blur" || filter.kind === "fade";
    const nodes = isColored ? children : withoutOpaquePictures(children);
    return this.once(this.fingerprints.of([wherever(nodes, filter), scale]), async () =>
      isColored
        ? encodedPixels(await rasterize([{ kind: "group", children, filter }], filter.bounds, scale))
        : maskPixels(nodes, filter, scale),
    );
  }

  private once(key: Bitmap | string, load: () => Promise<Pixels | undefined>): Ref {
    const known = this.refs.get(key);
    if (known) return known;
    const ref = this.file.reserve();
    this.refs.set(key, ref);
    const lane = this.refs.size % LANES;
    const pixels = Promise.resolve(this.lanes[lane])
      .then(load)
      .then<Pixels | string>((loaded) => (loaded ? compressed(loaded) : "Its pixels cannot be read."))
      .catch((error: unknown) => (error instanceof Error ? error.message : String(error)));
    this.lanes[lane] = pixels;
    this.pending.push({ ref, page: this.page, pixels });
    return ref;
  }

  private write(ref: Ref, { entries, data, alpha }: Pixels): void {
    const SMask = alpha && this.file.reserve();
    if (SMask) this.write(SMask, alpha);
    this.file.write(ref, { Type: "XObject", Subtype: "Image", Interpolate: true, ...entries, SMask }, data);
  }
}

async function maskPixels(nodes: readonly SceneNode[], filter: MaskFilter, scale: number): Promise<Pixels> {
  const { width, height, data } = await rasterizeMask(nodes, filter, scale);
  const mask = greyPixels(data, width, height);
  if (filter.kind === "softEdge") return mask;
  // A shadow has one colour, so all of its detail is in the mask.
  const entries = { Width: 1, Height: 1, BitsPerComponent: 8, ColorSpace: "DeviceRGB" };
  return { entries, data: Uint8Array.of(filter.color.r, filter.color.g, filter.color.b), alpha: mask };
}

/** An opaque picture has the mask of a rectangle, which needs no decoding and is the same for all of its size. */
function withoutOpaquePictures(nodes: readonly SceneNode[]): SceneNode[] {
  return nodes.map((node) => {
    if (node.kind === "group") return { ...node, children: withoutOpaquePictures(node.children) };
    if (node.kind === "path" && node.fill?.kind === "tile")
      return { ...node, fill: { ...node.fill, nodes: withoutOpaquePictures(node.fill.nodes) } };
    if (node.kind !== "image" || !isOpaque(node.bitmap)) return node;
    return { kind: "path", path: rectangle(node.box), fill: solid(BLACK) };
  });
}

async function compressed(pixels: Pixels): Promise<Pixels> {
  if (pixels.entries.Filter) return pixels;
  const [data, alpha] = await Promise.all([zlib(pixels.data), pixels.alpha && compressed(pixels.alpha)]);
  return { entries: { ...pixels.entries, Filter: "FlateDecode" }, data, alpha };
}

/** What an effect's picture depends on, which is the same for a copy that has only been moved. */
function wherever(children: readonly SceneNode[], filter: Filter): unknown {
  const { x, y, width, height } = filter.bounds;
  const placed = (nodes: readonly SceneNode[], outer: Matrix): unknown =>
    nodes.map((node) => {
      if (node.kind !== "group") return [outer, node];
      const matrix = compose(outer, node.transform ?? IDENTITY);
      if (node.clip ?? node.filter) return [matrix, { ...node, transform: undefined }];
      return { opacity: node.opacity, children: placed(node.children, matrix) };
    });
  // A fade's mask has a place of its own.
  const unplaced = filter.kind === "fade" ? filter : { ...filter, bounds: [width, height] };
  return [unplaced, placed(children, translation(-x, -y))];
}

function largestScale({ width, height }: { width: number; height: number }, mostPixels: number): number {
  return Math.min(Math.sqrt(mostPixels / (width * height)), LONGEST_SIDE / Math.max(width, height));
}

/** A picture as the plain kind of PNG that a canvas writes. */
function redrawn(bitmap: Bitmap): Promise<Bitmap> {
  const box = { x: 0, y: 0, width: bitmap.width, height: bitmap.height };
  return rasterize([{ kind: "image", bitmap, box }], box, Math.min(1, largestScale(box, MOST_PICTURE_PIXELS)));
}
