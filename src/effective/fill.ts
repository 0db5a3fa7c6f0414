import { Color } from "../drawing/color/color.js";
import { fillElementIn } from "../drawing/fill/fill-element.js";
import { GradientFormat } from "../drawing/fill/gradient-format.js";
import { PatternFormat } from "../drawing/fill/pattern-format.js";
import { stopPosition } from "../drawing/fill/stop-list.js";
import { PictureFillFormat } from "../drawing/image/picture-fill-format.js";
import { Picture } from "../drawing/image/picture.js";
import { livePartOf } from "../opc/part.js";
import { findChild } from "../schema/children.js";
import { boolean, percent } from "../schema/codecs.js";
import type { XmlElement } from "../xml/element.js";
import { overlay, readingSlot } from "./declared.js";
import type {
  EffectiveFillFormat,
  EffectiveGradientFormat,
  EffectivePatternFormat,
  EffectivePicture,
  EffectivePictureFillFormat,
} from "./fill-values.js";
import type { Layer, Surface } from "./surface.js";

export const NO_FILL: EffectiveFillFormat = Object.freeze({ fillType: "noFill", rotateWithShape: true });
export const BLACK: Color = Color.fromRgb(0, 0, 0);
const WHITE = Color.fromRgb(255, 255, 255);
const NO_INSETS = Object.freeze([0, 0, 0, 0] as const);
const anyPercent = percent();

const GRADIENT: EffectiveGradientFormat = {
  gradientShape: "linear",
  gradientDirection: undefined,
  linearGradientAngle: 0,
  linearGradientScaled: false,
  tileFlip: "none",
  gradientStops: [],
  focusInsets: NO_INSETS,
  tileInsets: NO_INSETS,
};

const PICTURE: Omit<EffectivePictureFillFormat, "picture"> = {
  pictureFillMode: "stretch",
  opacity: 100,
  cropLeft: 0,
  cropTop: 0,
  cropRight: 0,
  cropBottom: 0,
  stretchOffsetLeft: 0,
  stretchOffsetTop: 0,
  stretchOffsetRight: 0,
  stretchOffsetBottom: 0,
  tileOffsetX: 0,
  tileOffsetY: 0,
  tileScaleX: 100,
  tileScaleY: 100,
  tileAlignment: "tl",
  tileFlip: "none",
};

export function solidFill(solidFillColor: Color): EffectiveFillFormat {
  return Object.freeze({ fillType: "solidFill", rotateWithShape: true, solidFillColor });
}

/** The one colour that best stands for a fill, or `undefined` for no fill or a picture. */
export function mainColor(fill: EffectiveFillFormat): Color | undefined {
  return fill.solidFillColor ?? fill.gradientFormat?.gradientStops[0]?.color ?? fill.patternFormat?.foreColor;
}

/** The fill inside a container such as `c:spPr` or `a:ln`, or else `inherited`. */
export function fillIn(
  surface: Surface,
  container: XmlElement | undefined,
  inherited = NO_FILL,
  styleColor?: Color,
): EffectiveFillFormat {
  return resolveFill(surface, [{ element: fillElementIn(container), styleColor }], inherited);
}

/** The first fill of layers that are fill elements. What it leaves unsaid, such as a gradient's stops, comes from the rest. */
export function resolveFill(surface: Surface, layers: readonly Layer[], fallback = NO_FILL): EffectiveFillFormat {
  const index = layers.findIndex((layer) => layer.element);
  if (index < 0) return fallback;
  const layer = layers[index]!;
  const element = layer.element!;
  const inherited = (): EffectiveFillFormat => resolveFill(surface, layers.slice(index + 1), fallback);
  const color = (holder: XmlElement | undefined): Color | undefined => surface.color(holder, layer.styleColor);
  if (element.name === "a:solidFill") return solidFill(color(element) ?? inherited().solidFillColor ?? BLACK);
  const rotateWithShape = boolean.read(element.attr("rotWithShape")) ?? true;
  switch (element.name) {
    case "a:gradFill": {
      const gradientFormat = gradient(element, color, inherited().gradientFormat);
      if (gradientFormat.gradientStops.length === 0) return inherited();
      return Object.freeze({ fillType: "gradFill", rotateWithShape, gradientFormat });
    }
    case "a:pattFill": {
      const foreColor = color(findChild(element, "a:fgClr")) ?? BLACK;
      const backColor = color(findChild(element, "a:bgClr")) ?? WHITE;
      const pattern = overlay<EffectivePatternFormat>(
        PatternFormat,
        { patternStyle: "pct5", foreColor, backColor },
        element,
      );
      return Object.freeze({ fillType: "pattFill", rotateWithShape, patternFormat: Object.freeze(pattern) });
    }
    case "a:blipFill":
    case "p:blipFill":
    case "cdr:blipFill": {
      const picture = resolvePicture(surface, findChild(element, "a:blip"), layer.styleColor);
      const pictureFillFormat = Object.freeze({ ...overlay(PictureFillFormat, PICTURE, element), picture });
      return Object.freeze({ fillType: "blipFill", rotateWithShape, pictureFillFormat });
    }
    case "a:grpFill":
      return resolveFill(surface, [{ element: groupFillElement(element) }]);
    default:
      return NO_FILL;
  }
}

/** The fill that an `a:grpFill` stands for: that of the nearest group around it which does not pass the question on. */
export function groupFillElement(groupFill: XmlElement): XmlElement | undefined {
  for (let group = groupFill.parent; group; group = group.parent) {
    if (!/:(grpSp|spTree)$/.test(group.name)) continue;
    const fill = fillElementIn(findChild(group, group.name.replace(/\w+$/, "grpSpPr")));
    if (fill?.name !== "a:grpFill") return fill;
  }
  return undefined;
}

/** What an `a:blip` shows. Its relationships are those of the part that stores it, which may be the theme. */
export function resolvePicture(surface: Surface, blip: XmlElement | undefined, styleColor?: Color): EffectivePicture {
  const picture = blip && livePartOf(blip) ? new Picture(readingSlot(blip)) : undefined;
  const [dark, light] = (findChild(blip, "a:duotone")?.children ?? []).map((color) => {
    const holder = color.create("a:solidFill");
    holder.append(color.clone());
    return surface.color(holder, styleColor);
  });
  const duotone = dark && light && Object.freeze([dark, light] as const);
  const values = { image: picture?.image, linkPathLong: picture?.linkPathLong, duotone };
  return Object.freeze(Object.defineProperty(values, "blip", { value: blip }));
}

function gradient(
  element: XmlElement,
  color: (holder: XmlElement) => Color | undefined,
  inherited = GRADIENT,
): EffectiveGradientFormat {
  const path = findChild(element, "a:path");
  const hasGeometry = (path ?? findChild(element, "a:lin")) !== undefined;
  const values = overlay(GradientFormat, hasGeometry ? GRADIENT : inherited, element);
  const stops = (findChild(element, "a:gsLst")?.childrenNamed("a:gs") ?? [])
    .map((stop) => Object.freeze({ position: stopPosition.read(stop.attr("pos")) ?? 0, color: color(stop) ?? BLACK }))
    .sort((one, other) => one.position - other.position);
  values.gradientStops = stops.length > 0 ? Object.freeze(stops) : inherited.gradientStops;
  values.focusInsets = insets(findChild(path, "a:fillToRect")) ?? values.focusInsets;
  values.tileInsets = insets(findChild(element, "a:tileRect")) ?? values.tileInsets;
  return Object.freeze(values);
}

function insets(rectangle: XmlElement | undefined): EffectiveGradientFormat["tileInsets"] | undefined {
  const side = (name: string): number => anyPercent.read(rectangle?.attr(name)) ?? 0;
  return rectangle && Object.freeze([side("l"), side("t"), side("r"), side("b")] as const);
}
