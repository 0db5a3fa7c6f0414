import type { SvgNode } from "emf-converter";
import type { Color } from "../../../drawing/color/color.js";
import { compose, scaling, translation } from "../../../drawing/matrix.js";
import { solidFill } from "../../../effective/fill.js";
import type { EffectivePortionFormat } from "../../../effective/text-values.js";
import type { LayoutContext } from "../../scene/context.js";
import type { SceneNode, TextNode } from "../../scene/scene.js";

/** Text is laid out at one size and scaled, since a metafile's units can be of any size. */
const SIZE = 100;
const ANCHORS: Readonly<Record<string, number>> = { middle: 0.5, end: 1 };

/** A metafile's text in the renderer's own fonts. */
export function textNodes(
  context: LayoutContext,
  { attrs, text = "" }: SvgNode,
  base: EffectivePortionFormat,
  color: Color,
): SceneNode[] {
  const family = String(attrs["font-family"]).split(",")[0]!.replaceAll('"', "").trim();
  const label = context.layOutLabel(context, text, {
    ...base,
    fontHeight: SIZE,
    latinFont: family,
    eastAsianFont: family,
    complexScriptFont: family,
    symbolFont: family,
    fontBold: attrs["font-weight"] === "bold" || Number(attrs["font-weight"]) >= 600,
    fontItalic: attrs["font-style"] === "italic",
    fillFormat: solidFill(color),
  });
  const first = firstText(label.nodes);
  if (!first) return [];
  const { ascent, descent } = first.face;
  const baselines: Readonly<Record<string, number>> = {
    "text-before-edge": ascent,
    hanging: ascent,
    central: (ascent - descent) / 2,
    middle: (ascent - descent) / 2,
    "text-after-edge": -descent,
    ideographic: -descent,
  };
  const scale = Number(attrs["font-size"]) / SIZE;
  const transform = compose(
    translation(parseFloat(String(attrs.x)), parseFloat(String(attrs.y))),
    scaling(attrs.textLength && label.width ? Number(attrs.textLength) / label.width : scale, scale),
    translation(
      -label.width * (ANCHORS[String(attrs["text-anchor"])] ?? 0),
      SIZE * (baselines[String(attrs["dominant-baseline"])] ?? 0) - first.y,
    ),
  );
  return [{ kind: "group", transform, children: label.nodes }];
}

/** The first text, with its baseline in the space of the list. */
function firstText(nodes: readonly SceneNode[]): TextNode | undefined {
  for (const node of nodes) {
    if (node.kind === "text") return node;
    const inner = node.kind === "group" && firstText(node.children);
    if (inner) return { ...inner, y: inner.y + (node.transform?.[5] ?? 0) };
  }
  return undefined;
}
