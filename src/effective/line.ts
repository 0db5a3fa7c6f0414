import { fillElementIn } from "../drawing/fill/fill-element.js";
import { readDashPattern } from "../drawing/line/dashes.js";
import { LineFormat } from "../drawing/line/line-format.js";
import { type EffectiveValues, overlay, readingSlot } from "./declared.js";
import type { EffectiveFillFormat } from "./fill-values.js";
import { NO_FILL, resolveFill } from "./fill.js";
import type { Layer, Surface } from "./surface.js";

/** A line as it shows. One that is not drawn has `FillType.NoFill`. */
export interface EffectiveLineFormat extends EffectiveValues<
  LineFormat,
  | "width"
  | "dashStyle"
  | "capStyle"
  | "style"
  | "alignment"
  | "joinStyle"
  | "miterLimit"
  | "customDashPattern"
  | "beginArrowheadStyle"
  | "beginArrowheadWidth"
  | "beginArrowheadLength"
  | "endArrowheadStyle"
  | "endArrowheadWidth"
  | "endArrowheadLength"
> {
  /** The paint of the line. */
  readonly fillFormat: EffectiveFillFormat;
}

const NO_DASHES: readonly number[] = Object.freeze([]);

export const NO_LINE: EffectiveLineFormat = Object.freeze({
  fillFormat: NO_FILL,
  width: 0.75,
  dashStyle: "solid",
  customDashPattern: NO_DASHES,
  capStyle: "flat",
  style: "sng",
  alignment: "ctr",
  joinStyle: "round",
  miterLimit: 800,
  beginArrowheadStyle: "none",
  beginArrowheadWidth: "med",
  beginArrowheadLength: "med",
  endArrowheadStyle: "none",
  endArrowheadWidth: "med",
  endArrowheadLength: "med",
});

/** Layers that are line elements such as `a:ln`, merged property by property over `fallback`. */
export function resolveLine(surface: Surface, layers: readonly Layer[], fallback = NO_LINE): EffectiveLineFormat {
  return layers.reduceRight((base, { element, styleColor }) => {
    if (!element) return base;
    const line = overlay(LineFormat, base, element);
    line.fillFormat = resolveFill(surface, [{ element: fillElementIn(element), styleColor }], base.fillFormat);
    line.customDashPattern =
      line.dashStyle === "custom" ? (readDashPattern(readingSlot(element)) ?? base.customDashPattern) : NO_DASHES;
    return Object.freeze(line);
  }, fallback);
}
