import { compose, IDENTITY, type Matrix } from "../../drawing/matrix.js";
import { scaleOf, textOutline } from "../scene/painting.js";
import { rectangle } from "../scene/paths.js";
import type {
  GroupNode,
  ImageNode,
  LinkNode,
  Paint,
  Path,
  PathNode,
  Scene,
  SceneNode,
  Stroke,
  TextNode,
} from "../scene/scene.js";
import { type Definitions, GLYPH_SIZE } from "./definitions.js";
import { filterAttributes, gradientUrl } from "./effects.js";
import { type Attributes, boxAttributes, colorAttributes, matrixText, pathText, tag } from "./markup.js";
import { selectableText } from "./selectable-text.js";

interface Place {
  readonly definitions: Definitions;
  /** From the nodes' space to the slide's. */
  readonly matrix: Matrix;
  /** Gathers links. There is none inside a copy such as a shadow, whose text is not selectable either. */
  readonly links: { readonly node: LinkNode; readonly matrix: Matrix }[] | undefined;
}

/** In points: one pixel at 96 to an inch. */
const HAIRLINE = 0.75;
/** Layout has checked every address. This is the last guard before one reaches a browser. */
const WEB_ADDRESS = /^(https?|ftp|mailto|tel):/i;

/** The content of a slide's `svg` element, in points. A link to a slide needs an address from `slideAddress`. */
export function sceneMarkup(
  scene: Scene,
  definitions: Definitions,
  slideAddress?: (index: number) => string | undefined,
): string {
  const links: Place["links"] = [];
  const box = { x: 0, y: 0, width: scene.width, height: scene.height };
  const drawing = nodesMarkup({ definitions, matrix: IDENTITY, links }, scene.nodes);
  // Links lie over all else, and the smaller over the larger, so that each can be clicked.
  const area = ({ box }: LinkNode): number => box.width * box.height;
  const anchors = links
    .sort((first, second) => area(second.node) - area(first.node))
    .map(({ node: { box, target }, matrix }) => {
      const isWeb = "url" in target;
      const address = isWeb ? target.url : slideAddress?.(target.slideIndex);
      if (address === undefined || (isWeb && !WEB_ADDRESS.test(address))) return "";
      const sheet = tag("rect", { ...boxAttributes(box), transform: matrixText(matrix), "fill-opacity": 0 });
      const opening = isWeb ? { target: "_blank", rel: "noopener noreferrer" } : {};
      return tag("a", { "xlink:href": address, "aria-label": address, ...opening }, sheet);
    });
  const paper = tag("rect", { ...box, fill: "#fff" });
  return tag("g", { "clip-path": clipUrl(definitions, rectangle(box)) }, paper + drawing + anchors.join(""));
}

function nodesMarkup(place: Place, nodes: readonly SceneNode[]): string {
  let markup = "";
  let texts: TextNode[] = [];
  for (const node of nodes) {
    if (node.kind === "group") {
      const group = groupMarkup(place, node);
      // Text stays in reading order around a group that has its own.
      if (texts.length > 0 && group.includes("</text>")) {
        markup += selectableText(texts);
        texts = [];
      }
      markup += group;
    } else if (node.kind === "path") markup += pathMarkup(place, node);
    else if (node.kind === "image") markup += imageMarkup(place, node);
    else if (node.kind === "link") place.links?.push({ node, matrix: place.matrix });
    else {
      markup += glyphsMarkup(place, node);
      if (place.links) texts.push(node);
    }
  }
  return markup + selectableText(texts);
}

function groupMarkup(place: Place, { children, transform, clip, filter, opacity = 1, label }: GroupNode): string {
  const { definitions } = place;
  const isCopy = filter !== undefined && filter.kind !== "blur" && filter.kind !== "softEdge";
  const matrix = transform ? compose(place.matrix, transform) : place.matrix;
  const content = nodesMarkup({ definitions, matrix, links: isCopy ? undefined : place.links }, children);
  if (!content || !(transform || clip || filter || label || opacity < 1)) return content;
  const attributes = {
    transform: transform && matrixText(transform),
    "clip-path": clip && clipUrl(definitions, clip),
    opacity: opacity < 1 ? opacity : undefined,
    ...(filter && filterAttributes(definitions, filter)),
    ...(label && place.links && { role: "group", "aria-label": label }),
  };
  return tag("g", attributes, content);
}

function clipUrl(definitions: Definitions, path: Path, rule = "evenodd"): string {
  return definitions.url("clipPath", {}, tag("path", { d: pathText(path), "clip-rule": rule }));
}

function pathMarkup(place: Place, { path, fill, fillRule = "evenodd", stroke }: PathNode): string {
  if (!fill && !stroke) return "";
  if (fill?.kind === "tile" && !fill.repeats) {
    // A pattern always repeats, and viewers blur or seam it.
    const { nodes, width, height, transform } = fill;
    const clip = rectangle({ x: 0, y: 0, width, height });
    const cell = groupMarkup({ ...place, links: undefined }, { kind: "group", children: nodes, transform, clip });
    const filled = tag("g", { "clip-path": clipUrl(place.definitions, path, fillRule) }, cell);
    return filled + pathMarkup(place, { kind: "path", path, stroke });
  }
  return tag("path", {
    d: pathText(path),
    ...(fill ? { ...paintAttributes(place, fill, "fill"), "fill-rule": fillRule } : { fill: "none" }),
    ...(stroke && strokeAttributes(place, stroke)),
  });
}

function strokeAttributes(place: Place, { paint, width, cap, join, miterLimit, dashes }: Stroke): Attributes {
  return {
    ...paintAttributes(place, paint, "stroke"),
    "stroke-width": width || HAIRLINE / scaleOf(place.matrix),
    "stroke-linecap": cap === "butt" ? undefined : cap,
    ...(join === "miter" ? { "stroke-miterlimit": Math.max(miterLimit, 1) } : { "stroke-linejoin": join }),
    "stroke-dasharray": dashes.map((length) => Number(length.toPrecision(5))).join(" ") || undefined,
  };
}

function paintAttributes({ definitions, matrix }: Place, paint: Paint, name: "fill" | "stroke"): Attributes {
  if (paint.kind === "solid") return colorAttributes(paint.color, name);
  if (paint.kind !== "tile") return { [name]: gradientUrl(definitions, paint) };
  const { nodes, width, height, transform } = paint;
  const cell = nodesMarkup({ definitions, matrix: compose(matrix, transform), links: undefined }, nodes);
  const attributes = { patternUnits: "userSpaceOnUse", width, height, patternTransform: matrixText(transform) };
  return { [name]: definitions.url("pattern", attributes, cell) };
}

function imageMarkup({ definitions }: Place, { bitmap, box }: ImageNode): string {
  const transform = matrixText([box.width / bitmap.width, 0, 0, box.height / bitmap.height, box.x, box.y]);
  return tag("use", { "xlink:href": definitions.picture(bitmap), transform });
}

function glyphsMarkup(place: Place, node: TextNode): string {
  const { fill, stroke, size, slant = 0 } = node;
  // Other paints, and strokes, are measured in the node's space and not in each glyph's.
  if (stroke || fill?.kind !== "solid") {
    return pathMarkup(place, { kind: "path", path: textOutline(node), fill, fillRule: "nonzero", stroke });
  }
  const scale = size / GLYPH_SIZE;
  let uses = "";
  for (const { id, x, y } of node.glyphs) {
    const outline = node.face.outline(id);
    if (outline.length === 0) continue;
    const [across, down] = [Math.round((x + slant * y) / scale), Math.round(y / scale)];
    uses += tag("use", {
      "xlink:href": place.definitions.glyph(outline),
      x: across || undefined,
      y: down || undefined,
    });
  }
  const transform = matrixText([scale, 0, -slant * scale, scale, node.x, node.y]);
  return uses && tag("g", { transform, ...colorAttributes(fill.color, "fill") }, uses);
}
