import { readSheet } from "read-excel-file/node";
import { describe, expect, test } from "vitest";
import { Chart, type ChartData, ChartType, Presentation, SlideLayoutType } from "../../src/index.js";
import { failsWith } from "../support/decks.js";
import {
  changedParts,
  expectSound,
  partBytes,
  type Parts,
  partText,
  partXml,
  unzip,
  validateAll,
  type XmlNode,
} from "../support/index.js";

const ALL = Object.values(ChartType);
const CLASSIC = ALL.slice(0, ALL.indexOf(ChartType.SeriesOfMixedTypes));
const categories = ["Q1", "Q2", "Q3"];
const series = (name: string, rest = {}) => ({ name, values: [1.5, null, -3], ...rest });
const plain = { categories, series: [series("A"), series("B")] };
const pair = (second: object): ChartData => ({ categories, series: [series("A"), series("B", second)] });

function sampleFor(type: ChartType): ChartData {
  const names = type.includes("Close") ? type.match(/[A-Z][a-z]+/g)! : ["North", "South"];
  const list = names.map((name, index) => ({ name, values: [index + 0.25, null, index + 7] }));
  if (!/Scatter|Bubble/.test(type)) return { categories, series: list };
  const sizes = type.includes("Bubble") ? [3, 2, 1] : undefined;
  return { series: list.map((each, index) => ({ ...each, xValues: [index, 5, 9], sizes })) };
}

function deckOf(...charts: (readonly [ChartType, ChartData])[]) {
  const pres = new Presentation();
  const made = charts.map(([type, data]) => pres.slides.get(0).shapes.addChart(type, 10, 20, 400, 300, data));
  return { pres, made };
}

const chartXml = (parts: Parts, number = 1) => partXml(parts, `ppt/charts/chart${number}.xml`);
const workbook = (parts: Parts, number = 1) => partBytes(parts, `ppt/embeddings/Microsoft_Excel_Sheet${number}.xlsx`);
const rowsOf = (parts: Parts, number = 1) => readSheet(Buffer.from(workbook(parts, number)), { trim: false });
const values = (node: XmlNode, path: string) => node.findAll(path).map(({ attributes }) => attributes.val);

async function saved(type: ChartType, data: ChartData) {
  const parts = unzip(await deckOf([type, data]).pres.toBytes());
  return { parts, chart: chartXml(parts) };
}

const LABELS = ["=1+1", "007", "<b>&", " padded "];
const labelled = {
  categories: LABELS,
  series: [{ name: "=SUM(A1)", values: [1, 2, 3, 4], numberFormat: '0.0" <kg>"' }],
};
const dated = (...days: string[]) => ({ categories: days.map((day) => new Date(day)), series: [series("A")] });
const levelled = {
  categories: [
    ["2024", "H1"],
    ["2024", "H2"],
    ["2025", "H1"],
  ],
  series: [series("A")],
};
const OTHERS: (readonly [ChartType, ChartData])[] = [
  ["ClusteredColumn", labelled],
  ["Line", dated("2025-01-01", "2025-02-01", "2025-03-01")],
  ["StackedBar", levelled],
  ["Area", { categories: [1, 2, 3], series: [series("A")] }],
  ["Line", { series: [series("A")] }],
  ["ClusteredColumn", { categories: [], series: [{ name: "", values: [] }] }],
  ["ClusteredColumn", pair({ type: "Line", plotOnSecondAxis: true })],
  ["ClusteredColumn", pair({ type: "StackedColumn", plotOnSecondAxis: true })],
  ["Line", pair({ type: "Area" })],
  ["ClusteredBar", pair({ type: "ScatterWithMarkers", xValues: [1, 2, 3], plotOnSecondAxis: true })],
  ["Doughnut", pair({ type: "Pie" })],
  ["ClusteredCone", pair({ type: "ClusteredCylinder" })],
];

describe("every classic type", () => {
  const { pres, made } = deckOf(...CLASSIC.map((type) => [type, sampleFor(type)] as const), ...OTHERS);

  test("is sound, as are combinations and every kind of category", async () => {
    expect(CLASSIC).toHaveLength(73);
    await expectSound(pres);
  }, 60_000);

  test("is read as the type that it was made as", () => {
    expect(made.map((chart) => chart.type)).toEqual([...CLASSIC, ...OTHERS.map(([type]) => type)]);
  });

  test("has a sound workbook", async () => {
    const parts = unzip(await pres.toBytes());
    // The layout depends on the data alone, so these stand for all: categories, x values, sizes, text, dates, levels.
    const numbers = [1, CLASSIC.indexOf("Bubble") + 1, CLASSIC.length + 1, CLASSIC.length + 2, CLASSIC.length + 3];
    const errors = await validateAll(
      numbers.map((number) => ({ deck: { bytes: workbook(parts, number), extension: "xlsx" } })),
    );
    expect(errors).toEqual(numbers.map(() => []));
  }, 60_000);

  test("has its numbers in the cells that it names, for an independent reader", async () => {
    const parts = unzip(await pres.toBytes());
    for (const [index, type] of CLASSIC.entries()) {
      const rows = await rowsOf(parts, index + 1);
      const found = chartXml(parts, index + 1)
        .findAll("c:numRef")
        .map((reference) => {
          const [, column, top, bottom] = /^Sheet1!\$([A-Z])\$(\d+):\$\1\$(\d+)$/.exec(reference.get("c:f").text)!;
          const cells = rows.slice(Number(top) - 1, Number(bottom)).map((row) => row[column!.charCodeAt(0) - 65]);
          const cache = new Map(
            reference.findAll("c:pt").map((point) => [Number(point.attributes.idx), Number(point.text)]),
          );
          expect(
            cells.map((_, at) => cache.get(at) ?? null),
            type,
          ).toEqual(cells);
          return cells;
        });
      const given = sampleFor(type).series.flatMap((each) => [each.xValues, each.values, each.sizes].filter(Boolean));
      expect(found, type).toEqual(given);
    }
  });
});

test("labels stay text in the workbook", async () => {
  const { parts } = await saved("ClusteredColumn", labelled);
  expect(await rowsOf(parts)).toEqual([[null, "=SUM(A1)"], ...LABELS.map((label, index) => [label, index + 1])]);
  const escaped = await saved("Pie", { categories: ["_x0041_"], series: [{ name: "A", values: [1] }] });
  expect(partText(workbook(escaped.parts), "xl/worksheets/sheet1.xml")).toContain(">_x005F_x0041_<");
});

test.each([
  ["days", ["2025-01-01", "2025-01-02", "2025-01-05"]],
  ["months", ["2025-01-31", "2025-02-28", "2025-03-31"]],
  ["years", ["2023-07-01", "2024-07-01", "2025-07-01"]],
  [undefined, ["2025-01-01T06:00Z", "2025-01-01T12:00Z", "2025-01-01T18:00Z"]],
])("dates step by %s", async (unit, days) => {
  const { parts, chart } = await saved("Line", dated(...days));
  expect(values(chart, "c:dateAx/c:baseTimeUnit")[0]).toBe(unit);
  expect((await rowsOf(parts)).slice(1).map(([day]) => day)).toEqual(days.map((day) => new Date(day)));
});

test("a second axis is on the right, in its series' format, with hidden categories", async () => {
  const { chart } = await saved("ClusteredColumn", pair({ type: "Line", plotOnSecondAxis: true, numberFormat: "0%" }));
  const second = chart.findAll("c:valAx")[1]!;
  expect(values(chart, "c:lineChart/c:axId")).toEqual([...values(second, "c:crossAx"), ...values(second, "c:axId")]);
  expect([values(second, "c:axPos"), values(second, "c:crosses")]).toEqual([["r"], ["max"]]);
  expect(second.get("c:numFmt").attributes.formatCode).toBe("0%");
  expect(values(chart, "c:catAx/c:delete")).toEqual(["0", "1"]);
});

test("series beyond the sixth take variations of the theme's accents", async () => {
  const { chart } = await saved("ClusteredColumn", {
    categories,
    series: Array.from({ length: 54 }, (_, index) => series(`S${index}`)),
  });
  const colors = chart.findAll("c:ser/c:spPr/a:solidFill/a:schemeClr").map(({ xml }) => xml);
  expect(new Set(colors).size).toBe(54);
  expect(colors[6]).toBe('<a:schemeClr val="accent1"><a:lumMod val="60000"/></a:schemeClr>');
});

test("insertChart goes behind other shapes, and a placeholder hands over its place", async () => {
  const pres = new Presentation();
  const { shapes } = pres.slides.addEmptySlide(pres.layoutSlides.getByType(SlideLayoutType.TitleAndObject));
  const { x, y, width, height, name } = shapes.get(1);
  const chart = shapes.get(1).insertChart("Pie", plain);
  expect(chart).toBeInstanceOf(Chart);
  expect([chart.x, chart.y, chart.width, chart.height, chart.name]).toEqual([x, y, width, height, name]);
  expect(chart.placeholder).toBeDefined();
  expect(shapes.indexOf(shapes.insertChart(0, "Line", 0, 0, 100, 100, plain))).toBe(0);
  await expectSound(pres);
}, 60_000);

test("a removed chart throws, and leaves no part", async () => {
  const { pres, made } = deckOf(["Line", plain]);
  made[0]!.remove();
  expect(() => made[0]!.type).toThrow(failsWith("OBJECT_REMOVED"));
  expect([...unzip(await pres.toBytes()).keys()].filter((name) => /chart|embed/.test(name))).toEqual([]);
});

test.each<[string, string, unknown, number?]>([
  ["no data", "Line", undefined],
  ["no series", "Line", { categories, series: [] }],
  ["an unknown type", "toString", plain],
  ["a newer kind", "Waterfall", plain],
  ["lengths that differ", "Line", pair({ values: [1] })],
  ["NaN", "Line", pair({ values: [1, NaN, 2] })],
  ["a number as text", "Line", pair({ values: [1, "2", 3] })],
  ["a hole", "Line", pair({ values: new Array(3) })],
  ["a misspelt option", "Line", pair({ secondAxis: true })],
  ["an invalid date", "Line", dated("2025-01-01", "never", "2025-01-03")],
  ["uneven levels", "Line", { ...levelled, categories: [["a", "b"], ["c"], "d"] }],
  ["x values on a line", "Line", pair({ xValues: [1, 2, 3] })],
  ["bubbles without sizes", "Bubble", plain],
  ["3D with 2D", "Column3D", pair({ type: "Line" })],
  ["3D on a second axis", "Column3D", pair({ plotOnSecondAxis: true })],
  ["stacked with clustered on one axis", "ClusteredColumn", pair({ type: "StackedColumn" })],
  ["bars with a line on one axis", "ClusteredBar", pair({ type: "Line" })],
  ["a stock chart that lacks a price", "HighLowClose", plain],
  ["a surface of one series", "Surface3D", { categories, series: [series("A")] }],
  ["a bad width", "Line", plain, NaN],
])("%s throws and changes nothing", async (_, type, data, width = 100) => {
  const pres = new Presentation();
  const before = await pres.toBytes();
  const add = () => pres.slides.get(0).shapes.addChart(type as ChartType, 0, 0, width, 100, data as ChartData);
  expect(add).toThrow(failsWith("INVALID_ARGUMENT"));
  expect(changedParts(before, await pres.toBytes())).toEqual([]);
});

test("what getData gives makes the same chart again, and setData takes it", () => {
  const { pres, made } = deckOf(...CLASSIC.map((type) => [type, sampleFor(type)] as const), ...OTHERS);
  const { shapes } = pres.slides.addEmptySlide();
  for (const chart of made) {
    const [type, data] = [chart.type, chart.getData()];
    expect(shapes.addChart(type, 0, 0, 100, 100, data).getData(), type).toEqual(data);
    chart.setData(data);
    expect([chart.type, chart.getData()]).toEqual([type, data]);
  }
  expect(made[0]!.getData()).toMatchObject(sampleFor("ClusteredColumn"));
});
