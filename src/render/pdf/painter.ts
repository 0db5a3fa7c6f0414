import type { Box } from "../../shapes/frame.js";
import { transformBox } from "../paint/extent.js";
import { textOutline } from "../scene/painting.js";
import { rectangle } from "../scene/paths.js";
import type { Filter, GroupNode, LinkNode, Paint, PathNode, SceneNode, TextNode, TilePaint } from "../scene/scene.js";
import { Content } from "./content.js";
import { Inks } from "./inks.js";
import { isFlat, type Space } from "./space.js";
import type { Store } from "./store.js";
import { showText, TextMode } from "./text.js";

/** Turns nodes into operators. Each node leaves the graphics state as it found it. */
export class Painter {
  private readonly inks: Inks;

  constructor(
    private readonly store: Store,
    private readonly content: Content,
    /** Takes the links, with their boxes on the page. */
    private readonly links: LinkNode[],
  ) {
    this.inks = new Inks(store, content, (cell, nodes, space) => new Painter(store, cell, []).paint(nodes, space));
  }

  paint(nodes: readonly SceneNode[], space: Space): void {
    for (const node of nodes) {
      if (node.kind === "group") this.inGroup(node, space, (inner) => this.group(node, inner));
      else if (node.kind === "path") this.path(node, space);
      else if (node.kind === "text") this.text(node, space);
      else if (node.kind === "link") this.links.push({ ...node, box: transformBox(space.toPage, node.box) });
      else if (hasArea(node.box)) this.content.image(this.store.images.picture(node.bitmap), node.box);
    }
  }

  private isolated(paint: () => void): void {
    this.content.add("q");
    paint();
    this.content.add("Q");
  }

  private inGroup({ transform, clip }: GroupNode, space: Space, paint: (inner: Space) => void): void {
    if (transform && isFlat(transform)) return;
    this.isolated(() => {
      if (transform) this.content.transform(transform);
      if (clip) this.content.path(clip, "W* n");
      paint(transform ? space.within(transform) : space);
    });
  }

  private group({ children, filter, opacity = 1 }: GroupNode, space: Space): void {
    this.inks.setOpacity(opacity, "fill");
    if (filter) return this.filtered(children, filter, space);
    if (opacity >= 1 || (children.length === 1 && children[0]!.kind === "image")) return this.paint(children, space);
    this.asOne(children, space, space.visible);
  }

  /** Paints nodes as one object, to which the opacity and the mask apply. */
  private asOne(nodes: readonly SceneNode[], space: Space, box: Box): void {
    const form = new Content();
    new Painter(this.store, form, this.links).paint(nodes, space.nested(box));
    this.content.add(`${this.content.name("XObject", form.toGroup(this.store.file, box))} Do`);
  }

  private filtered(children: readonly SceneNode[], filter: Filter, space: Space): void {
    const { bounds } = filter;
    if (!hasArea(bounds)) return;
    const picture = this.store.images.effect(children, filter, space.magnification);
    if (filter.kind === "softEdge") {
      const mask = new Content();
      mask.image(picture, bounds);
      this.inks.setState(mask.toMask(this.store.file, bounds));
      return this.asOne(children, space, bounds);
    }
    this.content.image(picture, bounds);
    if (showsOriginal(filter)) this.keepFindable(children, space);
  }

  /** Adds the text and links of nodes that have become pixels. */
  private keepFindable(nodes: readonly SceneNode[], space: Space): void {
    for (const node of nodes) {
      if (node.kind === "link") this.paint([node], space);
      else if (node.kind === "text") this.text({ ...node, fill: undefined, stroke: undefined }, space);
      else if (node.kind === "group" && (!node.filter || showsOriginal(node.filter)))
        this.inGroup(node, space, (inner) => this.keepFindable(node.children, inner));
    }
  }

  private path({ path, fill, fillRule, stroke }: PathNode, space: Space): void {
    if (path.length === 0) return;
    const rule = fillRule === "nonzero" ? "" : "*";
    if (isVisible(fill)) {
      this.isolated(() => {
        if (fill.kind === "tile" && !fill.repeats) {
          this.content.path(path, `W${rule} n`);
          return this.paint([cellOf(fill)], space);
        }
        this.inks.setPaint(fill, "fill", space);
        this.content.path(path, `f${rule}`);
      });
    }
    if (stroke && isVisible(stroke.paint)) {
      this.isolated(() => {
        this.inks.setStroke(stroke, space);
        this.content.path(path, "S");
      });
    }
  }

  private text(node: TextNode, space: Space): void {
    if (node.glyphs.length === 0 || !(node.size > 0)) return;
    const { fill, stroke } = node;
    const font = this.store.font(node.face);
    // Readers differ on text in patterns, so anything but plain colours is outlines over invisible text.
    const isPlain = font.isEmbedded && fill?.kind === "solid" && (!stroke || stroke.paint.kind === "solid");
    this.isolated(() => {
      if (!isPlain) return showText(this.content, node, font, TextMode.Invisible);
      this.inks.setPaint(fill, "fill", space);
      if (stroke) this.inks.setStroke(stroke, space);
      showText(this.content, node, font, stroke ? TextMode.FillAndStroke : TextMode.Fill);
    });
    if (!isPlain && (fill ?? stroke))
      this.path({ kind: "path", path: textOutline(node), fillRule: "nonzero", fill, stroke }, space);
  }
}

function hasArea({ width, height }: Box): boolean {
  return !isFlat([width, 0, 0, height, 0, 0]);
}

function showsOriginal({ kind }: Filter): boolean {
  return kind === "blur" || kind === "softEdge";
}

function isVisible(paint: Paint | undefined): paint is Paint {
  if (!paint) return false;
  if (paint.kind === "solid") return paint.color.a > 0;
  if (paint.kind !== "linear" && isFlat(paint.transform)) return false;
  return paint.kind === "tile" ? Math.min(paint.width, paint.height) >= 0.001 : paint.stops.length > 0;
}

function cellOf({ nodes, transform, width, height }: TilePaint): GroupNode {
  return { kind: "group", children: nodes, transform, clip: rectangle({ x: 0, y: 0, width, height }) };
}
