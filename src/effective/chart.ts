// The fills and lines of a chart's elements, where the file leaves them automatic.
import { readValue } from "../charts/format/values.js";
import { findChild } from "../schema/children.js";
import { boolean } from "../schema/codecs.js";
import type { XmlElement } from "../xml/element.js";
import type { EffectiveFillFormat } from "./fill-values.js";
import { fillIn, NO_FILL, solidFill } from "./fill.js";
import { type EffectiveLineFormat, NO_LINE, resolveLine } from "./line.js";
import type { Surface } from "./surface.js";

/** What a `c:spPr` formats. */
export interface ChartTarget {
  /** The name of the element, such as `c:ser`, `c:dPt`, `c:marker` or `c:valAx`. */
  readonly name: string;
  readonly properties: XmlElement | undefined;
  readonly series: XmlElement | undefined;
  readonly pointIndex: number | undefined;
}

const ACCENTS = 6;
const SERIES_LINE_WIDTH = 2.25;
const DATA = /^c:(ser|dPt|marker)$/;
const STROKED = /^c:(\w+Ax|\w+Gridlines|trendline|errBars|dTable)$/;
const LINE_CHARTS = /^c:(line|scatter|radar)Chart$/;

/** The accent of a series or point. Office also shades the accents from the seventh on, which this leaves out. */
function accent(surface: Surface, { series, pointIndex }: ChartTarget): EffectiveFillFormat {
  const group = series?.parent;
  const vary = findChild(group, "c:varyColors");
  const mayVary = /pie|doughnut/i.test(group?.name ?? "") || group?.childrenNamed("c:ser").length === 1;
  const isVaried = vary && mayVary && (boolean.read(vary.attr("val")) ?? true);
  const index = (isVaried ? pointIndex : undefined) ?? (Math.abs(parseInt(readValue(series, "c:idx") ?? "")) || 0);
  return solidFill(surface.schemeColor(`accent${(index % ACCENTS) + 1}`));
}

/** A point, or its marker, that has no formatting follows its series. */
function propertiesOf({ name, properties, series }: ChartTarget): XmlElement | undefined {
  if (properties || !DATA.test(name)) return properties;
  return findChild(name === "c:marker" ? findChild(series, name) : series, "c:spPr");
}

export function chartFill(surface: Surface, target: ChartTarget): EffectiveFillFormat {
  return fillIn(surface, propertiesOf(target), DATA.test(target.name) ? accent(surface, target) : NO_FILL);
}

export function chartLine(surface: Surface, target: ChartTarget): EffectiveLineFormat {
  return resolveLine(surface, [{ element: findChild(propertiesOf(target), "a:ln") }], automaticLine(surface, target));
}

function automaticLine(surface: Surface, target: ChartTarget): EffectiveLineFormat {
  const { name, series } = target;
  if (STROKED.test(name)) return Object.freeze({ ...NO_LINE, fillFormat: solidFill(surface.schemeColor("tx1")) });
  const group = series?.parent;
  if (!DATA.test(name) || !LINE_CHARTS.test(group?.name ?? "") || readValue(group, "c:radarStyle") === "filled")
    return NO_LINE;
  const width = name === "c:marker" ? NO_LINE.width : SERIES_LINE_WIDTH;
  return Object.freeze({ ...NO_LINE, width, fillFormat: accent(surface, target) });
}
