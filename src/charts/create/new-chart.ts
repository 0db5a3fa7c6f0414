import { invalidArgument } from "../../errors.js";
import { type Markup, xml } from "../../opc/markup.js";
import { ContentType } from "../../opc/media-types.js";
import type { Package } from "../../opc/package.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { type ChartTraits, type ChartType, traitsOf } from "../chart-type.js";
import { checkedChartData, drawnAs } from "../check-data.js";
import type { ChartData } from "../data.js";
import { layOutData } from "../series-data/layout.js";
import { newWorkbook } from "../workbook/new-workbook.js";
import { greyFill, INVISIBLE } from "./look.js";
import { plotsAndAxes } from "./plot-area.js";
import { axisCountOf } from "./plot.js";

const WORKBOOK_ID = "rId1";
const ROOT_TAG = xml`<c:chartSpace>`;
// Axes and the legend inherit this font, so that one setting changes all of a chart's text.
const TEXT = xml`
  <c:txPr>
    <a:bodyPr/>
    <a:lstStyle/>
    <a:p><a:pPr><a:defRPr sz="1200">${greyFill(65)}</a:defRPr></a:pPr><a:endParaRPr lang="en-US"/></a:p>
  </c:txPr>`;

/** Adds a chart part with its workbook. The part is text until somebody reads it. */
export function newChartPart(pkg: Package, type: ChartType, data: ChartData): Part {
  const { series } = checkedChartData(type, data);
  const traitsAt = (index: number): ChartTraits | undefined => traitsOf(drawnAs(series[index]!, type));
  const traits = traitsAt(0);
  if (!traits)
    throw invalidArgument("type", drawnAs(series[0]!, type), "a classic type, since the newer ones cannot be created");
  if (traits.family === "surface" && series.length < 2) {
    throw invalidArgument("The number of series of a surface chart", series.length, "2 or more");
  }
  const layout = layOutData(data, (index) => traitsAt(index)!.isXY);
  const content = xml`
    <c:date1904 val="0"/>
    <c:roundedCorners val="0"/>
    <c:chart>
      <c:autoTitleDeleted val="1"/>
      ${(traits.is3D || traits.family === "surface") && scene(traits)}
      <c:plotArea><c:layout/>${plotsAndAxes(type, data, layout)}${INVISIBLE}</c:plotArea>
      <c:legend><c:legendPos val="b"/><c:overlay val="0"/></c:legend>
      <c:plotVisOnly val="1"/>
      <c:dispBlanksAs val="gap"/>
    </c:chart>
    ${INVISIBLE}${TEXT}
    <c:externalData r:id="${WORKBOOK_ID}"><c:autoUpdate val="0"/></c:externalData>`;
  // Only the root's tag goes through `toDocument`, which would search all the data for prefixes.
  const text = `${ROOT_TAG.toDocument(["c", "a", "r"])}${content.text}</c:chartSpace>`;
  const chart = pkg.add(pkg.freeName("/ppt/charts/chart.xml"), ContentType.chart, text);
  const name = pkg.freeName("/ppt/embeddings/Microsoft_Excel_Sheet.xlsx");
  chart.rels.add(RelationshipType.package, pkg.add(name, ContentType.workbook, newWorkbook(layout.cells)), WORKBOOK_ID);
  return chart;
}

/** The view of a 3D chart, and its clear walls. A contour is a surface seen from above. */
function scene(traits: ChartTraits): Markup {
  const axes = axisCountOf(traits);
  const [tilt, turn] = !traits.is3D ? [90, 0] : axes === 0 ? [30, 0] : [15, 20];
  const walls = ["floor", "sideWall", "backWall"].map(
    (name) => xml`<c:${name}><c:thickness val="0"/>${INVISIBLE}</c:${name}>`,
  );
  return xml`
    <c:view3D>
      <c:rotX val="${tilt}"/>
      <c:rotY val="${turn}"/>
      <c:depthPercent val="100"/>
      <c:rAngAx val="${Number(axes === 2)}"/>
      ${!traits.is3D && xml`<c:perspective val="0"/>`}
    </c:view3D>
    ${walls}`;
}
