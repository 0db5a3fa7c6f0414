import readWorkbook from "read-excel-file/node";
import { type Chart, Presentation } from "slidewright";
import { newWorkbook } from "../../src/charts/workbook/new-workbook.js";
import { deckWithShapes } from "../support/decks.js";
import { type Patch, patchDeck, unzip } from "../support/index.js";

const CX = "http://schemas.microsoft.com/office/drawing/2014/chartex";
const R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
export const CHART = "ppt/charts/chartEx1.xml";
export const BOOK = "ppt/embeddings/book.xlsx";
export const DATA = { categories: ["Start", "Sales", "End"], series: [{ name: "Cash", values: [5, 2, 7] }] };

const ROWS = [
  [null, "Cash"],
  ["Start", 5],
  ["Sales", 2],
  ["End", 7],
];
const level = (column: number) =>
  `<cx:lvl ptCount="3">${ROWS.slice(1)
    .map((row, at) => `<cx:pt idx="${at}">${row[column]}</cx:pt>`)
    .join("")}</cx:lvl>`;

/** A workbook with the data in A1:B4, named as Excel names it, with a note in E1 and a table over the data. */
function workbook() {
  const cells = ROWS.flatMap((values, row) => values.map((value, column) => ({ row, column, value: value ?? "Step" })));
  return patchDeck(newWorkbook([...cells, { row: 0, column: 4, value: "Note" }]), {
    "xl/workbook.xml": (text) =>
      text.replace(
        "</sheets>",
        `$&<definedNames><definedName name="_xlchart.v1.0" hidden="1">Sheet1!$A$2:$A$4</definedName></definedNames>`,
      ),
    "xl/worksheets/sheet1.xml": (text) =>
      text.replace("</worksheet>", `<tableParts count="1"><tablePart xmlns:r="${R}" r:id="rId1"/></tableParts>$&`),
    "xl/worksheets/_rels/sheet1.xml.rels": relationships("table", "../tables/table1.xml"),
    "xl/tables/table1.xml": `<table xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" id="1" name="T" displayName="T" ref="A1:B4"><tableColumns count="2"><tableColumn id="1" name="Step"/><tableColumn id="2" name="Cash"/></tableColumns></table>`,
    "[Content_Types].xml": override("xl/tables/table1.xml", "openxmlformats-officedocument.spreadsheetml.table+xml"),
  });
}

const relationships = (type: string, target: string) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="rId1" Type="${R}/${type}" Target="${target}"/></Relationships>`;
const override = (name: string, type: string) => (text: string) =>
  text.replace("</Types>", `<Override PartName="/${name}" ContentType="application/vnd.${type}"/>$&`);

/** A deck with one chartEx chart of `DATA`. `inside` goes into its series after the data's id, and `after` follows it. */
export async function extendedDeck(
  layout: string,
  { inside = "", after = "", patches = {} as Record<string, Patch> } = {},
) {
  const frame = `<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"><mc:Choice xmlns:cx1="http://schemas.microsoft.com/office/drawing/2015/9/8/chartex" Requires="cx1"><p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="9" name="Chart"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr><p:xfrm><a:off x="0" y="0"/><a:ext cx="5000000" cy="3000000"/></p:xfrm><a:graphic><a:graphicData uri="${CX}"><cx:chart xmlns:cx="${CX}" r:id="rId9"/></a:graphicData></a:graphic></p:graphicFrame></mc:Choice><mc:Fallback/></mc:AlternateContent>`;
  const deck = await deckWithShapes(frame, {
    [CHART]: `<cx:chartSpace xmlns:cx="${CX}" xmlns:r="${R}" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"><cx:chartData><cx:externalData r:id="rId1"/><cx:data id="0"><cx:strDim type="cat"><cx:f>_xlchart.v1.0</cx:f>${level(0)}</cx:strDim><cx:numDim type="${/treemap|sunburst/.test(layout) ? "size" : "val"}"><cx:f>Sheet1!$B$2:$B$4</cx:f>${level(1)}</cx:numDim></cx:data></cx:chartData><cx:chart><cx:plotArea><cx:plotAreaRegion><cx:series layoutId="${layout}"><cx:tx><cx:txData><cx:f>Sheet1!$B$1</cx:f><cx:v>Cash</cx:v></cx:txData></cx:tx><cx:spPr><a:solidFill><a:srgbClr val="123456"/></a:solidFill></cx:spPr><cx:dataId val="0"/>${inside}</cx:series>${after}</cx:plotAreaRegion></cx:plotArea></cx:chart></cx:chartSpace>`,
    [BOOK]: workbook(),
    "ppt/charts/_rels/chartEx1.xml.rels": relationships("package", "../embeddings/book.xlsx"),
    "ppt/slides/_rels/slide1.xml.rels": (text) =>
      text.replace(
        "</Relationships>",
        `<Relationship Id="rId9" Type="http://schemas.microsoft.com/office/2014/relationships/chartEx" Target="../charts/chartEx1.xml"/>$&`,
      ),
    "[Content_Types].xml": (text) =>
      override(
        BOOK,
        "openxmlformats-officedocument.spreadsheetml.sheet",
      )(override(CHART, "ms-office.chartex+xml")(text)),
  });
  const bytes = patchDeck(deck, patches);
  const warnings: string[] = [];
  const pres = await Presentation.open(bytes, { onWarning: ({ code }) => warnings.push(code) });
  return { bytes, pres, warnings, chart: chartsOf(pres)[0]! };
}

export const chartsOf = (pres: Presentation) =>
  pres.slides
    .toArray()
    .flatMap((slide) => [...slide.shapes.descendants()].filter((shape): shape is Chart => shape.kind === "chart"));

/** The rows of each sheet of a deck's first workbook, as another library reads them. */
export async function sheetsOf(deck: Uint8Array) {
  const [, bytes] = [...unzip(deck)].find(([name]) => name.endsWith(".xlsx"))!;
  return (await readWorkbook(Buffer.from(bytes))).map(({ data }) => data);
}
