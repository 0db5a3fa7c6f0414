import { type ChartData, ChartType, Presentation } from "slidewright";
import { describe, expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import {
  changedParts,
  expectSound,
  partBytes,
  partText,
  partXml,
  type Patch,
  patchDeck,
  validateAll,
} from "../support/index.js";
import { chartParts, expectCachesInWorkbook, sheetsOf, workbookName } from "./data-support.js";

const A = { name: "A", values: [1, 2] };
const B = { name: "B", values: [3, 4] };
const BASE = { categories: ["x", "y"], series: [A, B] };
const MORE = {
  categories: ["x", "y", "z"],
  series: ["A", "B", "C"].map((name, at) => ({ name, values: [at, 5, 6] })),
};
const SHEET = "xl/worksheets/sheet1.xml";
const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATED = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function addChart(pres: Presentation, type: ChartType, data: ChartData) {
  return pres.slides.addEmptySlide(pres.layoutSlides.get(0)).shapes.addChart(type, 0, 0, 400, 300, data);
}

interface Fixture {
  type?: ChartType;
  data?: ChartData;
  chart?: Patch;
  rels?: Patch;
  book?: Record<string, Patch>;
  bookBytes?: Patch;
}

/** Makes a chart, patches its files, and sets new data. */
async function refresh(data: ChartData, fixture: Fixture = {}) {
  const made = new Presentation();
  addChart(made, fixture.type ?? ChartType.ClusteredColumn, fixture.data ?? BASE);
  const plain = await made.toBytes();
  const part = chartParts(plain)[0]!;
  const name = workbookName(plain, part);
  const before = patchDeck(plain, {
    ...(fixture.chart && { [part]: fixture.chart }),
    ...(fixture.rels && { [part.replace(/chart\d+.xml/, "_rels/$&.rels")]: fixture.rels }),
    ...(fixture.book && { [name]: patchDeck(partBytes(plain, name), fixture.book) }),
    ...(fixture.bookBytes !== undefined && { [name]: fixture.bookBytes }),
  });
  const warnings: string[] = [];
  const pres = await Presentation.open(before, { onWarning: ({ code }) => warnings.push(code) });
  const chart = pres.slides
    .toArray()
    .at(-1)!
    .shapes.toArray()
    .find((shape) => shape.kind === "chart")!;
  chart.setData(data);
  const bytes = await pres.toBytes();
  await expectCachesInWorkbook(bytes, part);
  const book = partBytes(bytes, workbookName(bytes, part));
  const root = partXml(bytes, part);
  const formulas = root.findAll("c:f").map(({ text }) => text);
  return { chart, pres, bytes, book, root, formulas, warnings, sheets: await sheetsOf(book) };
}

const colorsOf = (root: ReturnType<typeof partXml>, name = "c:ser") =>
  root.findAll(name).map((each) => each.findAll("a:schemeClr")[0]?.attributes.val);
const valuesOf = (root: ReturnType<typeof partXml>, name: string) =>
  root.findAll(name).map((each) => each.attributes.val);
const rows = (markup: string) => (text: string) =>
  text.replace(/<sheetData>.*<\/sheetData>/, `<sheetData>${markup}</sheetData>`);

const WITH_TABLE: Record<string, Patch> = {
  [SHEET]: (text) =>
    text
      .replace('<row r="1">', '$&<c r="A1" t="inlineStr"><is><t>Key</t></is></c>')
      .replace("</sheetData>", '<row r="9"><c r="H9"><f>SUM(Data[B])</f><v>7</v></c></row>$&')
      .replace("</worksheet>", `<tableParts><tablePart xmlns:r="${RELATED}" r:id="t"/></tableParts>$&`),
  "xl/worksheets/_rels/sheet1.xml.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="t" Type="${RELATED}/table" Target="../table.xml"/></Relationships>`,
  "xl/table.xml": `<table xmlns="${MAIN}" id="1" name="Data" displayName="Data" ref="A1:C3"><autoFilter ref="A1:C3"/><tableColumns count="3"><tableColumn id="1" name="Key"/><tableColumn id="2" name="A"/><tableColumn id="3" name="B"/></tableColumns></table>`,
  "[Content_Types].xml": (text) =>
    text.replace(
      "</Types>",
      '<Override PartName="/xl/table.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.table+xml"/>$&',
    ),
};

describe("series", () => {
  test("a new one looks like its neighbour, in the next colour", async () => {
    const { root, chart } = await refresh(MORE, {
      chart: (text) => text.replaceAll("<a:ln><a:noFill/>", '<a:ln w="777"><a:noFill/>'),
    });
    expect(chart.getData()).toEqual(MORE);
    expect(colorsOf(root)).toEqual(["accent1", "accent2", "accent3"]);
    expect(root.findAll("c:ser")[2]!.xml).toContain('w="777"');
    expect(valuesOf(root, "c:idx")).toEqual(["0", "1", "2"]);
  });

  test("one that stays keeps its colour and legend entry when an earlier one goes", async () => {
    const entries = [0, 1].map((at) => `<c:legendEntry><c:idx val="${at}"/><c:delete val="${at}"/></c:legendEntry>`);
    const chart = (text: string) => text.replace(/<c:legendPos [^>]*>/, `$&${entries.join("")}`);
    const { root, sheets } = await refresh({ ...BASE, series: [B] }, { chart });
    expect(colorsOf(root)).toEqual(["accent2"]);
    expect(root.findAll("c:legendEntry").map((entry) => entry.children.map((each) => each.attributes.val))).toEqual([
      ["0", "1"],
    ]);
    expect(sheets.Sheet1).toEqual([
      [null, "B"],
      ["x", 3],
      ["y", 4],
    ]);
  });

  test("slices with colours of their own are continued and dropped", async () => {
    const points = [0, 1].map(
      (at) =>
        `<c:dPt><c:idx val="${at}"/><c:spPr><a:solidFill><a:schemeClr val="accent${at + 1}"/></a:solidFill></c:spPr></c:dPt>`,
    );
    const fixture = {
      type: ChartType.Pie,
      data: { ...BASE, series: [A] },
      chart: (text: string) => text.replace(/<c:dLbls>|<c:cat>/, `${points.join("")}$&`),
    };
    const more = await refresh({ ...MORE, series: [MORE.series[0]!] }, fixture);
    expect(colorsOf(more.root, "c:dPt")).toEqual(["accent1", "accent2", "accent3"]);
    const fewer = await refresh({ categories: ["x"], series: [{ name: "A", values: [1] }] }, fixture);
    expect(colorsOf(fewer.root, "c:dPt")).toEqual(["accent1"]);

    const other = points[0]!.replace('"0"', '"2"').replace("accent1", "tx2");
    const chart = (text: string) => text.replace(/<c:dLbls>|<c:cat>/, `${points.join("")}${other}$&`);
    const split = await refresh(
      { ...MORE, series: [MORE.series[0]!] },
      { ...fixture, type: ChartType.PieOfPie, chart },
    );
    expect(colorsOf(split.root, "c:dPt")).toEqual(["accent1", "accent2", "accent3", "tx2"]);
    expect(valuesOf(split.root, "c:idx").slice(1)).toEqual(["0", "1", "2", "3"]);
  });

  test("they move between types and axes, and categories change their kind", async () => {
    const pres = new Presentation();
    const as = (type: ChartType) => ({
      ...BASE,
      series: [
        { ...A, type },
        { ...B, type },
      ],
    });
    const combined = {
      ...BASE,
      series: [A, { ...B, type: ChartType.Line, plotOnSecondAxis: true, numberFormat: "0%" }],
    };
    const dated = { ...BASE, categories: [new Date("2024-01-01"), new Date("2024-02-01")] };
    const levels = {
      ...BASE,
      categories: [
        ["N", "a"],
        ["N", "b"],
      ],
    };
    for (const data of [combined, dated, levels, { ...BASE, categories: [1.5, 2] }]) {
      const chart = addChart(pres, ChartType.ClusteredColumn, BASE);
      chart.setData(data);
      expect(chart.getData()).toEqual(data);
      const back = addChart(pres, ChartType.ClusteredColumn, data);
      back.setData({
        ...BASE,
        series: [A, { ...B, type: ChartType.ClusteredColumn, plotOnSecondAxis: false, numberFormat: "General" }],
      });
      expect(back.getData()).toEqual(BASE);
    }
    for (const type of [
      "StackedBar",
      "Pie",
      "Column3D",
      "Radar",
      "Surface3D",
      "LineWithMarkers",
      "ScatterWithMarkers",
    ] as const) {
      const chart = addChart(pres, ChartType.ClusteredColumn, BASE);
      chart.setData(as(type));
      expect([chart.type, chart.getData()]).toEqual([type, BASE]);
      const back = addChart(pres, ChartType.ClusteredColumn, BASE);
      back.setData(as(type));
      back.setData(as(ChartType.Area));
      expect([back.type, back.getData()]).toEqual([ChartType.Area, BASE]);
    }
    const alone = addChart(pres, ChartType.ClusteredColumn, combined);
    alone.setData({ ...BASE, series: [B] });
    expect([alone.type, alone.getData().series]).toEqual([ChartType.Line, [{ ...B, numberFormat: "0%" }]]);
    const bytes = await expectSound(pres);
    for (const part of chartParts(bytes)) {
      await expectCachesInWorkbook(bytes, part);
      const root = partXml(bytes, part);
      const idsIn = (pattern: RegExp) =>
        new Set(
          root
            .findAll("c:axId")
            .filter((id) => pattern.test(id.parent!.name))
            .map((id) => id.attributes.val),
        );
      expect(idsIn(/Ax$/), part).toEqual(idsIn(/Chart$/));
    }
  });

  test("series with the same x values can part with them", async () => {
    const xy = (x: number[]) => ({
      series: [
        { ...A, xValues: [1, 2], sizes: [5, 6] },
        { ...B, xValues: x, sizes: [7, 8] },
      ],
    });
    const { chart, warnings } = await refresh(xy([8, 9]), { type: ChartType.Bubble, data: xy([1, 2]) });
    expect([chart.getData(), warnings]).toEqual([xy([8, 9]), []]);
  });

  test("bad data changes nothing, and what is read is frozen", async () => {
    const { chart, pres, bytes } = await refresh(MORE);
    const bad = [[], [{ ...A, values: [1] }], [{ ...A, values: [1, NaN] }], [A, { ...B, type: ChartType.Column3D }]];
    for (const series of bad) expect(() => chart.setData({ ...BASE, series })).toThrow(failsWith("INVALID_ARGUMENT"));
    const data = chart.getData();
    expect([data, data.categories, data.series, data.series[0], data.series[0]!.values].every(Object.isFrozen)).toBe(
      true,
    );
    expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
  });
});

describe("the workbook", () => {
  test("its table, and formulas that name its columns, follow", async () => {
    const renamed = { ...MORE, series: MORE.series.map((each) => ({ ...each, name: `=${each.name}` })) };
    const more = await refresh(renamed, { book: WITH_TABLE });
    const table = partXml(more.book, "xl/table.xml");
    expect([table.attributes.ref, table.children[0]!.attributes.ref]).toEqual(["A1:D4", "A1:D4"]);
    expect(table.children[1]!.children.map((each) => each.attributes.name)).toEqual(["Key", "=A", "=B", "=C"]);
    expect(partText(more.book, SHEET).match(/<f>.*?<\/f>/g)).toEqual(["<f>SUM(Data[=B])</f>"]);
    const twins = await refresh(
      { categories: ["x"], series: [1, 2].map((value) => ({ name: "A", values: [value] })) },
      { book: WITH_TABLE },
    );
    expect(partXml(twins.book, "xl/table.xml").attributes).toMatchObject({ ref: "A2:C2", headerRowCount: "0" });
    const jobs = [more, twins].map(({ book }) => ({ deck: { bytes: book, extension: "xlsx" } }));
    expect((await validateAll(jobs)).flat()).toEqual([]);
  });

  const inTheWay = (text: string) => text.replace("</sheetData>", '<row r="4"><c r="B4"><v>99</v></c></row>$&');

  test("a cell in the way is spared", async () => {
    const { sheets, warnings } = await refresh(MORE, { book: { [SHEET]: inTheWay } });
    expect(warnings).toEqual(["CHART_DATA_MOVED"]);
    expect(sheets.Sheet1![3]![1]).toBe(99);
    expect(sheets["Chart data"]![3]).toEqual(["z", 6, 6, 6]);
  });

  test("a Strict one stays Strict", async () => {
    const strict = (text: string) =>
      text
        .replaceAll(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
        .replaceAll(RELATED, "http://purl.oclc.org/ooxml/officeDocument/relationships");
    const names = ["xl/workbook.xml", "xl/styles.xml", "_rels/.rels", "xl/_rels/workbook.xml.rels"];
    const patches = {
      ...Object.fromEntries(names.map((name) => [name, strict])),
      [SHEET]: (text: string) => strict(inTheWay(text)),
    };
    const { book, warnings } = await refresh(MORE, { book: patches });
    expect(warnings).toEqual(["CHART_DATA_MOVED"]);
    for (const name of [...names, SHEET, "xl/worksheets/sheet2.xml"])
      expect(partText(book, name)).not.toMatch(/(spreadsheetml|officeDocument)\/2006/);
  });

  test("series in rows, away from the corner of a sheet with an awkward name", async () => {
    const moved: Record<string, string> = {
      $B$1: "$C$6",
      $C$1: "$C$7",
      "$A$2:$A$3": "$D$5:$E$5",
      "$B$2:$B$3": "$D$6:$E$6",
      "$C$2:$C$3": "$D$7:$E$7",
    };
    const { formulas, warnings, book } = await refresh(MORE, {
      chart: (text) => text.replace(/Sheet1!([^<]*)/g, (_, range: string) => `'Bob''s, Q1'!${moved[range]}`),
      book: {
        "xl/workbook.xml": (text) => text.replace("Sheet1", "Bob's, Q1"),
        [SHEET]: rows(
          '<row r="1"><c r="A1"><v>42</v></c></row><row r="6"><c r="D6"><f>0+1</f><v>1</v></c></row><row r="7"><c r="D7"><f>2-1</f><v>1</v></c></row>',
        ),
      },
    });
    expect(warnings).toEqual([]);
    expect(formulas.slice(-3)).toEqual(["$C$8", "$D$5:$F$5", "$D$8:$F$8"].map((range) => `'Bob''s, Q1'!${range}`));
    expect(partText(book, SHEET)).toContain('<c r="A1"><v>42</v></c>');
    expect(partText(book, SHEET).match(/<f>.*?<\/f>/g)).toEqual(["<f>2-1</f>"]);
  });

  test("labels from cells grow with their series, and filtered series go", async () => {
    const c15 = 'xmlns:c15="http://schemas.microsoft.com/office/drawing/2012/chart"';
    const ext = (content: string) =>
      `<c:extLst><c:ext uri="{02D57815-91ED-43cb-92C2-25804820EDAC}" ${c15}>${content}</c:ext></c:extLst>`;
    const labels = ext(
      '<c15:datalabelsRange><c15:f>Sheet1!$A$2:$A$3</c15:f><c15:dlblRangeCache><c:ptCount val="2"/></c15:dlblRangeCache></c15:datalabelsRange>',
    );
    const chart = (text: string) =>
      text.replace("</c:ser>", `${labels}$&`).replace("</c:barChart>", `${ext("<c15:filteredBarSeries/>")}$&`);
    const { root } = await refresh(MORE, { chart });
    expect(root.xml).toMatch(/<c15:f>Sheet1!\$A\$2:\$A\$4<.*?"3".*?>x<.*?>y<.*?>z<.*?<\/c15:dlblRangeCache>/);
    expect(root.xml).not.toContain("filteredBarSeries");
  });

  test("dates count from 1904 where it does", async () => {
    const data = { ...BASE, categories: [new Date("1904-01-02"), new Date("2024-02-29")] };
    const book = { "xl/workbook.xml": (text: string) => text.replace("<bookViews>", '<workbookPr date1904="1"/>$&') };
    const { chart, root, sheets } = await refresh(data, { book });
    expect(chart.getData()).toEqual(data);
    expect(
      root
        .findAll("c:cat")[0]!
        .findAll("c:v")
        .map(({ text }) => text),
    ).toEqual(["1", "43889"]);
    expect(sheets.Sheet1![2]![0]).toEqual(data.categories[1]);
  });

  const title =
    "<c:title><c:tx><c:strRef><c:f>Other!$Z$9</c:f><c:strCache><c:ptCount val='1'/><c:pt idx='0'><c:v>Title</c:v></c:pt></c:strCache></c:strRef></c:tx></c:title>";
  test.each<[string, Fixture, string]>([
    [
      "linked",
      {
        bookBytes: null,
        rels: (text) => text.replace(/Target="[^"]*xlsx"/, 'Target="file:///C:/data.xlsx" TargetMode="External"'),
      },
      "WORKBOOK_UNLINKED",
    ],
    ["missing", { bookBytes: null }, "WORKBOOK_REPLACED"],
    ["not a ZIP file", { bookBytes: "an old .xls file" }, "WORKBOOK_REPLACED"],
    ["damaged", { book: { [SHEET]: "<worksheet" } }, "WORKBOOK_REPLACED"],
  ])("one that is %s gives way to a new one", async (_, fixture, code) => {
    const { chart, warnings, sheets, formulas } = await refresh(MORE, {
      ...fixture,
      chart: (text) => text.replace("<c:chart>", `$&${title}`),
    });
    expect(chart.getData()).toEqual(MORE);
    expect(warnings.filter((each) => each.startsWith("WORKBOOK"))).toEqual([code]);
    expect([formulas[0], sheets.Sheet1![1]![5]]).toEqual(["Sheet1!$F$2", "Title"]);
  });

  test("one that two charts share is copied", async () => {
    const made = new Presentation();
    for (let count = 0; count < 2; count++) addChart(made, ChartType.Line, BASE);
    const plain = await made.toBytes();
    const [first, second] = chartParts(plain) as [string, string];
    const fileOf = (part: string) => workbookName(plain, part).split("/").at(-1)!;
    const pres = await Presentation.open(
      patchDeck(plain, {
        [second.replace(/chart\d+.xml/, "_rels/$&.rels")]: (text) => text.replace(fileOf(second), fileOf(first)),
      }),
    );
    pres.slides
      .toArray()
      .at(-1)!
      .shapes.toArray()
      .find((shape) => shape.kind === "chart")!
      .setData(MORE);
    const bytes = await pres.toBytes();
    expect(partBytes(bytes, workbookName(bytes, first))).toEqual(partBytes(plain, workbookName(plain, first)));
    expect(await expectCachesInWorkbook(bytes, second)).toBe(21);
  });

  test("labels that look like escapes stay as they are", async () => {
    const pres = new Presentation();
    const chart = addChart(pres, ChartType.Line, BASE);
    const data = { ...BASE, categories: ["_x0041_", "<a>\u0007"] };
    chart.setData(data);
    expect(chart.getData()).toEqual(data);
    const bytes = await pres.toBytes();
    const sheet = partText(partBytes(bytes, workbookName(bytes, chartParts(bytes)[0]!)), SHEET);
    expect(sheet).toMatch(/>_x005F_x0041_<.*>&lt;a&gt;_x0007_</);
  });
});
