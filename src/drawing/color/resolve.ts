import type { Part } from "../../opc/part.js";
import { angle, percent } from "../../schema/codecs.js";
import { unwrap } from "../../schema/alternate-content.js";
import type { XmlElement } from "../../xml/element.js";
import { colorMapOf, themeScheme } from "../theme/lookup.js";
import { applyTransform, fromHsl, fromLinear, fromRgba, type Rgba, toRgba } from "./color-math.js";
import { type Color, parseColor } from "./color.js";
import { readTransforms } from "./transforms.js";

export const COLOR_ELEMENTS: readonly string[] = [
  "a:srgbClr",
  "a:schemeClr",
  "a:sysClr",
  "a:prstClr",
  "a:scrgbClr",
  "a:hslClr",
];

const BLACK: Rgba = [0, 0, 0, 1];
const USUAL_MAP: ReadonlyMap<string, string> = new Map(
  Object.entries({ bg1: "lt1", tx1: "dk1", bg2: "lt2", tx2: "dk2" }),
);
const ABBREVIATIONS: Readonly<Record<string, string>> = { dk: "dark", lt: "light", med: "medium" };
const anyPercent = percent();
const anyAngle = angle();

/** The colour element inside a holder such as `a:solidFill`. */
export function colorElementIn(holder: XmlElement | undefined): XmlElement | undefined {
  return holder?.children.map(unwrap).find((child) => COLOR_ELEMENTS.includes(child.name));
}

/**
 * The colour inside a holder as it shows in a part: through that part's colour map and theme, with its transforms.
 * `styleColor` is what `phClr` stands for.
 */
export function resolveColor(holder: XmlElement | undefined, part: Part, styleColor?: Color): Color | undefined {
  const element = colorElementIn(holder);
  if (!element) return undefined;
  const isScheme = element.name === "a:schemeClr";
  return fromRgba(
    transformed(isScheme ? schemeColor(element.attr("val") ?? "", part, styleColor) : literal(element), element),
  );
}

/** A theme colour such as `accent1` or `tx1`, as it shows in a part. */
export function resolveSchemeColor(name: string, part: Part): Color {
  return fromRgba(schemeColor(name, part, undefined));
}

function schemeColor(name: string, part: Part, styleColor: Color | undefined): Rgba {
  if (name === "phClr") return styleColor ? toRgba(styleColor) : BLACK;
  const mapped = colorMapOf(part)?.attr(name) ?? USUAL_MAP.get(name) ?? name;
  const element = colorElementIn(themeScheme(part, "a:clrScheme")?.child(`a:${mapped}`));
  if (element) return transformed(literal(element), element);
  return mapped.startsWith("lt") ? [1, 1, 1, 1] : BLACK;
}

function transformed(base: Rgba, element: XmlElement): Rgba {
  return readTransforms(element).reduce((color, { type, value = 0 }) => applyTransform(color, type, value), base);
}

function literal(element: XmlElement): Rgba {
  const fraction = (name: string): number => (anyPercent.read(element.attr(name)) ?? 0) / 100;
  const value = element.attr("val") ?? "";
  switch (element.name) {
    case "a:scrgbClr":
      return [fromLinear(fraction("r")), fromLinear(fraction("g")), fromLinear(fraction("b")), 1];
    case "a:hslClr":
      return fromHsl([anyAngle.read(element.attr("hue")) ?? 0, fraction("sat"), fraction("lum")], 1);
    case "a:sysClr":
      return parsed(element.attr("lastClr") ?? (/Text$|Frame$|Shadow$/.test(value) ? "black" : "white"));
    case "a:prstClr":
      return parsed(value.replace(/^(dk|lt|med)(?=[A-Z])/, (short) => ABBREVIATIONS[short]!));
    default:
      return parsed(value);
  }
}

function parsed(text: string): Rgba {
  const color = parseColor(text);
  return color ? toRgba(color) : BLACK;
}
