// A shape here is any element with properties and a style: of a slide, of a SmartArt drawing or of a chart's drawing.
import { fillElementIn } from "../drawing/fill/fill-element.js";
import { findChild } from "../schema/children.js";
import { boolean } from "../schema/codecs.js";
import type { XmlElement } from "../xml/element.js";
import { effectiveBackground } from "./background.js";
import { type EffectiveEffectFormat, resolveEffects } from "./effects.js";
import type { EffectiveFillFormat } from "./fill-values.js";
import { resolveFill } from "./fill.js";
import { type EffectiveLineFormat, resolveLine } from "./line.js";
import type { Layer, Surface } from "./surface.js";
import { type EffectiveThreeDFormat, resolveThreeD } from "./three-d.js";

/** A child in the shape's own namespace: `spPr` is `p:spPr` on a slide and `dsp:spPr` in SmartArt. */
export function shapeChild(shape: XmlElement, localName: string): XmlElement | undefined {
  return findChild(shape, shape.name.slice(0, shape.name.indexOf(":") + 1) + localName);
}

/** Whether a shape is filled with the slide's background, which is then laid out over the slide and not the shape. */
export function usesBackgroundFill(shape: XmlElement): boolean {
  return boolean.read(shape.attr("useBgFill")) === true;
}

export function shapeFill(surface: Surface, shape: XmlElement): EffectiveFillFormat {
  if (usesBackgroundFill(shape)) return effectiveBackground(surface.part).fillFormat;
  return resolveFill(surface, layersOf(surface, shape, "a:fillRef", fillElementIn));
}

export function shapeLine(surface: Surface, shape: XmlElement): EffectiveLineFormat {
  return resolveLine(
    surface,
    layersOf(surface, shape, "a:lnRef", (properties) => findChild(properties, "a:ln")),
  );
}

export function shapeEffects(surface: Surface, shape: XmlElement): EffectiveEffectFormat {
  return resolveEffects(surface, layersOf(surface, shape, "a:effectRef"));
}

export function shapeThreeD(surface: Surface, shape: XmlElement): EffectiveThreeDFormat {
  return resolveThreeD(surface, layersOf(surface, shape, "a:effectRef"));
}

/** A shape's properties and then its style, and the same for each placeholder above it. */
function layersOf(
  surface: Surface,
  shape: XmlElement,
  reference: string,
  pick = (properties: XmlElement | undefined): XmlElement | undefined => properties,
): Layer[] {
  return surface.chainOf(shape).flatMap((link) => {
    const style = surface.style(findChild(shapeChild(link, "style"), reference));
    const element = pick(shapeChild(link, "spPr") ?? shapeChild(link, "grpSpPr"));
    return [{ element, styleColor: style.styleColor }, style];
  });
}
