import { writeFileSync } from "node:fs";
import { type Chart, ChartType, Presentation } from "slidewright";
import { expect, test } from "vitest";
import { CHART, chartsOf, extendedDeck } from "../charts/extended-fixture.js";
import { cli, workspace } from "./harness.js";

const { at, deck } = workspace();
const DATA = { categories: ["Q1", "a|b"], series: [{ name: "{{who}}", values: [1.5, null] }] };
const chartDeck = (name: string, edit: (chart: Chart) => unknown = () => {}) =>
  deck(name, ["Results"], (pres) => {
    const chart = pres.slides.get(0).shapes.addChart(ChartType.ClusteredColumn, 0, 200, 400, 300, DATA);
    chart.chartTitle.text = "Sales";
    edit(chart);
  });

test("text and info show a chart", async () => {
  const file = await chartDeck("a.pptx");
  expect((await cli(["text", file])).stdout).toContain(
    "*(Chart: Sales)*\n\n|  | {{who}} |\n| --- | --- |\n| Q1 | 1.5 |\n| a\\|b |  |",
  );
  const { slides } = JSON.parse((await cli(["text", file, "--json"])).stdout);
  expect(slides[0].shapes.at(-1).chart).toMatchObject({ type: "ClusteredColumn", title: "Sales", ...DATA });
  expect((await cli(["info", file])).stdout).toContain("Slide 1: Sales  [ClusteredColumn, 1 series, 2 points]");
});

test("diff names what changed in a chart", async () => {
  const changed = await chartDeck("c.pptx", (chart) => {
    chart.setData({ categories: ["Q0", "Q1", "a|b"], series: [{ name: "{{who}}", values: [9, 1.501, null] }] });
    chart.chartTitle.text = "Costs";
  });
  const original = await chartDeck("b.pptx");
  const lines = async (file: string) => (await cli(["diff", original, file])).stdout.trim().split(/\n */).slice(2);
  expect(await lines(changed)).toEqual([
    'title: "Sales" -> "Costs"',
    'category 1: none -> "Q0"',
    'series "{{who}}", category "Q1": 1.5 -> 1.501',
  ]);
  const formatted = await chartDeck("d.pptx", (chart) => (chart.axes.verticalAxis!.maxValue = 5));
  expect(await lines(formatted)).toEqual(["verticalAxis.maxValue: none -> 5"]);
  expect((await cli(["diff", original, await chartDeck("e.pptx")])).status).toBe(0);
});

test("fill reaches tags in charts", async () => {
  writeFileSync(at("who.csv"), "who\nAda\nBo\n");
  const { status, stderr } = await cli([
    "fill",
    await chartDeck("f.pptx"),
    at("who.csv"),
    "-o",
    at("filled.pptx"),
    "--json",
  ]);
  expect([status, stderr]).toEqual([0, ""]);
  const charts = chartsOf(await Presentation.open(at("filled.pptx")));
  expect(charts.map((chart) => chart.getData().series[0]!.name)).toEqual(["Ada", "Bo"]);
});

test("a waterfall is read, and a damaged chart stops nothing", async () => {
  writeFileSync(at("sound.pptx"), (await extendedDeck("waterfall")).bytes);
  writeFileSync(at("broken.pptx"), (await extendedDeck("waterfall", { patches: { [CHART]: "<broken" } })).bytes);
  expect((await cli(["text", at("sound.pptx")])).stdout).toContain("| Sales | 2 |");
  expect((await cli(["info", at("broken.pptx")])).stdout).toContain("[damaged]");
  expect((await cli(["diff", at("sound.pptx"), at("sound.pptx")])).status).toBe(0);
  expect((await cli(["diff", at("sound.pptx"), at("broken.pptx")])).stdout).toContain('type: "Waterfall" -> none');
});
