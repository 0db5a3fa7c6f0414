import { type Markup, xml } from "../../opc/markup.js";
import { type ChartTraits, type ChartType, traitsOf } from "../chart-type.js";
import { accentFill, BACKGROUND_FILL, greyFill, hairline } from "./look.js";

const SURFACE_BANDS = 15;

/** How many axes a type has: none, two, or a third for its series. */
export function axisCountOf({ family, is3D, grouping }: ChartTraits): number {
  if (family === "pie" || family === "doughnut" || family === "ofPie") return 0;
  return family === "surface" || (is3D && grouping === "standard") ? 3 : 2;
}

/** The plot element of a classic type, such as `c:barChart`. `axisIds` are those of its category, value and series axes. */
export function newPlot(
  type: ChartType,
  axisIds: readonly (number | string)[],
  series: readonly Markup[] = [],
): Markup {
  const traits = traitsOf(type)!;
  const axes = axisIds.slice(0, axisCountOf(traits)).map((id) => xml`<c:axId val="${id}"/>`);
  return xml`<${traits.plot}>${beforeSeries(type, traits)}${series}${afterSeries(traits)}${axes}</${traits.plot}>`;
}

function setting(name: string, value: string | number | undefined): Markup | undefined {
  return value === undefined ? undefined : xml`<c:${name} val="${value}"/>`;
}

function beforeSeries(type: ChartType, traits: ChartTraits): (Markup | undefined)[] {
  const colors = setting("varyColors", Number(axisCountOf(traits) === 0));
  switch (traits.family) {
    case "stock":
      return [];
    case "surface":
      return [setting("wireframe", Number(traits.wireframe))];
    case "ofPie":
      return [setting("ofPieType", type === "BarOfPie" ? "bar" : "pie"), colors];
    case "scatter":
      return [setting("scatterStyle", traits.smooth ? "smoothMarker" : "lineMarker"), colors];
    case "radar":
      return [setting("radarStyle", traits.lines ? "marker" : "filled"), colors];
    default:
      return [setting("barDir", traits.direction), setting("grouping", traits.grouping), colors];
  }
}

function afterSeries(traits: ChartTraits): Markup | undefined {
  const { is3D, grouping } = traits;
  switch (traits.family) {
    case "bar":
      if (is3D) return xml`<c:gapWidth val="150"/>${setting("shape", traits.shape)}`;
      return grouping === "clustered"
        ? xml`<c:gapWidth val="100"/><c:overlap val="-10"/>`
        : xml`<c:gapWidth val="80"/><c:overlap val="100"/>`;
    case "line":
      return is3D ? undefined : setting("marker", 1);
    case "pie":
      return is3D ? undefined : setting("firstSliceAng", 0);
    case "doughnut":
      return xml`<c:firstSliceAng val="0"/><c:holeSize val="60"/>`;
    case "ofPie":
      return xml`<c:gapWidth val="100"/><c:secondPieSize val="75"/><c:serLines>${hairline(35)}</c:serLines>`;
    case "bubble":
      return xml`<c:bubbleScale val="100"/><c:showNegBubbles val="0"/>`;
    case "stock":
      return xml`<c:hiLowLines>${hairline(75)}</c:hiLowLines>${traits.open && upDownBars()}`;
    case "surface":
      return xml`<c:bandFmts>${Array.from({ length: SURFACE_BANDS }, (_, index) => band(index, traits.wireframe))}</c:bandFmts>`;
    default:
      return undefined;
  }
}

function upDownBars(): Markup {
  const line = xml`<a:ln w="9525">${greyFill(65)}</a:ln>`;
  return xml`
    <c:upDownBars>
      <c:gapWidth val="150"/>
      <c:upBars><c:spPr>${BACKGROUND_FILL}${line}</c:spPr></c:upBars>
      <c:downBars><c:spPr>${greyFill(75)}${line}</c:spPr></c:downBars>
    </c:upDownBars>`;
}

function band(index: number, isWireframe: boolean): Markup {
  const fill = accentFill(index);
  return xml`<c:bandFmt><c:idx val="${index}"/><c:spPr>${isWireframe ? xml`<a:ln w="9525">${fill}</a:ln>` : fill}</c:spPr></c:bandFmt>`;
}
