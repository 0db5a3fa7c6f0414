import { fillElementIn } from "../drawing/fill/fill-element.js";
import { inheritanceChain } from "../drawing/theme/lookup.js";
import type { Part } from "../opc/part.js";
import { findChild } from "../schema/children.js";
import type { EffectiveBackground } from "./fill-values.js";
import { resolveFill, solidFill } from "./fill.js";
import { type Layer, Surface } from "./surface.js";

export type { EffectiveBackground };

/** The background of a slide, layout, master or notes page: its own or the one it inherits, in its own colours. */
export function effectiveBackground(part: Part): EffectiveBackground {
  const surface = new Surface(part);
  const layers = inheritanceChain(part).map(({ root }): Layer => {
    const background = findChild(findChild(root, "p:cSld"), "p:bg");
    const reference = findChild(background, "p:bgRef");
    if (!reference) return { element: fillElementIn(findChild(background, "p:bgPr")) };
    const style = surface.style(reference);
    // Index 0 and 1000 name no style, and mean no fill.
    return style.element ? style : { element: reference.create("a:noFill") };
  });
  return Object.freeze({ fillFormat: resolveFill(surface, layers, solidFill(surface.schemeColor("bg1"))) });
}
