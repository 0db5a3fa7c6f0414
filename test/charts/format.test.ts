import {
  type Chart,
  ChartType,
  LegendDataLabelPosition,
  LegendPositionType,
  Presentation,
  TrendlineType,
} from "slidewright";
import { expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import { changedParts, expectSound, partText, patchDeck, unzip } from "../support/index.js";

const DATA = {
  categories: ["A", "B", "C"],
  series: [
    { name: "North", values: [1, 2, 3] },
    { name: "South", values: [3, null, 1] },
  ],
};
const refused = failsWith("INVALID_OPERATION");

function add(type: ChartType, pres = new Presentation()) {
  const data = /Scatter/.test(type) ? { series: [{ name: "XY", xValues: [1, 2], values: [1, 2] }] } : DATA;
  const series = /Pie/.test(type) ? data.series.slice(0, 1) : data.series;
  return { pres, chart: pres.slides.get(0).shapes.addChart(type, 0, 0, 400, 300, { ...data, series }) };
}

const nameIn = (bytes: Uint8Array) => [...unzip(bytes).keys()].find((name) => /charts\/chart\d+\.xml$/.test(name))!;

async function saved(pres: Presentation) {
  const bytes = await pres.toBytes();
  return partText(bytes, nameIn(bytes));
}

/** A chart as another program might have written it. */
async function patched(type: ChartType, patch: (text: string) => string) {
  const bytes = await add(type).pres.toBytes();
  const pres = await Presentation.open(patchDeck(bytes, { [nameIn(bytes)]: patch }));
  return { pres, chart: pres.slides.get(0).shapes.get(0) as Chart };
}

const withLabels = (labels: string) => (text: string) =>
  text.replace(/<c:dLbls>.*?<\/c:dLbls>/g, "").replace("<c:cat>", `<c:dLbls>${labels}</c:dLbls><c:cat>`);

test("a title, legend, axis and labels are written as Office needs them", async () => {
  const { pres, chart } = add(ChartType.ClusteredColumn);
  chart.chartTitle.text = "Sales <&>";
  chart.legend.position = LegendPositionType.Bottom;
  chart.axes.verticalAxis?.set({ minValue: 0, numberFormat: "#,##0" });
  chart.series.get(0).labels.showValue = true;
  const text = await saved(pres);
  expect(text).toMatch(/<a:t>Sales &lt;&amp;(>|&gt;)<\/a:t>.*?<c:overlay val="0"\/>.*?<c:autoTitleDeleted val="0"\/>/);
  expect(text).toContain('<c:legendPos val="b"/>');
  expect(text).toMatch(/<c:valAx>.*<c:min val="0"\/>.*<c:numFmt formatCode="#,##0" sourceLinked="0"\/>/);
  expect(text).toContain(
    '<c:showLegendKey val="0"/><c:showVal val="1"/><c:showCatName val="0"/><c:showSerName val="0"/><c:showPercent val="0"/><c:showBubbleSize val="0"/>',
  );
  chart.hasTitle = false;
  expect(await saved(pres)).toContain('<c:chart><c:autoTitleDeleted val="1"/>');
});

test("a switch without a value is on, and a percentage may have its sign", async () => {
  const { chart } = await patched(ChartType.ClusteredColumn, (text) =>
    text.replaceAll('<c:delete val="0"/>', "<c:delete/>").replace(/<c:gapWidth val="\d+"/, '<c:gapWidth val="35%"'),
  );
  expect([chart.axes.verticalAxis!.isVisible, chart.gapWidth]).toEqual([false, 35]);
});

test("deleted labels come back without c:delete, and hidden ones hold nothing else", async () => {
  const { pres, chart } = await patched(ChartType.ClusteredColumn, withLabels('<c:delete val="1"/>'));
  const { labels, dataPoints } = chart.series.get(0);
  expect(labels.showValue).toBe(false);
  labels.set({ showValue: true, numberFormat: "0.0" });
  expect(dataPoints.get(2).label.showValue).toBe(true);
  dataPoints.get(2).label.showSeriesName = true;
  dataPoints.get(0).label.hide();
  expect(await saved(pres)).toMatch(
    /<c:dLbls><c:dLbl><c:idx val="0"\/><c:delete val="1"\/><\/c:dLbl><c:dLbl><c:idx val="2"\/><c:numFmt formatCode="0.0".*?<c:showVal val="1"\/>.*?<\/c:dLbl><c:numFmt/,
  );
  await expectSound(pres);
  labels.hide();
  expect(await saved(pres)).toContain('<c:dLbls><c:delete val="1"/></c:dLbls>');
});

test("labels take just the positions of their type of chart", async () => {
  const pres = new Presentation();
  const taken = (type: ChartType) =>
    Object.values(LegendDataLabelPosition).filter((position) => {
      if (!position) return false;
      const { chart } = add(type, pres);
      try {
        return chart.series.get(0).labels.set({ position, showValue: true }).position === position;
      } catch (error) {
        expect(error).toEqual(refused);
        chart.remove();
        return false;
      }
    });
  expect(taken(ChartType.ClusteredBar)).toEqual(["ctr", "inBase", "inEnd", "outEnd"]);
  expect(taken(ChartType.StackedColumn)).toEqual(["ctr", "inBase", "inEnd"]);
  expect(taken(ChartType.Line)).toEqual(["b", "ctr", "l", "r", "t"]);
  expect(taken(ChartType.Pie)).toEqual(["bestFit", "ctr", "inEnd", "outEnd"]);
  for (const type of [ChartType.Area, ChartType.Doughnut, ChartType.Radar, ChartType.Column3D])
    expect(taken(type)).toEqual([]);
  await expectSound(pres);
});

test.each<[ChartType, string, (chart: Chart) => unknown]>([
  [ChartType.StackedColumn, "a trend line", (chart) => chart.series.get(0).trendLines.add(TrendlineType.Linear)],
  [ChartType.Column3D, "error bars", (chart) => (chart.series.get(0).errorBarsYFormat.value = 1)],
  [ChartType.Line, "X error bars", (chart) => (chart.series.get(0).errorBarsXFormat.isVisible = true)],
  [ChartType.ClusteredColumn, "a marker", (chart) => (chart.series.get(0).dataPoints.get(0).marker.size = 9)],
  [ChartType.FilledRadar, "a marker", (chart) => (chart.series.get(0).marker.size = 9)],
  [ChartType.Area, "smoothing", (chart) => (chart.series.get(0).smooth = true)],
  [ChartType.Line, "an explosion", (chart) => (chart.series.get(0).dataPoints.get(0).explosion = 9)],
  [
    ChartType.Surface3D,
    "a point's fill",
    (chart) => (chart.series.get(0).dataPoints.get(0).fillFormat.fillType = "noFill"),
  ],
  [ChartType.Surface3D, "labels", (chart) => (chart.series.get(0).labels.showValue = true)],
  [ChartType.Pie, "a data table", (chart) => (chart.hasDataTable = true)],
  [ChartType.Pie, "a gap", (chart) => (chart.gapWidth = 10)],
  [ChartType.Line, "a 3D view", (chart) => (chart.rotation3D.rotationX = 10)],
  [ChartType.Line, "bounds of categories", (chart) => (chart.axes.horizontalAxis!.minValue = 1)],
  [ChartType.Line, "a log axis from 0", (chart) => chart.axes.verticalAxis!.set({ minValue: 0, isLogarithmic: true })],
  [ChartType.Line, "a negative log bound", (chart) => chart.axes.verticalAxis!.set({ logBase: 2, maxValue: -1 })],
])("%s refuses %s and stays as it was", async (type, _, edit) => {
  const { pres, chart } = add(type);
  const before = await pres.toBytes();
  expect(() => edit(chart)).toThrow(refused);
  expect(changedParts(before, await pres.toBytes())).toEqual([]);
});

test("axes are named by where they are drawn", async () => {
  const { pres, chart } = add(ChartType.ClusteredBar);
  chart.axes.horizontalAxis!.set({ maxValue: 7, crossAt: 2 });
  expect(await saved(pres)).toMatch(/<c:catAx>.*<c:crossesAt val="2"\/>.*<\/c:catAx><c:valAx>.*<c:max val="7"\/>/);
  expect(chart.axes.secondaryVerticalAxis).toBeUndefined();
  expect(add(ChartType.Pie).chart.axes.verticalAxis).toBeUndefined();
  expect(add(ChartType.Column3D).chart.axes.seriesAxis).toBeDefined();

  const combined = new Presentation();
  const series = [{ ...DATA.series[0]!, type: ChartType.Line, plotOnSecondAxis: true }, DATA.series[1]!];
  const both = combined.slides.get(0).shapes.addChart(ChartType.ClusteredColumn, 0, 0, 400, 300, { ...DATA, series });
  both.axes.secondaryVerticalAxis!.maxValue = 9;
  expect(await saved(combined)).toMatch(/<c:max val="9"\/><\/c:scaling><c:delete val="0"\/><c:axPos val="r"\/>/);
  expect(both.series.map(({ name, type }) => `${name} ${type}`)).toEqual(["North Line", "South ClusteredColumn"]);
});

test("points are stored in order, and start from the look of their series", async () => {
  const { pres, chart } = add(ChartType.LineWithMarkers);
  const series = chart.series.get(1).set({ marker: { symbol: "diamond" } });
  for (const index of [2, 0, 1, 2]) series.dataPoints.get(index).marker.size = 10 + index;
  const points = (await saved(pres)).matchAll(
    /<c:dPt><c:idx val="(\d)"\/><c:marker><c:symbol val="diamond"\/><c:size val="(\d+)"/g,
  );
  expect([...points].map(([, index, size]) => `${index}:${size}`)).toEqual(["0:10", "1:11", "2:12"]);
});

test("a title's font reaches portions that have their own, and outlives new text", () => {
  const { chartTitle } = add(ChartType.Line).chart;
  chartTitle.textFormat.portionFormat.fontItalic = true;
  chartTitle.text = "One";
  const format = () => chartTitle.textFrameForOverriding.paragraphs.get(0).portions.get(0).portionFormat;
  format().fontHeight = 9;
  chartTitle.textFormat.portionFormat.set({ fontHeight: 30, fillFormat: { solidFillColor: { color: "#123456" } } });
  chartTitle.text = "Two";
  expect(format().getEffective()).toMatchObject({ fontHeight: 30, fontItalic: true });
  expect(format().fillFormat.solidFillColor.color?.toHex()).toMatch(/123456/);
});

test("effective values follow the series, the chart's font and the automatic colours", async () => {
  const { pres, chart } = await patched(ChartType.Line, (text) => text.replace(/<c:(spPr|txPr)>.*?<\/c:\1>/g, ""));
  const series = chart.series.get(1);
  const accent = pres.masters.get(0).theme.colorScheme.accent2.color;
  expect(series.lineFormat.getEffective()).toMatchObject({ width: 2.25, fillFormat: { solidFillColor: accent } });
  series.lineFormat.width = 5;
  expect(series.dataPoints.get(0).lineFormat.getEffective().width).toBe(5);
  expect(series.errorBarsYFormat.lineFormat.getEffective().width).toBe(0.75);
  expect(series.dataPoints.get(0).label.fillFormat.getEffective().fillType).toBe("noFill");
  chart.textFormat.portionFormat.fontHeight = 20;
  series.labels.textFormat.portionFormat.fontHeight = 7;
  const sizes = [chart.legend, chart.chartTitle, series.dataPoints.get(0).label].map(
    ({ textFormat }) => textFormat.portionFormat.getEffective().fontHeight,
  );
  expect(sizes).toEqual([20, 24, 7]);
});

test("a trend line keeps only the settings of its kind", async () => {
  const { pres, chart } = add(ChartType.ScatterWithMarkers);
  const line = chart.series.get(0).trendLines.add(TrendlineType.Polynomial).set({ order: 3, forward: 1 });
  line.trendlineType = TrendlineType.MovingAverage;
  expect(await saved(pres)).toContain(
    '<c:trendline><c:trendlineType val="movingAvg"/><c:period val="2"/><c:dispRSqr val="0"/><c:dispEq val="0"/></c:trendline>',
  );
  expect(() => (line.order = 2)).toThrow(refused);
});

test("an axis takes new bounds and a new kind of scale in any order", () => {
  const axis = add(ChartType.Line).chart.axes.verticalAxis!;
  const steps = [
    [{ minValue: 0 }, 0, undefined],
    [{ isLogarithmic: true, minValue: 1 }, 1, 10],
    [{ minValue: -5, isLogarithmic: false }, -5, undefined],
    [{ logBase: 2, minValue: undefined }, undefined, 2],
    [{ minValue: 0, logBase: undefined }, 0, undefined],
  ] as const;
  for (const [settings, minValue, logBase] of steps) {
    axis.set(settings);
    expect([axis.minValue, axis.logBase]).toEqual([minValue, logBase]);
  }
});
