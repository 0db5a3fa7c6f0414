// The automatic formatting of Office's 48 chart styles: six rows of eight, whose column chooses the colours.
import type { Color } from "../../drawing/color/color.js";
import { applyTransform, fromRgba, toRgba } from "../../drawing/color/color-math.js";
import { themeScheme } from "../../drawing/theme/lookup.js";
import { type EffectiveEffectFormat, resolveEffects } from "../../effective/effects.js";
import { fillIn, NO_FILL, resolveFill, solidFill } from "../../effective/fill.js";
import type { EffectiveFillFormat } from "../../effective/fill-values.js";
import { type EffectiveLineFormat, NO_LINE, resolveLine } from "../../effective/line.js";
import type { Layer } from "../../effective/surface.js";
import { findChild } from "../../schema/children.js";
import type { Box } from "../../shapes/frame.js";
import type { XmlElement } from "../../xml/element.js";
import { withEffects } from "../paint/effects.js";
import { figureNodes } from "../paint/figure.js";
import { boxAround } from "../scene/paths.js";
import type { Path, SceneNode } from "../scene/scene.js";
import type { ChartContext } from "./chart-context.js";

export interface Look {
  readonly fill: EffectiveFillFormat;
  readonly line: EffectiveLineFormat;
  readonly effects?: EffectiveEffectFormat | undefined;
}

const ACCENTS = 6;
const GREYS = [88.5, 55, 75, 98.5, 30, 60];
const LINE_SCALES = [3, 5, 5, 7, 5, 5];
const EFFECT_STYLES = [0, 1, 2, 3, 0, 3];
const INTENSE_ROWS = [2, 3, 5];
const [OUTLINED_ROW, TINTED_ROW, DARK_ROW] = [1, 4, 5];
/** Repeated colours run from this much darker to this much lighter, in percent. */
const FADE = 70;

const rowOf = ({ style }: ChartContext): number => Math.floor((style - 1) / 8);
const columnOf = ({ style }: ChartContext): number => (style - 1) % 8;

export function recolored(color: Color, type: "tint" | "shade" | "lumMod", percent: number): Color {
  return fromRgba(applyTransform(toRgba(color), type, percent));
}

/** The colour of one of `count` series, or points where those vary. */
export function automaticColor(chart: ChartContext, index: number, count: number): Color {
  const column = columnOf(chart);
  const cycle = column < 2 ? ACCENTS : 1;
  const base =
    column === 0
      ? recolored(
          chart.surface.schemeColor("dk1"),
          "tint",
          GREYS[(index + Number(rowOf(chart) === DARK_ROW)) % ACCENTS]!,
        )
      : chart.surface.schemeColor(`accent${column === 1 ? (index % ACCENTS) + 1 : column - 1}`);
  const fade =
    ((Math.floor(index / cycle) + 1) / (Math.floor(Math.max(index, count - 1) / cycle) + 2)) * 2 * FADE - FADE;
  return fade === 0 ? base : recolored(base, fade < 0 ? "shade" : "tint", 100 - Math.abs(fade));
}

function themeStyle(chart: ChartContext, list: string, number: number, styleColor: Color): Layer {
  return { element: findChild(themeScheme(chart.surface.part, "a:fmtScheme"), list)?.children[number - 1], styleColor };
}

function themeLine(chart: ChartContext, color: Color): EffectiveLineFormat {
  const plain = { ...NO_LINE, fillFormat: solidFill(color) };
  return resolveLine(chart.surface, [themeStyle(chart, "a:lnStyleLst", 1, color)], plain);
}

/** The formatting of an element over what it has automatically. */
export function lookOf({ surface }: ChartContext, owner: XmlElement | undefined, automatic?: Partial<Look>): Look {
  const properties = findChild(owner, "c:spPr") ?? findChild(owner, "cx:spPr");
  return {
    fill: fillIn(surface, properties, automatic?.fill),
    line: resolveLine(surface, [{ element: findChild(properties, "a:ln") }], automatic?.line),
    effects: resolveEffects(surface, [{ element: properties }], automatic?.effects),
  };
}

/** Bars, areas, slices and markers. */
export function filledLook(chart: ChartContext, color: Color): Look {
  const { surface } = chart;
  const row = rowOf(chart);
  const fill = INTENSE_ROWS.includes(row) ? [themeStyle(chart, "a:fillStyleLst", 3, color)] : [];
  const outline =
    row === OUTLINED_ROW ? surface.schemeColor("lt1") : row === TINTED_ROW ? recolored(color, "shade", 50) : undefined;
  return {
    fill: resolveFill(surface, fill, solidFill(color)),
    line: outline ? themeLine(chart, outline) : NO_LINE,
    effects: resolveEffects(surface, [themeStyle(chart, "a:effectStyleLst", EFFECT_STYLES[row]!, color)]),
  };
}

export function strokedLook(chart: ChartContext, color: Color): Look {
  const line = themeLine(chart, color);
  return { fill: NO_FILL, line: { ...line, width: line.width * LINE_SCALES[rowOf(chart)]!, capStyle: "rnd" } };
}

export function markerLook(chart: ChartContext, color: Color): Look {
  return { ...filledLook(chart, color), line: themeLine(chart, color) };
}

/** Axes, gridlines and the lines of the data table. */
export function ruleLook(chart: ChartContext, owner: XmlElement | undefined): Look {
  const base = chart.surface.schemeColor(rowOf(chart) < TINTED_ROW ? "tx1" : "dk1");
  const color = recolored(base, "tint", owner?.name.endsWith("minorGridlines") ? 50 : 75);
  return { ...lookOf(chart, owner, { line: themeLine(chart, color) }), fill: NO_FILL };
}

/** Trend lines, error bars, leader lines and the like. */
export function guideLook(chart: ChartContext, owner: XmlElement | undefined): Look {
  return { ...lookOf(chart, owner, { line: themeLine(chart, chart.surface.schemeColor("tx1")) }), fill: NO_FILL };
}

export function chartAreaLook(chart: ChartContext): Look {
  const row = rowOf(chart);
  if (row < TINTED_ROW) return lookOf(chart, chart.root);
  const fill = solidFill(chart.surface.schemeColor(row === DARK_ROW ? "dk1" : "lt1"));
  return lookOf(chart, chart.root, { fill, line: row === DARK_ROW ? NO_LINE : ruleLook(chart, undefined).line });
}

/** The plot area of a flat chart, or a wall or the floor of a deep one. */
export function wallLook(chart: ChartContext, owner: XmlElement | undefined, line = NO_LINE): Look {
  const [row, column] = [rowOf(chart), columnOf(chart)];
  if (row < TINTED_ROW) return lookOf(chart, owner, { line });
  const base = chart.surface.schemeColor(row === DARK_ROW || column < 2 ? "dk1" : `accent${column - 1}`);
  return lookOf(chart, owner, { line, fill: solidFill(recolored(base, "tint", row === DARK_ROW ? 95 : 20)) });
}

export function isStroked({ line }: Look): boolean {
  return line.fillFormat.fillType !== "noFill";
}

/** A path in a look. Gradients are laid over `box`, by default the one around the path. */
export function painted(chart: ChartContext, path: Path, look: Look, box?: Box): SceneNode[] {
  if (path.length === 0 || (look.fill.fillType === "noFill" && !isStroked(look))) return [];
  const bounds = box ?? boxAround(path.filter((command) => command.type !== "close"));
  const nodes = figureNodes(chart, path, look.fill, look.line, bounds);
  return look.effects && !look.effects.isNoEffects ? withEffects(chart, nodes, look.effects, bounds) : nodes;
}
