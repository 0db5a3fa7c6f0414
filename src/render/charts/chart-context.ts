import { usesDate1904 } from "../../charts/series-data/plots.js";
import { GENERAL, isDateFormat } from "../../charts/workbook/values.js";
import type { Color } from "../../drawing/color/color.js";
import { Surface } from "../../effective/surface.js";
import type { Part } from "../../opc/part.js";
import type { Box } from "../../shapes/frame.js";
import type { XmlElement } from "../../xml/element.js";
import type { LayoutContext } from "../scene/context.js";
import { clamp, type Size } from "./geometry.js";
import { amountIn } from "./settings.js";

/** What laying out one chart needs. Its top left is the origin. */
export interface ChartContext extends LayoutContext {
  readonly root: XmlElement;
  readonly box: Box;
  /** The number of the Office chart style, from 1 to 48. */
  readonly style: number;
  /** The `txPr` that all text inherits from. */
  readonly textProperties: XmlElement | undefined;
  formatNumber(value: number, code: string): string;
}

type Formatter = typeof import("numfmt");

const STYLE_COUNT = 48;
const FIRST_DARK_STYLE = 41;
const DAYS_FROM_1900_TO_1904 = 1462;

/** On the black background of the last styles, text is light unless it has a colour. */
class DarkSurface extends Surface {
  override schemeColor(name: string): Color {
    return super.schemeColor(name === "tx1" ? "lt1" : name);
  }
}

export function chartContext(context: LayoutContext, part: Part, { width, height }: Size): ChartContext {
  part.host ??= context.slide;
  const { root } = part;
  const holder = root.find("mc:AlternateContent", "mc:Fallback") ?? root;
  const style = clamp(Math.round(amountIn(holder, "c:style") ?? amountIn(root, "c:style") ?? 2), 1, STYLE_COUNT);
  const is1904 = usesDate1904(root);
  return {
    ...context,
    surface: style >= FIRST_DARK_STYLE ? new DarkSurface(part) : new Surface(part),
    root,
    style,
    box: { x: 0, y: 0, width, height },
    textProperties: root.child("c:txPr") ?? root.child("cx:txPr"),
    formatNumber(value, code) {
      const plain = String(Number(value.toPrecision(10)));
      if (/^(General)?$/i.test(code) && plain.length < 11 && !plain.includes("e")) return plain;
      const formatter = context.resources.get<Formatter>("numfmt", () => import("numfmt"));
      const serial = is1904 && isDateFormat(code) ? value + DAYS_FROM_1900_TO_1904 : value;
      return formatter?.format(code || GENERAL, serial, { throws: false, invalid: plain, nbsp: false }) ?? plain;
    },
  };
}
