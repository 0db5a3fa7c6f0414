import { remembered } from "../../effective/surface.js";
import type { Drawable, Graphics } from "../host/graphics.js";
import type { Bitmap, SceneNode } from "../scene/scene.js";

/** The decoded pictures of some nodes, with the reduced copies that keep them smooth when drawn small. */
export class Pictures {
  private readonly decoded = new Map<Bitmap, Drawable>();
  private readonly halves = new Map<Drawable, Map<string, Drawable>>();

  constructor(private readonly graphics: Graphics) {}

  /** Decodes every picture in the nodes, and returns how many could not be read. */
  async load(nodes: readonly SceneNode[]): Promise<number> {
    const results = await Promise.allSettled(
      [...bitmapsIn(nodes, new Set())].map(async (bitmap) => {
        this.decoded.set(bitmap, await this.graphics.decode(bitmap.bytes));
      }),
    );
    return results.filter(({ status }) => status === "rejected").length;
  }

  /** A picture at no more than twice a size in pixels. Sampling skips pixels beyond that, and so is jagged. */
  near(bitmap: Bitmap, width: number, height: number): Drawable | undefined {
    let picture = this.decoded.get(bitmap);
    const halved = (size: number, wanted: number): number =>
      size > Math.max(wanted, 1) * 2 ? Math.ceil(size / 2) : size;
    while (picture) {
      const [across, down] = [halved(picture.width, width), halved(picture.height, height)];
      if (across === picture.width && down === picture.height) break;
      picture = this.reduced(picture, across, down);
    }
    return picture;
  }

  private reduced(picture: Drawable, width: number, height: number): Drawable {
    const sizes = remembered(this.halves, picture, () => new Map<string, Drawable>());
    return remembered(sizes, `${width} ${height}`, () => {
      const context = this.graphics.createContext(width, height);
      context.drawImage(picture, 0, 0, width, height);
      return context.canvas;
    });
  }
}

function bitmapsIn(nodes: readonly SceneNode[], found: Set<Bitmap>): Set<Bitmap> {
  for (const node of nodes) {
    if (node.kind === "image") found.add(node.bitmap);
    else if (node.kind === "group") bitmapsIn(node.children, found);
    else if (node.kind !== "link") {
      for (const paint of [node.fill, node.stroke?.paint]) if (paint?.kind === "tile") bitmapsIn(paint.nodes, found);
    }
  }
  return found;
}
