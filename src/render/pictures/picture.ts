import { Color } from "../../drawing/color/color.js";
import { readBlip } from "../../drawing/image/blip.js";
import type { EffectivePictureFillFormat } from "../../effective/fill-values.js";
import { livePartOf, type Part } from "../../opc/part.js";
import type { Box } from "../../shapes/frame.js";
import type { LayoutContext } from "../scene/context.js";
import { rectangle } from "../scene/paths.js";
import type { Paint, SceneNode } from "../scene/scene.js";
import { loadSource } from "./load.js";
import { isShown, singleCell, stretchedBox, tiled, uncroppedBox } from "./placement.js";
import { type Recoloring, recoloringOf } from "./recolor.js";
import type { Size } from "../options.js";
import type { Source } from "./source.js";

/** A picture fill over a box. A picture that is missing or cannot be read is reported, and leaves a faint grey. */
export function picturePaint(context: LayoutContext, fill: EffectivePictureFillFormat, box: Box): Paint | undefined {
  const isTiled = fill.pictureFillMode === "tile";
  const area = isTiled ? box : stretchedBox(fill, box);
  if (!isShown(fill) || !(area.width > 0 && area.height > 0)) return undefined;
  const { blip, image, linkPathLong } = fill.picture;
  if (!image) {
    if (linkPathLong === undefined && !blip?.attr("r:embed")) return undefined;
    const reason = linkPathLong === undefined ? "its file is missing" : `it is outside the deck, at ${linkPathLong}`;
    context.warn("NOT_DRAWN", `A picture is not drawn: ${reason}.`);
    return placeholder();
  }
  const owner = blip && livePartOf(blip);
  const fallback = owner && readBlip(blip, owner).plain;
  const parts = fallback && fallback !== image.part ? [image.part, fallback] : [image.part];
  const whole = uncroppedBox(fill, area);
  const source = firstReadable(context, parts, whole, recoloringOf(context, fill.picture));
  if (!source) return placeholder();
  const paint = isTiled ? tiled(source, fill, box) : singleCell(source.nodes(whole), area);
  if (fill.opacity >= 100) return paint;
  return { ...paint, nodes: [{ kind: "group", opacity: Math.max(0, fill.opacity / 100), children: paint.nodes }] };
}

/** An image file, stretched to a box. */
export function imageNodes(context: LayoutContext, image: Part, box: Box): SceneNode[] {
  const source = firstReadable(context, [image], box);
  return source?.nodes(box) ?? [{ kind: "path", path: rectangle(box), fill: placeholder() }];
}

/** It is `undefined` while loading too, and layout is then run again. */
function firstReadable(
  context: LayoutContext,
  parts: readonly Part[],
  shown: Size,
  recoloring?: Recoloring,
): Source | undefined {
  for (const part of parts) {
    try {
      return loadSource(context, part, shown, recoloring);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      if (part === parts.at(-1)) context.warn("NOT_DRAWN", `The picture ${part.name} is not drawn. ${reason}`);
      else context.warn("APPROXIMATED", `The picture ${part.name} is drawn from its fallback. ${reason}`);
    }
  }
  return undefined;
}

function placeholder(): Paint {
  return { kind: "solid", color: Color.fromArgb(40, 128, 128, 128) };
}
