import type { SvgNode } from "emf-converter";
import { Color, parseColor } from "../../../drawing/color/color.js";
import { compose, transformPoint } from "../../../drawing/matrix.js";
import { chartText } from "../../../effective/text-sources.js";
import type { EffectivePortionFormat } from "../../../effective/text-values.js";
import type { Box } from "../../../shapes/frame.js";
import type { LayoutContext } from "../../scene/context.js";
import { rectangle } from "../../scene/paths.js";
import type { Bitmap, Paint, Path, SceneNode, Stroke } from "../../scene/scene.js";
import type { Recoloring } from "../recolor.js";
import { type Drawing, matrixOf } from "./convert.js";
import { textNodes } from "./text.js";

type Value = string | number | undefined;

/** Turns the few kinds of SVG element that the converter writes into scene nodes. */
export class DrawingReader {
  private readonly definitions = new Map<Value, SvgNode>();
  private readonly textFormat: EffectivePortionFormat;

  constructor(
    private readonly context: LayoutContext,
    private readonly drawing: Drawing,
    private readonly bitmapAt: (url: string, maskUrl?: string) => Bitmap | undefined,
    private readonly recoloring: Recoloring | undefined,
  ) {
    this.textFormat = chartText(context.surface, []).portion();
  }

  childrenOf({ children = [] }: SvgNode): SceneNode[] {
    for (const { tag, children: definitions = [] } of children) {
      if (tag === "defs") for (const node of definitions) this.definitions.set(`url(#${node.attrs.id})`, node);
    }
    return children.flatMap((node): SceneNode[] => {
      const { transform, opacity } = node.attrs;
      const content = this.clipped(this.contentOf(node), node);
      if (content.length === 0 || (transform ?? opacity) === undefined) return content;
      return [{ kind: "group", children: content, transform: matrixOf(transform), opacity: Number(opacity ?? 1) }];
    });
  }

  private contentOf(node: SvgNode): SceneNode[] {
    const { tag, attrs } = node;
    switch (tag) {
      case "defs":
        return [];
      case "g":
        return this.childrenOf(node);
      case "rect":
      case "path": {
        const fill = this.paint(attrs.fill, attrs["fill-opacity"]);
        const fillRule = attrs["fill-rule"] === "evenodd" ? "evenodd" : "nonzero";
        return [{ kind: "path", path: this.outline(node), fill, fillRule, stroke: this.stroke(node) }];
      }
      case "image": {
        const bitmap = attrs.href === undefined ? undefined : this.bitmapAt(String(attrs.href), attrs.mask?.toString());
        return bitmap ? [{ kind: "image", bitmap, box: boxOf(node) }] : [];
      }
      case "text":
        return textNodes(this.context, node, this.textFormat, this.color(attrs.fill, attrs["fill-opacity"]));
      default:
        this.context.warn("APPROXIMATED", "A part of a metafile is not drawn.");
        return [];
    }
  }

  /** A clip's shape may itself be clipped, which is how the converter intersects them. */
  private clipped(nodes: SceneNode[], holder: SvgNode): SceneNode[] {
    const shapeOf = ({ attrs }: SvgNode): SvgNode | undefined =>
      this.definitions.get(attrs["clip-path"])?.children?.[0];
    let children = nodes;
    for (let shape = shapeOf(holder); shape; shape = shapeOf(shape)) {
      children = [{ kind: "group", clip: this.outline(shape), children }];
    }
    return children;
  }

  private outline(node: SvgNode): Path {
    return node.tag === "rect" ? rectangle(boxOf(node)) : this.drawing.pathOf(String(node.attrs.d));
  }

  private stroke({ attrs }: SvgNode): Stroke | undefined {
    const paint = this.paint(attrs.stroke, attrs["stroke-opacity"]);
    return (
      paint && {
        paint,
        // A pen of one pixel is as thin as the device can draw, at any size.
        width: Number(attrs["stroke-width"] ?? (attrs.transform === undefined ? 0 : 1)),
        cap: (attrs["stroke-linecap"] ?? "butt") as Stroke["cap"],
        join: (attrs["stroke-linejoin"] ?? "miter") as Stroke["join"],
        miterLimit: Number(attrs["stroke-miterlimit"] ?? 4),
        dashes: attrs["stroke-dasharray"]?.toString().split(" ").map(Number) ?? [],
      }
    );
  }

  private paint(value: Value, opacity: Value): Paint | undefined {
    if (value === undefined || value === "none") return undefined;
    const server = this.definitions.get(value);
    if (!server) return { kind: "solid", color: this.color(value, opacity) };
    const { tag, attrs, children = [] } = server;
    const transform = matrixOf(attrs.patternTransform ?? attrs.gradientTransform);
    if (tag === "pattern") {
      const { width, height } = boxOf(server);
      return { kind: "tile", nodes: this.childrenOf(server), width, height, transform, repeats: true };
    }
    const stops = children.map(({ attrs: stop }) => ({
      offset: Number(stop.offset),
      color: this.color(stop["stop-color"], Number(stop["stop-opacity"] ?? 1) * Number(opacity ?? 1)),
    }));
    if (tag === "radialGradient") {
      const radius = Number(attrs.r);
      return {
        kind: "radial",
        transform: compose(transform, [radius, 0, 0, radius, Number(attrs.cx), Number(attrs.cy)]),
        stops,
      };
    }
    const from = transformPoint(transform, { x: Number(attrs.x1), y: Number(attrs.y1) });
    const to = transformPoint(transform, { x: Number(attrs.x2), y: Number(attrs.y2) });
    return { kind: "linear", from, to, stops };
  }

  private color(value: Value, opacity: Value): Color {
    const { r = 0, g = 0, b = 0 } = parseColor(String(value)) ?? {};
    const pixel = Uint8ClampedArray.of(r, g, b, 255 * Number(opacity ?? 1));
    this.recoloring?.apply(pixel);
    return Color.fromArgb(pixel[3]!, pixel[0]!, pixel[1]!, pixel[2]!);
  }
}

function boxOf({ attrs: { x = 0, y = 0, width, height } }: SvgNode): Box {
  return { x: Number(x), y: Number(y), width: Number(width), height: Number(height) };
}
