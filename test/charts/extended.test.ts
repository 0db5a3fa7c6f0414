import { ChartType, Presentation } from "slidewright";
import { expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import { changedParts, expectSound, partBytes, partText, unzip } from "../support/index.js";
import { BOOK, CHART, chartsOf, DATA, extendedDeck, sheetsOf } from "./extended-fixture.js";

const SUBTOTALS = `<cx:layoutPr><cx:subtotals><cx:idx val="0"/><cx:idx val="2"/></cx:subtotals></cx:layoutPr>`;
const LINE = `<cx:series layoutId="paretoLine" ownerIdx="0"/>`;
const KINDS = [
  [ChartType.Waterfall, "waterfall", ""],
  [ChartType.Treemap, "treemap", ""],
  [ChartType.Sunburst, "sunburst", ""],
  [ChartType.Histogram, "clusteredColumn", ""],
  [ChartType.ParetoLine, "clusteredColumn", LINE],
  [ChartType.BoxAndWhisker, "boxWhisker", ""],
  [ChartType.Funnel, "funnel", ""],
] as const;
const MORE = {
  categories: ["Start", "=1+1", "Sales", "End"],
  series: [
    { name: "Cash", values: [5, 1, null, 8] },
    { name: "<Plan>", values: [1, 2, 3, 4], numberFormat: "0%" },
  ],
};
const FEWER = { categories: ["Start"], series: [{ name: "<Plan>", values: [9], numberFormat: "0%" }] };

test.each(KINDS)("reads the type %s", async (type, layout, after) => {
  expect((await extendedDeck(layout, { after })).chart.type).toBe(type);
});

test("every kind takes more and fewer points and series, and is cloned soundly", async () => {
  const all = new Presentation();
  for (const [, layout, after] of KINDS) {
    const { pres, chart } = await extendedDeck(layout, { after });
    expect(chart.getData()).toEqual(DATA);
    for (const data of [MORE, FEWER]) {
      chart.setData(data);
      all.slides.addClone(pres.slides.get(0));
    }
  }
  const charts = chartsOf(await Presentation.open(await expectSound(all)));
  expect(charts.map((chart) => chart.getData())).toEqual(KINDS.flatMap(() => [MORE, FEWER]));
});

test("subtotals follow their categories, formatting stays, and the workbook and its table follow", async () => {
  const { pres, chart } = await extendedDeck("waterfall", { inside: SUBTOTALS });
  chart.setData(MORE);
  let saved = await pres.toBytes();
  const [first, second] = partText(saved, CHART).split("<cx:series ").slice(1);
  expect(first).toMatch(/123456.*<cx:idx val="0"\/><cx:idx val="3"\/>/);
  expect(first).not.toContain("hidden");
  expect(second).toContain('hidden="1"');
  expect(second).not.toContain("123456");
  expect((await sheetsOf(saved))[0]!.map((row) => row.filter((cell) => cell !== null))).toEqual([
    ["Step", "Cash", "<Plan>", "Note"],
    ["Start", 5, 1],
    ["=1+1", 1, 2],
    ["Sales", 3],
    ["End", 8, 4],
  ]);
  expect(partText(partBytes(saved, BOOK), "xl/tables/table1.xml")).toMatch(/ref="A1:C5".*name="&lt;Plan/);

  chart.setData(FEWER);
  saved = await pres.toBytes();
  expect(partText(saved, CHART)).toContain('<cx:subtotals><cx:idx val="0"/></cx:subtotals>');
  expect(partText(saved, CHART)).not.toContain("hidden");
  expect(await sheetsOf(saved)).toEqual([
    [
      ["Step", "<Plan>", null, null, "Note"],
      ["Start", 9, null, null, null],
    ],
  ]);
});

test("each Pareto line stays with its columns", async () => {
  const { pres, chart } = await extendedDeck("clusteredColumn", { after: LINE });
  chart.setData(MORE);
  expect(partText(await pres.toBytes(), CHART).match(/ownerIdx="\d"/g)).toEqual(['ownerIdx="0"', 'ownerIdx="2"']);
});

test("levels are stored from the innermost, and data that would cover a note gets its own sheet", async () => {
  const { pres, chart, warnings } = await extendedDeck("sunburst");
  const data = {
    categories: [
      ["A", "B", "C", "D"],
      ["A", "B", "E", ""],
    ],
    series: [{ name: "Size", values: [1, 2] }],
  };
  chart.setData(data);
  const saved = await pres.toBytes();
  expect(chart.getData()).toEqual(data);
  expect(partText(saved, CHART)).toMatch(/>D<.*>C<.*>B<.*>A<.*type="size"/);
  expect(warnings).toEqual(["CHART_DATA_MOVED"]);
  const [first, second] = await sheetsOf(saved);
  expect([first![0]![4], second![2]]).toEqual(["Note", ["A", "B", "E", null, 2]]);
  chart.setData(DATA);
  expect(chart.getData()).toEqual(DATA);
});

test("a histogram needs no categories, and a lost workbook is replaced", async () => {
  const { pres, chart, warnings } = await extendedDeck("clusteredColumn", { patches: { [BOOK]: null } });
  const data = { series: [{ name: "Age", values: [31, 45] }] };
  chart.setData(data);
  expect(chart.getData()).toEqual(data);
  expect(warnings).toContain("WORKBOOK_REPLACED");
  expect(await sheetsOf(await pres.toBytes())).toEqual([[["Age"], [31], [45]]]);
});

test("clones by slide and by shape have workbooks of their own", async () => {
  const { pres, chart } = await extendedDeck("waterfall");
  pres.slides.addClone(pres.slides.get(0)).shapes.addClone(chart);
  chart.setData(MORE);
  expect(chartsOf(pres).map((each) => each.getData())).toEqual([MORE, DATA, DATA]);
  expect([...unzip(await pres.toBytes()).keys()].filter((name) => name.endsWith(".xlsx"))).toHaveLength(3);
});

test("bad data and creating throw, and change nothing", async () => {
  const { pres, chart, bytes } = await extendedDeck("funnel");
  for (const fault of [
    { values: [1] },
    { values: [1, NaN, 3] },
    { type: ChartType.Line },
    { plotOnSecondAxis: true },
  ]) {
    expect(() => chart.setData({ ...DATA, series: [{ ...DATA.series[0]!, ...fault }] })).toThrow(
      failsWith("INVALID_ARGUMENT"),
    );
  }
  expect(() => pres.slides.get(0).shapes.addChart(ChartType.Funnel, 0, 0, 9, 9, DATA)).toThrow(/Funnel/);
  expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
});
