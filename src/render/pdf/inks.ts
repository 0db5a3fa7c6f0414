// Makes a paint the current one for filling or stroking.
import { compose, IDENTITY } from "../../drawing/matrix.js";
import type { Paint, SceneNode, Stroke, TilePaint } from "../scene/scene.js";
import { componentsOf, Content, edgesOf, matrixOf } from "./content.js";
import { type Gradient, shadingOf } from "./shading.js";
import type { Space } from "./space.js";
import type { Store } from "./store.js";
import { real, type Ref } from "./values.js";

type Use = "fill" | "stroke";
type PaintNodes = (content: Content, nodes: readonly SceneNode[], space: Space) => void;

const CAPS = { butt: 0, round: 1, square: 2 } as const;
const JOINS = { miter: 0, round: 1, bevel: 2 } as const;
const OPAQUE = 255;

export class Inks {
  constructor(
    private readonly store: Store,
    private readonly content: Content,
    private readonly paintNodes: PaintNodes,
  ) {}

  setPaint(paint: Paint, use: Use, space: Space): void {
    const { content } = this;
    if (paint.kind === "solid") {
      content.add(`${componentsOf(paint.color).join(" ")} ${use === "fill" ? "rg" : "RG"}`);
      return this.setOpacity(paint.color.a / OPAQUE, use);
    }
    if (paint.kind !== "tile") this.setGradientOpacity(paint, use, space);
    const name = content.name("Pattern", paint.kind === "tile" ? this.tile(paint, space) : this.gradient(paint, space));
    content.add(use === "fill" ? `/Pattern cs ${name} scn` : `/Pattern CS ${name} SCN`);
  }

  setStroke({ paint, width, cap, join, miterLimit, dashes }: Stroke, space: Space): void {
    this.setPaint(paint, "stroke", space);
    this.content.add(
      `${real(Math.max(width, 0))} w ${CAPS[cap]} J ${JOINS[join]} j ${real(Math.max(miterLimit, 1))} M`,
    );
    const lengths = dashes.map((length) => real(Math.max(length, 0)));
    if (lengths.some(Boolean)) this.content.add(`[${lengths.join(" ")}] 0 d`);
  }

  setOpacity(opacity: number, use: Use): void {
    if (opacity >= 1) return;
    const state = { [use === "fill" ? "ca" : "CA"]: real(opacity) };
    this.setState(this.store.shared(state, () => this.store.file.add(state)));
  }

  setState(state: Ref): void {
    this.content.add(`${this.content.name("ExtGState", state)} gs`);
  }

  /** A shading has no opacity, so one that varies goes into a mask. */
  private setGradientOpacity(gradient: Gradient, use: Use, { visible }: Space): void {
    const { a } = gradient.stops[0]!.color;
    if (gradient.stops.every(({ color }) => color.a === a)) return this.setOpacity(a / OPAQUE, use);
    const { file } = this.store;
    const state = this.store.shared(["mask", gradient, visible], () => {
      const mask = new Content();
      if (gradient.kind === "radial") mask.transform(gradient.transform);
      mask.add(`${mask.name("Shading", file.add(shadingOf(gradient, "opacity")))} sh`);
      return mask.toMask(file, visible);
    });
    this.setState(state);
  }

  private gradient(gradient: Gradient, space: Space): Ref {
    const Matrix = matrixOf(compose(space.toStream, gradient.kind === "radial" ? gradient.transform : IDENTITY));
    return this.store.shared([gradient, Matrix], () =>
      this.store.file.add({ PatternType: 2, Matrix, Shading: shadingOf(gradient, "color") }),
    );
  }

  private tile(tile: TilePaint, outer: Space): Ref {
    const space = outer.within(tile.transform);
    return this.store.shared([tile, outer.toStream], () => {
      const box = { x: 0, y: 0, width: tile.width, height: tile.height };
      const cell = new Content();
      this.paintNodes(cell, tile.nodes, space.nested(box));
      // Every pattern repeats, so the copies of one that should not are put out of sight.
      const gap = tile.repeats ? 0 : Math.max(...edgesOf(space.visible).map(Math.abs));
      const pattern = {
        PatternType: 1,
        PaintType: 1,
        TilingType: 1,
        BBox: edgesOf(box),
        XStep: real(tile.width + gap),
        YStep: real(tile.height + gap),
        Matrix: matrixOf(space.toStream),
        Resources: cell.resources,
      };
      return this.store.file.add(pattern, cell.toString());
    });
  }
}
