// Chart parts written by hand, so that the renderer is judged on markup that the library did not make.
import { ChartType, Presentation } from "../../src/index.js";
import { partOf } from "../../src/opc/part.js";

const NAMESPACES = `xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
  xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart"
  xmlns:cx="http://schemas.microsoft.com/office/drawing/2014/chartex"`;

type Cells = readonly (number | string | null)[];

export const settings = (values: Record<string, string | number>) =>
  Object.entries(values)
    .map(([name, value]) => `<c:${name} val="${value}"/>`)
    .join("");

export function data(name: string, cells: Cells, format = "General") {
  const kind = typeof cells[0] === "string" ? "strLit" : "numLit";
  const points = cells.map((cell, index) => (cell === null ? "" : `<c:pt idx="${index}"><c:v>${cell}</c:v></c:pt>`));
  return `<c:${name}><c:${kind}><c:formatCode>${format}</c:formatCode><c:ptCount val="${cells.length}"/>${points.join("")}</c:${kind}></c:${name}>`;
}

export const series = (index: number, values: Cells, more = "") =>
  `<c:ser>${settings({ idx: index, order: index })}<c:tx><c:v>S${index}</c:v></c:tx>${more}${data("val", values)}</c:ser>`;

export const plot = (kind: string, content: string, { base = "", value = "", baseKind = "catAx", id = 1 } = {}) =>
  `<c:${kind}Chart>${content}<c:axId val="${id}"/><c:axId val="${id + 1}"/></c:${kind}Chart>
   <c:${baseKind}><c:axId val="${id}"/>${base}</c:${baseKind}><c:valAx><c:axId val="${id + 1}"/>${value}</c:valAx>`;

export const classic = (area: string, { chart = "", space = "" } = {}) =>
  `<c:chartSpace ${NAMESPACES}>${space}<c:chart><c:autoTitleDeleted val="1"/><c:plotArea>${area}</c:plotArea>${chart}</c:chart></c:chartSpace>`;

export function extended(layout: string, values: Cells, { levels = [] as Cells[], options = "", more = "" } = {}) {
  const level = (cells: Cells) =>
    `<cx:lvl ptCount="${cells.length}">${cells.map((cell, index) => `<cx:pt idx="${index}">${cell}</cx:pt>`).join("")}</cx:lvl>`;
  return `<cx:chartSpace ${NAMESPACES}><cx:chartData><cx:data id="0"><cx:strDim type="cat">${levels.map(level).join("")}</cx:strDim>
    <cx:numDim type="val">${level(values)}</cx:numDim></cx:data></cx:chartData><cx:chart><cx:plotArea><cx:plotAreaRegion>
    <cx:series layoutId="${layout}"><cx:dataLabels><cx:visibility value="1"/></cx:dataLabels><cx:dataId val="0"/><cx:layoutPr>${options}</cx:layoutPr></cx:series>${more}
    </cx:plotAreaRegion><cx:axis id="0"><cx:catScaling/><cx:tickLabels/></cx:axis><cx:axis id="1"><cx:valScaling/></cx:axis></cx:plotArea></cx:chart></cx:chartSpace>`;
}

export function chartPartWith(markup: string, deck = new Presentation(), [x, y, width, height] = [0, 0, 400, 300]) {
  const slide =
    deck.slides.length > 0
      ? deck.slides.get(deck.slides.length - 1)
      : deck.slides.addEmptySlide(deck.layoutSlides.getByType("blank")!);
  const { element } = slide.shapes.addChart(ChartType.ClusteredColumn, x, y, width, height, {
    categories: ["a"],
    series: [{ name: "s", values: [1] }],
  });
  const part = partOf(element).rels.get(element.descendants("c:chart")[0]!.attr("r:id"))!.part!;
  part.replace(new TextEncoder().encode(markup));
  return { slide, part };
}
