import { type Markup, xml } from "../../opc/markup.js";
import { type ChartTraits, type ChartType, traitsOf } from "../chart-type.js";
import { accentFill, BACKGROUND_FILL, NO_LINE } from "./look.js";

/** The data of a series: its `c:tx`, and its `c:cat` and `c:val` or their like. */
export interface SeriesContent {
  readonly name?: Markup | undefined;
  readonly points?: Markup | undefined;
}

const NO_MARKER = xml`<c:marker><c:symbol val="none"/></c:marker>`;
const NOT_INVERTED = xml`<c:invertIfNegative val="0"/>`;

/**
 * A `c:ser` of a classic type, in the theme's colour for its index. Of a stock chart's prices only the close, and only
 * where there is no open, has a marker: `isClose` says which that is.
 */
export function newSeries(type: ChartType, index: number, content: SeriesContent = {}, isClose = false): Markup {
  const traits = traitsOf(type)!;
  const { family, is3D } = traits;
  const smooths = (family === "line" && !is3D) || family === "scatter" || family === "stock";
  return xml`
    <c:ser>
      <c:idx val="${index}"/>
      <c:order val="${index}"/>
      ${content.name}${look(traits, index, isClose)}${content.points}
      ${traits.shape !== undefined && xml`<c:shape val="${traits.shape}"/>`}
      ${smooths && xml`<c:smooth val="${Number(traits.smooth)}"/>`}
      ${family === "bubble" && xml`<c:bubble3D val="${Number(type === "BubbleWith3D")}"/>`}
    </c:ser>`;
}

function look(traits: ChartTraits, index: number, isClose: boolean): Markup {
  const { family } = traits;
  const fill = accentFill(index, family === "bubble" || (family === "radar" && !traits.lines) ? 75 : undefined);
  if (family === "pie" || family === "doughnut" || family === "ofPie") {
    // Without a fill, each slice takes the next colour of the theme, however many there come to be.
    return xml`<c:spPr><a:ln w="19050">${BACKGROUND_FILL}</a:ln></c:spPr>${traits.exploded && xml`<c:explosion val="12"/>`}`;
  }
  if (family === "stock") return xml`<c:spPr>${NO_LINE}</c:spPr>${isClose && !traits.open ? marker(fill) : NO_MARKER}`;
  if (family === "surface" && traits.wireframe)
    return xml`<c:spPr><a:ln w="9525" cap="rnd">${fill}<a:round/></a:ln></c:spPr>`;
  if (traits.is3D || !(traits.lines || traits.markers)) {
    return xml`<c:spPr>${fill}${NO_LINE}</c:spPr>${(family === "bar" || family === "bubble") && NOT_INVERTED}`;
  }
  const line = traits.lines
    ? xml`<a:ln w="${family === "scatter" ? 19050 : 28575}" cap="rnd">${fill}<a:round/></a:ln>`
    : NO_LINE;
  return xml`<c:spPr>${line}</c:spPr>${traits.markers ? marker(fill) : NO_MARKER}`;
}

function marker(fill: Markup): Markup {
  return xml`<c:marker><c:symbol val="circle"/><c:size val="7"/><c:spPr>${fill}<a:ln w="9525">${fill}</a:ln></c:spPr></c:marker>`;
}
